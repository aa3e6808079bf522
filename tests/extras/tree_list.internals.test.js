// The shape of a TreeList's tree, and the work and the memory that it takes.

import { assert, assertEquals } from "@std/assert";
import * as nodes from "../../extras/tree_list/nodes.ts";
import { CapacityError, MAX_CAPACITY, TreeList } from "../../mod.ts";
import { assertRefuses, counter, NEEDS_GC, range } from "../support/helpers.js";
import { height } from "../support/internals.js";

const PLACES = {
  "the front": () => 0,
  "the back": (length) => length,
  "the middle": (length) => length >> 1,
  "scattered places": (length) =>
    Math.imul(length, 0x9e3779b1 >> 1) % (length + 1),
};

for (const [name, place] of Object.entries(PLACES)) {
  Deno.test(`a TreeList grows and shrinks at ${name}`, () => {
    const top = name === "the middle" ? 1_000_000 : 60_000;
    const list = new TreeList([0]);
    for (let n = 1; n < top; n++) list.insert(Math.abs(place(n)), n);
    assert(height(list) <= 5);
    let wrong = 0;
    for (let n = top - 1; n > 0; n--) {
      if (list.removeAt(Math.abs(place(n))) !== n) wrong++;
      if ((n & (n - 1)) === 0) height(list);
    }
    assertEquals(wrong, 0);
    assertEquals([...list], [0]);
    assertEquals(height(list), 1);
  });
}

Deno.test("a pass over a TreeList descends once a leaf", () => {
  const passes = [
    (list) => [...list],
    (list) => [...list.reversed()],
    (list) => list.indexOf(-1),
    (list) => list.fill(0),
  ];
  for (const pass of passes) {
    const list = new TreeList(range(0, 6400));
    const { root } = list.$tree;
    let descents = 0;
    root.find = (
      ...args
    ) => (descents++, nodes.Branch.prototype.find.apply(root, args));
    pass(list);
    assertEquals(descents, 100);
  }
});

Deno.test(
  "a TreeList takes at most 16 bytes an item built, and 32 at its thinnest",
  NEEDS_GC,
  () => {
    const heap = () => (globalThis.gc(), Deno.memoryUsage().heapUsed);
    const items = new Array(640_000).fill(0);
    const before = heap();
    const list = new TreeList(items);
    assert((heap() - before) / list.length <= 16);
    for (let i = 0; i < list.length; i += nodes.MIN_LEAF) {
      list.drain(i, i + nodes.MAX_LEAF - nodes.MIN_LEAF);
    }
    assert((heap() - before) / list.length <= 32);
    assertEquals(list.length, items.length / nodes.MAX_LEAF * nodes.MIN_LEAF);
  },
);

Deno.test("a TreeList takes back the items of an extendBack that exceeds MAX_CAPACITY", () => {
  const list = new TreeList([1]);
  // Short of the limit by so much that the items must come out in several batches.
  const tree = Object.create(list.$tree, {
    insert: { value: (_, items) => list.push(...items) },
  });
  const nearlyFull = Object.create(list, {
    $tree: { value: tree },
    length: { get: () => list.length + MAX_CAPACITY - 10_000 },
    drain: { value: (start) => list.drain(start - MAX_CAPACITY + 10_000) },
  });
  assertRefuses(() => nearlyFull.extendBack(counter()), CapacityError);
  assertEquals([...list], [1]);
});
