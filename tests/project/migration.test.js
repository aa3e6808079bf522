// Each mapping that docs/migration.md lists for a popular package, against that package.
// tests/extras/denque.test.js does the same for denque.

import { assertEquals } from "@std/assert";
import DoubleEndedQueue from "double-ended-queue";
import * as fc from "fast-check";
import { CircularBuffer, FixedDeque, Heap, LRUMap, Queue } from "mnemonist";
import YoctoQueue from "yocto-queue";
import {
  ArrayDeque,
  BoundedMap,
  Deque,
  PriorityQueue,
  TypedArrayDeque,
} from "../../mod.ts";
import { forAll } from "../support/helpers.js";

const ascending = (a, b) => a - b;
const same = (...names) =>
  Object.fromEntries(names.map((name) => [name, name]));
const FIFO = {
  enqueue: "push",
  dequeue: "shift",
  peek: "front",
  size: "length",
};
const RING = {
  ...same("push", "unshift", "pop", "shift"),
  peekFirst: "front",
  peekLast: "back",
  get: "at",
  size: "length",
};

/** Their collection, ours, and our name for each of their members. */
const PAIRS = {
  "mnemonist's Queue": () => [new Queue(), new Deque(), FIFO],
  "mnemonist's FixedDeque":
    () => [new FixedDeque(Array, 3), ArrayDeque.saturating(3), RING],
  "mnemonist's CircularBuffer":
    () => [new CircularBuffer(Array, 3), ArrayDeque.wrapping(3), RING],
  "mnemonist's CircularBuffer of floats": () => [
    new CircularBuffer(Float64Array, 3),
    TypedArrayDeque.wrapping(Float64Array, 3),
    RING,
  ],
  "mnemonist's Heap":
    () => [new Heap(ascending), new PriorityQueue(ascending), {
      push: "push",
      pop: "shift",
      peek: "front",
      replace: "replaceFront",
    }],
  "mnemonist's LRUMap": () => [new LRUMap(3), new BoundedMap(3), {
    ...same("set", "has", "size"),
    peek: "get",
  }],
  "double-ended-queue":
    () => [new DoubleEndedQueue(100), new Deque({ initialCapacity: 100 }), {
      ...same(
        "push",
        "pop",
        "shift",
        "unshift",
        "length",
        "isEmpty",
        "clear",
        "toArray",
      ),
      enqueue: "push",
      insertBack: "push",
      insertFront: "unshift",
      dequeue: "shift",
      removeFront: "shift",
      removeBack: "pop",
      peekFront: "front",
      peekBack: "back",
      get: "at",
    }],
  "yocto-queue":
    () => [new YoctoQueue(), new Deque(), { ...FIFO, clear: "clear" }],
};

function use(collection, name, number) {
  const member = collection[name];
  try {
    return typeof member === "function"
      ? member.call(collection, number)
      : member;
  } catch {
    return "throws";
  }
}

for (const [title, create] of Object.entries(PAIRS)) {
  Deno.test(`the mapping for ${title} holds`, () => {
    const call = fc.tuple(
      fc.constantFrom(...Object.keys(create()[2])),
      fc.nat(5),
    );
    forAll([fc.array(call, { maxLength: 40, size: "max" })], (calls) => {
      const [theirs, ours, names] = create();
      for (const [name, number] of calls) {
        if (name === "replace" && ours.isEmpty()) continue; // Theirs throws.
        const expected = use(theirs, name, number);
        const result = use(ours, names[name], number);
        // yocto-queue's enqueue and mnemonist's set return nothing.
        if (expected === undefined && /enqueue|set/.test(name)) continue;
        assertEquals(result, expected, name);
      }
    });
  });
}

Deno.test("consume is yocto-queue's drain", () => {
  const [theirs, ours] = [new YoctoQueue(), new Deque([4])];
  theirs.enqueue(4);
  const halving = (items, add) =>
    Array.from(items, (n) => (n > 1 && add(n / 2), n));
  assertEquals(
    halving(ours.consume(), (n) => ours.push(n)),
    halving(theirs.drain(), (n) => theirs.enqueue(n)),
  );
});
