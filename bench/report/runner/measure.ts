// Measures workloads on one runtime, in rounds.

import { COSTS, runOnce } from "./once.ts";
import { type Column, ratioOf, type Row } from "./rows.ts";
import { type Runtime, titleOf } from "./runtimes.ts";
import { takeTurns } from "./turns.ts";
import { type Contender, entrants, type Workload } from "./program.ts";

/** A workload's rows: one for its time, or one for each cost of a backlog. */
function rowsOf(workload: Workload): Row[] {
  const { name } = workload;
  const costs = workload.runsOnce
    ? COSTS.map(([cost, unit]) => ({ name: `${name}: ${cost}`, unit }))
    : [{ name, unit: "ns" }];
  return costs.map((cost) => ({ ...cost, workload, figures: new Map() }));
}

/** Whether a peer that no chart shows has taken over twice as long as the best one. */
function isOutOfTheRace(row: Row, { name, role }: Contender): boolean {
  const { workload, figures } = row;
  const isShown = name === "denque" || workload.featured?.includes(name) ||
    workload.runsOnce;
  if (role !== "peer" || isShown || !figures.has(name)) return false;
  return ratioOf(row, name).ratio > 2 * ratioOf(row).ratio;
}

/** Measures the contenders once more, in new processes, and adds to their rows. */
async function sample(
  runtime: Runtime,
  rows: Row[],
  withStd: boolean,
): Promise<void> {
  const { workload, figures } = rows[0]!;
  const roundsOf = ({ name }: Contender) => figures.get(name)?.length;
  const contenders = entrants(workload, withStd).filter((each, _, [ours]) =>
    roundsOf(each) === roundsOf(ours!) && !isOutOfTheRace(rows[0]!, each)
  );
  const measure = workload.runsOnce ? runOnce : takeTurns;
  const results = await measure(runtime, workload, contenders);
  for (const [i, { name }] of contenders.entries()) {
    if (results[i]!.checksum !== results[0]!.checksum) {
      throw new Error(`${name} disagrees in "${workload.name}"`);
    }
    results[i]!.figures.forEach((figure, cost) => {
      const { figures } = rows[cost]!;
      figures.set(name, [...figures.get(name) ?? [], figure]);
    });
  }
}

/** Each round visits every workload once, so a slow spell spoils no one figure. */
export async function measureAll(
  runtime: Runtime,
  workloads: Workload[],
  rounds: number,
  withStd = false,
): Promise<Column> {
  const title = await titleOf(runtime);
  const groups = workloads.map(rowsOf);
  for (let round = 1; round <= rounds; round++) {
    console.error(`${title}: round ${round} of ${rounds}`);
    for (const rows of groups) await sample(runtime, rows, withStd);
  }
  return { title, rows: groups.flat() };
}
