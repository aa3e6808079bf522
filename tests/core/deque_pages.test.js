// A long Deque against the model: at the edges of its pages, and across them.

import { assertEquals } from "@std/assert";
import * as fc from "fast-check";
import { ArrayDeque, Deque } from "../../mod.ts";
import {
  anyCall,
  forAll,
  layOut,
  outcome,
  PAGE,
  range,
} from "../support/helpers.js";
import {
  assertFrontAt,
  assertSound,
  watchingPages,
} from "../support/internals.js";
import { Model } from "../support/model.js";

/** Quicker than `assertEquals` on long lists, in its report too. */
function assertSame(actual, expected, label) {
  if (!Array.isArray(expected)) return assertEquals(actual, expected, label);
  const items = [...actual];
  const wrong = expected.findIndex((item, i) => item !== items[i]);
  assertEquals(items.length, expected.length, String(label));
  assertEquals(wrong, -1, String(label));
}

function assertAgree(deque, model, call) {
  const label = `${call[0]} ${
    call.slice(1, 3).map((arg) => arg.length ?? arg)
  }`;
  const actual = watchingPages(deque, () => outcome(deque, call));
  const expected = outcome(call[0] in model ? model : model.items, call);
  assertSame(actual.result ?? actual, expected.result ?? expected, label);
  assertSame(deque.toArray(), model.items, label);
  assertEquals(deque.front, model.items[0]);
  assertEquals(deque.back, model.items.at(-1));
  assertSound(deque);
}

const some = (count) => range(-count, 0);
const around = (...edges) => edges.flatMap((n) => [n - 1, n, n + 1]);

const CALLS = [
  ["push", -1],
  ["unshift", -1],
  ["push", -1, -2, -3],
  ["unshift", -1, -2, -3],
  ["pop"],
  ["shift"],
  ["rotate", 1],
  ["rotate", -1],
  ["rotate", 2],
  ["rotate", -2],
  ["insert", 1, -1, -2],
  ["insert", -1, -1, -2],
  ["removeAt", 0],
  ["removeAt", 1],
  ["removeAt", -1],
  ["removeAt", -2],
  ["swapRemoveFront", 5],
  ["swapRemoveBack", 5],
  ["drain", 0, 1],
  ["drain", -1],
  ["extendBack", [-1, -2]],
  ["removeAt", PAGE + 1],
  ["removeAt", -PAGE - 1],
  ["splice", PAGE - 1, 1, ...some(PAGE + 2)],
  ["splice", -PAGE, 1, ...some(PAGE + 2)],
  ["drain", 2, PAGE + 3],
  ["drain", -PAGE - 3, -2],
  ["drain"],
  ["fill", -1, 2, -2],
  ["retain", (item) => item % 1000 > 0],
  ["map", (item, i) => item + i],
  ["indexOf", 2 * PAGE - 2, 1],
  ["clear"],
  ["shrinkToFit"],
];
// From a negative start, the front has gone back over an edge.
for (const start of [...around(PAGE), -PAGE, -1]) {
  Deno.test(`a Deque whose ends are near the edges of pages agrees with the model, from position ${start}`, () => {
    for (const length of [...around(2 * PAGE), 3 * PAGE - 1, 3 * PAGE]) {
      const items = range(0, length);
      for (const call of CALLS) {
        const deque = new Deque({ initialCapacity: PAGE });
        for (let i = start; i < 0; i++) deque.unshift(0), deque.pop();
        layOut(deque, start, items);
        assertFrontAt(deque, start);
        assertAgree(deque, new Model(items), call);
      }
    }
  });
}

const size = fc.oneof(
  fc.nat(3),
  fc.constantFrom(...around(PAGE / 2, PAGE, 2 * PAGE)),
  fc.nat(10 * PAGE),
);
const index = fc.tuple(size, fc.constantFrom(1, -1)).map(([n, sign]) =>
  n * sign
);
const batch = size.map(some);

Deno.test("random calls take a Deque from short to long and back", () => {
  const call = anyCall({
    push: batch,
    unshift: fc.nat(3).map(some),
    extendBack: [batch],
    extendFront: [batch],
    pop: [],
    shift: [],
    at: [index],
    removeAt: [index],
    swapRemoveFront: [index],
    splice: fc.tuple(index, size, batch).map((args) => args.flat()),
    drain: [index, index],
    slice: [index, index],
    truncate: [size],
    rotate: [index],
    indexOf: [index, index],
    reverse: [],
    clear: [],
    reserve: [size],
    shrinkToFit: [],
  });
  forAll([fc.array(call, { maxLength: 25, size: "max" })], (calls) => {
    const [deque, model] = [new Deque(), new Model([])];
    // The model's own would take quadratic time.
    model.extendFront = (
      items,
    ) => (model.items = items.toReversed().concat(model.items), items.length);
    for (const call of calls) assertAgree(deque, model, call);
  }, 120);
});

