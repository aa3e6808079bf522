// The workloads of the other types in extras/.

import { LRUCache } from "lru-cache";
import { CircularBuffer, LRUMap } from "mnemonist";
import TinyQueue from "tinyqueue";
import type { TreeList, TypedArrayDeque, Wrapping } from "../../../mod.ts";
import {
  ENDS,
  type Item,
  objects,
  popularKeys,
  randomIntegers,
  warmUp,
} from "../../support.ts";
import { MNEMONIST, RINGLET, ringlet } from "../contenders/libraries.ts";
import {
  BY_ARRAY_NAMES,
  DENQUE_DEQUE,
  type Queue,
} from "../contenders/queues.ts";
import {
  type Contender,
  type Job,
  job,
  STEPS,
  type Workload,
  workload,
} from "../workload.ts";
import { steady } from "./deque.ts";

const DROP_IN: Queue[] = [
  {
    ...RINGLET,
    warmUp() {
      RINGLET.warmUp!();
      warmUp(new ringlet.Denque<Item>(), ENDS);
      warmUp(new ringlet.Denque<Item>([], { capacity: 10 }), ENDS);
    },
    ...BY_ARRAY_NAMES,
    create: () => new ringlet.Denque(),
  },
  DENQUE_DEQUE,
];

interface Window<Q = unknown> extends Contender {
  create(): Q & { shift(): number | undefined };
  push(window: Q, value: number): unknown;
}

function pushFloats({ create, push }: Window): Job {
  return job(STEPS, create(), (window) => {
    for (let i = 0; i < STEPS; i++) push(window, i * 0.5);
    return window.shift()!;
  });
}

const WINDOWS: Window[] = [{
  ...RINGLET,
  create: () => ringlet.TypedArrayDeque.wrapping(Float64Array, 1000),
  push: (ring: TypedArrayDeque<Float64Array, Wrapping>, x) => ring.pushBack(x),
}, {
  ...MNEMONIST,
  create: () => new CircularBuffer<number>(Float64Array, 1000),
  push: (ring: CircularBuffer<number>, x) => ring.push(x),
}];

interface Editor extends Contender {
  create(items: Item[]): Pick<TreeList<Item>, "splice">;
}

/** Moves items from one place to another, in a list of 100,000. */
function editMiddle({ create }: Editor): Job {
  const places = randomIntegers(1000, 100_000);
  return job(500, create(objects(100_000)), (list) => {
    let sum = 0;
    for (let i = 0; i < 1000; i += 2) {
      const item = list.splice(places[i]!, 1)[0]!;
      list.splice(places[i + 1]!, 0, item);
      sum += item.id;
    }
    return sum;
  });
}

const LISTS: Editor[] = [
  { ...RINGLET, create: (items) => new ringlet.TreeList(items) },
  { name: "an array", create: (items) => items },
];

interface Cache extends Contender {
  create(max: number): {
    get(key: number): number | undefined;
    set(key: number, value: number): unknown;
  };
}

/** A run is long enough to include the work that a cache does only now and then. */
const setPopularKeys = (max: number) => ({ create }: Cache): Job => {
  const keys = popularKeys(Math.max(2 * max, 50_000), 2 * max);
  const cache = create(max);
  for (let key = max; key > 0; key--) cache.set(key, key);
  return job(keys.length, cache, (cache) => {
    for (let i = 0; i < keys.length; i++) cache.set(keys[i]!, i);
    return cache.get(1)! + cache.get(keys.at(-1)!)!;
  });
};

const CACHES: Cache[] = [
  { ...RINGLET, create: (max) => new ringlet.BoundedMap(max) },
  { ...MNEMONIST, create: (max) => new LRUMap(max) },
  { name: "lru-cache", create: (max) => new LRUCache({ max }) },
];

/** Pushes `length` items, and takes them in order. */
const prioritise =
  (length: number) => ({ create, push, shift }: Queue): Job => {
    const items = objects(length);
    const batches = Math.ceil(STEPS / length);
    // No priority comes twice, or the processor would learn the comparisons by heart.
    let priority = 1;
    return job(batches * length, create(0), (queue) => {
      let sum = 0;
      for (let k = 0; k < batches; k++) {
        for (const item of items) {
          item.id = priority = (Math.imul(priority, 1_664_525) + 1) &
            0x3fffffff;
          push(queue, item);
        }
        for (const _ of items) {
          sum = (Math.imul(sum, 31) + shift(queue)!.id) | 0;
        }
      }
      return sum;
    });
  };

const byId = (a: Item, b: Item): number => a.id - b.id;

const HEAPS: Queue[] = [{
  ...RINGLET,
  ...BY_ARRAY_NAMES,
  create: () => new ringlet.PriorityQueue(byId),
}, {
  name: "tinyqueue",
  create: () => new TinyQueue([], byId),
  push: BY_ARRAY_NAMES.push,
  shift: BY_ARRAY_NAMES.pop,
}];

export const COMPANIONS: Workload[] = [
  workload("Denque: shift + push, 1,000 held", DROP_IN, steady(1000)),
  workload("TypedArrayDeque: pushBack to a full ring", WINDOWS, pushFloats),
  workload("TreeList: move an item, 100,000 held", LISTS, editMiddle),
  workload("BoundedMap: set, 1,000 held", CACHES, setPopularKeys(1000)),
  workload("BoundedMap: set, 100,000 held", CACHES, setPopularKeys(100_000), {
    featured: ["lru-cache"],
  }),
  workload("PriorityQueue: push + shift, 100 items", HEAPS, prioritise(100)),
  workload("PriorityQueue: push + shift, 10,000 items", HEAPS, prioritise(1e4)),
];
