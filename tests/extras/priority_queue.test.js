import {
  assert,
  assertEquals,
  assertNotEquals,
  assertThrows,
} from "@std/assert";
import { assertSpyCalls, spy } from "@std/testing/mock";
import * as fc from "fast-check";
import { PriorityQueue } from "../../mod.ts";
import {
  anyCalls,
  asIfFull,
  assertRefuses,
  Boom,
  boom,
  forAll,
  heapUsed,
  NEEDS_GC,
  outcome,
  range,
  survivors,
} from "../support/helpers.js";

/** The fraction only tells tied items apart. */
const byWhole = (a, b) => Math.floor(a) - Math.floor(b);
const item = fc.nat(499).map((n) => n / 100);
const items = fc.array(item, { maxLength: 20, size: "max" });

Deno.test("PriorityQueue follows a stably sorted array under random calls, behind a Proxy", () => {
  const calls = anyCalls({
    push: items,
    extend: [items],
    shift: [],
    replaceFront: [item],
    clone: [],
    clear: [],
    retain: [fc.constant((_, i) => i % 3)],
  });
  forAll([items, calls], (first, calls) => {
    let queue = new Proxy(new PriorityQueue(byWhole, first), {});
    let array = first.toSorted(byWhole);
    const model = {
      push: (...items) => array.push(...items),
      extend: (items) => (array.push(...items), items.length),
      shift: () => array.shift(),
      replaceFront: (item) => [array.shift(), array.push(item)][0],
      clear: () => void array.splice(0),
      retain: (keep) => array.length - (array = array.filter(keep)).length,
    };
    for (const call of calls) {
      if (call[0] === "clone") queue = queue.clone();
      else assertEquals(outcome(queue, call), outcome(model, call));
      array.sort(byWhole);
      assertEquals([...queue], array);
      assertEquals([...queue.clone().consume()], array);
      assertEquals(queue.front, array[0]);
      assertEquals(queue.length, array.length);
    }
  }, 100);
});

Deno.test("PriorityQueue compares only real items", () => {
  const seen = new Set();
  const queue = new PriorityQueue((a, b) => (seen.add(a).add(b), a - b));
  queue.push(3, 2, 1);
  assertEquals([...queue.consume()], [1, 2, 3]);
  assertEquals([...seen].sort(), [
    1,
    2,
    3,
  ]);
});

Deno.test("PriorityQueue is built with O(n) comparisons", () => {
  let comparisons = 0;
  new PriorityQueue((a, b) => (comparisons++, b - a), range(0, 4096));
  assert(comparisons <= 2 * 4096, `${comparisons}`);
});

Deno.test("PriorityQueue loses nothing when compare throws, at any point", () => {
  const first = [5, 3, 8, 1, 9, 2, 7, 4, 6];
  const calls = [
    ["push", 0],
    ["extend", [0]],
    ["shift"],
    [
      "replaceFront",
      5,
    ],
    ["retain", () => false],
    ["toArray"],
  ];
  for (const call of calls) {
    for (const allowed of range(0, 3)) {
      let left = Infinity;
      const queue = new PriorityQueue(
        (a, b) => left-- > 0 ? a - b : boom(),
        first,
      );
      left = allowed;
      assertEquals(outcome(queue, call), "Boom");
      left = Infinity;
      assertEquals([...queue.consume()], range(1, 10));
    }
  }
});

Deno.test("PriorityQueue refuses changes from inside its own callbacks", () => {
  const changes = [
    ["push", 0],
    ["extend", [0]],
    ["shift"],
    ["replaceFront", 0],
    ["clear"],
    ["retain", () => false],
  ];
  for (const change of changes) {
    for (const call of [["push", 9], ["shift"]]) {
      const seen = new Set();
      let queue = undefined;
      queue = new PriorityQueue(
        (a, b) => (queue && seen.add(outcome(queue, change)), a - b),
        [1, 2, 3],
      );
      outcome(queue, call);
      assertEquals([...seen], ["TypeError"]);
    }
    const queue = new PriorityQueue(byWhole, [1, 2]);
    assertRefuses(
      () =>
        queue.retain(() =>
          queue.toArray() && queue[change[0]](...change.slice(1))
        ),
      TypeError,
    );
    assertEquals([...queue.consume()], [1, 2]);
  }
});

Deno.test("PriorityQueue holds undefined, takes itself, and sees pushes while consumed", () => {
  const queue = new PriorityQueue((a = 0, b = 0) => a - b, [1, undefined]);
  assertEquals(queue.extend(queue), 2);
  assertEquals(queue.toArray(), [
    undefined,
    undefined,
    1,
    1,
  ]);
  const seen = [];
  for (const item of queue.consume()) {
    if (seen.push(item) === 3) queue.push(0);
  }
  assertEquals(seen, [undefined, undefined, 1, 0, 1]);
  assertEquals(queue.isEmpty(), true);
});

Deno.test("PriorityQueue does not grow past MAX_CAPACITY", () => {
  const full = asIfFull(new PriorityQueue(byWhole));
  assertEquals(
    [["push", 1], ["extend", [1]], ["extend", []]].map((call) =>
      outcome(full, call)
    ),
    ["CapacityError", "CapacityError", { result: 0 }],
  );
});

