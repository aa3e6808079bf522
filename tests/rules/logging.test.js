// Every type logs as a built-in does, and reads no more than it shows.

import { assert, assertEquals } from "@std/assert";
import { expect } from "@std/expect";
import autoBind from "auto-bind";
import { inspect } from "node:util";
import * as lib from "../../mod.ts";
import { range } from "../support/helpers.js";

const { BoundedMap, BoundedSet, ByteQueue, Deque, PriorityQueue } = lib;
const SHOWS = [inspect, Deno.inspect];

Deno.test("a long deque logs as a long array, under any limit", () => {
  const items = range(0, 300);
  for (const maxArrayLength of [0, 1, 100, 299, 300, null]) {
    assertEquals(
      inspect(new Deque(items), { maxArrayLength }),
      `Deque(300) ${inspect(items, { maxArrayLength })}`,
    );
  }
  for (const iterableLimit of [3, 200, Infinity]) {
    assertEquals(
      Deno.inspect(new Deque(items), { iterableLimit }),
      `Deque(300) ${Deno.inspect(items, { iterableLimit })}`,
    );
  }
});

Deno.test("a log of 128 MiB says how many more there are", () => {
  const bytes = new ByteQueue();
  bytes.write(new Uint8Array(2 ** 27));
  for (const show of SHOWS) {
    expect(show(bytes)).toMatch(
      /^ByteQueue\(134217728\) [^]* 134217628 more items/,
    );
  }
});

Deno.test("a log of a PriorityQueue sorts only what it shows", () => {
  let calls = 0;
  const items = range(0, 20_000).reverse();
  const queue = new PriorityQueue((a, b) => (calls++, a - b), items);
  calls = 0;
  expect(inspect(queue)).toMatch(/^PriorityQueue\(20000\) \[\s+0,\s+1,/);
  assert(calls < 3000 && queue.length === 20_000);
});

Deno.test("a subclass logs under its own name", () => {
  class Jobs extends Deque {}
  class Seen extends BoundedSet {}
  assertEquals(inspect(new Jobs([1])), "Jobs(1) [ 1 ]");
  assertEquals(inspect(new Seen(1, [1])), "Seen(1) { 1 }");
  assertEquals(inspect(new class extends Deque {}()), "Deque(0) []");
});

Deno.test("an iterator logs as an array's does", () => {
  for (const show of SHOWS) {
    for (const items of [new Deque([1]), lib.ImmutableDeque.from([1])]) {
      assertEquals(show(items.values()), show([1].values()));
    }
  }
});

Deno.test("a bounded map or set logs as a plain one, but for its name", () => {
  const entries = (size) => range(0, size).map((key) => [key, "x"]);
  for (const [Bounded, Base] of [[BoundedMap, Map], [BoundedSet, Set]]) {
    for (const size of [0, 2, 50]) {
      assertEquals(
        inspect(new Bounded(99, entries(size))),
        `Bounded${inspect(new Base(entries(size)))}`,
      );
    }
  }
  assertEquals(
    inspect(new BoundedSet(9, range(0, 9)), { maxArrayLength: 2 }),
    "BoundedSet(9) { 0, 1, ... 7 more items }",
  );
  expect(inspect(new BoundedMap(300, entries(300)))).toMatch(
    /99 => 'x',\n {2}\.\.\. 200 more items\n}$/,
  );
  const set = new BoundedSet(1);
  assertEquals(inspect(set.add(set)), "BoundedSet(1) { [Circular] }");
});

Deno.test("the hook works without a third argument, as chai calls it", () => {
  const hook = Symbol.for("nodejs.util.inspect.custom");
  const deque = new Deque([1, 2]);
  assertEquals(deque[hook](2, { inspect: JSON.stringify }), "Deque(2) [1,2]");
  assertEquals(deque[hook](2, {}), "Deque(2) 1,2");
});

Deno.test("a subclass logs its fields, as that of a built-in does", () => {
  const named = (Base, ...args) =>
    new class Own extends Base {
      hits = 1;
    }(...args);
  for (const show of SHOWS) {
    const cases = [
      [named(BoundedMap, 1, [[1, 2]]), named(Map, [[1, 2]])],
      [named(BoundedSet, 1, [1]), named(Set, [1])],
      [named(Deque, [1, 2]), named(Array, 1, 2)],
    ];
    for (const [ours, builtIn] of cases) {
      assertEquals(show(ours), show(builtIn).replace(/ \[(Map|Set)]/, ""));
    }
  }
});

Deno.test("a subclass that binds its methods to itself logs its items", () => {
  const cases = [
    [Deque, [1, 2]],
    [lib.ArrayDeque, 1],
    [lib.TreeList, [1, 2]],
    [lib.Denque, [1, 2]],
    [lib.TypedArrayDeque, Int8Array, 1],
    [ByteQueue],
    [PriorityQueue, (a, b) => a - b, [2, 1]],
    [BoundedMap, 1, [[1, 2]]],
    [BoundedSet, 1, [1]],
  ];
  for (const [Base, ...args] of cases) {
    class Own extends Base {}
    for (const show of SHOWS) {
      assertEquals(show(autoBind(new Own(...args))), show(new Own(...args)));
    }
  }
});
