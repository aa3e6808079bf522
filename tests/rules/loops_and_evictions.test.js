// An eviction makes no loop skip or repeat an item.

import { assertEquals } from "@std/assert";
import * as fc from "fast-check";
import {
  ArrayDeque,
  Denque,
  Deque,
  TreeList,
  TypedArrayDeque,
  Wrapping,
} from "../../mod.ts";
import { forAll, layOut, range } from "../support/helpers.js";

/** Each type that evicts, with `items` pushed to it. */
const EVICTING = {
  ArrayDeque: (capacity, items) =>
    layOut(ArrayDeque.wrapping(capacity), 0, items),
  "ArrayDeque with onEvict": (capacity, items) =>
    layOut(ArrayDeque.wrapping(capacity, { onEvict() {} }), 0, items),
  // It starts with one slot, so it grows in the middle of a loop.
  "ArrayDeque that is not preallocated": (capacity, items) => {
    const ring = ArrayDeque.wrapping(1, { preallocate: false });
    ring.resize(capacity);
    return layOut(ring, 0, items);
  },
  TypedArrayDeque: (capacity, items) =>
    layOut(TypedArrayDeque.wrapping(Int32Array, capacity), 0, items),
  Denque: (capacity, items) => layOut(new Denque([], { capacity }), 0, items),
};

const full = () => EVICTING.ArrayDeque(3, [1, 2, 3]);

for (const [name, create] of Object.entries(EVICTING)) {
  Deno.test(`for…of over a full ${name} skips nothing when a push evicts`, () => {
    const ring = create(3, [1, 2, 3]);
    const seen = [];
    for (const item of ring) if (seen.push(item) === 1) ring.push(4);
    assertEquals(seen, [1, 2, 3, 4]);
  });
}

Deno.test("a reduce with no initial value starts at an end of a ring that has evicted", () => {
  const ring = EVICTING.ArrayDeque(3, [..."abcde"]);
  assertEquals(ring.reduce((text, item) => text + item), "cde");
  assertEquals(ring.reduceRight((text, item) => text + item), "edc");
});

Deno.test("a loop does not visit an item that is evicted before its turn", () => {
  const ring = full();
  const seen = [];
  for (const item of ring) if (seen.push(item) === 1) ring.push(4, 5);
  assertEquals(seen, [1, 3, 4, 5]);
});

Deno.test("reversed() repeats nothing when each turn evicts", () => {
  const ring = full();
  const seen = [];
  for (const item of ring.reversed()) ring.push(seen.push(item) + 3);
  assertEquals(seen, [3, 2]);
});

Deno.test("forEach stops at the item that was last, as on an array", () => {
  const ring = full();
  const seen = [];
  ring.forEach((item) => ring.push(seen.push(item) + 3));
  assertEquals(seen, [1, 2, 3]);
});

Deno.test("a loop follows the items that Denque.splice() evicts", () => {
  const queue = EVICTING.Denque(3, [1, 2, 3]);
  const seen = [];
  for (const item of queue) if (seen.push(item) === 1) queue.splice(3, 0, 4);
  assertEquals(seen, [1, 2, 3, 4]);
});

/** What each method returns and leaves, if its callback pushes 4 at the item 2. */
const OUTCOMES = {
  findIndex: [(n) => n === 2, 0, [2, 3, 4]],
  findLastIndex: [(n) => n === 2, 0, [2, 3, 4]],
  removeFirst: [(n) => n === 2, 2, [3, 4]],
  retain: [(n) => n === 3, 1, [3, 4]],
  shiftWhile: [(n) => n < 3, [2], [3, 4]],
  popWhile: [(n) => n > 1, [3, 2], [4]],
  map: [(n) => n * 10, [10, 20, 30], [2, 3, 4]],
};

for (
  const [method, [test, result, left]] of Object.entries(OUTCOMES)
) {
  Deno.test(`${method}() acts on the right items if its callback evicts`, () => {
    const ring = full();
    const callback = (n) => (n === 2 && ring.push(4), test(n));
    assertEquals(ring[method](callback), result);
    assertEquals([...ring], left);
  });
}

