import { assert, assertEquals } from "@std/assert";
import { expect } from "@std/expect";
import { describe, it } from "@std/testing/bdd";
import { CapacityError, Deque, MAX_CAPACITY } from "../../mod.ts";
import {
  assertRefuses,
  boom,
  layOut,
  PAGE,
  range,
} from "../support/helpers.js";

describe("creating a Deque", () => {
  it("takes any iterable, with or without options", () => {
    assertEquals(new Deque("ab").toArray(), ["a", "b"]);
    assertEquals(new Deque(new Set([1]), { initialCapacity: 9 }).toArray(), [
      1,
    ]);
    assertEquals(new Deque({}).toArray(), []);
    assertEquals(Object.keys(new Deque(new Array(2)).toArray()), ["0", "1"]);
    assertEquals(
      new Deque(Object.assign([1], { [Symbol.iterator]: () => [2].values() }))
        .toArray(),
      [2],
    );
    for (const length of range(0, 70)) {
      const items = range(0, length);
      const deque = new Deque(items);
      deque.push("last");
      assertEquals([deque.toArray(), items.length], [
        [...items, "last"],
        length,
      ]);
    }
  });

  it("allocates nothing for the first initialCapacity items", () => {
    for (
      const initialCapacity of [0, 7, 8, 1023, 1024, 2047, 2048, 8192, 9000]
    ) {
      for (
        const deque of [
          new Deque({ initialCapacity }),
          new Deque(undefined, { initialCapacity }),
          new Deque([], { initialCapacity }),
        ]
      ) {
        const { capacity } = deque;
        assert(capacity >= initialCapacity);
        layOut(deque, 0, range(0, capacity));
        assertEquals(deque.capacity, capacity);
        deque.push(0);
        assert(deque.capacity > capacity);
      }
    }
  });

  it("points denque's forms to initialCapacity and ArrayDeque", () => {
    for (const args of [[1024], [{ capacity: 8 }], [[1], { capacity: 8 }]]) {
      const { message } = assertRefuses(() => new Deque(...args), TypeError);
      expect(message).toMatch(/initialCapacity.*ArrayDeque/);
    }
  });

  it("refuses other bad arguments", () => {
    for (
      const args of [[Promise.resolve([1])], [[], null], [{}, {}], [{
        initialCapacity: "8",
      }], [{ initialCapacity: null }]]
    ) {
      assertRefuses(() => new Deque(...args), TypeError);
    }
    for (const initialCapacity of [-1, 1.5, NaN, Infinity, MAX_CAPACITY + 1]) {
      assertRefuses(
        () => new Deque({ initialCapacity }),
        RangeError,
        `initialCapacity must be an integer from 0 to 67108863, received ${initialCapacity}`,
      );
    }
  });

  it("reads from() as Array.from does", () => {
    function tag(item, index) {
      return `${this}${item}${index}${arguments.length}`;
    }
    for (
      const source of [
        "a😀",
        new Set([1]),
        { length: 2.5, 0: "a" },
        { length: -1 },
      ]
    ) {
      assertEquals(Deque.from(source).toArray(), Array.from(source));
      assertEquals(
        Deque.from(source, tag, "x").toArray(),
        Array.from(source, tag, "x"),
      );
    }
    assertRefuses(() => Deque.from(5), TypeError);
    assertRefuses(() => Deque.from(null), TypeError);
    assertRefuses(() => Deque.from(), TypeError);
    assertRefuses(() => Deque.from([], 1), TypeError);
    assertRefuses(
      () => Deque.from({ length: MAX_CAPACITY + 1 }),
      CapacityError,
    );
  });

  it("keeps the subclass and the reserved capacity in copies", () => {
    class Jobs extends Deque {}
    const jobs = new Jobs([1, 2], { initialCapacity: 100 });
    for (const copy of [jobs.clone(), jobs.splitOff(1)]) {
      assert(copy instanceof Jobs && copy.capacity >= 100);
    }
    assert(Jobs.from([1]) instanceof Jobs);
  });
});

describe("Deque's errors", () => {
  it("name the action, the requirement and the value", () => {
    const deque = new Deque([1, 2]);
    for (
      const [method, ...args] of [["set", 5, 0], ["insert", 5, 0], [
        "swap",
        0,
        5,
      ], ["splitOff", 5]]
    ) {
      const { message } = assertRefuses(
        () => deque[method](...args),
        RangeError,
      );
      expect(message).toMatch(
        /^Cannot .* deque: index must be an integer from -2 to [12], received 5$/,
      );
    }
    for (
      const [value, shown] of [["1", '"1"'], [1n, "1n"], [
        Symbol("s"),
        "Symbol(s)",
      ], [Object.create(null), "[object Object]"]]
    ) {
      assertRefuses(
        () => deque.truncate(value),
        TypeError,
        `received ${shown}`,
      );
    }
  });
});

describe("a Deque that grows", () => {
  it("grows with the items in order, from any start slot", () => {
    for (const start of [0, 1, 700, 1023]) {
      const deque = layOut(
        new Deque({ initialCapacity: 1000 }),
        start,
        range(0, 5000),
      );
      assertEquals(deque.toArray(), range(0, 5000));
    }
  });

  it("cannot be asked to exceed MAX_CAPACITY", () => {
    const deque = new Deque([1]);
    const { capacity } = deque;
    assertEquals(MAX_CAPACITY, 2 ** 26 - 1);
    for (const bad of [MAX_CAPACITY, -1, 0.5]) {
      assertRefuses(() => deque.reserve(bad), RangeError);
    }
    assertRefuses(() => deque.reserve(), TypeError);
    // Refused by its length, before any item is read.
    const huge = Object.defineProperty([], 0, { get: boom });
    huge.length = MAX_CAPACITY;
    assertEquals(
      assertRefuses(() => deque.extendBack(huge), CapacityError).capacity,
      MAX_CAPACITY,
    );
    huge.length++;
    assertRefuses(() => new Deque(huge), CapacityError);
    assertEquals([deque.toArray(), deque.capacity], [[1], capacity]);
  });
});

Deno.test("a reservation outlasts growing long, and a smaller reservation", () => {
  for (const initialCapacity of [1, 1000, 2047, 100_000]) {
    const deque = new Deque({ initialCapacity });
    deque.reserve(1);
    for (let i = 0; i < 2048; i++) deque.push(i);
    deque.drain();
    assert(deque.capacity >= initialCapacity);
  }
});

Deno.test("adding nothing allocates nothing", () => {
  for (const length of [7, 2047, 2048, 2 * PAGE + 1]) {
    const deque = new Deque(range(0, length));
    deque.shrinkToFit();
    const { capacity } = deque;
    deque.extendBack([]);
    deque.extendFront([]);
    deque.push();
    deque.unshift();
    deque.splice(0, 0);
    assertEquals([deque.length, deque.capacity], [length, capacity]);
  }
});
