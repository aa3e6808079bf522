// deno-fmt-ignore-file -- a table, with a line for each call
// The calls of Deque, ArrayDeque and the capped arrays, and those that the trees share.

import Denque from "denque";
import { CircularBuffer, FixedDeque } from "mnemonist";
import type { ArrayDeque, Deque, Ring, Sequence, Wrapping } from "../../../mod.ts";
import { type Item, keep } from "../../support.ts";
import { DENQUE, MNEMONIST, RINGLET, ringlet } from "../contenders/libraries.ts";
import { type Line, type Lines, lines, type Subject } from "./line.ts";

const { ArrayDeque: Fixed, Deque: Growing, cap } = ringlet;

/** The members that need no line, since each is another name for the one beside it. */
export const OTHER_NAMES: Record<string, string> = {
  "Symbol.iterator": "values",
  saturating: "new",
  toJSON: "toArray",
  toString: "join",
};

type Editable = Pick<Ring<Item>, "length" | "set" | "slice" | "splice"> &
  Record<"map" | "filter" | "partitionPoint", (callback: (x: Item) => unknown) => unknown> & { fill(x: Item): unknown };

const NOBODY = { id: -1 };
const isNobody = (x: Item): boolean => x.id < 0;
const isSomebody = (x: Item): boolean => x.id >= 0;
const add = (sum: number, x: Item): number => (sum + x.id) | 0;
export const byId = (a: Item, b: Item): number => a.id - b.id;
export const scrambled = (a: Item, b: Item): number => (a.id * 7919 & 0x1ffff) - (b.id * 7919 & 0x1ffff);

/** Pushes each of `items`, as the users of an array or of another library do. */
export function pushAll(q: Pick<Denque<Item>, "push">, items: Item[]): number {
  for (let i = 0; i < items.length; i++) q.push(items[i]!);
  return items.length;
}

export function sumOf<T>(values: Iterable<T>, read: (value: T) => number): number {
  let sum = 0;
  for (const value of values) sum = (sum + read(value)) | 0;
  return sum;
}

function bisect(array: Item[], id: number): number {
  let [low, high] = [0, array.length];
  while (low < high) {
    const i = (low + high) >> 1;
    if (array[i]!.id < id) low = i + 1;
    else high = i;
  }
  return low;
}

/** Moves the front on before it adds `items`, so that they wrap or cross a page. */
function turned<Q extends Pick<Denque<Item>, "push" | "shift">>(q: Q, items: Item[]): Q {
  for (let i = 0; i < items.length / 3; i++) q.push(NOBODY), q.shift();
  for (const x of items) q.push(x);
  return q;
}

export const ARRAY: Subject<Item[]> = { name: "an array", create: (items) => items };
export const THEIR_DEQUE: Subject<Denque<Item>> = { ...DENQUE, create: (items) => turned(new Denque(), items) };
/** A program that has also rotated both classes, which share that method. */
function warmUp(): void {
  RINGLET.warmUp!();
  for (const q of [new Growing([NOBODY, NOBODY]), Fixed.from([NOBODY, NOBODY])]) for (let i = 0; i < 10_000; i++) q.rotate(1);
}

const DEQUE: Subject<Deque<Item>> = { ...RINGLET, warmUp, create: (items) => turned(new Growing<Item>(), items) };
const RING: Subject<ArrayDeque<Item>> = { ...RINGLET, warmUp, create: (items) => turned(new Fixed<Item>(items.length + 4), items) };
const FIXED: Subject<FixedDeque<Item>> = { ...MNEMONIST, create: (items) => turned(new FixedDeque<Item>(Array, items.length + 4), items) };
const FULL: Subject<ArrayDeque<Item, Wrapping>> = { ...RINGLET, create: (items) => turned(Fixed.wrapping<Item>(items.length), items) };
const CIRCULAR: Subject<CircularBuffer<Item>> = { ...MNEMONIST, create: (items) => turned(new CircularBuffer<Item>(Array, items.length), items) };

export const READERS: Record<"few" | "all", Lines<Sequence<Item>, Item[]>> = {
  few: {
    at: [(q, x) => q.at(x.id)],
    wrapAt: [(q, x) => q.wrapAt(x.id + 9), (a, x) => a[(x.id + 9) % a.length]],
    "front + back": [(q) => q.front!.id + q.back!.id, (a) => a[0]!.id + a.at(-1)!.id],
    "length + isEmpty": [(q) => q.isEmpty() || q.length, (a) => a.length === 0 || a.length],
  },
  all: {
    values: [(q) => sumOf(q, (x) => x.id)],
    keys: [(q) => sumOf(q.keys(), (i) => i)],
    entries: [(q) => sumOf(q.entries(), ([i, x]) => i + x.id)],
    reversed: [(q) => sumOf(q.reversed(), (x) => x.id), (a) => sumOf(a.toReversed(), (x) => x.id)],
    includes: [(q) => q.includes(NOBODY)],
    indexOf: [(q) => q.indexOf(NOBODY)],
    lastIndexOf: [(q) => q.lastIndexOf(NOBODY)],
    find: [(q) => q.find(isNobody)],
    findIndex: [(q) => q.findIndex(isNobody)],
    findLast: [(q) => q.findLast(isNobody)],
    findLastIndex: [(q) => q.findLastIndex(isNobody)],
    some: [(q) => q.some(isNobody)],
    every: [(q) => q.every(isSomebody)],
    forEach: [(q) => { let sum = 0; return q.forEach((x) => sum = add(sum, x)), sum; }],
    reduce: [(q) => q.reduce(add, 0)],
    reduceRight: [(q) => q.reduceRight(add, 0)],
    equals: [(q, _, items) => q.equals(items), (a, _, items) => a.every((x, i) => Object.is(x, items[i]))],
    toArray: [(q) => q.toArray(), (a) => a.slice()],
    join: [(q) => q.join().length],
    "toLocaleString()": [(q) => q.toLocaleString().length],
  },
};

