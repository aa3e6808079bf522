// Times each job once on this Deno, and prints how Ringlet compares.
//
//   deno task bench [--filter text] [--rounds 1]

import { parseArgs } from "node:util";
import { canLoadFromJsr } from "../scripts/shared/std.ts";
import { measureOne } from "./measure.ts";
import { choose, OPTIONS } from "./options.ts";
import { ratioOf, type Row, withUnit } from "./rows.ts";
import { DENO } from "./runtimes.ts";
import { STD } from "./workload.ts";

const { values } = parseArgs({
  args: Deno.args,
  options: { ...OPTIONS, rounds: { type: "string", default: "1" } },
});
const { workloads, rounds } = choose(values);
const withStd = await canLoadFromJsr(Object.values(STD));

function verdict(ratio: number): string {
  const times = Math.max(ratio, 1 / ratio);
  if (times < 1.1) return "level";
  return `${times.toFixed(times < 10 ? 1 : 0)}× ${
    ratio > 1 ? "better" : "worse"
  }`;
}

function print(
  job: string,
  ours: string,
  other: string,
  outcome: string,
  peer: string,
): void {
  console.log(
    `${job.padEnd(50)}${ours.padStart(9)}${other.padStart(12)}  ${
      outcome.padEnd(12)
    }${peer}`,
  );
}

function printRow(row: Row): void {
  const { ours, ratio, peer } = ratioOf(row);
  const other = withUnit(row, ours * ratio);
  print(row.name, withUnit(row, ours), other, verdict(ratio), peer);
}

console.log(
  `A time in ns is for one operation: one item, line or call of the job. Less is
better. All the jobs take about three minutes${
    withStd ? "" : ", and @std is left out"
  }.
`,
);
print("Job", "Ringlet", "Best other", "Ringlet is", "The other");
for (const workload of workloads) {
  (await measureOne(DENO, workload, rounds, withStd)).forEach(printRow);
}
