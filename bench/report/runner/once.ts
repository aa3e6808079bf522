// Measures a workload that runs once in a fresh process, as a backlog must.

import { output } from "../../../scripts/shared/run.ts";
import { type Contender, moduleFor, type Workload } from "./program.ts";
import type { Runtime } from "./runtimes.ts";

/** What is measured, and its unit. Memory is how far the peak resident size rose. */
export const COSTS = [
  ["time", "ms"],
  ["longest stall", "ms"],
  ["peak memory", "MB"],
] as const;

// Linux's `maxRSS` starts at the size of the parent process, so ask it otherwise.
const METER = `
  const { readFileSync } = await import("node:fs");
  const peak = () => 1024e-6 * (process.platform === "linux"
    ? readFileSync("/proc/self/status", "utf8").match(/VmHWM:\\s*(\\d+)/)[1]
    : process.resourceUsage().maxRSS);
  const before = peak(), start = performance.now();
  const checksum = run();
  const time = performance.now() - start;
  console.log(JSON.stringify({ checksum, figures: [time, stall, peak() - before] }));`;

/** Each contender's checksum and costs, from one process after another. */
export async function runOnce(
  { command, args, cwd }: Runtime,
  workload: Workload,
  contenders: Contender[],
): Promise<{ checksum: number; figures: number[] }[]> {
  const results = [];
  for (const contender of contenders) {
    const program = moduleFor(workload, contender) + METER;
    results.push(
      JSON.parse(await output(command, [...args, program], { cwd })),
    );
  }
  return results;
}
