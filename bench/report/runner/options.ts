// The command line that the benchmark commands share.

import type { Workload } from "../workload.ts";

/** For `parseArgs`. */
export const OPTIONS = {
  rounds: { type: "string", default: "5" },
  filter: { type: "string" },
} as const;

/** The workloads and the number of rounds that were asked for. */
export function choose(
  all: Workload[],
  { rounds, filter = "" }: { rounds: string; filter?: string },
): [workloads: Workload[], rounds: number] {
  if (!/^[1-9]\d*$/.test(rounds)) {
    throw new Error(`--rounds must be an integer from 1, not "${rounds}".`);
  }
  const workloads = all.filter(({ name }) => name.includes(filter));
  if (workloads.length === 0) {
    const names = all.map(({ name }) => `\n  ${name}`).join("");
    throw new Error(`--filter "${filter}" is in none of these names:${names}`);
  }
  return [workloads, Number(rounds)];
}

/** Runs `main`. If it throws, prints why, without a stack trace, and fails. */
export async function runCommand(
  usage: string,
  main: () => Promise<void>,
): Promise<void> {
  await main().catch(({ message, code }: Error & { code?: string }) => {
    console.error(message);
    if (code?.startsWith("ERR_PARSE_ARGS")) console.error(`Usage: ${usage}`);
    Deno.exitCode = 1;
  });
}
