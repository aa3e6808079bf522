// What a newcomer tries first either works, or gets an error that names the way.

import { assertEquals, assertThrows } from "@std/assert";
import * as lib from "../../mod.ts";
import { assertRefuses, range } from "../support/helpers.js";

const { ArrayDeque, Deque, ImmutableDeque, PriorityQueue, TypedArrayDeque } =
  lib;
const ascending = (a, b) => a - b;

Deno.test("null stands for no items, as in a Set", () => {
  assertEquals([...new Deque(null)], []);
  assertEquals([...new PriorityQueue(ascending, null)], []);
  assertEquals(new Deque(null, { initialCapacity: 100 }).capacity >= 100, true);
});

Deno.test("items in the wrong form are refused, with the call that was meant", () => {
  class Cursor {
    next() {}
  }
  const cases = [
    [() => new Deque(1, 2, 3), "new Deque([1, 2])"],
    [() => new Deque("a", "b"), "new Deque([1, 2])"],
    [() => new Deque(new Cursor()), "one iterable"],
    [() => new ArrayDeque([1, 2]), "ArrayDeque.from"],
    [() => ArrayDeque.wrapping([1, 2]), "ArrayDeque.from"],
    [() => new ImmutableDeque([1, 2]), "ImmutableDeque.from"],
    [() => new ImmutableDeque(), "ImmutableDeque.from"],
    [() => lib.cappedArray([1, 2]), "cap(array)"],
    [() => lib.circularArray([1, 2]), "Object.assign"],
    [() => new lib.BoundedMap([[1, 2]]), "second argument"],
    [() => new lib.BoundedSet([1, 2]), "second argument"],
    [() => new PriorityQueue([1, 2]), "second argument"],
    [() => new TypedArrayDeque(Int8Array, [1, 2]), "write(items)"],
    [() => new lib.ByteQueue(new Uint8Array(2)), "write(bytes)"],
  ];
  for (const [create, meant] of cases) {
    assertRefuses(create, TypeError, meant);
  }
});

Deno.test("a write to an empty collection points to push", () => {
  const writes = [
    () => new Deque().set(0, 1),
    () => new ArrayDeque(1).swap(0, 0),
    () => new TypedArrayDeque(Int8Array, 1).set(0, 1),
    () => ImmutableDeque.from([]).with(0, 1),
  ];
  for (const write of writes) {
    assertRefuses(write, RangeError, "not be empty (to add, use push)");
  }
});

Deno.test("a compare that returns booleans is refused, and nothing is lost", () => {
  for (const compare of [(a, b) => a < b, (a, b) => a > b, (a, b) => a <= b]) {
    const queue = new PriorityQueue(compare, [1]);
    assertRefuses(() => queue.push(2), TypeError, "a - b");
    assertEquals([...queue], [1]);
    assertRefuses(() => new PriorityQueue(compare, [1, 2]), TypeError);
  }
});

Deno.test("a compare that returns a boolean at times, or nothing, is refused", () => {
  for (const compare of [(a, b) => a < b ? -1 : a > b, () => {}]) {
    assertRefuses(() => new PriorityQueue(compare, [2, 1]), TypeError, "a - b");
  }
});

Deno.test("a compare may return BigInts", () => {
  const queue = new PriorityQueue((a, b) => a - b, [3n, 1n, 2n]);
  assertEquals([...queue.consume()], [1n, 2n, 3n]);
});

Deno.test("a full Saturating ring names the ways out", () => {
  for (const ring of [new ArrayDeque(1), new TypedArrayDeque(Int8Array, 1)]) {
    assertRefuses(() => ring.push(1, 2), lib.CapacityError, "a Wrapping ring");
    assertRefuses(() => ring.push(1, 2), lib.CapacityError, "pushBack");
  }
});

Deno.test("a number after a Deque's items points to ArrayDeque", () => {
  assertRefuses(() => new Deque([], 3), TypeError, "bound, use ArrayDeque");
});

Deno.test("options in place of a bounded map's or set's items are pointed on", () => {
  for (const Bounded of [lib.BoundedMap, lib.BoundedSet]) {
    const create = () => new Bounded(2, { onEvict() {} });
    assertRefuses(create, TypeError, "the options come third");
  }
});

Deno.test("a write to an empty ring does not blame the index", () => {
  const { message } = assertThrows(() => ArrayDeque.wrapping(3).set(-1, 1));
  assertEquals(message.includes("-1"), false);
});

Deno.test("toLocaleString is an array's", () => {
  const items = [1234.5, 6];
  const floats = new TypedArrayDeque(Float64Array, 2);
  floats.write(items);
  const args = ["de-DE", { minimumFractionDigits: 2 }];
  const collections = [
    new Deque(items),
    ArrayDeque.from(items),
    ImmutableDeque.from(items),
    new lib.Denque(items),
    floats,
  ];
  for (const collection of collections) {
    assertEquals(collection.toLocaleString(...args), "1.234,50,6,00");
  }
  const nested = new Deque([1]);
  nested.push(nested);
  assertEquals(nested.toLocaleString("en"), "1,");
});

