// The exact capacities of a Deque, which a release may change.

import { assert, assertEquals } from "@std/assert";
import { Deque } from "../../mod.ts";
import { layOut, PAGE, range } from "../support/helpers.js";
import { assertFrontAt, assertSound, pagesOf } from "../support/internals.js";

const BURST = range(0, 100_000);
const EMPTIERS = {
  shift: (deque) => {
    while (deque.length > 3) deque.shift();
  },
  pop: (deque) => {
    while (deque.length > 3) deque.pop();
  },
  drain: (deque) => deque.drain(0, -3),
  splice: (deque) => deque.splice(0, Infinity, 0, 1, 2),
  truncate: (deque) => deque.truncate(3),
  retain: (deque) => deque.retain((item) => item < 3),
  splitOff: (deque) => deque.splitOff(3),
};

for (const [name, empty] of Object.entries(EMPTIERS)) {
  Deno.test(`a Deque's capacity comes back after a burst, by ${name}, but not under what was reserved`, () => {
    const kept = ["shift", "drain"].includes(name)
      ? BURST.slice(-3)
      : [0, 1, 2];
    for (const initialCapacity of [0, 50_000]) {
      const deque = layOut(new Deque({ initialCapacity }), 5, BURST);
      empty(deque);
      assertEquals(deque.toArray(), kept);
      const excess = deque.capacity - initialCapacity;
      assert(excess >= 0 && excess <= 7 * PAGE);
    }
  });
}

Deno.test("a Deque's capacity is kept by clear, and by removing from an empty deque", () => {
  const deque = new Deque(BURST);
  deque.clear();
  const { capacity } = deque;
  assert(capacity >= BURST.length);
  assertEquals(deque.shift(), undefined);
  assertEquals(deque.pop(), undefined);
  assertEquals(deque.drain(), []);
  deque.unshift(1, 2);
  assertEquals(deque.capacity, capacity);
});

Deno.test("a Deque's capacity is one under a power of two while it is short", () => {
  assertEquals(new Deque(null, { initialCapacity: 100 }).capacity, 127);
  assertEquals(new Deque([1]).capacity, 7);
});

Deno.test("a Deque's capacity follows reserve until shrinkToFit", () => {
  const deque = new Deque([1, 2]);
  deque.reserve(32_766);
  deque.reserve(1);
  deque.shift();
  assert(deque.capacity >= 32_768);
  deque.shrinkToFit();
  assertEquals(deque.capacity, 7);
  assertEquals(deque.toArray(), [2]);
  deque.extendBack(BURST);
  deque.drain();
  assert(deque.capacity <= 7 * PAGE);
});

Deno.test("a Deque's capacity keeps a reservation that needed no growth", () => {
  const deque = new Deque(BURST);
  deque.reserve(0);
  const { capacity } = deque;
  EMPTIERS.shift(deque);
  assertEquals(deque.capacity, capacity);
});

Deno.test("a Deque's capacity does not change back and forth at any boundary", () => {
  const deque = new Deque();
  const swing = () => {
    const methods = [
      "push",
      "push",
      "shift",
      "shift",
      "pop",
      "pop",
      "push",
      "push",
    ];
    for (const method of methods) {
      deque[method](0);
    }
    return deque.capacity;
  };
  for (deque.push(0, 0); deque.length < 70_000; deque.push(0)) {
    assert(swing() <= swing());
  }
  for (let last = swing(); deque.length > 2; deque.pop()) {
    assert(last >= (last = swing()));
  }
});

Deno.test("a Deque is short up to 2,047 items, and long beyond", () => {
  const creators = [
    (items) => new Deque(items),
    (items) => layOut(new Deque(), 3, items),
  ];
  for (const create of creators) {
    for (const [length, isLong] of [[2047, false], [2048, true]]) {
      const deque = create(range(0, length));
      assertEquals(deque.$list !== undefined, isLong);
      deque.reserve(PAGE);
      deque.shrinkToFit();
      assertEquals(deque.$list !== undefined, isLong);
      assert(deque.equals(range(0, length)));
    }
  }
});

Deno.test("a short Deque grows fourfold up to 1,024 slots, and then twofold", () => {
  const deque = new Deque();
  const seen = new Set(
    range(0, 2000).map(() => (deque.push(0), deque.capacity)),
  );
  assertEquals([...seen], [7, 31, 127, 511, 1023, 2047]);
  const reserved = new Deque({ initialCapacity: 255 });
  reserved.push(...range(0, 256));
  assertEquals(reserved.capacity, 1023);
});

Deno.test("shrinkToFit drops the spares at either end, and a table that is too large", () => {
  for (const front of [0, 1, 2]) {
    for (const back of [0, 1, 2, 20]) {
      const deque = new Deque(range(0, (front + 1 + back) * PAGE + 1));
      deque.drain(0, front * PAGE);
      deque.truncate(PAGE + 1);
      deque.shrinkToFit();
      assertSound(deque);
      assertEquals(pagesOf(deque).length, 2);
      assertEquals(deque.front, front * PAGE);
      assertEquals(deque.back, (front + 1) * PAGE);
    }
  }
});

/** What was reserved, how many items the second `clear` removes, and the capacity left. */
const CLEARS = [[0, 10, 15], [0, 5000, 2 * PAGE], [9000, 10, 3 * PAGE]];

for (const [initialCapacity, length, capacity] of CLEARS) {
  Deno.test(`clear() of ${length} items, with ${initialCapacity} reserved, frees the rest`, () => {
    const deque = new Deque(range(0, 100_000), { initialCapacity });
    deque.clear();
    deque.extendBack(range(0, length));
    deque.clear();
    assertSound(deque);
    assertEquals(deque.capacity, capacity);
  });
}

Deno.test("a new Deque allocates nothing for the first initialCapacity items", () => {
  const initialCapacitys = [0, 7, 8, 1023, 1024, 2047, 2048, 8192, 9000];
  for (const initialCapacity of initialCapacitys) {
    const deques = [
      new Deque({ initialCapacity }),
      new Deque(undefined, { initialCapacity }),
      new Deque([], { initialCapacity }),
    ];
    for (const deque of deques) {
      const { capacity } = deque;
      assert(capacity >= initialCapacity);
      layOut(deque, 0, range(0, capacity));
      assertEquals(deque.capacity, capacity);
      deque.push(0);
      assert(deque.capacity > capacity);
    }
  }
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
    assertEquals(deque.length, length);
    assertEquals(deque.capacity, capacity);
  }
});

for (const add of ["push", "unshift"]) {
  for (const remove of ["shift", "pop"]) {
    Deno.test(`the room that clear() kept goes after ${add} and ${remove}`, () => {
      for (const count of [1, 3]) {
        const deque = layOut(new Deque(), 5, BURST);
        deque.clear();
        for (let i = 0; i < count; i++) deque[add](i);
        for (let i = 0; i < count; i++) deque[remove]();
        assertSound(deque);
        assert(deque.capacity <= 7 * PAGE, `${deque.capacity}`);
      }
    });
  }
}

Deno.test("an empty Deque with reserved pages does not keep to the edge of one", () => {
  const deque = new Deque({ initialCapacity: 100_000 });
  for (let i = 0; i < 10; i++) deque.unshift(i), deque.pop();
  assertFrontAt(deque, -10);
});
