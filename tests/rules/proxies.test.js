// The collections behind the Proxies that frameworks put around them.

import { assert, assertEquals } from "@std/assert";
import { ArrayDeque, cap, CapacityError, Deque } from "../../mod.ts";
import {
  assertRefuses,
  deepProxy,
  layOut,
  LISTS,
  NEEDS_ENV,
  PAGE,
  range,
  RINGS,
} from "../support/helpers.js";

/** Fails a call that would otherwise never end. */
function wrapAfresh(target) {
  let reads = 100_000;
  const onRead = () => assert(reads-- > 0, "The call does not end");
  return deepProxy(target, { onRead });
}

const isThree = (item) => item === 3;
const CALLS = [
  ["map", (item, i) => item * i],
  ["reduce", (sum, item) => sum + item],
  ["every", (item) => item < 9],
  ...["forEach", "filter", "find", "findIndex", "findLast", "some"]
    .map((name) => [name, isThree]),
  ["retain", isThree],
  ["removeFirst", isThree],
];
for (const [name, create] of Object.entries(RINGS)) {
  Deno.test(`behind a Proxy that wraps each object afresh, ${name} runs callbacks as it does without`, () => {
    for (const [method, callback] of CALLS) {
      const [plain, ring] = [create([1, 2, 3, 4]), create([1, 2, 3, 4])];
      assertEquals(
        wrapAfresh(ring)[method](callback),
        plain[method](callback),
        method,
      );
      assertEquals([...ring], [...plain], method);
    }
  });
}

for (const [name, create] of Object.entries(LISTS)) {
  Deno.test(`behind a Proxy that wraps each object afresh, ${name} can be extended by itself`, () => {
    const list = wrapAfresh(create([1, 2]));
    assertEquals(list.extendBack(list), 2);
    assertEquals([...list], [1, 2, 1, 2]);
  });
}

/** Calls `read` after each write to a field of `target`, or of an object in it. */
function afterEachWrite(target, read) {
  // Slots are too many to read after each, and lead a reader nowhere.
  const onWrite = (owner) => Array.isArray(owner) || read();
  return deepProxy(target, { onWrite });
}

function assertReadable(ring, calls) {
  const plain = ring.clone();
  const watched = afterEachWrite(ring, () => {
    assert(ring.length <= 40 * PAGE && ring.capacity >= 0);
    const found = [ring.front, ring.back, ring.at(0), ring.at(-1)];
    found.push(...ring.slice(0, 40), ...ring.slice(-40), ring.find(Boolean));
    assert(found.every((item) => item === undefined || item >= 0));
  });
  for (const [method, ...args] of calls) {
    watched[method](...args);
    plain[method](...args);
    assert(ring.equals(plain), method);
  }
}

Deno.test("a reader that runs between two writes can read a Deque that grows, moves and shrinks", () => {
  const many = range(0, 12 * PAGE);
  assertReadable(layOut(new Deque(), 5, range(0, 7)), [
    ["push", 1],
    ["extendBack", range(0, PAGE - 8)],
    ["unshift", 1],
    ["shift"],
    ["pop"],
    ["push", 1],
    ["rotate", 2],
    ["rotate", -3],
    ["insert", 1, ...many],
    ["extendBack", many],
    ["drain", 0, 13 * PAGE],
    ["truncate", 3000],
    ["reserve", 20 * PAGE],
    ["shrinkToFit"],
    ["clear"],
    ["push", 1, 2],
    ["shrinkToFit"],
  ]);
});

Deno.test("a reader that runs between two writes can read a Deque that has no spare page to turn into", () => {
  const deque = new Deque(range(0, 2 * PAGE));
  deque.shrinkToFit();
  assertReadable(deque, [["rotate", 1], ["shrinkToFit"], ["rotate", -1]]);
});

Deno.test("a reader that runs between two writes can read an ArrayDeque that is resized", () => {
  assertReadable(layOut(ArrayDeque.wrapping(200), 150, range(0, 100)), [
    ["resize", 60],
    ["rotate", 9],
    ["resize", 300],
    ["unshift", 1, 2],
    ["clear"],
  ]);
});

Deno.test("a reader that runs between two writes can read an ArrayDeque that takes more slots", () => {
  const ring = ArrayDeque.wrapping(100, { preallocate: false });
  assertReadable(layOut(ring, 5, range(0, 8)), [
    ["pushBack", 1],
    ["unshift", ...range(0, 9)],
    ["insert", 3, ...range(0, 50)],
    ["resize", 20],
  ]);
});

const EMPTIERS = {
  shift: (deque) => range(0, 5000).forEach(() => deque.shift()),
  pop: (deque) => range(0, 5000).forEach(() => deque.pop()),
  clear: (deque) => deque.clear(),
  drain: (deque) => deque.drain(),
};
for (const [name, empty] of Object.entries(EMPTIERS)) {
  Deno.test(
    `a reader that runs between two writes follows ${name} on a long deque, as an effect of Vue`,
    NEEDS_ENV,
    async () => {
      const { reactive, watchSyncEffect } = await import("vue");
      const deque = reactive(new Deque(range(0, 5000)));
      let last;
      const stop = watchSyncEffect(() => last = deque.at(-1));
      empty(deque);
      assertEquals(last, undefined);
      assertEquals(deque.length, 0);
      deque.push(7);
      assertEquals(last, 7);
      assertEquals([...deque], [7]);
      stop();
    },
  );
}

const indexed = (list) =>
  new Proxy(list, {
    get: (target, key, receiver) =>
      key in target ? Reflect.get(target, key, receiver) : target.at(key),
  });

Deno.test("behind a Proxy that answers any unknown key with at(key), a Saturating ring refuses what does not fit", () => {
  const ring = indexed(ArrayDeque.saturating(2));
  ring.push(1);
  ring.push(2);
  for (const add of ["push", "unshift"]) {
    assertRefuses(() => ring[add](3), CapacityError);
  }
  assertRefuses(() => ring.resize(1), CapacityError);
  assertEquals(ring.pushBack(3), false);
  assertEquals(ring.pushFront(3), false);
  assertEquals(ring.mode, "saturating");
  assertEquals(ring[1], 2);
  assertEquals([...ring.clone()], [
    1,
    2,
  ]);
});

Deno.test("behind a Proxy that answers any unknown key with at(key), an array can be capped", () => {
  const array = cap(indexed([1]));
  assertEquals(array.push(2), 1);
  assertEquals(array[0], 2);
});

Deno.test("every ArrayDeque has the same fields", () => {
  const fields = Object.keys(ArrayDeque.saturating(1));
  assertEquals(Object.keys(ArrayDeque.wrapping(1)), fields);
  assertEquals(Object.keys(ArrayDeque.wrapping(1, { onEvict() {} })), fields);
});
