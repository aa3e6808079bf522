// A subclass may use any everyday name: Ringlet's internals all begin with `$`.

import { assertEquals } from "@std/assert";
import * as lib from "../../mod.ts";
import { boom, NEEDS_RUN, PAGE, range } from "../support/helpers.js";

const { ArrayDeque, Deque } = lib;

Deno.test("a subclass may have methods named replace and extend", () => {
  class Jobs extends Deque {
    replace(old, item) {
      this.set(this.indexOf(old), item);
    }
    extend(items) {
      return this.extendBack(items);
    }
  }
  const jobs = new Jobs();
  for (const job of range(0, 9)) jobs.push(job);
  assertEquals(jobs.extend([9, 10]), 2);
  assertEquals([...jobs], range(0, 11));
});

Deno.test("a subclass may have fields named count and head", () => {
  class Log extends ArrayDeque {
    count = 3;
    head = 2;
  }
  const log = Log.wrapping(5);
  log.push("a");
  assertEquals([...log], ["a"]);
  assertEquals(log.count, 3);
  assertEquals(log.head, 2);
});

Deno.test("size is not mistaken for the length", () => {
  assertEquals(ArrayDeque.from([1], { capacity: 5 }).size, undefined);
  assertEquals(new lib.TypedArrayDeque(Int8Array, 5).size, undefined);
});

Deno.test("removals in the middle do not go through an overridden end", () => {
  class Watched extends Deque {
    shift = () => assertEquals("shift", "not called");
    pop = () => assertEquals("pop", "not called");
  }
  const deque = new Watched(range(0, 6));
  assertEquals(deque.removeAt(1), 1);
  assertEquals(deque.removeAt(-2), 4);
  assertEquals(deque.drain(0, 2), [0, 2]);
});

Deno.test("every name is in api.txt or begins with $", NEEDS_RUN, () => {
  const api = Deno.readTextFileSync(new URL("../../api.txt", import.meta.url));
  const collections = [
    new Deque(range(0, 20_000)),
    new ArrayDeque(1),
    new lib.BoundedMap(1),
    new lib.BoundedSet(1),
    new lib.ByteQueue(),
    new lib.Denque(),
    lib.ImmutableDeque.from([]),
    new lib.PriorityQueue(() => 0),
    new lib.TreeList(),
    new lib.TypedArrayDeque(Int8Array, 1),
  ];
  for (const collection of collections) {
    const { name } = collection.constructor;
    const listed = api.split(/^(?=\S)/m).find((entry) =>
      new RegExp(`^class ${name}\\b`).test(entry)
    );
    const names = [];
    const ends = [Object.prototype, Map.prototype, Set.prototype];
    for (let o = collection; !ends.includes(o); o = Object.getPrototypeOf(o)) {
      names.push(...Object.getOwnPropertyNames(o));
    }
    const strays = names.filter((key) =>
      !/^(\$|constructor$)/.test(key) &&
      !new RegExp(`^  (readonly )?${key}\\b`, "m").test(listed)
    );
    assertEquals(strays, [], name);
  }
});

Deno.test("growing reads no public member but length", () => {
  class Strict extends Deque {}
  const readers = ["front", "back", "capacity", "at", "isEmpty"];
  for (const name of [...readers, "push", "unshift", "reserve"]) {
    Object.defineProperty(Strict.prototype, name, { get: boom });
  }
  for (const length of [8, 3 * PAGE]) {
    const deque = new Strict(range(0, length), { initialCapacity: 100 });
    deque.extendFront(range(0, length).values());
    deque.shrinkToFit();
    assertEquals(deque.length, 2 * length);
  }
});

for (
  const [kind, items] of [["an array", [1, 2]], ["a Set", new Set([1, 2])]]
) {
  Deno.test(`a subclass whose methods use its own field can be made from ${kind}`, () => {
    class Counted extends Deque {
      #calls = 0;
      push(...items) {
        return this.#calls++, super.push(...items);
      }
      unshift(...items) {
        return this.#calls++, super.unshift(...items);
      }
      reserve(count) {
        return this.#calls++, super.reserve(count);
      }
    }
    assertEquals([...new Counted(items, { initialCapacity: 100 })], [1, 2]);
  });
}
