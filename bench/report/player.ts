// One contender's process, on any runtime: player.ts WORKLOAD CONTENDER_INDEX
//
// It prints a line of numbers, of which the first is its checksum. If the workload runs
// once, the others are its costs. Otherwise it goes on to take turns: it runs for as many
// milliseconds as each line of input says, and prints the nanoseconds for one item.

import { readFileSync } from "node:fs";
import process from "node:process";
import { consume } from "../support.ts";
import { CALLS } from "./calls/all.ts";
import { WORKLOADS } from "./workloads/all.ts";

declare const Bun: { gc(fully: boolean): void } | undefined;
declare function gc(): void;

/** Ages all storage alike. A store into a young object is cheaper than into an old one. */
function collectGarbage(): void {
  for (let i = 0; i < 2; i++) typeof Bun === "undefined" ? gc() : Bun.gc(true);
}

/** In bytes. Linux's `maxRSS` starts at the size of the parent process. */
function peakMemory(): number {
  if (process.platform !== "linux") {
    return process.resourceUsage().maxRSS * 1024;
  }
  const status = readFileSync("/proc/self/status", "utf8");
  return Number(status.match(/VmHWM:\s*(\d+)/)![1]) * 1024;
}

const [name, index] = process.argv.slice(2);
const workload = [...WORKLOADS, ...CALLS].find((each) => each.name === name)!;
const contender = workload.contenders[Number(index)]!;
// Measured before the warm-up, whose memory a larger library could otherwise reuse unseen.
collectGarbage();
const baseline = process.memoryUsage().rss;
await contender.warmUp?.();
const { steps, run, stall } = workload.prepare(contender);

if (workload.runsOnce) {
  const start = performance.now();
  const checksum = await run();
  const time = performance.now() - start;
  console.log(
    `${checksum} ${time} ${stall!()} ${(peakMemory() - baseline) / 1e6}`,
  );
} else {
  const checksum = await run();
  collectGarbage();
  console.log(String(checksum));
  for await (const line of process.stdin) {
    const start = performance.now();
    const end = start + Number(String(line));
    let runs = 0;
    do {
      consume(await run());
      runs++;
    } while (performance.now() < end);
    console.log(String((performance.now() - start) * 1e6 / runs / steps));
  }
}
