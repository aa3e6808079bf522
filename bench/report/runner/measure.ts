// Measures workloads on one runtime, in rounds.

import type { Workload } from "../workload.ts";
import { type Column, type Cost, ratioOf, type Row } from "./rows.ts";
import type { Runtime } from "./runtimes.ts";
import { type Entrant, runOnce, takeTurns } from "./turns.ts";

const TIME: Cost = { label: "time", unit: "ns", words: ["faster", "slower"] };

/** What a workload that runs once reports. */
const COSTS: Cost[] = [
  { ...TIME, unit: "ms" },
  { label: "longest stall", unit: "ms", words: ["shorter", "longer"] },
  { label: "peak memory", unit: "MB", words: ["less", "more"] },
];

/** Whether a peer that no chart or line shows takes over twice as long as the best. */
function isOutOfTheRace(row: Row, name: string): boolean {
  const { featured = [], runsOnce } = row.workload;
  if (runsOnce || name === "denque" || featured.includes(name)) return false;
  const sitsOut =
    row.figures.get(name)?.length !== row.figures.get("Ringlet")?.length;
  return sitsOut ||
    row.figures.has(name) && ratioOf(row, name) > 2 * ratioOf(row);
}

/** Each round visits every workload once, so a slow spell spoils no one figure. */
export async function measure(
  runtime: Runtime,
  workloads: Workload[],
  rounds: number,
  entrantsOf: (workload: Workload) => Entrant[],
): Promise<Column> {
  const groups = workloads.map((workload) =>
    (workload.runsOnce ? COSTS : [TIME])
      .map((cost): Row => ({ workload, cost, figures: new Map() }))
  );
  for (let round = 1; round <= rounds; round++) {
    console.error(`${runtime.title}: round ${round} of ${rounds}`);
    for (const rows of groups) {
      const { workload } = rows[0]!;
      const entrants = entrantsOf(workload)
        .filter(({ name }, i) => i === 0 || !isOutOfTheRace(rows[0]!, name));
      const play = workload.runsOnce ? runOnce : takeTurns;
      const results = await play(runtime, workload, entrants);
      for (const [i, { name }] of entrants.entries()) {
        const [checksum, ...costs] = results[i]!;
        if (checksum !== results[0]![0]) {
          throw new Error(
            `${name} disagrees in "${workload.name}" on ${runtime.title}.`,
          );
        }
        rows.forEach(({ figures }, k) =>
          figures.set(name, [...figures.get(name) ?? [], costs[k]!])
        );
      }
    }
  }
  return { title: runtime.title, rows: groups.flat() };
}
