// Measured figures, and the ratios between them.

import type { Workload } from "./program.ts";

/** One cost of one workload on one runtime. */
export interface Row {
  name: string;
  workload: Workload;
  unit: string;
  /** For each contender's name, its figure in each round. Less is better. */
  figures: Map<string, number[]>;
}

/** One runtime's rows. All columns have the same rows, in the same order. */
export interface Column {
  title: string;
  rows: Row[];
}

export function median(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return (sorted[Math.floor(middle)]! + sorted[Math.ceil(middle)]!) / 2;
}

/** The names of the measured contenders that have `role`. */
export function named({ workload, figures }: Row, role: string): string[] {
  return workload.contenders
    .filter((each) => each.role === role && figures.has(each.name))
    .map(({ name }) => name);
}

/** The usual figure of the named contender, over the rounds. */
export function figureOf({ figures }: Row, name: string): number {
  return median(figures.get(name)!);
}

/**
 * Our figure, and the usual ratio to it of the named contender's, or else of the best
 * peer's. A ratio compares figures of the same round.
 */
export function ratioOf(
  row: Row,
  against?: string,
): { ours: number; ratio: number; peer: string } {
  const ours = row.figures.get(named(row, "ours")[0]!)!;
  const ratio = (name: string): number =>
    median(row.figures.get(name)!.map((figure, i) => figure / ours[i]!));
  const peer = against ??
    named(row, "peer").sort((a, b) => ratio(a) - ratio(b))[0]!;
  return { ours: median(ours), ratio: ratio(peer), peer };
}

/** A figure of `row` as it is shown, with its unit. */
export function withUnit({ unit }: Row, figure: number): string {
  const digits = figure.toLocaleString("en", { maximumSignificantDigits: 2 });
  return `${digits} ${unit}`;
}