const CHANGES = {
  shift: (list) => list.shift(),
  "pop a page": (list) => list.splice(-PAGE - 1),
  "drop the first page": (list) => list.splice(0, PAGE),
  "add a page at the front": (list) => list.unshift(...some(PAGE)),
  "add many pages": (list) => list.push(...some(20 * PAGE)),
  // The ends come back to where they were, over other pages.
  "replace the pages": (list) => {
    const { length } = list.splice(1);
    list.unshift(...some(2 * PAGE));
    list.push(...some(length));
    list.splice(0, 2 * PAGE);
  },
  // The same, by each end's own edge.
  "swap two pages, one item at a time": (list) => {
    const repeat = (pages, method) => {
      for (let i = 0; i < pages * PAGE; i++) list[method](-i);
    };
    repeat(3, "pop");
    repeat(1, "unshift");
    repeat(1, "push");
    repeat(1, "shift");
    repeat(2, "push");
  },
  "shift and push": (list) => list.push(list.shift()),
  "turn short": (list) => (list.splice(9), list.shrinkToFit?.()),
};
for (const [name, change] of Object.entries(CHANGES)) {
  Deno.test(`a callback that changes a long Deque sees what it would in an array ${name}`, () => {
    for (const when of [0, PAGE - 1, PAGE + 5]) {
      const methods = ["forEach", "some", "filter", "reduce", "for…of"];
      for (const method of methods) {
        const trace = (list) => {
          const seen = [];
          const visit = (item) => {
            if (seen.push(item) === when + 1) change(list);
          };
          if (method === "for…of") { for (const item of list) visit(item); }
          else if (method !== "reduce") list[method](visit);
          else list.reduce((_, item) => visit(item), 0);
          return seen;
        };
        const items = range(0, 3 * PAGE + 9);
        assertSame(trace(new Deque(items)), trace(items), method);
      }
    }
  });
}

Deno.test("a callback that replaces a ring's one page sees the new one", () => {
  for (const ring of [new Deque([1, 2]), ArrayDeque.from([1, 2])]) {
    const seen = ring.map((item, i) => {
      if (i === 0) ring.resize?.(9) ?? ring.reserve?.(99);
      ring.set(1, 5);
      return item;
    });
    assertEquals(seen, [1, 5]);
  }
});

Deno.test("a callback that turns a ring in its page sees the items' new places", () => {
  for (const ring of [new Deque([1, 2, 3]), ArrayDeque.from([1, 2, 3])]) {
    assertEquals(ring.map((item) => (ring.rotate(-1), item)), [1, 3, 2]);
  }
});

Deno.test("a short queue takes its many spares along, either way", () => {
  const callLists = [
    [["push", ...some(PAGE)], ["drain", 0, PAGE]],
    [["unshift", ...some(PAGE)], ["drain", -PAGE]],
  ];
  for (const calls of callLists) {
    const deque = new Deque([1], { initialCapacity: 6 * PAGE });
    const model = new Model([1]);
    for (let i = 0; i < 25; i++) {
      for (const call of calls) assertAgree(deque, model, call);
    }
  }
});

Deno.test("a Deque that shrinks a long way gets a smaller table", () => {
  const items = range(0, 30 * PAGE);
  assertAgree(new Deque(items), new Model(items), ["drain", 0, -9]);
});

Deno.test("two items that fill a page leave the front where it was", () => {
  const deque = new Deque(range(0, PAGE - 2));
  deque.push("a", "b");
  deque.push("c");
  assertSame(deque, [...range(0, PAGE - 2), "a", "b", "c"]);
  assertEquals(deque.front, 0);
});

Deno.test("a Deque that is empty on a page's edge has nothing to return", () => {
  for (const between of [() => {}, (deque) => deque.push(deque.pop())]) {
    const deque = new Deque({ initialCapacity: PAGE });
    deque.unshift(1);
    between(deque);
    assertEquals(deque.shift(), 1);
    assertEquals(deque.shift(), undefined);
    assertEquals(deque.back, undefined);
    assertEquals(deque.pop(), undefined);
    assertEquals(deque.length, 0);
  }
});

Deno.test("a ring that was extended by a ring still takes the next for another", () => {
  const [first, second] = [new Deque([1]), new Deque([2])];
  first.extendBack(second);
  second.extendBack(first);
  assertEquals([...second], [2, 1, 2]);
});

Deno.test("shiftWhile removes no more than its callback has left", () => {
  const deque = new Deque([1, 2, 3]);
  const taken = deque.shiftWhile((_, i) =>
    i === 0 || deque.truncate(1) === undefined
  );
  assertEquals(taken, [1]);
  assertEquals(deque.length, 0);
});
