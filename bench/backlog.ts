// A queue that takes three items for each one that it gives, up to 5,000,000, and
// then drains. It runs once in a fresh process, since growing is what is measured.

import { evaluate, type Runtime } from "./measure.ts";
import { GROWING } from "./queues.ts";
import { times, use } from "./steps.ts";
import type { Contender, Workload } from "./workload.ts";

/** 2,500,000 steps. The clock is read after each thousand. */
const steps = (step: string): string =>
  `for (let k = 0; k < 2500; k++) { ${times(1000, step)} lap(); }`;

export const BACKLOG: Workload = {
  name: "backlog of 5,000,000",
  items: 7_500_000,
  setup: `const items = objects(1000);
    let last;
    globalThis.stall = 0;
    function lap() {
      const now = performance.now();
      stall = Math.max(stall, now - (last ?? now));
      last = now;
    }
    q = {{create}};`,
  run: "lap();" +
    steps(`x = items[i]; {{push}}; {{push}}; {{push}}; ${use("{{shift}}")}`) +
    steps(use("{{shift}}").repeat(2)),
  contenders: GROWING,
};

/** What is measured, and its unit. Memory is how far the peak resident size rose. */
export const COSTS = {
  time: ["time", "ms"],
  stall: ["longest stall", "ms"],
  memory: ["peak memory", "MB"],
} as const;

type Costs = Record<keyof typeof COSTS, number>;

// Linux's `maxRSS` starts at the size of the parent process, so ask it otherwise.
const METER = `
  const { readFileSync } = await import("node:fs");
  const peak = () => 1024e-6 * (process.platform === "linux"
    ? readFileSync("/proc/self/status", "utf8").match(/VmHWM:\\s*(\\d+)/)[1]
    : process.resourceUsage().maxRSS);
  const before = peak(), start = performance.now();
  const checksum = run();
  const time = performance.now() - start;
  console.log(JSON.stringify({ time, stall, memory: peak() - before, checksum }));`;

/** One process's figures. */
export function measureBacklog(
  runtime: Runtime,
  contender: Contender,
): Promise<Costs & { checksum: number }> {
  return evaluate(runtime, BACKLOG, contender, METER);
}
