// Measures every workload, and rewrites the tables and the charts of
// docs/performance.md. Nothing else should be running meanwhile.
//
//   deno task bench:report [--rounds 5] [--filter text] [--import-map file]
//
// With --filter it only prints. An import map can give Deno the peers of @std from
// somewhere other than JSR.

import { parseArgs } from "node:util";
import { canLoadFromJsr } from "../../scripts/shared/std.ts";
import { measureAll } from "./runner/measure.ts";
import { choose, OPTIONS } from "./runner/options.ts";
import { writePage } from "./output/page.ts";
import { withRuntimes } from "./runner/runtimes.ts";
import { table } from "./output/tables.ts";
import { STD } from "./runner/program.ts";

const { values } = parseArgs({
  args: Deno.args,
  options: { ...OPTIONS, "import-map": { type: "string" } },
});
const { workloads, rounds } = choose(values);
const importMap = values["import-map"];
const withStd = importMap !== undefined ||
  await canLoadFromJsr(Object.values(STD));
if (!withStd) {
  console.error("Skipping the peers of @std: it is not loaded from JSR.");
}

await withRuntimes(workloads, async (deno, node, bun) => {
  if (importMap !== undefined) deno.args.push(`--import-map=${importMap}`);
  const columns = [
    await measureAll(deno, workloads, rounds, withStd),
    await measureAll(node, workloads, rounds),
    await measureAll(bun, workloads, rounds),
  ];
  console.log(table(columns, workloads));
  if (values.filter === undefined) await writePage(columns, rounds, withStd);
});
