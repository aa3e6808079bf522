// Seeded runs of random calls against the model.

import { describe, it } from "@std/testing/bdd";
import * as fc from "fast-check";
import { ArrayDeque, Deque, Saturating, Wrapping } from "../../mod.ts";
import { anyCalls, anyIndex, anyItem, forAll } from "../support/helpers.js";
import { assertAgree, Model } from "../support/model.js";

const items = fc.array(anyItem, { maxLength: 12 });
const indexes = fc.array(anyIndex, { maxLength: 2 });
const capacity = fc.nat(20);

const SHARED = {
  push: items,
  unshift: items,
  extendBack: [items],
  extendFront: [items],
  pop: [],
  shift: [],
  reverse: [],
  sort: [],
  clear: [],
  clone: [],
  at: [anyIndex],
  removeAt: [anyIndex],
  swapRemoveBack: [anyIndex],
  swapRemoveFront: [anyIndex],
  truncate: [anyIndex],
  splitOff: [anyIndex],
  insert: [anyIndex, anyItem],
  set: [anyIndex, anyItem],
  lastIndexOf: [anyItem, anyIndex],
  fill: [anyItem, anyIndex, anyIndex],
  slice: indexes,
  drain: indexes,
  swap: indexes,
  rotate: indexes,
  splice: fc.tuple(anyIndex, anyIndex, items).map((args) => args.flat()),
  retain: [fc.nat(30).map((limit) => (item) => !(item > limit))],
};

describe("random calls", () => {
  it("leave a Deque equal to the model, behind a Proxy too", () => {
    const calls = anyCalls({ ...SHARED, reserve: [capacity], shrinkToFit: [] });
    forAll([items, calls, fc.boolean()], (first, calls, proxied) => {
      const deque = proxied
        ? new Proxy(new Deque(first), {})
        : new Deque(first);
      const model = new Model(first);
      for (const call of calls) assertAgree(deque, model, call);
    }, 400);
  });

  const KINDS = [[Saturating, false], [Wrapping, false], [Wrapping, true]];
  for (const [mode, listens] of KINDS) {
    const listener = listens ? "a listener" : "no listener";
    it(`leave a ${mode} ArrayDeque with ${listener} equal to the model`, () => {
      const calls = anyCalls({
        ...SHARED,
        pushBack: [anyItem],
        pushFront: [anyItem],
        popBack: [],
        popFront: [],
        resize: [capacity],
      });
      forAll([capacity, calls, fc.boolean()], (capacity, calls, proxied) => {
        const evicted = [];
        const onEvict = listens ? (item) => evicted.push(item) : undefined;
        const ring = new ArrayDeque(capacity, { mode, onEvict });
        const subject = proxied ? new Proxy(ring, {}) : ring;
        const model = new Model([], capacity, mode);
        // With no listener, only the results and the items show what was evicted.
        const heard = listens ? evicted : model.evicted;
        for (const call of calls) assertAgree(subject, model, call, heard);
      }, 400);
    });
  }
});