/** The edits that a TreeList has too. */
export const EDITS: Record<"few" | "all", Lines<Editable, Item[]>> = {
  few: {
    set: [(q, x) => q.set(x.id, x), (a, x) => { const old = a[x.id]; return a[x.id] = x, old; }],
    partitionPoint: [(q, { id }) => q.partitionPoint((x) => x.id < id), (a, { id }) => bisect(a, id)],
  },
  all: {
    map: [(q) => q.map((x) => x.id)],
    filter: [(q) => q.filter((x) => x.id & 1)],
    "slice of half": [(q) => q.slice(q.length >> 1)],
    fill: [(q, x) => q.fill(x)],
    "splice in the middle": [(q) => q.splice(q.length >> 2, 0, q.splice(q.length >> 1, 1)[0]!)],
  },
};

const BESIDE_AN_ARRAY: Record<"few" | "all", Lines<Ring<Item>, Item[]>> = {
  few: {
    ...READERS.few,
    ...EDITS.few,
    swap: [(q, x) => (q.swap(0, x.id), q.front), (a, { id }) => ([a[0], a[id]] = [a[id]!, a[0]!], a[0])],
    "swapRemoveBack + push": [(q, x) => q.push(q.swapRemoveBack(x.id)!), (a, { id }) => { const x = a[id]!; return a[id] = a.at(-1)!, a.pop(), a.push(x); }],
    "truncate + push": [(q, x) => (q.truncate(q.length - 1), q.push(x)), (a, x) => (a.length--, a.push(x))],
  },
  all: {
    ...READERS.all,
    ...EDITS.all,
    reverse: [(q) => q.reverse().at(0)],
    sort: [(q) => q.sort(scrambled).at(1)!.id + q.sort(byId).length],
    retain: [(q, x) => q.retain((y) => y !== x) + q.push(x), (a, x) => { let n = 0; for (const y of a) if (y !== x) a[n++] = y; return a.length = n, 1 + a.push(x); }],
    removeFirst: [(q) => { const x = q.at(-3); return q.push(q.removeFirst((y) => y === x)!); }, (a) => { const x = a.at(-3); return a.push(a.splice(a.findIndex((y) => y === x), 1)[0]!); }],
    "splitOff + extendBack": [(q) => q.extendBack(q.splitOff(q.length >> 1)), (a) => pushAll(a, a.splice(a.length >> 1))],
  },
};

const BESIDE_DENQUE: Record<"few" | "all", Lines<Ring<Item>, Denque<Item>>> = {
  few: {
    "shift + push": [(q) => q.push(q.shift()!)],
    "pop + unshift": [(q) => q.unshift(q.pop()!)],
    "push(a, b)": [(q) => q.push(q.shift()!, q.shift()!), (q) => (q.push(q.shift()!), q.push(q.shift()!))],
    "rotate(1)": [(q) => q.rotate(1).front, (q) => (q.unshift(q.pop()!), q.peekFront())],
    "slice(-10)": [(q) => q.slice(-10), (q) => { const last = new Array(10); for (let i = 0; i < 10; i++) last[i] = q.peekAt(i - 10); return last; }],
    "drain(0, 10) + extendBack": [(q) => q.extendBack(q.drain(0, 10)), (q) => { const batch = new Array(10); for (let i = 0; i < 10; i++) batch[i] = q.shift(); return pushAll(q, batch); }],
    "insert(1, x) + removeAt(2)": [(q, x) => (q.insert(1, x), q.removeAt(2)), (q, x) => { const first = q.shift()!; return q.unshift(x), q.unshift(first), q.removeOne(2); }],
    "swapRemoveFront + unshift": [(q) => q.unshift(q.swapRemoveFront(1)!), (q) => { const first = q.shift()!, x = q.shift()!; return q.unshift(first), q.unshift(x); }],
    "shiftWhile + push": [(q) => { const x = q.front; return q.push(q.shiftWhile((y) => y === x)[0]!); }, (q) => { const x = q.peekFront(), out = []; while (q.peekFront() === x) out.push(q.shift()!); return q.push(out[0]!); }],
    "popWhile + unshift": [(q) => { const x = q.back; return q.unshift(q.popWhile((y) => y === x)[0]!); }, (q) => { const x = q.peekBack(), out = []; while (q.peekBack() === x) out.push(q.pop()!); return q.unshift(out[0]!); }],
  },
  all: {
    "clear + extendBack": [(q, _, items) => (q.clear(), q.extendBack(items)), (q, _, items) => (q.clear(), pushAll(q, items))],
    "consume + extendFront": [(q, _, items) => sumOf(q.consume(), (x) => x.id) + q.extendFront(items), (q, _, items) => { let sum = 0; while (!q.isEmpty()) sum = add(sum, q.shift()!); for (const x of items) q.unshift(x); return sum + q.length; }],
  },
};

