// Measures every workload, and rewrites the tables and the charts of
// docs/performance.md. Nothing else should be running meanwhile.
//
//   deno task bench:report [--rounds 7] [--filter text] [--import-map file]
//
// It prints every contender's figures; with --filter it writes nothing. An import
// map can give Deno the peers of @std from somewhere other than JSR.

import { parseArgs } from "node:util";
import map from "../import_map.json" with { type: "json" };
import { findNode24 } from "../scripts/shared/node_24.ts";
import { output } from "../scripts/shared/run.ts";
import { binary, BUN, withInstalled } from "../scripts/shared/scratch.ts";
import { canLoadFromJsr } from "../scripts/shared/std.ts";
import { BACKLOG, COSTS, measureBacklog } from "./backlog.ts";
import { DENO, measure, type Runtime } from "./measure.ts";
import { writePage } from "./page.ts";
import { type Column, ratioOf, type Row } from "./table.ts";
import { type Contender, entrants, STD, type Workload } from "./workload.ts";
import { WORKLOADS } from "./workloads.ts";

const { values: { rounds, filter, "import-map": importMap } } = parseArgs({
  args: Deno.args,
  options: {
    rounds: { type: "string", default: "7" },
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
  const { name } = workload;
  const costs = workload === BACKLOG
    ? Object.values(COSTS).map(([cost, unit]) => ({
      name: `${name}: ${cost}`,
      unit,
    }))
    : [{ name, unit: "ns" }];
  // The backlog's runs differ by its own luck with the collector. A timed loop differs
  // because the host slows some processes, which says nothing about the code.
  const quantile = workload === BACKLOG ? 0.5 : 0.25;
  return costs.map((cost) => ({
    ...cost,
    quantile,
    workload,
    figures: new Map(),
  }));
}

/** Whether a peer that no chart shows takes over twice as long as the best one. */
function isOutOfTheRace(row: Row, { name, role }: Contender): boolean {
  const isShown = name === "denque" || row.workload.featured?.includes(name);
  if (role !== "peer" || isShown || row.workload === BACKLOG) return false;
  return ratioOf(row, name).ratio > 2 * ratioOf(row).ratio;
}

/** Measures each contender once more, and adds the figures to its rows. */
async function sample(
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
      figures.set(name, [...figures.get(name) ?? [], figure]);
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
    for (const rows of groups) await sample(runtime, rows, withStd, round);
  }
  const rows = groups.flat();
  for (const { name, figures } of rows) {
    console.log(JSON.stringify([title, name, Object.fromEntries(figures)]));
  }
  return { title, rows };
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

await withInstalled([BUN, ...peers], async (cwd) => {
  const node: Runtime = {
    name: "Node",
    command: await findNode24(),
    args: ["--expose-gc", "--input-type=module", "-e"],
    cwd,
  };
  const bun = { name: "Bun", command: binary(cwd, "bun"), args: ["-e"], cwd };
  const columns = [
    await measureAll(deno, withStd),
    await measureAll(node),
    await measureAll(bun),
  ];
  if (filter === undefined) await writePage(columns, Number(rounds), withStd);
});
