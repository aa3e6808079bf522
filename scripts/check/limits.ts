// Grows a Deque to MAX_CAPACITY under a 1 GB heap, which is too slow and too big for the
// test suite.

import assert from "node:assert/strict";
import { ArrayDeque, CapacityError, Deque, MAX_CAPACITY } from "../../mod.ts";

function heapUsed(): number {
  Reflect.get(globalThis, "gc")();
  return Deno.memoryUsage().heapUsed;
}

function* endless(): Generator<number> {
  while (true) yield -1;
}

// With the front in the middle of a page, a full deque takes one page more.
const deque = new Deque<number>({ initialCapacity: 4096 });
for (let i = 0; i < 1234; i++) {
  deque.push(i);
  deque.shift();
}
for (let power = 20; power <= 26; power++) {
  const [start, before] = [performance.now(), deque.length];
  for (let i = before; i < 2 ** power - 1; i++) deque.push(i);
  const nanoseconds = (performance.now() - start) * 1e6 /
    (deque.length - before);
  console.log(
    `up to 2^${power} - 1 items: ${nanoseconds.toFixed(1)} ns per push`,
  );
}

function assertRefused(add: () => unknown): void {
  const ends = () => [deque.length, deque.front, deque.back];
  const before = ends();
  assert.throws(add, CapacityError);
  assert.deepEqual(ends(), before);
}

assertRefused(() => deque.push(0));
assertRefused(() => deque.unshift(0));
assertRefused(() => deque.insert(1, 0));
for (let i = 0; i < MAX_CAPACITY; i++) {
  if (deque.at(i) !== i) assert.fail(`at(${i}) is ${deque.at(i)}`);
}
// Each item is shifted and pushed once, so that it stays full while its table of pages
// is replaced.
for (let i = 0; i < MAX_CAPACITY; i++) {
  if (deque.shift() !== i) assert.fail(`shift lost ${i}`);
  deque.push(i);
}
assert.deepEqual([deque.rotate(1).front, deque.at(1)], [MAX_CAPACITY - 1, 0]);
console.log("A full Deque returned every item, by at and by shift.");

deque.truncate(MAX_CAPACITY - 1);
assertRefused(() => deque.push(1, 2));
assertRefused(() => deque.unshift(1, 2));
assertRefused(() => deque.extendBack([1, 2]));
deque.truncate(MAX_CAPACITY - 5);
assertRefused(() => deque.push(1, 2, 3, 4, 5, 6));
assertRefused(() => deque.extendBack(endless()));
assertRefused(() => deque.extendFront(endless()));
deque.truncate(0);
assertRefused(() => new Deque(endless()));
assertRefused(() => new Deque(new Uint8Array(1e8)));
assertRefused(() => new Deque().extendFront(endless()));
assertRefused(() => ArrayDeque.from(endless()));
console.log(
  "Every way past the limit ended in CapacityError and changed nothing.",
);

const before = heapUsed();
for (const remove of ["shift", "pop"] as const) {
  const drained = new Deque<number>();
  for (let i = 0; i < MAX_CAPACITY; i++) drained.push(i);
  while (drained.length > 0) drained[remove]();
  const kept = heapUsed() - before;
  assert(drained.isEmpty() && kept < 300_000, `${remove} left ${kept} bytes`);
}
console.log("A full Deque kept under 300 KB once it was drained.");
