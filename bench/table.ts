// The report's Markdown table.

import { ratioOf, type Times } from "./measure.ts";
import type { Workload } from "./workload.ts";

/** The times of one workload on one runtime. */
export interface Row {
  workload: Workload;
  times: Times;
}

/** One runtime's rows. All columns have the same workloads, in the same order. */
export interface Column {
  title: string;
  rows: Row[];
}

/** The ratio, in bold if the other side wins, and then our time. */
function cell({ workload, times }: Row, against?: string): string {
  const { ours, ratio } = ratioOf(workload, times, against);
  const text = ratio.toFixed(ratio < 10 ? 2 : 0);
  const shown = Number(text) < 1 ? `**${text}**` : text;
  if (against !== undefined) return shown;
  const time = ours.toLocaleString("en", { maximumSignificantDigits: 2 });
  return `${shown} (${time})`;
}

/** A line for each workload, and one more for each of its references. */
export function table(columns: Column[]): string {
  const lines = [
    ["Workload", "Against", ...columns.map(({ title }) => title)],
    ["---", "---", ...columns.map(() => "--:")],
  ];
  for (const [i, { workload, times }] of columns[0]!.rows.entries()) {
    const named = (role: string): string[] =>
      workload.contenders
        .filter((other) => other.role === role && times.has(other.name))
        .map(({ name }) => name);
    const cells = (against?: string): string[] =>
      columns.map(({ rows }) => cell(rows[i]!, against));
    const peers = named("peer");
    const against = peers.length > 1 ? `best of ${peers.length}` : peers[0]!;
    lines.push([workload.name, against, ...cells()]);
    for (const name of named("reference")) {
      lines.push(["", name, ...cells(name)]);
    }
  }
  return lines.map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}
