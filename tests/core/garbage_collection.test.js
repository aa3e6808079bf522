// A removed item can be collected, and a ring leaves no garbage of its own.

import { assert, assertEquals } from "@std/assert";
import { ArrayDeque } from "../../mod.ts";
import {
  heapUsed,
  layOut,
  NEEDS_GC,
  range,
  RINGS,
  survivors,
} from "../support/helpers.js";

const REMOVALS = [
  ["pop"],
  ["shift"],
  ["clear"],
  ["truncate", 2],
  ["splitOff", 2],
  ["removeAt", 1],
  ["removeAt", 2],
  ["swapRemoveBack", 1],
  ["swapRemoveFront", 2],
  ["drain", 0, 2],
  ["drain", 2],
  ["splice", 1, 2, 0],
  ["shiftWhile", (_, i) => i < 2],
  ["popWhile", (_, i) => i > 1],
  ["removeFirst", (_, i) => i === 1],
  ["retain", (_, i) => i % 2],
  ["set", 1, 0],
  ["fill", 0, 1],
];
const EVICTIONS = [
  ["pushBack", 0],
  ["pushFront", 0],
  ["push", 0, 0],
  ["unshift", 0, 0],
  ["extendBack", [0]],
  ["extendFront", [0]],
  ["resize", 1],
  ["popBack"],
  ["popFront"],
];

/**
 * Makes the call on four wrapped objects, and returns weak references to those it
 * removed.
 */
function remove(ring, [method, ...args]) {
  const items = range(0, 4).map(() => ({ method }));
  layOut(ring, 7, items)[method](...args);
  return items.filter((item) => !ring.includes(item)).map((item) =>
    new WeakRef(item)
  );
}

async function assertReleases(create, calls) {
  const rings = calls.map(() => create([]));
  const refs = calls.map((call, i) => remove(rings[i], call));
  assertEquals(await survivors(refs.flat()), []);
  // Also keeps the rings themselves alive until now.
  assertEquals(rings.filter((_, i) => refs[i].length === 0), []);
}

for (const [name, create] of Object.entries(RINGS)) {
  Deno.test(
    `${name} releases removed items`,
    NEEDS_GC,
    () => assertReleases(create, REMOVALS),
  );
}

Deno.test(
  "ArrayDeque releases evicted items",
  NEEDS_GC,
  () => assertReleases(() => ArrayDeque.wrapping(4), EVICTIONS),
);

Deno.test(
  "a huge ring is not copied when it gets its first object",
  NEEDS_GC,
  () => {
    const ring = new ArrayDeque(4_000_000);
    const before = heapUsed();
    ring.push(0.5, {});
    // A copy would leave the old 32 MB behind, uncollected.
    assert(Deno.memoryUsage().heapUsed - before < 8_000_000);
    assertEquals(ring.length, 2);
  },
);