export const LISTS: Line[] = [
  ...lines<Ring<Item>, Item[]>("Deque", DEQUE, ARRAY, BESIDE_AN_ARRAY),
  ...lines<Ring<Item>, Item[]>("ArrayDeque", RING, ARRAY, BESIDE_AN_ARRAY),
  ...lines<Ring<Item>, Denque<Item>>("Deque", DEQUE, THEIR_DEQUE, BESIDE_DENQUE),
  ...lines<Ring<Item>, Denque<Item>>("ArrayDeque", RING, THEIR_DEQUE, BESIDE_DENQUE),
  ...lines("Deque", DEQUE, THEIR_DEQUE, {
    few: { capacity: [(q) => q.capacity >= q.length, (q) => q.length > 0] },
    all: {
      new: [(_, __, items) => new Growing(items), (_, __, items) => new Denque(items)],
      from: [(_, __, items) => Growing.from(items), (_, __, items) => new Denque(items)],
      clone: [(q) => q.clone(), (q) => new Denque(q.toArray())],
      "reserve + push": [(_, __, items) => { const q = new Growing<Item>(); return q.reserve(items.length), pushAll(q, items); }, (_, __, items) => pushAll(new Denque(), items)],
      shrinkToFit: [(q) => (q.shrinkToFit(), q), (q) => new Denque(q.toArray())],
    },
  }),
  ...lines("ArrayDeque", RING, FIXED, {
    few: {
      "popFront + pushBack": [(q) => q.pushBack(q.popFront()!), (q) => q.push(q.shift()!) > 0],
      "popBack + pushFront": [(q) => q.pushFront(q.popBack()!), (q) => q.unshift(q.pop()!) > 0],
      "capacity + available + isFull + mode": [(q) => q.isFull() || q.mode !== "saturating" || q.capacity + q.available, (q) => q.size === q.capacity || 2 * q.capacity - q.size],
    },
    all: {
      new: [(q) => new Fixed(q.length), (q) => new FixedDeque(Array, q.size)],
      from: [(_, __, items) => Fixed.from(items), (_, __, items) => FixedDeque.from(items, Array)],
      clone: [(q) => q.clone(), (q) => FixedDeque.from(q.toArray() as Item[], Array, q.capacity)],
      withMode: [(q) => q.withMode("wrapping"), (q) => CircularBuffer.from(q.toArray() as Item[], Array, q.capacity)],
      resize: [(q) => (q.resize(q.capacity ^ 1), q), (q) => FixedDeque.from(q.toArray() as Item[], Array, q.capacity ^ 1)],
    },
  }),
  ...lines("ArrayDeque", FULL, CIRCULAR, {
    few: {
      "pushBack to a full ring": [(q, x) => (q.pushBack(x), q.length), (q, x) => q.push(x)],
      "pushFront to a full ring": [(q, x) => (q.pushFront(x), q.length), (q, x) => q.unshift(x)],
    },
    all: {
      wrapping: [(q) => Fixed.wrapping(q.length), (q) => new CircularBuffer(Array, q.size)],
      "from, Wrapping": [(q, _, items) => Fixed.from(items, { capacity: q.length, mode: "wrapping" }), (q, _, items) => CircularBuffer.from(items, Array, q.size)],
      "extendBack of a full ring": [(q, _, items) => q.extendBack(items), (q, _, items) => pushAll(q, items)],
    },
  }),
  ...lines("capped array", { ...RINGLET, create: (items) => cap(items) }, ARRAY, {
    few: { "isCapped + lengthCap": [(a) => ringlet.isCapped(a) && a.lengthCap, (a) => Array.isArray(a) && a.length] },
    all: {
      push: [(a, x) => a.push(x), (a, x) => (a.push(x), a.shift(), a.length)],
      unshift: [(a, x) => a.unshift(x), (a, x) => (a.unshift(x), a.pop(), a.length)],
      splice: [(a) => a.splice(a.length >> 2, 0, a.splice(a.length >> 1, 1)[0]!)],
      "cappedArray + push": [(_, __, items) => pushAll(keep(ringlet.cappedArray(items.length)), items), (a) => pushAll(keep([]), a)],
      cloneCapped: [(a) => ringlet.cloneCapped(a), (a) => a.slice()],
      "cap + uncap": [(_, __, items) => ringlet.uncap(cap(items.slice())), (a) => a.slice()],
    },
  }),
];
