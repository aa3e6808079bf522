// Measured figures, and the ratios between them.

import type { Workload } from "../workload.ts";

/** What is measured, with the words for less of it and for more. */
export interface Cost {
  label: string;
  unit: string;
  words: [less: string, more: string];
}

/** One cost of one workload on one runtime. */
export interface Row {
  workload: Workload;
  cost: Cost;
  /** For each contender's name, Ringlet first, its figure in each round. */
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

/** In each round, the figure of `peer` over Ringlet's. */
export function ratiosOf({ figures }: Row, peer: string): number[] {
  const [ours] = figures.values();
  return figures.get(peer)!.map((figure, round) => figure / ours![round]!);
}

/** The usual ratio. Over 1, Ringlet wins. */
export function ratioOf(row: Row, peer: string = bestPeer(row)): number {
  return median(ratiosOf(row, peer));
}

export function bestPeer(row: Row): string {
  const peers = [...row.figures.keys()].slice(1);
  return peers.sort((a, b) => ratioOf(row, a) - ratioOf(row, b))[0]!;
}
