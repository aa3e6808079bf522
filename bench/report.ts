// Measures every workload, and rewrites the table and the chart of
// docs/performance.md. Nothing else should be running meanwhile.
//
//   deno task bench:report [--rounds 5] [--filter text]
//
// With --filter it prints every contender's time, and writes nothing.

import { cpus } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import config from "../deno.json" with { type: "json" };
import { output, ROOT } from "../scripts/shared/run.ts";
import {
  binary,
  BUN,
  NODE_24,
  withInstalled,
} from "../scripts/shared/scratch.ts";
import { canLoadFromJsr } from "../scripts/shared/std.ts";
import { chart } from "./chart.ts";
import { CORE } from "./core.ts";
import { DENO, measure, type Runtime } from "./measure.ts";
import { type Column, type Row, table } from "./table.ts";
import { entrants, STD } from "./workload.ts";
import { WORKLOADS } from "./workloads.ts";

const { values: { rounds, filter } } = parseArgs({
  args: Deno.args,
  options: {
    rounds: { type: "string", default: "5" },
    filter: { type: "string" },
  },
});
const workloads = WORKLOADS.filter(({ name }) => name.includes(filter ?? ""));
if (!(Number(rounds) >= 1) || workloads.length === 0) {
  console.error("Expected --rounds from 1, and a --filter that is in a name.");
  Deno.exit(2);
}

/** Times each contender once more, and keeps its best. */
async function improve(
  runtime: Runtime,
  row: Row,
  withJsr: boolean,
): Promise<void> {
  const { workload, times } = row;
  const checksums = new Set<number>();
  for (const contender of entrants(workload, withJsr)) {
    const { name } = contender;
    const figure = await measure(runtime, workload, contender);
    times.set(name, Math.min(figure.nanoseconds, times.get(name) ?? Infinity));
    if (checksums.add(figure.checksum).size > 1) {
      throw new Error(`${name} disagrees in "${workload.name}"`);
    }
  }
}

/** Each round visits every figure once, so a slow spell spoils no one figure. */
async function measureAll(runtime: Runtime, withJsr = false): Promise<Column> {
  const version = await output(runtime.command, ["--version"]);
  const title = `${runtime.name} ${version.match(/\d+\.\d+/)}`;
  const rows = workloads.map((workload) => ({ workload, times: new Map() }));
  for (let round = 1; round <= Number(rounds); round++) {
    console.error(`${title}: round ${round} of ${rounds}`);
    for (const row of rows) await improve(runtime, row, withJsr);
  }
  return { title, rows };
}

async function write(columns: Column[], withJsr: boolean): Promise<void> {
  const machine = `${cpus().length} cores of ${cpus()[0]!.model.trim()}`;
  const caption = `On ${machine} (${Deno.build.os}), best of ${rounds} rounds` +
    (withJsr ? "." : ", without the `Deque` of @std.");
  const page = join(ROOT, "docs/performance.md");
  const text = (await Deno.readTextFile(page)).replace(
    /(<!-- table -->)[^]*(<!-- \/table -->)/,
    // Padding the cells would double the size of the page.
    `$1\n\n${caption}\n\n<!-- deno-fmt-ignore -->\n${table(columns)}\n\n$2`,
  );
  await Deno.writeTextFile(page, text);
  await output(Deno.execPath(), ["fmt", page]);
  const { title, rows } = columns[0]!;
  const core = rows.filter(({ workload }) => CORE.includes(workload));
  await Deno.writeTextFile(
    join(ROOT, "docs/performance.svg"),
    chart(core, `How many times as fast Ringlet is, on ${title}`),
  );
}

const withJsr = await canLoadFromJsr([import.meta.resolve(STD)]);
if (!withJsr) console.error(`Skipping ${STD}: it is not loaded from JSR.`);

const modules = WORKLOADS.flatMap(({ contenders }) =>
  contenders.map(({ module }) => module)
);
const peers = Object.entries(config.imports)
  .filter(([name]) => modules.includes(name))
  .map(([, target]) => target.replace("npm:", ""));

await withInstalled([NODE_24, BUN, ...peers], async (cwd) => {
  const node: Runtime = {
    name: "Node",
    command: binary(cwd, "node"),
    args: ["--expose-gc", "--input-type=module", "-e"],
    cwd,
  };
  const bun = { name: "Bun", command: binary(cwd, "bun"), args: ["-e"], cwd };
  const columns = [
    await measureAll(DENO, withJsr),
    await measureAll(node),
    await measureAll(bun),
  ];
  if (filter === undefined) return write(columns, withJsr);
  for (const { title, rows } of columns) {
    for (const row of rows) console.log(title, row.workload.name, row.times);
  }
});
