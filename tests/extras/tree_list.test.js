// Deep trees. The short lists share the rings' tests.

import { assert, assertEquals } from "@std/assert";
import * as fc from "fast-check";
import * as nodes from "../../extras/tree_list/nodes.ts";
import { CapacityError, MAX_CAPACITY, TreeList } from "../../mod.ts";
import {
  anyCalls,
  asIfFull,
  assertRefuses,
  counter,
  forAll,
  NEEDS_GC,
  outcome,
  range,
  survivors,
} from "../support/helpers.js";
import { Model } from "../support/model.js";

/** Asserts the invariants under `node`, and gives its height. */
function heightOf(node, isRoot = true) {
  if (node instanceof nodes.Leaf) {
    assert(
      node.size >= (isRoot ? 0 : nodes.MIN_LEAF) && node.size <= nodes.MAX_LEAF,
    );
    assert(node.slots.length === nodes.MAX_LEAF);
    assert(node.slots.every((item, i) => i < node.size || item === undefined));
    return 1;
  }
  const { children, sizes, size } = node;
  assert(
    children.length >= (isRoot ? 2 : nodes.MIN_BRANCH) &&
      children.length <= nodes.MAX_BRANCH,
  );
  assertEquals([sizes, size], [
    children.map((child) => child.size),
    sizes.reduce((a, b) => a + b),
  ]);
  const heights = new Set(children.map((child) => heightOf(child, false)));
  assertEquals(heights.size, 1);
  return [...heights][0] + 1;
}

const height = (list) => heightOf(list.$tree.root);

Deno.test("a deep TreeList follows the model and stays balanced, behind a Proxy too", () => {
  const index = fc.integer({ min: -6000, max: 6000 });
  const count = fc.oneof(fc.nat(3), fc.nat(150), fc.nat(3000));
  let next = 0;
  const items = count.map((n) => range(next, next += n));
  const calls = anyCalls({
    at: [index],
    set: [index, index],
    removeAt: [index],
    insert: fc.tuple(index, index, items).map((args) => args.flat()),
    splice: fc.tuple(index, count, items).map((args) => args.flat()),
    drain: fc.tuple(index, count).map(([start, n]) => [start, start + n]),
    slice: [index, index],
    fill: [index, index, index],
    push: items,
    unshift: items,
    extendBack: [items],
    pop: [],
    shift: [],
  });
  forAll([fc.nat(6000), calls, fc.nat(9)], (length, calls, kind) => {
    const plain = new TreeList(range(-length, 0));
    const list = kind === 0 ? new Proxy(plain, {}) : plain;
    const model = new Model(range(-length, 0));
    for (const call of calls) {
      assertEquals(
        JSON.stringify([outcome(list, call), list.at(-1), [...plain]]),
        JSON.stringify([
          outcome(call[0] in model ? model : model.items, call),
          model.items.at(-1),
          model.items,
        ]),
      );
      height(plain);
    }
  }, 60);
});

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
    assertEquals([wrong, [...list], height(list)], [0, [0], 1]);
  });
}

Deno.test("a pass over a TreeList descends once a leaf", () => {
  for (
    const pass of [
      (list) => [...list],
      (list) => [...list.reversed()],
      (list) => list.indexOf(-1),
      (list) => list.fill(0),
    ]
  ) {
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

Deno.test("a TreeList's iterator is live across splits, merges and clear", () => {
  const trace = (items) => {
    const seen = [];
    for (const item of items) {
      if (seen.push(item) === 900) items.splice(0);
      if (seen.length % 7 === 0) {
        items.splice(seen.length - 3, seen.length % 90, ...range(0, 50));
      }
    }
    return seen;
  };
  assertEquals(trace(new TreeList(range(0, 500))), trace(range(0, 500)));
  const list = new TreeList([1]);
  const iterator = list.values();
  list.clear();
  list.push(2);
  assertEquals([...iterator], [2]);
});

Deno.test("reading a TreeList does not change what it equals", () => {
  const list = Object.freeze(new TreeList(range(0, 500)));
  const copy = list.clone();
  assertEquals([list.at(300), list], [300, copy]);
});

Deno.test("a TreeList refuses bad input, and passing MAX_CAPACITY", () => {
  for (const args of [[1, 2], ["a", "b"], [{ next() {} }]]) {
    assertRefuses(
      () => new TreeList(...args),
      TypeError,
      "new TreeList([1, 2])",
    );
  }
  assertEquals(new TreeList(null).length, 0);
  const list = new TreeList([1]);
  for (
    const [method, ...args] of [["push", 0], ["unshift", 0], ["insert", 0, 0], [
      "splice",
      0,
      1,
      0,
      0,
    ], ["extendBack", [0]]]
  ) {
    assertRefuses(() => asIfFull(list)[method](...args), CapacityError);
  }
  // Two short of the limit, so that two items go in and must come out again.
  const tree = Object.create(list.$tree, {
    insert: { value: (_, items) => list.push(...items) },
  });
  const nearlyFull = Object.create(list, {
    $tree: { value: tree },
    length: { get: () => list.length + MAX_CAPACITY - 3 },
    drain: { value: (start) => list.drain(start - MAX_CAPACITY + 3) },
  });
  assertRefuses(() => nearlyFull.extendBack(counter()), CapacityError);
  assertEquals([...list], [1]);
});

Deno.test("a TreeList releases removed items", NEEDS_GC, async () => {
  for (
    const empty of [
      (list) => list.clear(),
      (list) => list.drain(),
      (list) => [...list.consume()],
    ]
  ) {
    const list = new TreeList(range(0, 300).map(() => ({})));
    const refs = list.map((item) => new WeakRef(item));
    void empty(list);
    assertEquals([await survivors(refs), list.length], [[], 0]);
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
