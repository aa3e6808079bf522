// A bound or an index that is missing gets an error, and never a default that loses items.

import { assertEquals, assertThrows } from "@std/assert";
import * as lib from "../../mod.ts";
import { assertRefuses } from "../support/helpers.js";

const { ArrayDeque, cap, Wrapping } = lib;

Deno.test("ArrayDeque.from() asks for the capacity of a Wrapping ring", () => {
  for (const saved of [[], ["a"]]) {
    for (const options of [{}, { capacity: undefined }]) {
      const load = () => ArrayDeque.from(saved, { ...options, mode: Wrapping });
      assertRefuses(load, TypeError, "needs the option capacity");
    }
  }
});

Deno.test("cap() asks for the cap of an empty array", () => {
  assertRefuses(() => cap([]), TypeError, "needs a lengthCap");
});

Deno.test("cap() refuses a cap that is undefined, and leaves the array plain", () => {
  const saved = [1, 2];
  assertRefuses(() => cap(saved, undefined), TypeError, "needs a lengthCap");
  assertEquals(lib.isCapped(saved), false);
});

Deno.test("cap() needs no cap for an array that has one", () => {
  assertEquals(cap(lib.cappedArray(5)).lengthCap, 5);
  assertEquals(cap(lib.cappedArray(5), undefined).lengthCap, 5);
});

const LISTS = {
  Deque: () => new lib.Deque([1, 2, 3]),
  ArrayDeque: () => ArrayDeque.from([1, 2, 3], { capacity: 9 }),
  TreeList: () => new lib.TreeList([1, 2, 3]),
  ImmutableDeque: () => lib.ImmutableDeque.from([1, 2, 3]),
  TypedArrayDeque() {
    const ring = lib.TypedArrayDeque.wrapping(Int8Array, 3);
    ring.push(1, 2, 3);
    return ring;
  },
};

const INDEXED = [
  "removeAt",
  "set",
  "insert",
  "swap",
  "splitOff",
  "swapRemoveBack",
  "swapRemoveFront",
];

for (const [name, create] of Object.entries(LISTS)) {
  for (const method of INDEXED.filter((method) => method in create())) {
    Deno.test(`${name}.${method}() refuses a missing or NaN index`, () => {
      const list = create();
      assertRefuses(() => list[method](NaN, 1), RangeError, "received NaN");
      assertRefuses(() => list[method](undefined, 1), TypeError);
      assertRefuses(() => list[method](null, 1), TypeError);
      assertEquals([...list], [1, 2, 3]);
    });
  }

  for (const method of ["drain", "rotate"].filter((key) => key in create())) {
    Deno.test(`${name}.${method}() refuses NaN for either argument`, () => {
      const list = create();
      assertRefuses(() => list[method](NaN), RangeError);
      assertRefuses(() => list[method](1, NaN), RangeError);
      assertEquals([...list], [1, 2, 3]);
    });
  }
}

Deno.test("ImmutableDeque.with() takes NaN for 0, as an array does", () => {
  assertEquals([...LISTS.ImmutableDeque().with(NaN, 9)], [9, 2, 3]);
});

Deno.test("Deque.from() has room for exactly MAX_CAPACITY items", () => {
  const mine = () => {
    throw new SyntaxError();
  };
  const source = { length: lib.MAX_CAPACITY };
  assertThrows(() => lib.Deque.from(source, mine), SyntaxError);
});
