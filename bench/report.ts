// Measures every workload, and rewrites the table and the charts of
// docs/performance.md. Nothing else should be running meanwhile.
//
//   deno task bench:report [--rounds 6] [--filter text] [--import-map file]
//
// It prints every contender's figures; with --filter it writes nothing. An import
// map can give Deno the peers of @std from somewhere other than JSR.

import { cpus } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import map from "../import_map.json" with { type: "json" };
import { output, ROOT } from "../scripts/shared/run.ts";
import {
  binary,
  BUN,
  NODE_24,
  withInstalled,
} from "../scripts/shared/scratch.ts";
import { canLoadFromJsr } from "../scripts/shared/std.ts";
import { BACKLOG, COSTS, measureBacklog } from "./backlog.ts";
import { costChart, ratioChart } from "./chart.ts";
import { CORE } from "./core.ts";
import { DENO, measure, type Runtime } from "./measure.ts";
import { type Column, ratioOf, type Row, table } from "./table.ts";
import { type Contender, entrants, STD, type Workload } from "./workload.ts";
import { WORKLOADS } from "./workloads.ts";

const { values: { rounds, filter, "import-map": importMap } } = parseArgs({
  args: Deno.args,
  options: {
    rounds: { type: "string", default: "6" },
    filter: { type: "string" },
    "import-map": { type: "string" },
  },
});
const workloads = [BACKLOG, ...WORKLOADS].filter(({ name }) =>
  name.includes(filter ?? "")
);
if (!(Number(rounds) >= 1) || workloads.length === 0) {
  console.error("Expected --rounds from 1, and a --filter that is in a name.");
  Deno.exit(2);
}

/** A workload's rows: one for its time, or one for each cost of the backlog. */
function rowsOf(workload: Workload): Row[] {
  const names = workload === BACKLOG
    ? Object.values(COSTS).map((cost) => `${workload.name}: ${cost}`)
    : [workload.name];
  return names.map((name) => ({ name, workload, figures: new Map() }));
}

/** Whether a peer that no chart shows takes over twice as long as the best one. */
function isOutOfTheRace(row: Row, { name, role }: Contender): boolean {
  if (role !== "peer" || name === "denque" || row.workload === BACKLOG) {
    return false;
  }
  return ratioOf(row, name).ratio > 2 * ratioOf(row).ratio;
}

/** Measures each contender once more, and keeps its best figures. */
async function improve(
  runtime: Runtime,
  rows: Row[],
  withStd: boolean,
  round: number,
): Promise<void> {
  const { workload } = rows[0]!;
  const checksums = new Set<number>();
  for (const contender of entrants(workload, withStd)) {
    const { name } = contender;
    if (round > 2 && isOutOfTheRace(rows[0]!, contender)) continue;
    const { checksum, ...result } = workload === BACKLOG
      ? await measureBacklog(runtime, contender)
      : await measure(runtime, workload, contender);
    Object.values(result).forEach((figure, i) => {
      const { figures } = rows[i]!;
      figures.set(name, Math.min(figure, figures.get(name) ?? Infinity));
    });
    if (checksums.add(checksum).size > 1) {
      throw new Error(`${name} disagrees in "${workload.name}"`);
    }
  }
}

/** Each round visits every figure once, so a slow spell spoils no one figure. */
async function measureAll(runtime: Runtime, withStd = false): Promise<Column> {
  const version = await output(runtime.command, ["--version"]);
  const title = `${runtime.name} ${version.match(/\d+\.\d+/)}`;
  const groups = workloads.map(rowsOf);
  for (let round = 1; round <= Number(rounds); round++) {
    console.error(`${title}: round ${round} of ${rounds}`);
    for (const rows of groups) await improve(runtime, rows, withStd, round);
  }
  const rows = groups.flat();
  for (const { name, figures } of rows) console.log(title, name, figures);
  return { title, rows };
}

async function write(columns: Column[]): Promise<void> {
  const machine = `${cpus().length} cores of ${cpus()[0]!.model.trim()}`;
  const caption = `On ${machine} (${Deno.build.os}), best of ${rounds} rounds` +
    (withStd ? "." : ", without the peers of @std.");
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
  const backlog = rows.filter(({ workload }) => workload === BACKLOG);
  await Deno.writeTextFile(
    join(ROOT, "docs/performance.svg"),
    ratioChart(core, `How many times as fast Ringlet is, on ${title}`),
  );
  await Deno.writeTextFile(
    join(ROOT, "docs/backlog.svg"),
    costChart(backlog, `A ${BACKLOG.name} items, on ${title} (less is better)`),
  );
}

const deno = importMap === undefined
  ? DENO
  : { ...DENO, args: [...DENO.args, `--import-map=${importMap}`] };
const withStd = importMap !== undefined ||
  await canLoadFromJsr(Object.values(STD));
if (!withStd) {
  console.error("Skipping the peers of @std: it is not loaded from JSR.");
}

const modules = WORKLOADS.flatMap(({ contenders }) =>
  contenders.map(({ module }) => module)
);
const peers = Object.entries(map.imports)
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
    await measureAll(deno, withStd),
    await measureAll(node),
    await measureAll(bun),
  ];
  if (filter === undefined) await write(columns);
});
