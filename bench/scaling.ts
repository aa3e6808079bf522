// Ringlet's time per item as the size goes up tenfold, best of three processes.

import { fillAndDrain, overwrite, shiftPush } from "./core.ts";
import { DENO, measure } from "./measure.ts";
import { DEQUE, FIXED } from "./queues.ts";
import type { Workload } from "./workload.ts";

const SIZES = [100, 1000, 10_000, 100_000, 1_000_000, 10_000_000];
const JOBS: Record<string, (size: number) => Workload> = {
  "shift + push": (size) => shiftPush(size, [DEQUE]),
  "fill, drain": (size) => fillAndDrain(size, [DEQUE]),
  "Wrapping pushBack": (size) => overwrite("", size, FIXED),
};

console.log(`Nanoseconds per item at sizes ${SIZES.join(", ")}`);
for (const [name, create] of Object.entries(JOBS)) {
  const best: string[] = [];
  for (const workload of SIZES.map(create)) {
    const times: number[] = [];
    for (let round = 0; round < 3; round++) {
      times.push(
        (await measure(DENO, workload, workload.contenders[0]!)).nanoseconds,
      );
    }
    best.push(Math.min(...times).toFixed(1));
  }
  console.log(`${name}: ${best.join(", ")}`);
}
