// The workloads of ArrayDeque.

import { consume, type Item, keep, objects } from "../../support.ts";
import { ringlet } from "../contenders/libraries.ts";
import { BY_ARRAY_NAMES, holding, type Queue } from "../contenders/queues.ts";
import {
  arrayDeque,
  FIXED_DEQUE,
  OVERWRITING,
  REFUSING,
} from "../contenders/rings.ts";
import { type Job, job, STEPS, type Workload, workload } from "../workload.ts";
import { forOf } from "./readers.ts";

/** Pushes to a full ring of `capacity`. */
export const overwrite = (capacity: number) => (calls: Queue): Job => {
  const { push, shift } = calls;
  const items = objects(1024);
  return job(STEPS, holding(calls, objects(capacity)), (ring) => {
    for (let i = 0; i < STEPS; i++) push(ring, items[i & 1023]!);
    return shift(ring)!.id;
  });
};

/** Makes rings of `capacity`, and pushes `length` items to each. */
export const fillNew = (capacity: number, length: number) => (calls: Queue) => {
  const { create, push, shift } = calls;
  const rings = Math.ceil(500 / length);
  return job(rings * length, objects(length), (items) => {
    let sum = 0;
    for (let k = 0; k < rings; k++) {
      const ring = keep(create(capacity));
      for (let i = 0; i < length; i++) push(ring, items[i]!);
      sum += shift(ring)!.id + 1;
    }
    return sum;
  });
};

/** Takes an item from a full ring of 1,000, and offers it again. */
function offer(calls: Queue): Job {
  const { push, shift } = calls;
  return job(STEPS, holding(calls, objects(1000)), (ring) => {
    let sum = 0;
    for (let i = 0; i < STEPS; i++) {
      const item = shift(ring)!;
      if (push(ring, item)) sum = (sum + item.id) | 0;
    }
    return sum;
  });
}

const WRAPPING = arrayDeque("wrapping");
const SATURATING = arrayDeque("saturating");

/** Wrapping rings with options, each beside the same ring without. */
const withOptions = (options: object): Queue[] => [
  { ...WRAPPING, create: (n) => ringlet.ArrayDeque.wrapping(n, options) },
  { ...WRAPPING, name: "a ring with no options" },
];

const ITERABLE: Queue<Iterable<Item>>[] = [SATURATING, FIXED_DEQUE];

export const RINGS: Workload[] = [
  workload(
    "full Wrapping ring: push",
    [{ ...WRAPPING, ...BY_ARRAY_NAMES }, ...OVERWRITING],
    overwrite(1000),
    { everyday: "Keep the last 1,000 items" },
  ),
  workload("Saturating popFront + pushBack", [SATURATING, ...REFUSING], offer, {
    everyday: "Run a queue that refuses more than 1,000",
  }),
  workload(
    "full Wrapping ring: pushBack",
    [WRAPPING, ...OVERWRITING],
    overwrite(1000),
  ),
  workload(
    "full Wrapping ring with onEvict",
    withOptions({ onEvict: (item: Item) => consume(item.id & 1) }),
    overwrite(1000),
  ),
  workload(
    "full Wrapping ring with preallocate: false",
    withOptions({ preallocate: false }),
    overwrite(1000),
  ),
  workload(
    "Saturating shift + push",
    [SATURATING, FIXED_DEQUE].map((each) => ({ ...each, ...BY_ARRAY_NAMES })),
    offer,
  ),
  workload(
    "new Wrapping ring of 8",
    [WRAPPING, ...OVERWRITING],
    fillNew(8, 1),
    { featured: ["mnemonist"] },
  ),
  workload("for…of on a ring of 10,000", ITERABLE, forOf),
];
