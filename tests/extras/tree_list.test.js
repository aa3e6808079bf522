// Deep trees. The short lists share the rings' tests.

import { assertEquals } from "@std/assert";
import * as fc from "fast-check";
import { CapacityError, TreeList } from "../../mod.ts";
import {
  anyCalls,
  asIfFull,
  assertRefuses,
  forAll,
  NEEDS_GC,
  outcome,
  range,
  survivors,
} from "../support/helpers.js";
import { height } from "../support/internals.js";
import { Model } from "../support/model.js";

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
  assertEquals(list.at(300), 300);
  assertEquals(list, copy);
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
  const cases = [["push", 0], ["unshift", 0], ["insert", 0, 0], [
    "splice",
    0,
    1,
    0,
    0,
  ], ["extendBack", [0]]];
  for (const [method, ...args] of cases) {
    assertRefuses(() => asIfFull(list)[method](...args), CapacityError);
  }
});

Deno.test("a TreeList releases removed items", NEEDS_GC, async () => {
  const emptyValues = [
    (list) => list.clear(),
    (list) => list.drain(),
    (list) => [...list.consume()],
  ];
  for (const empty of emptyValues) {
    const list = new TreeList(range(0, 300).map(() => ({})));
    const refs = list.map((item) => new WeakRef(item));
    void empty(list);
    assertEquals(await survivors(refs), []);
    assertEquals(list.length, 0);
  }
});