Deno.test("removeFirst() removes nothing if its callback evicts the match", () => {
  const ring = full();
  assertEquals(ring.removeFirst(() => ring.push(4, 5)), undefined);
  assertEquals([...ring], [3, 4, 5]);
});

Deno.test("findIndex() returns -1 if its callback evicts the match", () => {
  const ring = full();
  assertEquals(ring.findIndex(() => ring.push(4, 5)), -1);
});

Deno.test("retain() keeps a new item that equals a rejected, evicted one", () => {
  const ring = full();
  assertEquals(ring.retain((n) => n !== 1 || !ring.push(1)), 0);
  assertEquals([...ring], [2, 3, 1]);
});

const forward = (method, result) => ({
  method,
  run: (ring, visit) => ring[method]((n, i) => (visit(n, i), result)),
});
const backward = (method, result) => ({ ...forward(method, result), step: -1 });
const folding = (method, step) => ({
  method,
  step,
  run: (ring, visit) => ring[method]((_, n, i) => visit(n, i), 0),
});
const iterating = (method, read, step) => ({
  method,
  step,
  isLive: true,
  run(ring, visit) {
    for (const value of ring[method]()) visit(...read(value, ring));
  },
});

const LOOPS = [
  ...["forEach", "map", "filter", "find", "findIndex", "some", "removeFirst"]
    .map((method) => forward(method, false)),
  ...["every", "retain", "shiftWhile"].map((method) => forward(method, true)),
  backward("findLast", false),
  backward("findLastIndex", false),
  backward("popWhile", true),
  folding("reduce", 1),
  folding("reduceRight", -1),
  iterating(Symbol.iterator, (n) => [n]),
  iterating("values", (n) => [n]),
  iterating("keys", (i, ring) => [ring.at(i), i]),
  iterating("entries", ([i, n]) => [n, i]),
  iterating("reversed", (n) => [n], -1),
];

/** What a turn of the loop does: it adds so many items, and then it may resize. */
const anyTurn = fc.record({
  adds: fc.nat(7),
  inBulk: fc.boolean(),
  capacity: fc.option(fc.integer({ min: 1, max: 6 }), { freq: 2 }),
});

for (const [name, create] of Object.entries(EVICTING)) {
  const loops = LOOPS.filter(({ method }) => method in create(1, []));

  // The items count up, so the model is just the least one held and the next one to add.
  Deno.test(`each loop over a ${name} visits the items that are left, in turn`, () => {
    const sizes = [fc.integer({ min: 1, max: 6 }), fc.nat(14)];
    const anyLoop = fc.constantFrom(...loops);
    forAll(
      [...sizes, anyLoop, fc.array(anyTurn)],
      (size, next, loop, turns) => {
        const ring = create(size, range(0, next));
        const { step = 1, isLive } = loop;
        const end = next;
        let least = Math.max(next - size, 0);
        let due = step > 0 ? least : next - 1;
        const script = turns.values();
        loop.run(ring, (item, index = item - least) => {
          assertEquals(item, due);
          assertEquals(index, item - least);
          const { adds = 0, inBulk, capacity } = script.next().value ?? {};
          const items = range(next, next += adds);
          if (inBulk && ring.write) ring.write(Int32Array.from(items));
          else if (inBulk && ring.extendBack) ring.extendBack(items);
          else layOut(ring, 0, items);
          least = Math.max(least, next - size);
          if (capacity && ring.resize) ring.resize(size = capacity);
          least = Math.max(least, next - size);
          due = step > 0 ? Math.max(item + 1, least) : item - 1;
        });
        assertEquals(
          step > 0 ? due >= (isLive ? next : end) : due < least,
          true,
        );
      },
      600,
    );
  });
}

const OWN_ITERATORS = {
  Deque: () => new Deque([1, 2]),
  ArrayDeque: () => ArrayDeque.from([1, 2], { capacity: 4, mode: Wrapping }),
  TreeList: () => new TreeList([1, 2]),
};

for (const [name, create] of Object.entries(OWN_ITERATORS)) {
  Deno.test(`${name}.extendBack() comes to an end with its own iterators`, () => {
    const list = create();
    assertEquals(list.extendBack(list.values()), 2);
    assertEquals(list.extendBack(list.consume()), 4);
    assertEquals([...list], [1, 2, 1, 2]);
  });
}
