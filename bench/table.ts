// The report's Markdown table.

import type { Workload } from "./workload.ts";

/** One cost of one workload on one runtime. */
export interface Row {
  name: string;
  workload: Workload;
  unit: string;
  /** Which figure stands for the rounds: 0.5 is the median. */
  quantile: number;
  /** For each contender's name, its figure in each round. Less is better. */
  figures: Map<string, number[]>;
}

/** One runtime's rows. All columns have the same rows, in the same order. */
export interface Column {
  title: string;
  rows: Row[];
}

function named({ workload, figures }: Row, role: string): string[] {
  return workload.contenders
    .filter((contender) =>
      contender.role === role && figures.has(contender.name)
    )
    .map(({ name }) => name);
}

/** The usual figure of the named contender, over the rounds. */
export function figureOf({ figures, quantile }: Row, name: string): number {
  const sorted = figures.get(name)!.toSorted((a, b) => a - b);
  const place = (sorted.length - 1) * quantile;
  return (sorted[Math.floor(place)]! + sorted[Math.ceil(place)]!) / 2;
}

/** Our figure, and how it compares with the named contender or else the best peer. */
export function ratioOf(
  row: Row,
  against?: string,
): { ours: number; ratio: number; peer: string } {
  const figure = (name: string): number => figureOf(row, name);
  const ours = figure(named(row, "ours")[0]!);
  const peer = against ??
    named(row, "peer").sort((a, b) => figure(a) - figure(b))[0]!;
  return { ours, ratio: figure(peer) / ours, peer };
}

/** Our figure, the ratio, in bold if the other side wins, and the best peer. */
function cell(row: Row, against?: string): string {
  if (against !== undefined && !row.figures.has(against)) return "";
  const { ours, ratio, peer } = ratioOf(row, against);
  const text = ratio.toFixed(ratio < 10 ? 2 : 0);
  const shown = Number(text) < 1 ? `**${text}×**` : `${text}×`;
  if (against !== undefined) return shown;
  const figure = ours.toLocaleString("en", { maximumSignificantDigits: 2 });
  // A package's scope is name enough.
  return `${figure} ${row.unit}, ${shown} ${peer.split("/")[0]}`;
}

/** A line for each row of `workloads`, and more for its featured peers and references. */
export function table(columns: Column[], workloads: Workload[]): string {
  const lines = [
    ["Workload", ...columns.map(({ title }) => title)],
    ["---", ...columns.map(() => "---")],
  ];
  for (const [i, row] of columns[0]!.rows.entries()) {
    if (!workloads.includes(row.workload)) continue;
    const cells = (against?: string): string[] =>
      columns.map(({ rows }) => cell(rows[i]!, against));
    lines.push([row.name, ...cells()]);
    const featured = row.workload.featured?.filter((name) =>
      row.figures.has(name)
    );
    for (const name of [...featured ?? [], ...named(row, "reference")]) {
      lines.push([`… against ${name}`, ...cells(name)]);
    }
  }
  return lines.map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}
