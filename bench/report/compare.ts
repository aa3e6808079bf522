// Times today's code beside a past release, by default the last, and prints the rows in
// which it is more than a tenth behind. Nothing else should be running meanwhile.

import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { parseArgs } from "node:util";
import { LAST_RELEASE } from "../../scripts/check/releases.ts";
import { ROOT } from "../../scripts/shared/run.ts";
import { checkOut, hasCommit } from "../../scripts/shared/scratch.ts";
import { table } from "./output/tables.ts";
import { measure } from "./runner/measure.ts";
import { choose, OPTIONS, runCommand } from "./runner/options.ts";
import { type Column, ratioOf } from "./runner/rows.ts";
import { withRuntimes } from "./runner/runtimes.ts";
import { runOnce } from "./runner/turns.ts";
import { WORKLOADS } from "./workloads/all.ts";

const USAGE =
  "deno task bench:compare [--rounds N] [--filter TEXT] [--release COMMIT] [--all]";

/** Under this ratio of the release's figure to ours, a row is behind. */
const LEVEL = 0.9;

const moduleIn = (folder: string): string =>
  pathToFileURL(join(folder, "mod.ts")).href;

await runCommand(USAGE, async () => {
  const { values } = parseArgs({
    options: {
      ...OPTIONS,
      release: { type: "string", default: LAST_RELEASE },
      all: { type: "boolean" },
    },
  });
  const [chosen, rounds] = choose(WORKLOADS, values);
  let workloads = chosen;
  const { release, all } = values;
  if (!await hasCommit(release)) {
    throw new Error(`--release must be a commit, and git has no ${release}.`);
  }

  await withRuntimes(async (runtimes, scratch) => {
    const folder = join(scratch, "release");
    await checkOut(release, folder);
    const ours = { name: "Ringlet", index: 0, module: moduleIn(ROOT) };
    const theirs = { name: release, index: 0, module: moduleIn(folder) };
    // A release may lack a type, a method or an option.
    for (const workload of chosen) {
      await runOnce(runtimes[0]!, workload, [theirs]).catch(({ message }) => {
        console.error(`${message} Leaving that workload out.`);
        workloads = workloads.filter((each) => each !== workload);
      });
    }
    const columns: Column[] = [];
    for (const runtime of runtimes) {
      columns.push(
        await measure(runtime, workloads, rounds, () => [ours, theirs]),
      );
    }
    const behind = new Set(
      columns.flatMap(({ rows }) => rows).filter((row) => ratioOf(row) < LEVEL)
        .map(({ workload }) => workload),
    );
    if (all || behind.size > 0) {
      console.log(table(columns, (row) => all || behind.has(row.workload)));
    }
    console.log(
      `${behind.size} of ${workloads.length} workloads are more than a tenth behind ${release}.`,
    );
  });
});
