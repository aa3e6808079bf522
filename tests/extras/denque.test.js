import { assertEquals, assertThrows } from "@std/assert";
import RealDenque from "denque";
import * as fc from "fast-check";
import { Denque } from "../../mod.ts";
import {
  anyCalls,
  anyIndex,
  anyItem,
  assertRefuses,
  forAll,
  outcome,
  range,
} from "../support/helpers.js";

const count = fc.oneof(
  fc.integer({ min: -1, max: 6 }),
  fc.constantFrom(undefined, null, NaN, Infinity),
);
const items = fc.array(anyItem, { maxLength: 12 });
const upToTwo = fc.array(anyItem, { maxLength: 2 });
const CALLS = anyCalls({
  push: upToTwo,
  unshift: upToTwo,
  pop: [],
  shift: [],
  size: [],
  isEmpty: [],
  peek: [],
  peekFront: [],
  peekBack: [],
  clear: [],
  peekAt: [anyIndex],
  get: [anyIndex],
  removeOne: [anyIndex],
  remove: [anyIndex, count],
  splice: fc.tuple(anyIndex, count, upToTwo).map((args) => args.flat()),
});

/** Whether a call is of a kind that denque can get wrong. Each kind is pinned below. */
function differsOnPurpose([method, index, count, ...added], length, capacity) {
  if (!/^(remove|splice)/.test(method) || index !== (index | 0)) return false;
  const overruns = count > 1 && index + count > length;
  const oddSplice = added.length > 0 &&
    (!Number.isInteger(count) || count < 0 ||
      (length > 0 && index + count > length) || length > capacity);
  return index < 0 || overruns || oddSplice || (count > 1 && length > capacity);
}

Deno.test("Denque agrees with denque 2.1.0 under random calls", () => {
  forAll([
    items,
    fc.option(fc.integer({ min: 1, max: 14 }), { nil: undefined, freq: 2 }),
    CALLS,
  ], (first, capacity, calls) => {
    const ours = new Proxy(new Denque(first, { capacity }), {});
    let real = new RealDenque(first, { capacity });
    for (const call of calls) {
      if (differsOnPurpose(call, real.length, capacity)) continue;
      // denque's `remove` misreads contents that wrap, so it gets a fresh copy.
      if (call[2] > 1) real = new RealDenque(real.toArray(), { capacity });
      assertEquals(outcome(ours, call), outcome(real, call), call[0]);
      assertEquals(ours.toArray(), real.toArray(), call[0]);
      assertEquals(ours.length, real.length, call[0]);
    }
  }, 1500);
});

Deno.test("Denque keeps its bound in splice, and handles a missing index, as denque does", () => {
  for (const length of range(0, 6)) {
    for (const index of range(0, length + 1)) {
      const calls = [
        ["splice", index, 0, "a", "b"],
        [
          "remove",
          -length - 1,
          1,
        ],
        ["removeOne", -length - 1],
        ["splice", -2 * length - 1, 1],
      ];
      for (const call of calls) {
        const [ours, real] = [Denque, RealDenque].map((Class) =>
          new Class(range(0, length), { capacity: length || 1 })
        );
        assertEquals(outcome(ours, call), outcome(real, call), call[0]);
        assertEquals(ours.toArray(), real.toArray(), call[0]);
      }
    }
  }
});

Deno.test("Denque removes and splices as an array does, at any index in range", () => {
  forAll([
    fc.array(anyItem, { minLength: 1 }),
    fc.nat(),
    fc.integer({ min: 1, max: 9 }),
    upToTwo,
  ], (array, n, count, added) => {
    const index = n % (2 * array.length) - array.length;
    const cases = [[["remove", index, count], count], [
      ["splice", index, count, ...added],
      count,
      ...added,
    ]];
    for (const [call, ...args] of cases) {
      const [ours, plain] = [new Denque(array), [...array]];
      assertEquals(outcome(ours, call), {
        result: plain.splice(index, ...args),
      });
      assertEquals(ours.toArray(), plain);
    }
  });
});

const DIFFERENCES = [
  [[1, 2, 3, 4, 5], ["removeOne", -2], 4, [1, 2, 3, 5]],
  [[1, 2, 3, 4, 5], ["remove", -4, 2], [2, 3], [1, 4, 5]],
  [[1, 2], ["splice", 1, 3, "x"], [2], [1, "x"]],
  [[1, 2], ["splice", 1, undefined, "x"], [2], [1, "x"]],
  [[1, 2], ["splice", 1, -1, "x"], undefined, [1, "x", 2]],
  [[1, 2, 3], ["splice", -4, 1], undefined, [1, 2, 3]],
  [[1, 2, 3, 4], ["remove", 1, 2.5], [2, 3], [1, 4]],
  [[1, 2], ["toString"], "1,2", [1, 2]],
];
for (const [first, call, result, left] of DIFFERENCES) {
  Deno.test(`Denque differs from denque on purpose in ${call[0]}(${call.slice(1)})`, () => {
    const after = (queue) => [outcome(queue, call), queue.toArray()];
    assertEquals(after(new Denque(first)), [{ result }, left]);
    assertThrows(() =>
      assertEquals(after(new RealDenque(first)), [{ result }, left])
    );
  });
}

Deno.test("Denque takes what denque's constructor takes, and any iterable", () => {
  const argumentLists = [[], [1024], [null, null], [[], { capacity: 0 }], [[], {
    capacity: null,
  }], [[], { capacity: Infinity }]];
  for (const args of argumentLists) {
    const queue = new Denque(...args);
    assertEquals(queue.push(1), 1);
    assertEquals(queue.unshift(0), 2);
  }
  assertEquals(new Denque(new Set([1])).toArray(), [1]);
  assertRefuses(() => new Denque([], { capacity: -1 }), RangeError);
  assertRefuses(() => new Denque([], { size: 1 }), TypeError);
});

Deno.test("Denque iterates, logs and serialises", () => {
  const queue = new Denque([1, 2]);
  assertEquals([...queue], [1, 2]);
  assertEquals(Deno.inspect(queue), "Denque(2) [ 1, 2 ]");
  assertEquals(JSON.stringify(queue), "[1,2]");
});

Deno.test("a capacity may be a number in a string, as in denque", () => {
  for (const Class of [Denque, RealDenque]) {
    const queue = new Class([], { capacity: "2" });
    for (const item of [1, 2, 3]) queue.push(item);
    assertEquals(queue.toArray(), [2, 3]);
  }
  assertRefuses(() => new Denque([], { capacity: "two" }), TypeError);
});

Deno.test("a subclass sees each eviction in its shift or pop, as one of denque does", () => {
  const [ours, theirs] = [Denque, RealDenque].map((Base) => {
    const seen = [];
    const queue = new class extends Base {
      shift = () => seen.push(`shift ${super.shift()}`);
      pop = () => seen.push(`pop ${super.pop()}`);
    }([], { capacity: 2 });
    for (const item of range(1, 5)) queue.push(item);
    queue.unshift(5);
    queue.splice(2, 0, 6);
    queue.splice(0, 0, 7, 8);
    return seen;
  });
  assertEquals(ours.slice(0, 3), ["shift 1", "shift 2", "pop 4"]);
  assertEquals(ours, theirs);
});
