// When a Deque keeps its storage between bursts, and when it gives it back.

import { assert, assertEquals } from "@std/assert";
import { Deque } from "../mod.ts";
import { NEEDS_GC, range } from "./helpers.js";

const BURST = range(0, 100_000);
const [LARGE, KEPT] = [131_071, 16_383];

const EMPTIERS = {
  shift(deque) {
    while (deque.length > 0) deque.shift();
  },
  pop(deque) {
    while (deque.length > 0) deque.pop();
  },
  removeAt(deque) {
    while (deque.length > 0) deque.removeAt(deque.length > 1 ? 1 : 0);
  },
  "drain(0, 10)"(deque) {
    while (deque.length > 0) deque.drain(0, 10);
  },
  "drain()": (deque) => deque.drain(),
};

/** Runs one burst, and gives the capacity that is left. */
function burst(deque, empty = EMPTIERS.shift) {
  deque.extendBack(BURST);
  empty(deque);
  return deque.capacity;
}

function idle(deque, steps) {
  for (let i = 0; i < steps; i++) {
    deque.push(i);
    deque.shift();
  }
  return deque.capacity;
}

for (const [name, empty] of Object.entries(EMPTIERS)) {
  Deno.test(`storage emptied by ${name} goes after one burst, stays after more, and goes in the end`, () => {
    const deque = new Deque();
    const capacities = range(0, 5).map(() => burst(deque, empty));
    assertEquals(capacities, [KEPT, LARGE, LARGE, LARGE, LARGE]);
    assertEquals([idle(deque, 1000), idle(deque, LARGE)], [LARGE, KEPT]);
  });
}

Deno.test("bursts that are far apart each count as a one-off", () => {
  const deque = new Deque();
  for (let i = 0; i < 3; i++) {
    assertEquals([burst(deque), idle(deque, 2 * LARGE)], [KEPT, KEPT]);
  }
});

Deno.test("small bursts do not keep a large one's storage for good", () => {
  const deque = new Deque();
  burst(deque);
  burst(deque);
  for (let i = 0; i < 200; i++) {
    deque.extendBack(BURST.slice(0, 2000));
    assertEquals(deque.drain().length, 2000);
  }
  assertEquals(deque.capacity, KEPT);
});

Deno.test("memory does not creep in one long loop", NEEDS_GC, () => {
  const deques = range(0, 4).map(() => new Deque());
  const heapAfter = (rounds) => {
    for (let i = 0; i < rounds; i++) {
      for (const deque of [...deques, new Deque()]) burst(deque);
    }
    globalThis.gc();
    return Deno.memoryUsage().heapUsed;
  };
  const settled = heapAfter(3);
  // One leaked store a round would be 20 MB.
  assert(heapAfter(20) - settled < 2_000_000);
});
