// The workloads that add to and remove from a Deque.

import { type Item, keep, objects, randomIntegers } from "../../support.ts";
import {
  ARRAY,
  DEQUES,
  holding,
  PEEKING,
  type Peeking,
  type Queue,
  QUEUES,
  type TwoEnded,
} from "../contenders/queues.ts";
import { type Job, job, STEPS, type Workload, workload } from "../workload.ts";

/** Takes an item and adds it again, in a queue that stays `held` long. */
export const steady = (held: number) => (calls: Queue): Job => {
  const { push, shift } = calls;
  return job(STEPS, holding(calls, objects(held)), (queue) => {
    let sum = 0;
    for (let i = 0; i < STEPS; i++) {
      const item = shift(queue)!;
      sum = (sum + item.id) | 0;
      push(queue, item);
    }
    return sum;
  });
};

/** Takes in three items for each one that leaves, up to 5,000,000, and then drains. */
function backlog({ create, push, shift }: Queue): Job {
  const items = objects(1000);
  let stall = 0;
  let lapStart = 0;
  function endLap(): void {
    const now = performance.now();
    stall = Math.max(stall, now - lapStart);
    lapStart = now;
  }
  const growAndDrain = job(7_500_000, create(0), (queue) => {
    let sum = 0;
    lapStart = performance.now();
    for (let lap = 0; lap < 2500; lap++) {
      for (let i = 0; i < 1000; i++) {
        for (let k = 0; k < 3; k++) push(queue, items[i]!);
        sum = (sum + shift(queue)!.id) | 0;
      }
      endLap();
    }
    for (let lap = 0; lap < 2500; lap++) {
      for (let i = 0; i < 2000; i++) sum = (sum + shift(queue)!.id) | 0;
      endLap();
    }
    return sum;
  });
  return { ...growAndDrain, stall: () => stall };
}

/** Like `steady`, but with a call that the engine cannot inline between the two ends. */
function worker(calls: Queue): Job {
  const { push, shift } = calls;
  const tasks = [Math.abs, Math.ceil, Math.floor, Math.round, Math.trunc];
  return job(STEPS, holding(calls, objects(100)), (queue) => {
    let sum = 0;
    for (let i = 0; i < STEPS; i++) {
      const item = shift(queue)!;
      sum = (sum + tasks[i % 5]!(item.id)) | 0;
      push(queue, item);
    }
    return sum;
  });
}

/** Visits each node of a graph in which every node has four edges. */
function search({ create, push, shift }: Queue): Job {
  const size = 300_000;
  const nodes = objects(size);
  const edges = Int32Array.from(randomIntegers(4 * size, size));
  for (let id = 0; id < size; id++) edges[4 * id] = (id + 1) % size;
  return job(size, new Uint8Array(size), (seen) => {
    const queue = create(0);
    let sum = 0;
    seen.fill(0)[0] = 1;
    push(queue, nodes[0]!);
    for (let waiting = 1; waiting > 0; waiting--) {
      const { id } = shift(queue)!;
      sum = (Math.imul(sum, 31) + id) | 0;
      for (let i = 4 * id; i < 4 * id + 4; i++) {
        const next = edges[i]!;
        if (seen[next]) continue;
        seen[next] = 1;
        push(queue, nodes[next]!);
        waiting++;
      }
    }
    return sum;
  });
}

/** Makes a queue, fills it with `length` items and drains it. */
const fill = (length: number) => ({ create, push, shift }: Queue): Job => {
  const queues = Math.ceil(STEPS / length);
  return job(queues * length, objects(length), (items) => {
    let sum = 0;
    for (let k = 0; k < queues; k++) {
      const queue = keep(create(0));
      for (let i = 0; i < length; i++) push(queue, items[i]!);
      for (let i = 0; i < length; i++) sum = (sum + shift(queue)!.id) | 0;
    }
    return sum;
  });
};

/** Fills one queue with `length` items and drains it, again and again. */
const bursts = (length: number) => ({ create, push, shift }: Queue): Job => {
  const count = Math.ceil(STEPS / length);
  const items = objects(1024);
  return job(count * length, create(0), (queue) => {
    let sum = 0;
    for (let k = 0; k < count; k++) {
      for (let i = 0; i < length; i++) push(queue, items[i & 1023]!);
      for (let i = 0; i < length; i++) sum = (sum + shift(queue)!.id) | 0;
    }
    return sum;
  });
};

/** Like `steady`, but each item is a new fraction. The calls take it as any other item. */
function fractions(calls: Queue): Job {
  const { push, shift } = calls;
  const first = objects(1000).map(({ id }) => id + 0.5) as never[];
  return job(STEPS, holding(calls, first), (queue) => {
    let sum = 0;
    for (let i = 0; i < STEPS; i++) {
      sum += shift(queue) as never;
      push(queue, i + 0.5 as never);
    }
    return sum;
  });
}

/** Finds the largest of each 100 neighbouring items, by dropping those that never can be. */
function slidingMaximum(calls: Peeking): Job {
  const { push, shift, pop, front, back } = calls;
  const items = objects(STEPS);
  const heights = Int32Array.from(randomIntegers(STEPS, 1e6));
  return job(STEPS, calls.create(0), (window) => {
    let sum = 0;
    for (let i = 0; i < STEPS; i++) {
      for (
        let last;
        (last = back(window)) && heights[last.id]! <= heights[i]!;
      ) {
        pop(window);
      }
      push(window, items[i]!);
      if (front(window)!.id <= i - 100) shift(window);
      sum = (sum + front(window)!.id) | 0;
    }
    while (shift(window));
    return sum;
  });
}

/** Pushes 1,000 items, and pops them. */
function stack({ create, push, pop }: Omit<TwoEnded, "at">): Job {
  const items: Item[] = objects(1000);
  return job(1000, create(0), (stack) => {
    let sum = 0;
    for (let i = 0; i < 1000; i++) push(stack, items[i]!);
    for (let i = 0; i < 1000; i++) sum = (sum + pop(stack)!.id) | 0;
    return sum;
  });
}

export const CHANGES: Workload[] = [
  workload("shift + push, 1,000 held", [...QUEUES, ARRAY], steady(1000), {
    everyday: "Take a job and add one, with 1,000 waiting",
    featured: ["denque", "@std Deque", "an array"],
  }),
  workload("backlog of 5,000,000", QUEUES, backlog, {
    everyday: "Build up a backlog of 5,000,000, and work it off",
    runsOnce: true,
  }),
  workload("breadth-first search", QUEUES, search, {
    everyday: "Search a graph of 300,000 nodes, breadth first",
  }),
  workload("new queue, fill, drain: 100 items", QUEUES, fill(100), {
    everyday: "Make a queue, and put 100 items through it",
  }),
  workload("push + pop", [...DEQUES, ARRAY], stack, {
    everyday: "Use it as a stack",
    featured: ["denque"],
  }),
  workload("shift + push, 100,000 held", QUEUES, steady(100_000)),
  workload("shift + push of fractions, 1,000 held", QUEUES, fractions),
  workload("worker, 100 held", QUEUES, worker),
  workload("bursts of 100", QUEUES, bursts(100)),
  workload("bursts of 1,000", QUEUES, bursts(1000)),
  workload("bursts of 1,000,000", QUEUES, bursts(1_000_000)),
  workload("sliding maximum", PEEKING, slidingMaximum),
  workload("new queue, fill, drain: 4 items", QUEUES, fill(4)),
  workload("new queue, fill, drain: 100,000 items", QUEUES, fill(100_000)),
];
