// What a call on a ring costs, counted as the reads and writes of its arrays.

import { assert, assertEquals } from "@std/assert";
import { ArrayDeque, Deque } from "../../mod.ts";
import { deepProxy, layOut, PAGE, range } from "../support/helpers.js";

/** How often `work` touches an array inside `deque`, however deeply nested. */
function cost(deque, work) {
  let touches = 0;
  const count = (owner) => touches += Array.isArray(owner) ? 1 : 0;
  work(deepProxy(deque, { onRead: count, onWrite: count }));
  return touches;
}

const PAGES = 300;
const LONG = new Array(PAGES * PAGE).fill(0);

/** Each leaves both ends where they were. */
const TO_AND_FRO = {
  "unshift and shift": (deque) => (deque.unshift(1), deque.shift()),
  "shift and unshift": (deque) => deque.unshift(deque.shift()),
  "push and pop": (deque) => (deque.push(1), deque.pop()),
  "pop and push": (deque) => deque.push(deque.pop()),
  "two at once": (deque) => (deque.unshift(1, 2), deque.drain(0, 2)),
  rotate: (deque) => deque.rotate(2).rotate(-4).rotate(2),
  "edits at the front": (deque) => (deque.insert(1, 1), deque.removeAt(2)),
  "edits at the back": (deque) => (deque.insert(-1, 1), deque.removeAt(-3)),
  "removing at the back": (deque) => deque.push(deque.removeAt(-2)),
  splice: (deque) => deque.splice(1, 0, ...deque.splice(2, 2)),
  truncate: (deque) => deque.truncate(deque.push(1, 2) - 2),
};

for (const [name, step] of Object.entries(TO_AND_FRO)) {
  Deno.test(`${name}: the same small cost at any length, on any edge`, () => {
    for (const start of [0, 1, PAGE - 1]) {
      const [short, long] = [2, PAGES].map((pages) => {
        const deque = layOut(new Deque({ initialCapacity: PAGE }), start, []);
        deque.extendBack(LONG.slice(0, pages * PAGE));
        step(deque); // The first may have to find a page.
        return cost(deque, (deque) => range(0, 20).forEach(() => step(deque)));
      });
      assertEquals(long, short);
      assert(long < 20 * 100, `${long} touches`);
    }
  });
}

const WALKS = {
  "a queue": (deque) => (deque.drain(0, PAGE), deque.extendBack(A_PAGE)),
  "a queue that runs backwards": (deque) => {
    deque.truncate(deque.length - PAGE);
    deque.splice(0, 0, ...A_PAGE);
  },
  "growth at the back": (deque) => deque.extendBack(A_PAGE),
  "growth at the front": (deque) => deque.splice(0, 0, ...A_PAGE),
  shrinking: (deque) => deque.drain(0, PAGE),
};
const A_PAGE = LONG.slice(0, PAGE);

for (const [name, step] of Object.entries(WALKS)) {
  Deno.test(`${name} copies a few entries of the table for each page`, () => {
    const deque = new Deque(LONG);
    let [table, copied] = [deque.$list.table, 0];
    for (let i = 0; i < 4 * PAGES && deque.length > 0; i++) {
      step(deque);
      if (deque.$list.table !== table) {
        copied += (table = deque.$list.table).length;
      }
      assert(table.length < 8 * (deque.length / PAGE + 8));
    }
    assert(copied > 0 && copied < 10 * 4 * PAGES, `${copied} entries`);
  });
}

Deno.test("includes finds NaN without reading on, or copying", () => {
  const deque = new Deque([1, NaN]);
  deque.extendBack(LONG);
  assert(cost(deque, (deque) => assert(deque.includes(NaN))) < 10);
  assertEquals(deque.includes(NaN, 2), false);
});

Deno.test("a short Deque moves the shorter side too", () => {
  for (const index of [1, -2]) {
    const deque = new Deque(range(0, 1000));
    assert(
      cost(deque, (deque) => deque.insert(index, deque.removeAt(index))) < 20,
    );
  }
});

Deno.test("rotating by all but one place moves one item", () => {
  const length = 3 * PAGE;
  for (const steps of [length - 1, 1 - length]) {
    const items = range(0, length);
    for (const ring of [new Deque(items), ArrayDeque.from(items)]) {
      assert(cost(ring, (ring) => ring.rotate(steps)) < 50);
      assertEquals(ring.front, items.at(-steps));
    }
  }
});

Deno.test("a search reads the items, and not the empty slots", () => {
  const ring = new ArrayDeque(1_000_000);
  ring.extendBack(range(0, 10));
  // The engine's own search would ask of each slot only whether it is there.
  let asked = 0;
  ring.$slots = new Proxy(ring.$slots, {
    has: (slots, key) => (asked++, key in slots),
    get: (slots, key) => (asked += key === "length" ? 0 : 1, slots[key]),
  });
  assertEquals(ring.indexOf(-1), -1);
  assertEquals(asked, 10);
});

Deno.test("resizing a ring to its own capacity moves nothing", () => {
  const ring = ArrayDeque.from(range(0, 100));
  assertEquals(cost(ring, (ring) => ring.resize(100)), 0);
});
