// Measures every workload, and rewrites the tables and the charts of docs/performance.md.
// With --filter it only prints. Nothing else should be running meanwhile.

import { existsSync } from "node:fs";
import { parseArgs } from "node:util";
import { canLoadFromJsr } from "../../scripts/shared/std.ts";
import { STD_DEQUE, STD_LINES } from "../std.ts";
import { writePage } from "./output/page.ts";
import { table } from "./output/tables.ts";
import { measure } from "./runner/measure.ts";
import { choose, OPTIONS, runCommand } from "./runner/options.ts";
import type { Column } from "./runner/rows.ts";
import { withRuntimes } from "./runner/runtimes.ts";
import { WORKLOADS } from "./workloads/all.ts";

const USAGE =
  "deno task bench:report [--rounds N] [--filter TEXT] [--import-map FILE]";

await runCommand(USAGE, async () => {
  const { values } = parseArgs({
    options: { ...OPTIONS, "import-map": { type: "string" } },
  });
  const [workloads, rounds] = choose(WORKLOADS, values);
  const map = values["import-map"];
  if (map !== undefined && !existsSync(map)) {
    throw new Error(`--import-map must name a file, and there is no ${map}.`);
  }
  const hasStd = !!map || await canLoadFromJsr([STD_DEQUE, STD_LINES]);
  if (!hasStd) console.error("Leaving out @std, which could not be loaded.");

  await withRuntimes(async (runtimes) => {
    const columns: Column[] = [];
    for (const runtime of runtimes) {
      const withStd = hasStd && runtime.title.startsWith("Deno");
      columns.push(
        await measure(
          runtime,
          workloads,
          rounds,
          ({ contenders }) =>
            contenders.map(({ name }, index) => ({ name, index }))
              .filter(({ name }) => withStd || !name.startsWith("@std")),
        ),
      );
    }
    console.log(table(columns));
    if (values.filter === undefined) await writePage(columns, rounds, hasStd);
  }, map ? [`--import-map=${map}`] : []);
});
