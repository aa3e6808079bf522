// `forEach` and `map` pass an index or a key, and the collection. A parameter that
// a function has gained since the first release must not take them for its own.

import { assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import _ from "lodash";
import * as lib from "../../mod.ts";

const { ArrayDeque, ByteQueue, Deque, observe, TypedArrayDeque } = lib;

/** Each way to have `callback` called with `value`. */
const CALLERS = {
  array: (value, callback) => [value].forEach(callback),
  Set: (value, callback) => new Set([value]).forEach(callback),
  ...Object.fromEntries(
    ["hex", "utf-16le", { sync: true }, { encoding: "latin1" }, null].map((
      key,
    ) => [
      `Map with the key ${JSON.stringify(key)}`,
      (value, callback) => new Map([[key, value]]).forEach(callback),
    ]),
  ),
  "lodash's mapValues": (value, callback) =>
    _.mapValues({ latin1: value }, callback),
};

for (const [name, caller] of Object.entries(CALLERS)) {
  /** What `method` returns as the callback. */
  const call = (method, self, value) => {
    let result;
    caller(value, (...args) => result = method.apply(self, args));
    return result;
  };

  describe(`as the callback of ${name}`, () => {
    it("ByteQueue's methods keep to the queue's encoding", () => {
      const queue = new ByteQueue();
      assertEquals([
        call(queue.write, queue, "é"),
        call(queue.unread, queue, "ab"),
        call(queue.peekText, queue, 4),
        call(queue.readExactText, queue, 2),
        call(queue.readText, queue, 4),
      ], [2, 2, "abé", "ab", "é"]);
    });

    it("observe makes a store that is not sync", async () => {
      const store = call(observe, undefined, new Deque([1]));
      const heard = [];
      store.subscribe(() => heard.push(...store.getSnapshot()));
      store.update((deque) => deque.push(2));
      assertEquals(heard, []);
      await null;
      assertEquals(heard, [1, 2]);
    });

    it("the factories take only the capacity", () => {
      const typed = (mode) =>
        TypedArrayDeque[mode].bind(TypedArrayDeque, Int8Array);
      const rings = [
        call(ArrayDeque.saturating, ArrayDeque, 2),
        call(typed("saturating"), undefined, 2),
        call(typed("wrapping"), undefined, 2),
      ];
      assertEquals(rings.map(({ mode, capacity }) => `${mode} ${capacity}`), [
        "saturating 2",
        "saturating 2",
        "wrapping 2",
      ]);
    });

    // Any value is an item, so nothing tells these from items that were meant.
    it("insert takes every argument, as push and splice do", () => {
      for (const list of [new Deque(), new ArrayDeque(9), new lib.TreeList()]) {
        const array = [];
        caller(
          "a",
          (...args) => (list.insert(0, ...args), array.push(...args)),
        );
        assertEquals([...list], array);
      }
    });
  });
}

Deno.test("the encoding of a Node stream's write still counts", () => {
  assertEquals(new ByteQueue().write("é", "latin1", () => {}), 1);
});

Deno.test("Deque.from and a PriorityQueue take a callback with no prototype", () => {
  const bare = Object.setPrototypeOf(function (item) {
    return item * this;
  }, null);
  assertEquals([...Deque.from([0, 1], bare, 2)], [0, 2]);
  const queue = new lib.PriorityQueue((a, b) => a - b, [0, 1]);
  assertEquals([queue.retain(bare, 2), ...queue], [1, 1]);
});