Deno.test("PriorityQueue refuses bad arguments and behaves as a built-in", () => {
  const queue = new PriorityQueue(byWhole, [2, 1]);
  const calls = [
    () => new PriorityQueue(),
    () => new PriorityQueue(byWhole, 1),
    () => queue.extend(1),
    () => queue.retain(),
  ];
  for (const run of calls) {
    assertRefuses(run, TypeError);
  }
  assertThrows(() => queue.retain((item) => item > 1 && boom()), Boom);
  queue.clone().shift();
  assertEquals(Deno.inspect(queue), "PriorityQueue(2) [ 1, 2 ]");
  assertEquals(JSON.stringify(queue), "[1,2]");
  assertNotEquals(queue, new PriorityQueue(byWhole, [3, 1]));
});

Deno.test("PriorityQueue releases removed items", NEEDS_GC, async () => {
  const queue = new PriorityQueue(
    (a, b) => a.n - b.n,
    range(0, 5).map((n) => ({ n })),
  );
  const refs = queue.toArray().map((item) => new WeakRef(item));
  queue.retain(({ n }) => n !== 3);
  queue.shift();
  queue.replaceFront({ n: 9 });
  assertEquals(await survivors(refs), [{ n: 2 }, { n: 4 }]);
  assertEquals(queue.length, 3);
});

Deno.test("PriorityQueue's removeFirst takes the passing item that would leave first, and keeps the order", () => {
  const priorities = fc.array(fc.nat(6), { maxLength: 40, size: "max" });
  forAll([priorities, fc.array(fc.nat(4))], (priorities, picks) => {
    const compare = (a, b) => a.priority - b.priority;
    const jobs = priorities.map((priority, id) => ({ priority, id }));
    const queue = new PriorityQueue(compare, jobs);
    const sorted = jobs.toSorted(compare);
    for (const pick of picks) {
      const test = ({ id }) => id % 5 === pick;
      const index = sorted.findIndex(test);
      assertEquals(
        queue.removeFirst(test),
        index < 0 ? undefined : sorted.splice(index, 1)[0],
      );
      assertEquals([...queue.clone().consume()], sorted);
    }
  }, 500);
});

Deno.test("PriorityQueue's removeFirst loses nothing to a callback that throws or meddles", () => {
  for (const failAt of range(1, 4)) {
    let calls = -Infinity;
    const compare = (a, b) => ++calls === failAt ? boom() : a - b;
    const queue = new PriorityQueue(compare, range(0, 20));
    calls = 0;
    assertThrows(() => queue.removeFirst((n) => n === 1), Boom);
    assertThrows(() => queue.removeFirst(boom), Boom);
    assertRefuses(() => queue.removeFirst(() => queue.shift()), TypeError);
    assertRefuses(() => queue.removeFirst(), TypeError);
    assertEquals([...queue.consume()], range(0, 20));
  }
});

Deno.test("PriorityQueue, with an odd compare, keeps the other of two items, if it never returns 0", () => {
  const [a, b] = [{ p: 1, name: "a" }, { p: 1, name: "b" }];
  const queue = new PriorityQueue((a, b) => a.p > b.p ? 1 : -1);
  queue.push(a, b);
  assertEquals(queue.removeFirst((x) => x === a), a);
  assertEquals([...queue], [b]);
});

Deno.test("PriorityQueue, with an odd compare, keeps the other of two items, if a priority has changed", () => {
  const [a, b] = [{ p: 1 }, { p: 2 }];
  const queue = new PriorityQueue((a, b) => a.p - b.p, [a, b]);
  b.p = 0;
  assertEquals(queue.removeFirst((x) => x === b), b);
  assertEquals([...queue], [a]);
});

Deno.test("PriorityQueue, with an odd compare, takes NaN for a tie", () => {
  const jobs = [Infinity, 1, Infinity, Infinity].map((p, id) => ({ p, id }));
  const queue = new PriorityQueue((a, b) => a.p - b.p);
  queue.push(...jobs);
  assertEquals([...queue.consume()].map(({ id }) => id), [1, 0, 2, 3]);
});

Deno.test("a drained PriorityQueue frees its memory", NEEDS_GC, () => {
  const queue = new PriorityQueue((a, b) => a - b);
  const before = heapUsed();
  for (let i = 0; i < 1_000_000; i++) queue.push(i);
  for (let i = 0; i < 1_000_000; i++) assert(queue.shift() === i);
  assert(heapUsed() - before < 1_000_000 && queue.isEmpty());
});

Deno.test("1,000 pushes in ascending order take 999 comparisons", () => {
  const compare = spy((a, b) => a - b);
  new PriorityQueue(compare).push(...range(0, 1000));
  assertSpyCalls(compare, 999);
});

Deno.test("removeFirst tests nothing below an item that passes", () => {
  const queue = new PriorityQueue((a, b) => a - b, range(0, 10_000));
  const test = spy((n) => n === 0);
  assertEquals(queue.removeFirst(test), 0);
  assertSpyCalls(test, 1);
});
