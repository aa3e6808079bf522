// Stores freeze their state. A frozen collection can still be read, and a change
// that throws loses nothing.

import { assertEquals, assertThrows } from "@std/assert";
import { inspect } from "node:util";
import * as lib from "../../mod.ts";
import { layOut, LISTS, outcome, PAGE, range } from "../support/helpers.js";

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

const isOdd = (n) => n % 2;

const CHANGES = [
  ...["shift", "pop", "popFront", "popBack", "clear", "reverse", "drain"]
    .map((method) => [method]),
  ...["push", "unshift", "pushBack", "pushFront", "add", "fill", "skip"]
    .map((method) => [method, 7]),
  ...["removeAt", "swapRemoveBack", "swapRemoveFront", "truncate", "splitOff"]
    .map((method) => [method, 1]),
  ...["push", "unshift", "insert", "splice", "drain", "set", "swap"]
    .map((method) => [method, 1, 2]),
  ...["retain", "removeFirst", "shiftWhile", "popWhile"]
    .map((method) => [method, isOdd]),
  ...["extendBack", "extendFront", "write"]
    .map((method) => [method, Uint8Array.of(7, 8)]),
  ["splice", 1, 1, 9],
  ["rotate", 1],
  ["rotate", -1],
  ["resize", 2],
  ["sort", (a, b) => b - a],
  ["shrinkToFit"],
];

const FOUR = [1, 2, 3, 5];
const long = () => new lib.Deque({ initialCapacity: PAGE });

const CHANGEABLE = {
  ...Object.fromEntries(
    Object.entries(TYPES).map((
      [name, create],
    ) => [name, () => create([...FOUR])]),
  ),
  "empty Deque": () => new lib.Deque(),
  "Deque at the edge of a page": () => layOut(long(), PAGE - 1, FOUR),
  "Deque up to the edge of a page": () => layOut(long(), PAGE - 4, FOUR),
  "full ArrayDeque": () => layOut(lib.ArrayDeque.wrapping(4), 2, FOUR),
  "ArrayDeque that needs more slots": () =>
    layOut(new lib.ArrayDeque(20, { preallocate: false }), 2, range(0, 8)),
  "full TypedArrayDeque": () =>
    layOut(lib.TypedArrayDeque.wrapping(Int8Array, 4), 0, FOUR),
  "full Denque": () => new lib.Denque(FOUR, { capacity: 4 }),
};

const contents = (list) => ({
  items: [...list],
  ends: [list.front, list.back],
});

for (const [name, create] of Object.entries(CHANGEABLE)) {
  Deno.test(`a change to a frozen ${name} is made whole, or not at all`, () => {
    for (const call of CHANGES.filter(([method]) => method in create())) {
      for (const freeze of [Object.freeze, freezeDeeply]) {
        const [frozen, expected] = [freeze(create()), create()];
        if (outcome(frozen, call) !== "TypeError") outcome(expected, call);
        assertEquals(contents(frozen), contents(expected), call[0]);
      }
    }
  });
}

Deno.test("a frozen Deque refuses to be reversed", () => {
  assertThrows(() => Object.freeze(new lib.Deque([1, 2])).reverse(), TypeError);
});
