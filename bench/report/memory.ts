// What the collections weigh, and whether they allocate or leak as they run.

import { getHeapStatistics } from "node:v8";
import {
  ArrayDeque,
  BoundedMap,
  BoundedSet,
  ByteQueue,
  Deque,
  ImmutableDeque,
  TreeList,
  TypedArrayDeque,
  Wrapping,
} from "../../mod.ts";

const { default: Denque } = await import("denque" as string);
const { gc } = globalThis as unknown as { gc(): void };
const ITEM = {};
const kept: unknown[] = [];

function heap(): number {
  gc();
  gc();
  return getHeapStatistics().used_heap_size;
}

function show(label: string, bytes: number): void {
  console.log(
    `${label}: ${
      bytes.toLocaleString("en", { maximumFractionDigits: bytes < 10 ? 1 : 0 })
    } bytes`,
  );
}

/** How much more is alive after `work`, whose result is kept. */
function retained(work: () => unknown): number {
  const before = heap();
  kept.push(work());
  return heap() - before;
}

function repeat(count: number, step: (i: number) => unknown): void {
  for (let i = 0; i < count; i++) step(i);
}

/**
 * Bytes allocated per step. The task's flags make the young heap large enough to hold
 * them, and have the code optimised in time: until then V8 allocates rest arguments.
 */
function allocated(step: (i: number) => unknown): number {
  repeat(3_000_000, step);
  const before = heap();
  repeat(200_000, step);
  return (getHeapStatistics().used_heap_size - before) / 200_000;
}

for (const Queue of [Deque, Denque]) {
  const all = new Array(100_000).fill(null);
  show(
    `Empty ${Queue.name}`,
    retained(() => (repeat(all.length, (i) => all[i] = new Queue()), all)) /
      all.length,
  );
}

for (const preallocate of [true, false]) {
  show(
    `1,000 rings of 10,000 with 3 items each, preallocate: ${preallocate}`,
    retained(() =>
      Array.from({ length: 1000 }, () => {
        const ring = ArrayDeque.wrapping<object>(10_000, { preallocate });
        return ring.push(ITEM, ITEM, ITEM), ring;
      })
    ),
  );
}

const burst = new Deque<object>();
const before = heap();
repeat(1_000_000, () => burst.push(ITEM));
show("Deque of 1,000,000, per item", (heap() - before) / 1_000_000);
repeat(1_000_000, () => burst.shift());
show("The same Deque, drained", heap() - before);

const million = new Array(1_000_000).fill(ITEM);
const beforeList = heap();
const list = new TreeList(million);
show("TreeList of 1,000,000, per item", (heap() - beforeList) / list.length);
for (let i = 0; i < list.length; i += 24) list.drain(i, i + 40);
show(
  "The same, with every leaf at its thinnest",
  (heap() - beforeList) / list.length,
);

for (const size of [70_000, 130_000]) {
  const entries = Array.from(
    { length: 3 * size },
    (_, i) => [i % size, ITEM] as const,
  );
  const keys = entries.map(([key]) => key);
  // Written again, so that the log of writes is at its longest.
  const FILLED: Record<string, () => unknown> = {
    Map: () => new Map(entries),
    BoundedMap: () => new BoundedMap(size, entries),
    Set: () => new Set(keys),
    BoundedSet: () => new BoundedSet(size, keys),
  };
  for (const [name, fill] of Object.entries(FILLED)) {
    show(`${name} of ${size}, per entry`, retained(fill) / size);
  }
}

const deque = new Deque([ITEM]);
const ring = ArrayDeque.wrapping<object>(100);
const floats = new TypedArrayDeque(Float64Array, 1000, { mode: Wrapping });
const bytes = new ByteQueue();
const [short, long, block] = [
  new Uint8Array(32),
  new Uint8Array(256),
  new Float64Array(256),
];
show(
  "Allocated per Deque push + shift",
  allocated(() => deque.push(deque.shift()!)),
);
// An engine compiles these otherwise once a program has given them several items.
repeat(1000, () => deque.push(ITEM, ITEM) + deque.unshift(ITEM, ITEM));
// One call site for all four, so that the engine can inline none of them.
const ends = [deque.push, deque.unshift, deque.pop, deque.shift];
show(
  "Allocated per push, unshift, pop or shift that is not inlined",
  allocated((i) => ends[i & 3]!.call(deque, ITEM)),
);
show("Allocated per ArrayDeque pushBack", allocated(() => ring.pushBack(ITEM)));
show(
  "Allocated per TypedArrayDeque pushBack",
  allocated(() => void floats.pushBack(0.5)),
);
show(
  "Allocated per block write + read",
  allocated(() => floats.write(block) + floats.read(block)),
);
for (const chunk of [short, long]) {
  show(
    `Allocated per ByteQueue write + copyTo + skip of ${chunk.length}`,
    allocated(() =>
      bytes.write(chunk) + bytes.copyTo(chunk) + bytes.skip(chunk.length)
    ),
  );
}

const map = new BoundedMap<number, number>(1000);
const set = new BoundedSet<number>(1000);
let immutable = ImmutableDeque.from(new Array(1000).fill(ITEM));
const CHURN: Record<string, (i: number) => unknown> = {
  "BoundedMap and BoundedSet, new keys": (i) => map.set(i, i) && set.add(i),
  "BoundedMap and BoundedSet, one key": (i) => map.set(0, i) && set.add(0),
  "BoundedMap and BoundedSet, add and delete": (i) =>
    map.set(-i, i).delete(-i) && set.add(-i).delete(-i),
  "ImmutableDeque, push + shift": () => immutable = immutable.push({}).shift(),
};
for (const [label, step] of Object.entries(CHURN)) {
  repeat(100_000, step);
  show(
    `Growth over 10,000,000 steps: ${label}`,
    retained(() => repeat(10_000_000, step)),
  );
}
