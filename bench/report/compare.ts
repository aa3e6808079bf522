// Times today's code beside a past release, by default the last, and prints the rows
// in which it is more than a tenth behind. Nothing else should be running meanwhile.
//
//   deno task bench:compare [--release commit] [--all] [--rounds 5] [--filter text]
//
// With --all it prints the other rows too.

import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { parseArgs } from "node:util";
import { RELEASES } from "../../scripts/check/releases.ts";
import { checkOut } from "../../scripts/shared/scratch.ts";
import { measureAll } from "./runner/measure.ts";
import { choose, OPTIONS } from "./runner/options.ts";
import { type Column, ratioOf } from "./runner/rows.ts";
import { withRuntimes } from "./runner/runtimes.ts";
import { table } from "./output/tables.ts";
import { programFor, type Workload } from "./runner/program.ts";

/** Under this ratio of the release's figure to ours, a row is behind. */
const LEVEL = 0.9;

const { values } = parseArgs({
  args: Deno.args,
  options: {
    ...OPTIONS,
    release: { type: "string", default: Object.keys(RELEASES).at(-1)! },
    all: { type: "boolean" },
  },
});
const { workloads: chosen, rounds } = choose(values);
const { release } = values;

/** The workload between today's code and the release, or none if that cannot run it. */
async function against(module: string, work: Workload): Promise<Workload[]> {
  const ours = work.contenders[0]!;
  try {
    await new Function("lib", programFor(work, ours)!)(await import(module))();
  } catch (error) {
    console.error(`${release} cannot run "${work.name}": ${error}`);
    return [];
  }
  const past = { ...ours, name: release, role: "peer", module } as const;
  return [{ ...work, contenders: [ours, past] }];
}

await withRuntimes([], async (deno, node, bun) => {
  const folder = join(node.cwd, "release");
  await checkOut(release, folder);
  const module = pathToFileURL(join(folder, "mod.ts")).href;
  const workloads: Workload[] = [];
  for (const each of chosen) workloads.push(...await against(module, each));

  const columns: Column[] = [];
  for (const runtime of [deno, node, bun]) {
    columns.push(await measureAll(runtime, workloads, rounds));
  }
  const behind = columns.flatMap(({ rows }) => rows)
    .filter((row) => ratioOf(row).ratio < LEVEL)
    .map(({ workload }) => workload);
  const shown = values.all ? workloads : behind;
  if (shown.length > 0) console.log(table(columns, shown));
  console.log(
    `${new Set(behind).size} of ${workloads.length} workloads are more than ` +
      `a tenth behind ${release}.`,
  );
});
