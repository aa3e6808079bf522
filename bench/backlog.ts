// A queue that takes three items for each one that it gives, up to 5,000,000, and
// then drains. It runs once in a fresh process, since growing is what is measured.

import { output } from "../scripts/shared/run.ts";
import { GROWING } from "./queues.ts";
import type { Runtime } from "./runtimes.ts";
import { times, use } from "./steps.ts";
import { type Contender, moduleFor, type Workload } from "./workload.ts";

/** 2,500,000 steps. The clock is read after each thousand. */
const steps = (step: string): string =>
  `for (let k = 0; k < 2500; k++) { ${times(1000, step)} lap(); }`;

const SETUP = `const items = objects(1000);
  let last;
  globalThis.stall = 0;
  function lap() {
    const now = performance.now();
    stall = Math.max(stall, now - (last ?? now));
    last = now;
  }
  q = {{create}};`;

function backlog(name: string, pushThree: string, past = ""): Workload {
  return {
    name,
    items: 7_500_000,
    setup: SETUP + past,
    run: "lap();" + steps(`x = items[i]; ${pushThree} ${use("{{shift}}")}`) +
      steps(use("{{shift}}").repeat(2)),
    contenders: GROWING,
  };
}

const PUSH_THREE = "{{push}};".repeat(3);
const CASES = [0, 1, 2, 3].map((k) => `case ${k}: ${PUSH_THREE} break;`);

/** Once a program has pushed two items at once, `push` is compiled for that too. */
const PUSH_TWO = `{
  const q = {{create}}, [a, b] = items;
  let x;
  ${times(1000, "{{pushTwo}};")}
}`;

/** The second has more calls of `push` than an engine will inline. */
export const BACKLOGS: Workload[] = [
  backlog("backlog of 5,000,000", PUSH_THREE),
  backlog(
    "backlog from 12 call sites",
    `switch (i & 3) { ${CASES.join("")} }`,
    PUSH_TWO,
  ),
];

export function isBacklog({ setup }: Workload): boolean {
  return setup.startsWith(SETUP);
}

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
export async function measureBacklog(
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
