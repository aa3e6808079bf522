// The workloads that read 10,000 items, which a Deque stores in several pages.

import type { Deque } from "../../../mod.ts";
import { ENDS, type Item, objects, warmUp } from "../../support.ts";
import { RINGLET, ringlet } from "../contenders/libraries.ts";
import {
  ARRAY,
  BLAKE,
  DEQUES,
  holding,
  type Queue,
  RINGLET_DEQUE,
  type TwoEnded,
} from "../contenders/queues.ts";
import { type Job, job, type Workload, workload } from "../workload.ts";

const HELD = 10_000;

/** What a Deque and an array both have. */
interface List extends Iterable<Item> {
  forEach(visit: (item: Item) => void): void;
  reduce(combine: (sum: number, item: Item) => number, initial: number): number;
  map(convert: (item: Item) => number): number[];
  slice(): Item[];
}

function byIndex(calls: TwoEnded): Job {
  const { at } = calls;
  return job(HELD, holding(calls, objects(HELD)), (queue) => {
    let sum = 0;
    for (let i = 0; i < HELD; i++) sum = (sum + at(queue, i)!.id) | 0;
    return sum;
  });
}

/** The job of one pass over a full collection. */
const reading = <Q>(pass: (list: Q) => number) => (calls: Queue<Q>): Job =>
  job(HELD, holding(calls, objects(HELD)), pass);

export const forOf = reading((list: Iterable<Item>) => {
  let sum = 0;
  for (const item of list) sum = (sum + item.id) | 0;
  return sum;
});

const forEach = reading((list: List) => {
  let sum = 0;
  list.forEach((item) => void (sum = (sum + item.id) | 0));
  return sum;
});

const reduce = reading((list: List) =>
  list.reduce((sum, item) => (sum + item.id) | 0, 0)
);

const map = reading((list: List) => list.map((item) => item.id)[HELD - 1]!);

interface Filter<Q = unknown> extends Queue<Q> {
  /** Returns the list of the items that pass, which may be `list` itself. */
  keep(list: Q, test: (item: Item) => boolean): Q;
}

/** Removes every tenth item, and adds as many again. */
function retain(calls: Filter): Job {
  const { keep, push } = calls;
  const items = objects(HELD);
  const state = { list: holding(calls, items) };
  return job(HELD, state, (state) => {
    let [asked, sum] = [0, 0];
    const list = keep(state.list, (item) => {
      sum = (sum + item.id) | 0;
      return ++asked % 10 !== 0;
    });
    for (let i = 0; i < HELD / 10; i++) push(list, items[i]!);
    state.list = list;
    return sum;
  });
}

const FILTERS: Filter[] = [
  {
    ...RINGLET_DEQUE,
    keep: (deque: Deque<Item>, test) => (deque.retain(test), deque),
  },
  { ...ARRAY, keep: (array: Item[], test) => array.filter(test) },
];

const copy = reading((list: List) => list.slice()[HELD - 1]!.id);

const BESIDE_AN_ARRAY: Queue<List>[] = [RINGLET_DEQUE, ARRAY];

const ITERABLE: Queue<Iterable<Item>>[] = [...BESIDE_AN_ARRAY, BLAKE];

const WITH_SUBCLASSES: Queue<List>[] = [{
  ...RINGLET_DEQUE,
  warmUp() {
    RINGLET.warmUp!();
    class Jobs extends ringlet.Deque<Item> {}
    class Log extends ringlet.ArrayDeque<Item, "wrapping"> {}
    warmUp(new Jobs(), ENDS);
    warmUp(new Log(3000, { mode: "wrapping" }), ENDS);
  },
}, { ...RINGLET_DEQUE, name: "no subclasses" }];

export const READERS: Workload[] = [
  workload("at", DEQUES, byIndex, { everyday: "Read 10,000 items by index" }),
  workload("for…of", ITERABLE, forOf, {
    featured: ["@blakeembrey/deque"],
    everyday: "Loop over 10,000 items with for…of",
  }),
  workload("forEach", BESIDE_AN_ARRAY, forEach),
  workload("reduce", BESIDE_AN_ARRAY, reduce),
  workload("map", BESIDE_AN_ARRAY, map),
  workload("retain, against filter", FILTERS, retain),
  workload("copy to an array", BESIDE_AN_ARRAY, copy),
  workload("for…of, with two subclasses", WITH_SUBCLASSES, forOf),
  workload("reduce, with two subclasses", WITH_SUBCLASSES, reduce),
];
