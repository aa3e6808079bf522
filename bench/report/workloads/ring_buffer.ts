// The workloads of ArrayDeque and capped arrays.

import { CAPPED, FIXED } from "./queues.ts";
import { holding, STEPS, times, use } from "./steps.ts";
import type { Contender, Workload } from "../runner/program.ts";

function overwrite(
  name: string,
  n: number,
  contenders: Contender[],
  add = "overwrite",
): Workload {
  return {
    name,
    items: STEPS,
    setup: `const n = ${n}, items = objects(1024); q = {{wrapping}};`,
    run: times(STEPS, `x = items[i & 1023]; {{${add}}};`) + use("{{oldest}}"),
    contenders,
  };
}

function saturating(name: string, add: string, take: string): Workload {
  return {
    name: `Saturating ${name}`,
    items: STEPS,
    setup: holding(1000, "saturating", add, take),
    run: times(STEPS, `x = {{${take}}}; if ({{${add}}}) ${use("x")}`),
    contenders: FIXED,
  };
}

const ITERATE: Workload = {
  name: "for…of on a ring of 10,000",
  items: 10_000,
  setup: holding(10_000, "saturating"),
  run: `for (const x of q) ${use("x")}`,
  // No other peer has an iterator.
  contenders: FIXED.slice(0, 2),
};

export const RINGS: Workload[] = [
  overwrite("full Wrapping ring: pushBack", 1000, FIXED),
  overwrite("full Wrapping ring: push", 1000, FIXED, "push"),
  {
    name: "new Wrapping ring of 8",
    items: 500,
    setup: "const n = 8, items = objects(1), kept = [null];",
    run: times(
      500,
      `const q = kept[0] = {{wrapping}}; x = items[0]; {{overwrite}}; ${
        use("{{oldest}}")
      }`,
    ),
    contenders: FIXED,
  },
  saturating("pushBack + popFront", "offer", "take"),
  saturating("push + shift", "push", "shift"),
  ITERATE,
  overwrite("capped array push, cap 1,000", 1000, CAPPED),
];
