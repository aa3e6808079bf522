// The report's Markdown tables.

import {
  type Column,
  named,
  ratioOf,
  type Row,
  withUnit,
} from "../runner/rows.ts";
import type { SmallCall } from "../workloads/small_calls.ts";
import type { Workload } from "../runner/program.ts";

function markdown(columns: Column[], first: string, lines: string[][]): string {
  return [
    [first, ...columns.map(({ title }) => title)],
    ["---", ...columns.map(() => "---")],
    ...lines,
  ].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}

/** Our figure, the ratio, in bold if the other side wins, and the best peer. */
function cell(row: Row, against?: string): string {
  if (against !== undefined && !row.figures.has(against)) return "";
  const { ours, ratio, peer } = ratioOf(row, against);
  const text = ratio < 0.1
    ? ratio.toPrecision(1)
    : ratio.toFixed(ratio < 10 ? 2 : 0);
  const shown = Number(text) < 1 ? `**${text}×**` : `${text}×`;
  if (against !== undefined) return shown;
  // A package's scope is name enough.
  return `${withUnit(row, ours)}, ${shown} ${peer.split("/")[0]}`;
}

/** A line for each row of `workloads`, and more for its featured peers and references. */
export function table(columns: Column[], workloads: Workload[]): string {
  const lines: string[][] = [];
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
  return markdown(columns, "Job", lines);
}

/** A line for each of `calls`, with the ratio to denque at each of its lengths. */
export function callTable(columns: Column[], calls: SmallCall[]): string {
  const lines = calls.map(({ name, workloads }) => [
    name,
    ...columns.map(({ rows }) =>
      rows.filter(({ workload }) => workloads.includes(workload))
        .map((row) => cell(row, "denque")).join(", ")
    ),
  ]);
  return markdown(columns, "Call", lines);
}
