// What a capped array does, in each mode, and the functions that cap one.

import {
  assert,
  assertEquals,
  assertStrictEquals,
  assertThrows,
} from "@std/assert";
import { expect } from "@std/expect";
import { assertSpyCalls, spy } from "@std/testing/mock";
import {
  cap,
  CapacityError,
  cappedArray,
  cloneCapped,
  isCapped,
  MAX_CAPACITY,
  Saturating,
  uncap,
} from "../../mod.ts";
import { firstArguments } from "../support/helpers.js";

// Creating one

Deno.test("cappedArray() returns an empty, real array with a cap", () => {
  const array = cappedArray(3);

  assert(Array.isArray(array));
  assertEquals(array.length, 0);
  assertEquals(array.lengthCap, 3);
});

Deno.test("cap() caps an array in place, at its length by default", () => {
  const array = [1, 2, 3];

  assertStrictEquals(cap(array), array);
  assertEquals(array.lengthCap, 3);
});

Deno.test("cap() removes nothing, even under a lower cap", () => {
  assertEquals([...cap([1, 2, 3], 2)], [1, 2, 3]);
});

// Wrapping, which is the default

Deno.test("a capped array's push() adds at the back while there is room", () => {
  const array = cappedArray(3);

  assertEquals(array.push(1), 1);
  assertEquals(array.push(2, 3), 3);
  assertEquals([...array], [1, 2, 3]);
});

Deno.test("a capped array's push() drops the first item when it is full", () => {
  const array = cap([1, 2]);

  assertEquals(array.push(3), 2);
  assertEquals([...array], [2, 3]);
});

Deno.test("a capped array's push() keeps the last of too many items", () => {
  const array = cappedArray(2);

  array.push(1, 2, 3, 4);
  assertEquals([...array], [3, 4]);
});

Deno.test("a capped array's unshift() drops the last item when it is full", () => {
  const array = cap([2, 3]);

  assertEquals(array.unshift(1), 2);
  assertEquals([...array], [1, 2]);
});

Deno.test("a capped array's unshift() keeps the first of too many items", () => {
  const array = cappedArray(2);

  array.unshift(1, 2, 3, 4);
  assertEquals([...array], [1, 2]);
});

Deno.test("a capped array's splice() edits as an array's does", () => {
  const array = cap([1, 2], 3);

  assertEquals(array.splice(1, 1, "a", "b"), [2]);
  assertEquals([...array], [1, "a", "b"]);
});

Deno.test("a capped array's splice() refuses to grow past the cap", () => {
  const array = cap([1, 2]);

  assertThrows(() => array.splice(0, 1, "a", "b"), CapacityError);
  assertEquals([...array], [1, 2]);
});

Deno.test("a capped array's splice() may edit one that is over its cap", () => {
  const array = cap([1, 2, 3], 1);

  assertEquals(array.splice(0, 1, "a"), [1]);
});

Deno.test("a capped array's onEvict gets each dropped item, outermost first", () => {
  const onEvict = spy();
  const array = cappedArray(1, { onEvict });

  array.push("a", "b", "c");
  array.push("d");
  array.unshift("e");
  array.unshift("f", "g");
  assertEquals(firstArguments(onEvict), ["a", "b", "c", "d", "e", "g"]);
});

Deno.test("a capped array's onEvict sees the array within its cap", () => {
  const onEvict = spy(() => array.join());
  const array = cappedArray(1, { onEvict });

  array.push("a", "b", "c");
  assertEquals(onEvict.calls[0].returned, "c");
});

// Saturating

Deno.test("a Saturating array's push() adds none unless all fit", () => {
  const array = cap([1], 2, { mode: Saturating });

  assertThrows(() => array.push(2, 3), CapacityError, "at most 2, would be 3");
  assertEquals(array.push(2), 2);
  assertThrows(() => array.push(3), CapacityError);
});

Deno.test("a Saturating array's unshift() adds none unless all fit", () => {
  const array = cap([1], 2, { mode: Saturating });

  assertThrows(() => array.unshift(2, 3), CapacityError);
  assertEquals(array.unshift(0), 2);
});

Deno.test("a Saturating array's onRefuse gets the items, in place of an error", () => {
  const onRefuse = spy();
  const array = cap([1], 2, { mode: Saturating, onRefuse });

  assertEquals(array.push(2, 3), 1);
  assertEquals(firstArguments(onRefuse), [[2, 3]]);
});

Deno.test("a Saturating array's push() never trims", () => {
  const onRefuse = spy();
  const array = cap([1, 2], 1, { mode: Saturating, onRefuse });

  assertEquals(array.push(), 2);
  assertSpyCalls(onRefuse, 0);
});

// Changing the cap

Deno.test("lengthCap can be lowered, which trims at the next push", () => {
  const array = cap([1, 2, 3]);

  array.lengthCap = 2;
  assertEquals(array.length, 3);
  array.push();
  assertEquals([...array], [2, 3]);
});

Deno.test("lengthCap can be Infinity, which lifts the cap", () => {
  const array = cap([1]);

  array.lengthCap = Infinity;
  assertEquals(array.push(2, 3), 3);
});

Deno.test("lengthCap refuses a value that is no count, and stays", () => {
  const array = cap([1, 2]);

  assertThrows(() => array.lengthCap = 1.5, RangeError, "lengthCap");
  assertThrows(() => array.lengthCap = "1", TypeError);
  assertEquals(array.lengthCap, 2);
});

