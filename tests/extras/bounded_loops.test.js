// Loops over a bounded map or set that write to it, and what it stores.

import { assert, assertEquals, assertThrows } from "@std/assert";
import * as fc from "fast-check";
import { KeyIterator, KeyOrder } from "../../extras/bounded_map/key_order.ts";
import { BoundedMap, BoundedSet } from "../../mod.ts";
import { forAll, heapUsed, NEEDS_GC, range } from "../support/helpers.js";

Deno.test("a loop that sets each key of a BoundedMap visits each once", () => {
  const map = new BoundedMap(3, [["a", 2], ["b", 4], ["c", 6]]);
  for (const [key, n] of map) map.set(key, n / 2);
  assertEquals([...map], [["a", 1], ["b", 2], ["c", 3]]);
});

Deno.test("a key that a loop sets still becomes the newest", () => {
  const set = new BoundedSet(3, "abc");
  for (const item of set) if (item === "a") set.add("a");
  assertEquals([...set], ["b", "c", "a"]);
});

const KINDS = [
  [BoundedMap, Map, (map, key) => map.set(key, key)],
  [BoundedSet, Set, (set, key) => set.add(key)],
];

const anyChange = fc.oneof(
  { weight: 30, arbitrary: fc.tuple(fc.constant("write"), fc.nat(12)) },
  { weight: 6, arbitrary: fc.tuple(fc.constant("delete"), fc.nat(12)) },
  fc.constant(["clear"]),
);
const anyTurn = fc.array(anyChange, { maxLength: 50, size: "max" });

for (const [Bounded, Base, write] of KINDS) {
  const { name } = Bounded;

  // The model is a plain one, from which the evicted keys are deleted.
  Deno.test(`a loop over a ${name} is due the keys that one over a ${Base.name} is`, () => {
    forAll([fc.nat(12), anyTurn, fc.array(anyTurn)], (size, first, turns) => {
      const due = new Set();
      const onEvict = (key) => due.delete(key);
      const bounded = new Bounded(size, null, { onEvict });
      function change([method, key]) {
        if (method !== "write") return due[method](key), bounded[method](key);
        if (!bounded.has(key)) due.add(key);
        write(bounded, key);
      }
      first.forEach(change);
      const script = turns.values();
      for (const key of bounded.keys()) {
        assertEquals(due.delete(key), true);
        script.next().value?.forEach(change);
      }
      assertEquals([...due], []);
    }, 500);
  });

  Deno.test(`each iterator of a ${name} goes from the oldest to the newest`, () => {
    const bounded = new Bounded(3);
    for (const key of [1, 2, 3, 1]) write(bounded, key);
    assertEquals([...bounded.keys()], [2, 3, 1]);
    assertEquals([...bounded.values()], [2, 3, 1]);
    assertEquals([...bounded.entries()], [[2, 2], [3, 3], [1, 1]]);
  });

  Deno.test(`${name}.forEach() passes what that of a ${Base.name} does`, () => {
    const bounded = write(write(new Bounded(2), 1), 2);
    const calls = [];
    bounded.forEach(function (value, key, owner) {
      calls.push([this, value, key, owner === bounded]);
      write(bounded, key);
    }, "that");
    assertEquals(calls, [["that", 1, 1, true], ["that", 2, 2, true]]);
    assertThrows(() => new Bounded(1).forEach(), TypeError);
  });

  Deno.test(`an iterator of a ${name} stays done`, () => {
    const bounded = new Bounded(2);
    const keys = bounded.keys();
    keys.next();
    write(bounded, 1);
    assertEquals([...keys], []);
  });

  Deno.test(`the constructor of a ${name} takes its JSON back`, () => {
    const bounded = new Bounded(3);
    for (const key of ["a", "b", "a"]) write(bounded, key);
    const saved = JSON.parse(JSON.stringify(bounded));
    assertEquals([...new Bounded(3, saved).keys()], ["b", "a"]);
  });

  Deno.test(`a ${name} does not grow while a loop waits`, NEEDS_GC, () => {
    const bounded = new Bounded(100);
    for (const key of range(0, 100)) write(bounded, key);
    const keys = bounded.keys();
    keys.next();
    const before = heapUsed();
    for (let i = 0; i < 500_000; i++) write(bounded, i % 100);
    assertEquals(heapUsed() - before < 300_000, true);
    assertEquals([...keys], range(1, 100));
  });
}

Deno.test("a subclass of BoundedMap can keep a key in its place", () => {
  class FirstInFirstOut extends BoundedMap {
    set(key, value) {
      if (!this.has(key)) return super.set(key, value);
      return Map.prototype.set.call(this, key, value);
    }
  }
  const map = new FirstInFirstOut(2).set("a", 1).set("b", 2).set("a", 3);
  assertEquals([...map], [["a", 3], ["b", 2]]);
  assertEquals([...map.set("c", 4).keys()], ["b", "c"]);
});

Deno.test("loops cross the same stale writes only once", () => {
  const order = new KeyOrder();
  for (const key of [...range(0, 5000), ...range(1, 5000)]) order.write(key);
  let reads = 0;
  order.log.movedTo = new Proxy(order.log.movedTo, {
    get: (array, key) => (reads++, array[key]),
  });
  for (const _ of range(0, 100)) {
    const [a, b] = new KeyIterator(order, (key) => key);
    assertEquals([a, b], [0, 1]);
  }
  assert(reads < 5000 + 100 * 10, `${reads} reads`);
});

Deno.test("an older loop visits the keys that a newer one found stale", () => {
  const set = new BoundedSet(200, range(0, 200));
  const older = set.values();
  older.next();
  set.delete(1);
  for (const item of range(2, 100)) set.add(item);
  assertEquals([...set], [0, ...range(100, 200), ...range(2, 100)]);
  assertEquals([...older], range(2, 200));
});
