// Times each public call beside a peer, and prints the worst ratios first. Nothing else
// should be running meanwhile.

import { parseArgs } from "node:util";
import { count } from "../support.ts";
import { CALLS, LINES } from "./calls/all.ts";
import { SIZES } from "./calls/line.ts";
import { measure } from "./runner/measure.ts";
import { choose, OPTIONS, runCommand } from "./runner/options.ts";
import { type Column, ratioOf } from "./runner/rows.ts";
import { withRuntimes } from "./runner/runtimes.ts";
import type { Workload } from "./workload.ts";

const USAGE = "deno task bench:calls [--rounds N] [--filter TEXT]";

function ratiosIn({ rows }: Column, workloads: Workload[]): number[] {
  return rows.filter((row) => workloads.includes(row.workload))
    .map((row) => ratioOf(row));
}

function print(columns: Column[]): void {
  const lines = LINES.map(({ type, calls, workloads }) => {
    const ratios = columns.map((column) => ratiosIn(column, workloads));
    const cells = ratios.map((each) => each.map((n) => n.toFixed(2)).join(" "));
    const peer = workloads[0]!.contenders[1]!.name;
    const text = [`${type}: ${calls}`, peer, ...cells].join(" | ");
    return { text, worst: Math.min(...ratios.flat()) };
  }).filter(({ worst }) => worst < Infinity).sort((a, b) => a.worst - b.worst);
  const sizes = SIZES.map(count).join(" / ");
  console.log(`The peer's time over Ringlet's, at ${sizes} items.\n`);
  console.log(`| Calls | Peer | ${columns.map((c) => c.title).join(" | ")} |`);
  console.log(`|${" --- |".repeat(columns.length + 2)}`);
  for (const { text } of lines) console.log(`| ${text} |`);
  for (const column of columns) {
    const ratios = ratiosIn(column, CALLS);
    const ahead = ratios.filter((ratio) => ratio > 1).length;
    const slow = ratios.filter((ratio) => ratio < 0.5).length;
    console.log(
      `\n${column.title}: of ${ratios.length} timings, ${ahead} lead and ${slow} are under a half.`,
    );
  }
}

await runCommand(USAGE, async () => {
  const { values } = parseArgs({
    options: { ...OPTIONS, rounds: { type: "string", default: "1" } },
  });
  const [workloads, rounds] = choose(CALLS, values);
  const entrants = ({ contenders }: Workload) =>
    contenders.map(({ name }, index) => ({ name, index }));
  await withRuntimes(async (runtimes) => {
    const columns: Column[] = [];
    for (const runtime of runtimes) {
      columns.push(await measure(runtime, workloads, rounds, entrants));
    }
    print(columns);
  });
});
