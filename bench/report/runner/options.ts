// The command line that the benchmarks share.

import { BACKLOGS } from "../workloads/backlog.ts";
import type { Workload } from "./program.ts";
import { WORKLOADS } from "../workloads/all.ts";

/** For `parseArgs`. */
export const OPTIONS = {
  rounds: { type: "string", default: "5" },
  filter: { type: "string" },
} as const;

/** The workloads and the number of rounds that were asked for. Exits if they are wrong. */
export function choose(
  values: { rounds: string; filter?: string },
): { workloads: Workload[]; rounds: number } {
  const rounds = Number(values.rounds);
  const workloads = [...BACKLOGS, ...WORKLOADS].filter(({ name }) =>
    name.includes(values.filter ?? "")
  );
  if (!Number.isInteger(rounds) || rounds < 1 || workloads.length === 0) {
    console.error(
      "Expected --rounds from 1, and a --filter that is in a name.",
    );
    Deno.exit(2);
  }
  return { workloads, rounds };
}
