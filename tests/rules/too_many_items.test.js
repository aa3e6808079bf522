// Input that is longer than MAX_CAPACITY is refused without being copied.

import { assertEquals } from "@std/assert";
import * as lib from "../../mod.ts";
import { assertRefuses, boom } from "../support/helpers.js";

const { ArrayDeque, CapacityError, Deque, MAX_CAPACITY } = lib;

Deno.test("an array that is too long is refused before any item is read", () => {
  const huge = Object.defineProperty([], 0, { get: boom });
  huge.length = MAX_CAPACITY + 1;
  const deque = new Deque([1]);
  const additions = [
    () => Deque.from(huge),
    () => Deque.from(huge, String),
    () => deque.extendFront(huge),
    () => ArrayDeque.from(huge),
    () => ArrayDeque.from(huge, { capacity: 9 }),
    () => new lib.TreeList(huge),
    () => new lib.TreeList().extendBack(huge),
    () => new lib.PriorityQueue(() => 0, huge),
    () => lib.ImmutableDeque.from(huge),
    () => lib.ImmutableDeque.from([]).concat(huge),
  ];
  for (const add of additions) {
    assertRefuses(add, CapacityError);
  }
  assertEquals([...deque], [1]);
});

Deno.test("an array that just fits is taken", () => {
  assertEquals([...ArrayDeque.from([1, 2], { capacity: 2 })], [1, 2]);
});

for (const method of ["push", "unshift"]) {
  Deno.test(`Deque.${method}() adds none of its items if some do not fit`, () => {
    const deque = new Deque();
    const length = { value: MAX_CAPACITY - 1, configurable: true };
    Object.defineProperty(deque, "length", length);
    assertRefuses(() => deque[method](1, 2), CapacityError);
    delete deque.length;
    assertEquals([...deque], []);
  });
}
