import { assert, assertEquals, assertThrows } from "@std/assert";
import * as fc from "fast-check";
import _ from "lodash";
import { circularArray, MAX_CAPACITY } from "../../mod.ts";
import {
  anyCalls,
  anyIndex,
  anyItem,
  assertRefuses,
  forAll,
  outcome,
  range,
} from "../support/helpers.js";

const circularOf = (items) => Object.assign(circularArray(items.length), items);

Deno.test("circularArray looks like a plain array", () => {
  const array = circularOf([1, 2, 3]);
  assert(Array.isArray(array));
  assertEquals(Object.keys(circularArray(2)), ["0", "1"]);
  assertEquals(JSON.stringify(array), "[1,2,3]");
  assertEquals(Deno.inspect(array), "[ 1, 2, 3 ]");
  assertEquals([...array], [1, 2, 3]);
  assertEquals(array.map(String).push(4), 4);
});

Deno.test("circularArray wraps integer indexes, and no other key", () => {
  const array = circularOf(["a", "b", "c"]);
  assertEquals([-4, -3, -1, 3, 2 ** 40].map((i) => array[i]), [
    "c",
    "a",
    "c",
    "a",
    "b",
  ]);
  for (const key of ["", " ", "01", "1e1", 1.5, Infinity, Symbol()]) {
    assertEquals(array[key], undefined);
    array[key] = "other";
    assertEquals(array[key], "other");
    assertEquals(array.join(""), "abc");
  }
});

Deno.test("circularArray does what an array does in the methods that keep the length", () => {
  const calls = anyCalls({
    at: [anyIndex],
    slice: [anyIndex, anyIndex],
    fill: [anyItem, anyIndex, anyIndex],
    copyWithin: [anyIndex, anyIndex],
    indexOf: [anyItem],
    includes: [anyItem],
    splice: [fc.constantFrom(0, -1), fc.constant(1), anyItem],
    with: [anyIndex, anyItem],
    reverse: [],
    sort: [],
    concat: [anyItem],
    toSorted: [],
    join: [],
  });
  forAll([fc.array(anyItem, { minLength: 1 }), calls], (plain, calls) => {
    const array = circularOf(plain);
    for (const call of calls) {
      assertEquals(outcome(array, call), outcome(plain, call));
      assertEquals([...array], plain);
    }
  });
});

Deno.test("circularArray refuses to change its length, and stays as it was", () => {
  const array = circularOf([1, 2]);
  const cases = [
    ["push", 3],
    ["unshift", 0],
    ["pop"],
    ["shift"],
    ["splice", 0],
    ["splice", 0, 0, 1],
  ];
  for (const [method, ...args] of cases) {
    assertRefuses(() => array[method](...args), TypeError, method);
  }
  assertRefuses(() => array.length = 0, TypeError);
  for (const key of ["length", 2]) {
    assertRefuses(
      () => Object.defineProperty(array, key, { value: 9 }),
      TypeError,
    );
  }
  for (const bad of [-1, 0.5, MAX_CAPACITY]) {
    assertRefuses(() => array.grow(bad), RangeError);
  }
  for (const bad of [0, 1.5, MAX_CAPACITY + 1]) {
    assertRefuses(() => circularArray(bad), RangeError);
  }
  assertEquals([...Object.freeze(array)], [1, 2]);
});

Deno.test("circularArray keeps the latest consecutive indexes through grow, in any order of writing", () => {
  const step = fc.tuple(
    fc.integer({ min: -40, max: 40 }),
    fc.nat(5),
    fc.constantFrom("slice", "reverse", "sort"),
  );
  forAll(
    [fc.integer({ min: 1, max: 6 }), fc.array(step)],
    (length, steps) => {
      const array = circularArray(length);
      for (const [start, by, order] of steps) {
        const indexes = range(start, start + length);
        for (const i of [...indexes][order]()) array[i] = i;
        array[start + (length >> 1)] += 0;
        array.grow(by);
        array.grow(1);
        length += by + 1;
        assertEquals(range(start, start + length).map((i) => array[i]), [
          ...indexes,
          ...new Array(by + 1),
        ]);
        assertEquals(Object.keys(array).length, length);
      }
    },
  );
});

Deno.test("lodash cannot shorten a circular array, but can its copy", () => {
  const changes = [
    (list) => _.pull(list, 1),
    (list) => _.remove(list, (n) => n === 1),
  ];
  for (const change of changes) {
    const circular = Object.assign(circularArray(3), [1, 2, 3]);
    const copy = [...circular];
    change(copy);
    assertEquals(copy, [2, 3]);
    assertThrows(() => change(circular), TypeError);
  }
});
