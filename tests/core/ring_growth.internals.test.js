// How many slots an ArrayDeque has taken, with and without the option preallocate.

import { assertEquals } from "@std/assert";
import { ArrayDeque, MAX_CAPACITY, Saturating, Wrapping } from "../../mod.ts";
import { assertRefuses, layOut, range } from "../support/helpers.js";
import { pagesOf } from "../support/internals.js";

const slotsOf = (ring) => pagesOf(ring)[0].length;
const lazy = (capacity) =>
  ArrayDeque.wrapping(capacity, { preallocate: false });

const CREATORS = {
  "the constructor": (capacity, options) => new ArrayDeque(capacity, options),
  saturating: (capacity, options) => ArrayDeque.saturating(capacity, options),
  wrapping: (capacity, options) => ArrayDeque.wrapping(capacity, options),
  from: (capacity, options) => ArrayDeque.from([], { capacity, ...options }),
};

for (const [name, create] of Object.entries(CREATORS)) {
  Deno.test(`${name} allocates the whole capacity by default`, () => {
    for (const options of [undefined, {}, { preallocate: true }]) {
      assertEquals(slotsOf(create(100, options)), 100);
    }
  });

  Deno.test(`${name} starts with a few slots if preallocate is false`, () => {
    const ring = create(MAX_CAPACITY, { preallocate: false });
    assertEquals(slotsOf(ring), 8);
    assertEquals(ring.available, MAX_CAPACITY);
  });

  Deno.test(`${name} refuses a preallocate that is no boolean`, () => {
    for (const preallocate of [0, "false", null]) {
      assertRefuses(
        () => create(1, { preallocate }),
        TypeError,
        "true or false",
      );
    }
  });
}

for (const add of ["push", "unshift", "pushBack", "pushFront"]) {
  Deno.test(`${add} doubles the slots, up to the capacity`, () => {
    const ring = lazy(100);
    const seen = range(0, 200).map((i) => (ring[add](i), slotsOf(ring)));
    assertEquals([...new Set(seen)], [8, 16, 32, 64, 100]);
  });
}

Deno.test("a small ring takes no more slots than its capacity", () => {
  assertEquals(slotsOf(lazy(3)), 3);
});

Deno.test("a ring keeps the slots that it has taken", () => {
  const ring = layOut(lazy(100), 0, range(0, 20));
  ring.clear();
  assertEquals(slotsOf(ring), 32);
});

Deno.test("resize takes no slots, and frees those over the capacity", () => {
  const ring = layOut(lazy(100), 0, range(0, 20));
  ring.resize(1000);
  assertEquals(slotsOf(ring), 32);
  ring.resize(25);
  assertEquals(slotsOf(ring), 25);
});

const COPIES = [["clone"], ["splitOff", 1], ["withMode", Saturating]];

for (const [method, ...args] of COPIES) {
  Deno.test(`${method} keeps the option preallocate`, () => {
    for (const [preallocate, slots] of [[true, 100], [false, 8]]) {
      const options = { capacity: 100, mode: Wrapping, preallocate };
      const copy = ArrayDeque.from([1, 2], options)[method](...args);
      assertEquals(slotsOf(copy), slots);
      assertEquals(copy.capacity, 100);
    }
  });
}

Deno.test("a callback that makes a wrapped ring grow sees each item once", () => {
  const ring = layOut(lazy(100), 5, range(0, 8));
  const seen = ring.map((item) => (ring.push(item + 8), item));
  assertEquals(seen, range(0, 8));
  assertEquals([...ring], range(0, 16));
});