// `deno task test:limits` meets the engine's real refusal; here it is staged.
const CASES = [[lib.BoundedMap, Map, "set"], [
  lib.BoundedSet,
  Set,
  "add",
]];
for (const [Bounded, Base, add] of CASES) {
  Deno.test(`${Bounded.name} loses nothing when the engine's table is used up`, () => {
    let padding = 2 ** 23;
    class Large extends Bounded {
      get size() {
        return super.size + padding;
      }
    }
    const large = new Large(Infinity);
    for (const key of range(0, 3)) large[add](key, key);
    const addAfterRefusal = (key) => {
      const real = Base.prototype[add];
      Base.prototype[add] = () => {
        Base.prototype[add] = real;
        throw new RangeError("maximum size exceeded");
      };
      large[add](key, key);
    };
    addAfterRefusal(1);
    padding = 2 ** 24;
    assertRefuses(() => addAfterRefusal(3), lib.CapacityError);
    assertEquals([...large.entries()], [[0, 0], [2, 2], [1, 1]]);
  });
}

Deno.test("a factory that takes no options refuses them", () => {
  const options = { onEvict() {} };
  const creators = [
    () => lib.TypedArrayDeque.wrapping(Uint8Array, 4, options),
    () => lib.TypedArrayDeque.saturating(Uint8Array, 4, options),
    () => lib.TypedArrayDeque.saturating(Uint8Array, 4, { mode: "wrapping" }),
    () => lib.ArrayDeque.saturating(4, options),
  ];
  for (const create of creators) {
    assertRefuses(create, TypeError);
  }
});

Deno.test("an engine without a web API is told which, and not of jsdom", () => {
  const { ReadableStream } = globalThis;
  globalThis.ReadableStream = undefined;
  try {
    const { message } = assertRefuses(
      () => new lib.ByteQueue().stream(),
      ReferenceError,
      "globalThis.ReadableStream to a polyfill",
    );
    assertEquals(message.includes("jsdom"), false);
  } finally {
    globalThis.ReadableStream = ReadableStream;
  }
});

Deno.test("the error for a bad bound says that Infinity is allowed", () => {
  assertThrows(() => lib.cappedArray(-1), RangeError, "Infinity");
  assertThrows(() => new lib.BoundedSet(-1), RangeError, "Infinity");
  assertThrows(() => new lib.BoundedMap(1).resize(0.5), RangeError, "Infinity");
});

/** Assigns as CommonJS does, which ignores a property that has no setter. */
const assignSloppily = new Function("target", "key", "target[key] = 0");

const ASSIGNMENTS = [
  [new Deque([1]), "length"],
  [new Deque([1]), "capacity"],
  [ArrayDeque.from([1]), "length"],
  [ArrayDeque.from([1]), "capacity"],
  [ArrayDeque.from([1]), "mode"],
  [new TypedArrayDeque(Int8Array, 1), "length"],
  [new TypedArrayDeque(Int8Array, 1), "capacity"],
  [new lib.ByteQueue(), "length"],
  [new lib.TreeList([1]), "length"],
  [new PriorityQueue(ascending), "length"],
  [ImmutableDeque.from([1]), "length"],
  [new lib.BoundedMap(1), "capacity"],
  [new lib.BoundedSet(1), "capacity"],
];

for (const [target, key] of ASSIGNMENTS) {
  Deno.test(`setting the ${key} of a ${target.constructor.name} throws in sloppy code`, () => {
    assertRefuses(
      () => assignSloppily(target, key),
      TypeError,
      "clear, truncate or resize",
    );
  });
}

Deno.test("setting the length of a Denque does nothing in sloppy code, as in denque", () => {
  const queue = new lib.Denque([1]);
  assignSloppily(queue, "length");
  assertEquals(queue.length, 1);
});

Deno.test("an edit in the middle of a full Wrapping list says to make room", () => {
  const ring = ArrayDeque.from([1, 2], { capacity: 2, mode: lib.Wrapping });
  const edits = [
    () => ring.insert(1, 0),
    () => ring.splice(1, 0, 0),
    () => lib.cap([1, 2]).splice(1, 0, 0),
  ];
  for (const edit of edits) {
    assertRefuses(edit, lib.CapacityError, "remove an item from one end first");
  }
});

Deno.test("an infinite capacity is refused, with the way to have no bound", () => {
  const calls = [
    () => ArrayDeque.wrapping(Infinity),
    () => ArrayDeque.from([], { capacity: Infinity }),
    () => new ArrayDeque(1).resize(Infinity),
    () => new TypedArrayDeque(Int8Array, Infinity),
    () => new TypedArrayDeque(Int8Array, 1).resize(Infinity),
  ];
  for (const call of calls) {
    assertRefuses(call, RangeError, "for no bound, use Deque");
  }
});
