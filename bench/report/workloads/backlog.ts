// A queue that takes three items for each one that it gives, up to 5,000,000, and
// then drains. It runs once in a fresh process, since growing is what is measured.

import { GROWING } from "./queues.ts";
import { times, use } from "./steps.ts";
import type { Workload } from "../runner/program.ts";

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
    runsOnce: true,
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
