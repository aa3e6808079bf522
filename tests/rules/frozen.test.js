// Stores freeze their state. A frozen collection can still be read.

import { assertEquals, assertThrows } from "@std/assert";
import { inspect } from "node:util";
import * as lib from "../../mod.ts";
import { LISTS, outcome, range } from "../support/helpers.js";

function freezeDeeply(value) {
  if (Object(value) !== value || Object.isFrozen(value)) return value;
  if (ArrayBuffer.isView(value) || typeof value === "function") return value;
  Object.freeze(value);
  for (const key of Reflect.ownKeys(value)) freezeDeeply(value[key]);
  return value;
}

const filled = (target) => (items) => {
  const collection = target();
  collection.write(Uint8Array.from(items));
  return collection;
};

const TYPES = {
  ...LISTS,
  Denque: (items) => new lib.Denque(items),
  PriorityQueue: (items) => new lib.PriorityQueue((a, b) => b - a, items),
  ImmutableDeque: (items) => lib.ImmutableDeque.from(items),
  TypedArrayDeque: filled(() => new lib.TypedArrayDeque(Uint8Array, 9000)),
  ByteQueue: filled(() => new lib.ByteQueue()),
  BoundedSet: (items) => new lib.BoundedSet(50, items),
  BoundedMap: (items) => new lib.BoundedMap(50, items.entries()),
  "capped array": (items) => lib.cap(items),
};

const READS = [
  ["toArray"],
  ["toJSON"],
  ["at", 5000],
  ["indexOf", 200],
  ["includes", NaN],
  ["join"],
  ["reduce", (sum, item) => sum + item, 0],
  ["peekView", 9],
  ["peekText"],
  ["getUint32", 1],
];

const read = (collection) => [
  [...collection],
  [...collection.clone?.() ?? []],
  collection.front,
  inspect(collection),
  READS.map((call) => call[0] in collection && outcome(collection, call)),
];

for (const [name, create] of Object.entries(TYPES)) {
  Deno.test(`a frozen ${name} reads as any other`, () => {
    const make = () => create(range(0, 9000).map((i) => i % 100));
    for (const freeze of [Object.freeze, freezeDeeply]) {
      assertEquals(read(freeze(make())), read(make()));
    }
  });
}

Deno.test("a frozen PriorityQueue refuses a change, and loses nothing", () => {
  const queue = Object.freeze(TYPES.PriorityQueue([1, 2, 3]));
  for (const change of ["push", "shift", "replaceFront", "clear"]) {
    assertThrows(() => queue[change](9), TypeError);
  }
  assertThrows(() => queue.removeFirst((item) => item === 1), TypeError);
  assertEquals([...queue], [3, 2, 1]);
});
