// The queues that grow.

import { Deque as BlakeDeque } from "@blakeembrey/deque";
import Denque from "denque";
// @ts-types="@types/double-ended-queue"
import DoubleEndedQueue from "double-ended-queue";
import FastFifo from "fast-fifo";
import { Deque as SdslDeque } from "js-sdsl";
import { Queue as MnemonistQueue } from "mnemonist";
import YoctoQueue from "yocto-queue";
import type { Deque } from "../../../mod.ts";
import { STD_DEQUE, type StdDeque } from "../../std.ts";
import { ENDS, type Item, RUST_ENDS, warmUp } from "../../support.ts";
import type { Contender } from "../workload.ts";
import { DENQUE, MNEMONIST, RINGLET, ringlet } from "./libraries.ts";

/** The calls of a queue of the type `Q`. One that grows ignores `capacity`. */
export interface Queue<Q = unknown> extends Contender {
  create(capacity: number): Q;
  push(queue: Q, item: Item): unknown;
  shift(queue: Q): Item | undefined;
}

/** The calls of a queue that has two ends and indexes. */
export interface TwoEnded<Q = unknown> extends Queue<Q> {
  pop(queue: Q): Item | undefined;
  at(queue: Q, index: number): Item | undefined;
}

/** The calls of any queue that has Array's names for them. */
export const BY_ARRAY_NAMES = {
  push: (queue: Pick<Item[], "push">, item: Item) => queue.push(item),
  shift: (queue: Pick<Item[], "shift">) => queue.shift(),
  pop: (queue: Pick<Item[], "pop">) => queue.pop(),
};

interface RustEnds {
  pushBack(item: Item): unknown;
  popFront(): Item | undefined;
  popBack(): Item | undefined;
}

/** The calls of any queue that has Rust's names for them. */
export const BY_RUST_NAMES = {
  push: (queue: RustEnds, item: Item) => queue.pushBack(item),
  shift: (queue: RustEnds) => queue.popFront(),
  pop: (queue: RustEnds) => queue.popBack(),
};

export const RINGLET_DEQUE: TwoEnded<Deque<Item>> = {
  ...RINGLET,
  ...BY_ARRAY_NAMES,
  create: () => new ringlet.Deque(),
  at: (queue, index) => queue.at(index),
};

export const DENQUE_DEQUE: TwoEnded<Denque<Item>> = {
  ...DENQUE,
  ...BY_ARRAY_NAMES,
  create: () => new Denque(),
  at: (queue, index) => queue.peekAt(index),
};

const DOUBLE_ENDED: TwoEnded<DoubleEndedQueue<Item>> = {
  name: "double-ended-queue",
  warmUp: () => warmUp(new DoubleEndedQueue<Item>(), ENDS),
  ...BY_ARRAY_NAMES,
  create: () => new DoubleEndedQueue(),
  at: (queue, index) => queue.get(index),
};

export const BLAKE: TwoEnded<BlakeDeque<Item>> = {
  name: "@blakeembrey/deque",
  warmUp: () => warmUp(new BlakeDeque(), { push: "popLeft", pushLeft: "pop" }),
  create: () => new BlakeDeque(),
  push: (queue, item) => queue.push(item),
  shift: (queue) => queue.popLeft(),
  pop: (queue) => queue.pop(),
  at: (queue, index) => queue.peek(index),
};

/** The calls of a queue that shows its ends, which are `undefined` when it is empty. */
export interface Peeking<Q = unknown> extends TwoEnded<Q> {
  front(queue: Q): Item | undefined;
  back(queue: Q): Item | undefined;
}

const BY_PEEKING = {
  front: (queue: Pick<Denque<Item>, "peekFront">) => queue.peekFront(),
  back: (queue: Pick<Denque<Item>, "peekBack">) => queue.peekBack(),
};

export const PEEKING: Peeking[] = [
  {
    ...RINGLET_DEQUE,
    front: (queue) => queue.front,
    back: (queue) => queue.back,
  } satisfies Peeking<Deque<Item>>,
  { ...DENQUE_DEQUE, ...BY_PEEKING },
  { ...DOUBLE_ENDED, ...BY_PEEKING },
];

export const ARRAY: Queue<Item[]> & typeof BY_ARRAY_NAMES = {
  name: "an array",
  ...BY_ARRAY_NAMES,
  create: () => [],
};

/** Only the process that measures it loads it, since it comes from JSR. */
let Std: new () => StdDeque<Item>;

export const DEQUES: TwoEnded[] = [
  RINGLET_DEQUE,
  DENQUE_DEQUE,
  DOUBLE_ENDED,
  {
    name: "js-sdsl",
    warmUp: () => warmUp(new SdslDeque<Item>(), RUST_ENDS),
    ...BY_RUST_NAMES,
    create: () => new SdslDeque(),
    at: (queue, index) => queue.getElementByPos(index),
  } satisfies TwoEnded<SdslDeque<Item>>,
  BLAKE,
  {
    name: "@std Deque",
    async warmUp() {
      Std = (await import(STD_DEQUE)).Deque;
      warmUp(new Std(), RUST_ENDS);
    },
    ...BY_RUST_NAMES,
    create: () => new Std(),
    at: (queue, index) => queue.at(index),
  } satisfies TwoEnded<StdDeque<Item>>,
];

export const QUEUES: Queue[] = [
  ...DEQUES,
  {
    name: "fast-fifo",
    warmUp: () => warmUp(new FastFifo(), { push: "shift" }),
    ...BY_ARRAY_NAMES,
    create: () => new FastFifo(),
  },
  {
    name: "yocto-queue",
    warmUp: () => warmUp(new YoctoQueue<Item>(), { enqueue: "dequeue" }),
    create: () => new YoctoQueue(),
    push: (queue, item) => queue.enqueue(item),
    shift: (queue) => queue.dequeue(),
  } satisfies Queue<YoctoQueue<Item>>,
  {
    ...MNEMONIST,
    create: () => new MnemonistQueue(),
    push: (queue, item) => queue.enqueue(item),
    shift: (queue) => queue.dequeue(),
  } satisfies Queue<MnemonistQueue<Item>>,
];

/** A new queue of `items`, which has turned on its storage so that they wrap. */
export function holding<Q>(calls: Queue<Q>, items: Item[]): Q {
  const queue = calls.create(items.length);
  for (const item of items) calls.push(queue, item);
  for (const _ of items) calls.push(queue, calls.shift(queue)!);
  return queue;
}