Deno.test("cap() keeps a cap that the array has, even 0", () => {
  assertEquals(cap(cap([1, 2], 0)).lengthCap, 0);
});

Deno.test("cap() keeps the options, unless it is given new ones", () => {
  const array = cap([1], 2, { mode: Saturating });

  assertThrows(() => cap(array, 1).push(2), CapacityError);
  assertEquals(cap(array, undefined, {}).push(2), 1);
});

Deno.test("uncap() leaves a plain array", () => {
  const array = cap([1]);

  assertStrictEquals(uncap(array), array);
  assertEquals(array.push(2), 2);
  assertEquals(Reflect.ownKeys(array), ["0", "1", "length"]);
});

Deno.test("uncap() leaves an array with no cap as it is", () => {
  assertEquals(uncap(Object.assign([], { lengthCap: 1 })).lengthCap, 1);
});

Deno.test("isCapped() knows only capped arrays", () => {
  assertEquals(isCapped(cap([1])), true);
  assertEquals(isCapped([1]), false);
  assertEquals(isCapped(null), false);
  assertEquals(isCapped(Object.create(cap([1]))), false);
});

Deno.test("cloneCapped() returns an independent copy", () => {
  const array = cap([1, 2]);
  const copy = cloneCapped(array);

  copy.push(3);
  copy.lengthCap = 9;
  assertEquals([...copy], [2, 3]);
  assertEquals([...array], [1, 2]);
  assertEquals(array.lengthCap, 2);
});

Deno.test("cloneCapped() keeps the options", () => {
  const onEvict = spy();

  cloneCapped(cap([1], 1, { onEvict })).push(2);
  assertEquals(firstArguments(onEvict), [1]);
});

// Among other code

Deno.test("a capped array equals, logs and serialises as a plain one", () => {
  const array = cap([1, 2]);

  assertEquals(array, [1, 2]);
  expect(array).toEqual([1, 2]);
  assertEquals(Object.keys(array), ["0", "1"]);
  assertEquals(Deno.inspect(array), "[ 1, 2 ]");
  assertEquals(JSON.stringify(array), "[1,2]");
});

Deno.test("a capped array's map(), slice() and splice() return plain arrays", () => {
  const array = cap([1, 2]);

  assertEquals(isCapped(array.map(String)), false);
  assertEquals(isCapped(array.slice()), false);
  assertEquals(isCapped(array.splice(0)), false);
});

Deno.test("a capped array's push() trims after an index bypassed the cap", () => {
  const array = cap([1, 2]);

  array[2] = 3;
  array.push(4);
  assertEquals([...array], [3, 4]);
});

Deno.test("cap() restores a method that a library has deleted", () => {
  const onEvict = spy();
  const array = cap([1], 1, { onEvict });

  delete array.push;
  assertEquals(isCapped(array), false);
  cap(array).push(2);
  assertEquals(firstArguments(onEvict), [1]);
});

Deno.test("cap() leaves a library's wrapper in place", () => {
  const array = cappedArray(1);
  const { push } = array;
  const wrapper = array.push = (...items) => push.apply(array, items);

  assertStrictEquals(cap(array, 2).push, wrapper);
  assertEquals(array.push(1, 2, 3), 2);
});

Deno.test("uncap() cleans up after a library that deleted a method", () => {
  const array = cappedArray(1);

  delete array.splice;
  assertEquals(Reflect.ownKeys(uncap(array)), ["length"]);
});

Deno.test("a capped array that cannot grow loses nothing", () => {
  const array = Object.preventExtensions(cap([1, 2]));

  assertThrows(() => array.push(3), TypeError);
  assertThrows(() => array.unshift(0), TypeError);
  assertEquals([...array], [1, 2]);
});

// Bad input

Deno.test("cappedArray() refuses a cap that is no count", () => {
  assertThrows(() => cappedArray(-1), RangeError);
  assertThrows(() => cappedArray(NaN), RangeError);
  assertThrows(() => cappedArray(MAX_CAPACITY + 1), RangeError);
  assertThrows(() => cappedArray(), TypeError);
});

Deno.test("cap() refuses a bad cap or option, and changes nothing", () => {
  const array = cap([1, 2]);

  assertThrows(() => cap(array, -1), RangeError);
  assertThrows(() => cap(array, null), TypeError);
  assertThrows(() => cap(array, 9, null), TypeError);
  assertThrows(() => cap(array, 9, { max: 1 }), TypeError);
  assertThrows(() => cap(array, 9, { mode: "x" }), TypeError);
  assertThrows(() => cap(array, 9, { onRefuse() {} }), TypeError);
  assertThrows(
    () => cap(array, 9, { mode: Saturating, onEvict() {} }),
    TypeError,
  );
  assertEquals(array.lengthCap, 2);
});

Deno.test("cap() and uncap() refuse what is not an extensible array", () => {
  assertThrows(() => cap({ length: 0 }, 1), TypeError, "extensible array");
  assertThrows(() => cap(Object.freeze([1])), TypeError, "extensible array");
  assertThrows(() => uncap("abc"), TypeError, "extensible array");
});

Deno.test("cloneCapped() refuses an array with no cap", () => {
  assertThrows(() => cloneCapped([1]), TypeError, "must be capped");
});
