// Seeded runs of random calls against the model.

import { assertEquals } from "@std/assert";
import * as fc from "fast-check";
import {
  ArrayDeque,
  CapacityError,
  cappedArray,
  Deque,
  Saturating,
  Wrapping,
} from "../../mod.ts";
import {
  anyCalls,
  anyIndex,
  anyItem,
  forAll,
  outcome,
  range,
} from "../support/helpers.js";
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

Deno.test("random calls leave a Deque equal to the model, behind a Proxy too", () => {
  const calls = anyCalls({ ...SHARED, reserve: [capacity], shrinkToFit: [] });
  forAll([items, calls, fc.boolean()], (first, calls, proxied) => {
    const deque = proxied ? new Proxy(new Deque(first), {}) : new Deque(first);
    const model = new Model(first);
    for (const call of calls) assertAgree(deque, model, call);
  }, 400);
});

const KINDS = [[Saturating, false], [Wrapping, false], [Wrapping, true]];
for (const [mode, listens] of KINDS) {
  const listener = listens ? "a listener" : "no listener";
  Deno.test(`random calls leave a ${mode} ArrayDeque with ${listener} equal to the model`, () => {
    const calls = anyCalls({
      ...SHARED,
      pushBack: [anyItem],
      pushFront: [anyItem],
      popBack: [],
      popFront: [],
      resize: [capacity],
    });
    const inputs = [capacity, calls, fc.boolean(), fc.boolean()];
    forAll(inputs, (capacity, calls, proxied, preallocate) => {
      const evicted = [];
      const onEvict = listens ? (item) => evicted.push(item) : undefined;
      const ring = new ArrayDeque(capacity, { mode, onEvict, preallocate });
      const subject = proxied ? new Proxy(ring, {}) : ring;
      const model = new Model([], capacity, mode);
      // With no listener, only the results and the items show what was evicted.
      const heard = listens ? evicted : model.evicted;
      for (const call of calls) assertAgree(subject, model, call, heard);
    }, 600);
  });
}

for (const mode of [Wrapping, Saturating, "onRefuse"]) {
  Deno.test(`a capped array follows a plain array under random calls (${mode})`, () => {
    const items = fc.array(anyItem, { maxLength: 4 });
    const calls = anyCalls({
      push: items,
      unshift: items,
      pop: [],
      shift: [],
      setCap: [fc.nat(6)],
      splice: fc.tuple(fc.array(anyIndex, { maxLength: 2 }), items).map((
        args,
      ) => args.flat()),
    });
    forAll([fc.nat(6), calls, fc.boolean()], (limit, calls, proxied) => {
      const [heard, lost, plain] = [[], [], []];
      const hear = (what) => heard.push(what);
      const options = {
        wrapping: { onEvict: hear },
        saturating: { mode },
        onRefuse: { mode: Saturating, onRefuse: hear },
      }[mode];
      const array = proxied
        ? new Proxy(cappedArray(limit, options), {})
        : cappedArray(limit, options);
      const add = (method, drop) => (...items) => {
        if (
          mode === Wrapping || !items.length ||
          plain.length + items.length <= limit
        ) plain[method](...items);
        else if (mode === Saturating) throw new CapacityError("", limit);
        else lost.push(items);
        while (mode === Wrapping && plain.length > limit) {
          lost.push(plain[drop]());
        }
        return plain.length;
      };
      const model = {
        push: add("push", "shift"),
        unshift: add("unshift", "pop"),
        pop: () => plain.pop(),
        shift: () => plain.shift(),
        splice(...args) {
          if (
            plain.toSpliced(...args).length > Math.max(limit, plain.length)
          ) throw new CapacityError("", limit);
          return plain.splice(...args);
        },
      };
      for (const call of calls) {
        if (call[0] === "setCap") array.lengthCap = limit = call[1];
        else assertEquals(outcome(array, call), outcome(model, call));
        assertEquals([...array], plain);
        assertEquals(heard, lost);
        assertEquals(array.lengthCap, limit);
      }
    });
  });
}

for (const listens of [false, true]) {
  Deno.test(`a Wrapping ring that was resized evicts at its new capacity, ${listens ? "with" : "without"} a listener`, () => {
    for (const [from, to] of [[2, 4], [4, 2], [0, 2], [2, 0]]) {
      for (const method of ["pushBack", "push", "pushFront", "unshift"]) {
        const heard = [];
        const onEvict = listens ? (item) => heard.push(item) : undefined;
        const ring = ArrayDeque.from(range(0, from), {
          capacity: from,
          mode: Wrapping,
          onEvict,
        });
        const model = new Model(range(0, from), from, Wrapping);
        const adds = range(10, 15).map((item) => [method, item]);
        for (const call of [["resize", to], ...adds]) {
          assertAgree(ring, model, call, listens ? heard : model.evicted);
        }
      }
    }
  });
}
