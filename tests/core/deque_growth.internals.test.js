// What a Deque allocates as it grows, and what it frees.

import { assert, assertEquals } from "@std/assert";
import { CapacityError, Deque, MAX_CAPACITY } from "../../mod.ts";
import {
  assertRefuses,
  boom,
  counter,
  heapUsed,
  layOut,
  NEEDS_GC,
  PAGE,
  range,
} from "../support/helpers.js";
import * as internals from "../support/internals.js";

const BURST = range(0, 100_000);

const pagesOf = (deque) => new Set(internals.pagesOf(deque));

const EMPTIERS = {
  shift: (deque) => deque.shift(),
  pop: (deque) => deque.pop(),
  "removeAt(1)": (deque) => deque.removeAt(Math.min(deque.length - 1, 1)),
  "drain(0, 10)": (deque) => deque.drain(0, 10),
  "drain()": (deque) => deque.drain(),
};

for (const [name, remove] of Object.entries(EMPTIERS)) {
  Deno.test(`the capacity follows the length down, by ${name}`, () => {
    const deque = new Deque();
    for (let burst = 0; burst < 3; burst++) {
      deque.extendBack(BURST);
      while (deque.length > 0) {
        remove(deque);
        assert(deque.capacity <= deque.length + 9 * PAGE);
      }
    }
  });
}

for (const add of ["push", "unshift"]) {
  Deno.test(`${add} allocates a page at most, and replaces none`, () => {
    const deque = layOut(new Deque(), 0, range(0, PAGE));
    for (let pages = pagesOf(deque); deque.length < 40 * PAGE;) {
      for (let i = 0; i < PAGE; i++) deque[add](i);
      const now = pagesOf(deque);
      assert(now.isSupersetOf(pages) && now.size === pages.size + 1);
      pages = now;
    }
  });

  Deno.test(`a reservation is enough for ${add}, wherever a drain has left the ends`, () => {
    for (const initialCapacity of [2048, PAGE, PAGE + 1, 20 * PAGE]) {
      const deque = new Deque({ initialCapacity });
      const pages = pagesOf(deque);
      for (const step of [0, 1, PAGE - 2, 7]) {
        layOut(deque, step, []);
        for (let i = 0; i < initialCapacity; i++) deque[add](i);
        assert(pages.isSupersetOf(pagesOf(deque)));
        while (deque.length > 0) deque.shift();
      }
    }
  });
}

const SMALL_USES = {
  ...EMPTIERS,
  splice: (deque) => deque.splice(0),
  truncate: (deque) => deque.truncate(0),
  retain: (deque) => deque.retain(() => false),
};

for (const [name, remove] of Object.entries(SMALL_USES)) {
  Deno.test(`what clear kept is given back, by a few pushes and ${name}`, () => {
    const deque = new Deque(BURST);
    deque.clear();
    for (let i = 0; i < PAGE; i++) {
      deque.push(1, 2, 3);
      while (deque.length > 0) remove(deque);
    }
    assert(deque.capacity <= 7 * PAGE);
  });
}

for (const add of ["push", "unshift", "extendBack"]) {
  Deno.test(`a refill by ${add} after clear allocates nothing`, () => {
    const deque = layOut(new Deque(), 5, BURST);
    const { capacity } = deque;
    deque.clear();
    assert(deque.capacity >= capacity);
    const pages = pagesOf(deque);
    for (const item of BURST) deque[add](add === "extendBack" ? [item] : item);
    assertEquals(pagesOf(deque).symmetricDifference(pages).size, 0);
  });
}

Deno.test("as many items as the capacity fit without a new page", () => {
  for (const add of ["push", "unshift"]) {
    for (const start of [0, 1, PAGE - 1]) {
      const deque = layOut(new Deque(range(0, 3 * PAGE)), start, []);
      deque.truncate(9);
      const [pages, { capacity }] = [pagesOf(deque), deque];
      while (deque.length < capacity) deque[add](0);
      assert(capacity >= 3 * PAGE && pages.isSupersetOf(pagesOf(deque)));
    }
  }
});

Deno.test("a queue that holds steady, or bursts to five pages, reuses them", () => {
  for (const [held, burst] of [[3 * PAGE, 1], [0, 5 * PAGE]]) {
    const deque = new Deque(range(0, held));
    const cycle = () => {
      for (let i = 0; i < 6 * PAGE; i += burst) {
        for (let k = 0; k < burst; k++) deque.push(k);
        for (let k = 0; k < burst; k++) deque.shift();
      }
      return pagesOf(deque);
    };
    assertEquals(cycle().symmetricDifference(cycle()).size, 0);
  }
});

Deno.test("shrinkToFit leaves a long Deque no spare page", () => {
  const deque = new Deque(BURST, { initialCapacity: 200_000 });
  deque.shrinkToFit();
  assertEquals(pagesOf(deque).size, Math.ceil(BURST.length / PAGE));
});

Deno.test("going to and fro over a page's edge allocates nothing", () => {
  for (const [add, remove] of [["push", "pop"], ["unshift", "shift"]]) {
    const deque = new Deque(range(0, 2 * PAGE));
    deque[add](0);
    const pages = pagesOf(deque);
    for (let i = 0; i < 10; i++) {
      for (const method of [remove, remove, add, add]) deque[method](0);
    }
    assertEquals(pagesOf(deque).symmetricDifference(pages).size, 0);
  }
});

Deno.test("memory follows the length", NEEDS_GC, () => {
  const [deque, item] = [new Deque(), {}];
  const before = heapUsed();
  for (let i = 0; i < 4_200_000; i++) deque.push(item);
  for (const length of [4_200_000, 1_100_000, 0]) {
    while (deque.length > length) deque.shift();
    // 300 KB for spare pages, and as much for what else the test allocates.
    assert(heapUsed() - before < length * 8.5 + 600_000);
  }
  assert(pagesOf(deque).size <= 8);
});

Deno.test("an iterator that exceeds MAX_CAPACITY is undone without a copy", () => {
  for (const method of ["extendBack", "extendFront"]) {
    const deque = new Deque(["a", "b"]);
    const source = counter();
    // It claims to be three items short of the limit.
    const get = () =>
      Reflect.get(Deque.prototype, "length", deque) + MAX_CAPACITY - 5;
    Object.defineProperty(deque, "length", { get, configurable: true });
    deque.$copyOut = boom;
    assertRefuses(() => deque[method](source), CapacityError);
    delete deque.length;
    assertEquals([...deque], ["a", "b"]);
    assertEquals(source.pulled, 4);
    assertEquals(source.closed, true);
  }
});
