// What an ArrayDeque does, in each mode. deque.test.js has the rest of the methods that
// the two classes share.

import { assertEquals, assertThrows } from "@std/assert";
import { expect } from "@std/expect";
import { assertSpyCalls, spy } from "@std/testing/mock";
import {
  ArrayDeque,
  CapacityError,
  MAX_CAPACITY,
  Saturating,
  Wrapping,
} from "../../mod.ts";
import {
  Boom,
  boom,
  counter,
  firstArguments,
  range,
} from "../support/helpers.js";

const saturating = (capacity, items) => ArrayDeque.from(items, { capacity });
const wrapping = (capacity, items, onEvict) =>
  ArrayDeque.from(items, { capacity, mode: Wrapping, onEvict });

// Creating one

Deno.test("ArrayDeque.wrapping() makes an empty ring that evicts", () => {
  const ring = ArrayDeque.wrapping(3);

  assertEquals(ring.mode, "wrapping");
  assertEquals(ring.capacity, 3);
  assertEquals(ring.length, 0);
});

Deno.test("ArrayDeque.saturating() makes an empty ring that refuses", () => {
  const ring = ArrayDeque.saturating(3);

  assertEquals(ring.mode, "saturating");
  assertEquals(ring.capacity, 3);
  assertEquals(ring.length, 0);
});

Deno.test("new ArrayDeque() is Saturating unless told otherwise", () => {
  assertEquals(new ArrayDeque(3).mode, Saturating);
  assertEquals(new ArrayDeque(3, { mode: Wrapping }).mode, Wrapping);
});

Deno.test("ArrayDeque.from() makes a ring that the items just fill", () => {
  const ring = ArrayDeque.from(new Set([1, 2]).values());

  assertEquals(ring.toArray(), [1, 2]);
  assertEquals(ring.capacity, 2);
});

Deno.test("ArrayDeque.from() takes a capacity", () => {
  assertEquals(ArrayDeque.from([1], { capacity: 3 }).capacity, 3);
});

Deno.test("ArrayDeque.from() keeps the last items when Wrapping", () => {
  const ring = ArrayDeque.from([1, 2, 3], { capacity: 2, mode: Wrapping });

  assertEquals(ring.toArray(), [2, 3]);
});

Deno.test("ArrayDeque.from() stops at one item too many when Saturating", () => {
  const source = counter();

  assertThrows(
    () => ArrayDeque.from(source, { capacity: 2 }),
    CapacityError,
    "at most 2, would be 3",
  );
  assertEquals(source.pulled, 3);
  assertEquals(source.closed, true);
});

// In either mode

Deno.test("ArrayDeque.push() adds at the back, and returns the new length", () => {
  const ring = saturating(4, [1]);

  assertEquals(ring.push(2), 2);
  assertEquals(ring.push(3, 4), 4);
  assertEquals(ring.toArray(), [1, 2, 3, 4]);
});

Deno.test("ArrayDeque.unshift() adds at the front, and returns the new length", () => {
  const ring = saturating(4, [4]);

  assertEquals(ring.unshift(3), 2);
  assertEquals(ring.unshift(1, 2), 4);
  assertEquals(ring.toArray(), [1, 2, 3, 4]);
});

Deno.test("ArrayDeque.shift() removes and returns the first item", () => {
  const ring = saturating(3, [1, 2]);

  assertEquals(ring.shift(), 1);
  assertEquals(ring.toArray(), [2]);
});

Deno.test("ArrayDeque.pop() removes and returns the last item", () => {
  const ring = saturating(3, [1, 2]);

  assertEquals(ring.pop(), 2);
  assertEquals(ring.toArray(), [1]);
});

Deno.test("ArrayDeque.popFront() takes items from the front until it is empty", () => {
  const ring = wrapping(2, [1, 2, 3]);

  assertEquals(ring.popFront(), 2);
  assertEquals(ring.popFront(), 3);
  assertEquals(ring.popFront(), undefined);
  assertEquals(ring.length, 0);
});

Deno.test("ArrayDeque.popBack() takes items from the back until it is empty", () => {
  const ring = wrapping(2, [1, 2, 3]);

  assertEquals(ring.popBack(), 3);
  assertEquals(ring.popBack(), 2);
  assertEquals(ring.popBack(), undefined);
  assertEquals(ring.length, 0);
});

Deno.test("ArrayDeque.front is the first item, or undefined", () => {
  assertEquals(wrapping(3, [1, 2, 3, 4]).front, 2);
  assertEquals(wrapping(3, []).front, undefined);
});

Deno.test("ArrayDeque.back is the last item, or undefined", () => {
  assertEquals(wrapping(3, [1, 2, 3, 4]).back, 4);
  assertEquals(wrapping(3, []).back, undefined);
});

Deno.test("ArrayDeque.at() counts from the oldest item", () => {
  const ring = wrapping(3, [1, 2, 3, 4]);

  assertEquals(ring.at(0), 2);
  assertEquals(ring.at(2), 4);
  assertEquals(ring.at(3), undefined);
});

Deno.test("ArrayDeque.at() counts from the back if the index is negative", () => {
  const ring = wrapping(3, [1, 2, 3, 4]);

  assertEquals(ring.at(-1), 4);
  assertEquals(ring.at(-3), 2);
  assertEquals(ring.at(-4), undefined);
});

Deno.test("for…of goes through an ArrayDeque from the oldest item", () => {
  const seen = [];

  for (const item of wrapping(3, [1, 2, 3, 4])) seen.push(item);
  assertEquals(seen, [2, 3, 4]);
});

Deno.test("ArrayDeque.isFull() says whether no more items fit", () => {
  assertEquals(saturating(2, [1]).isFull(), false);
  assertEquals(saturating(2, [1, 2]).isFull(), true);
});

Deno.test("ArrayDeque.available is how many more items fit", () => {
  assertEquals(saturating(3, [1]).available, 2);
});

Deno.test("ArrayDeque.clear() removes every item, and keeps the capacity", () => {
  const ring = wrapping(2, [1, 2, 3]);

  ring.clear();
  assertEquals(ring.toArray(), []);
  assertEquals(ring.capacity, 2);
});

Deno.test("ArrayDeque.insert() refuses to overfill either kind of ring", () => {
  assertThrows(() => saturating(1, [1]).insert(0, 2), CapacityError);
  assertThrows(() => wrapping(1, [1]).insert(0, 2), CapacityError);
});

Deno.test("ArrayDeque.splice() changes nothing if the result would not fit", () => {
  const ring = wrapping(2, [1, 2]);

  assertThrows(() => ring.splice(0, 1, "a", "b"), CapacityError);
  assertEquals(ring.toArray(), [1, 2]);
});

Deno.test("ArrayDeque.sort() leaves the unused slots out", () => {
  assertEquals(saturating(8, [3, 1, 2]).rotate(1).sort().toArray(), [1, 2, 3]);
});

Deno.test("ArrayDeque.resize() makes room, and keeps the items", () => {
  const ring = wrapping(2, [1, 2, 3]);

  ring.resize(3);
  assertEquals(ring.pushBack(4), undefined);
  assertEquals(ring.toArray(), [2, 3, 4]);
});

Deno.test("ArrayDeque.withMode() returns a copy in that mode", () => {
  const ring = saturating(2, [1, 2]);

  assertEquals(ring.withMode(Wrapping).pushBack(3), 1);
  assertEquals(ring.toArray(), [1, 2]);
});

Deno.test("ArrayDeque.clone() keeps the class, the capacity and the mode", () => {
  class Log extends ArrayDeque {}
  const copy = Log.wrapping(2).clone();

  expect(copy).toBeInstanceOf(Log);
  assertEquals(copy.capacity, 2);
  assertEquals(copy.mode, Wrapping);
});

// Wrapping

Deno.test("ArrayDeque.push() evicts from the front of a full Wrapping ring", () => {
  const ring = wrapping(3, [1, 2, 3]);

  assertEquals(ring.push(4), 3);
  assertEquals(ring.toArray(), [2, 3, 4]);
});

Deno.test("ArrayDeque.push() keeps the last of more items than fit a Wrapping ring", () => {
  const ring = ArrayDeque.wrapping(2);

  ring.push(1, 2, 3, 4, 5);
  assertEquals(ring.toArray(), [4, 5]);
});

Deno.test("ArrayDeque.unshift() evicts from the back of a full Wrapping ring", () => {
  const ring = wrapping(3, [3, 4, 5]);

  assertEquals(ring.unshift(1, 2), 3);
  assertEquals(ring.toArray(), [1, 2, 3]);
});

Deno.test("ArrayDeque.pushBack() returns the item that a Wrapping ring evicts", () => {
  const ring = wrapping(2, [1]);

  assertEquals(ring.pushBack(2), undefined);
  assertEquals(ring.pushBack(3), 1);
  assertEquals(ring.toArray(), [2, 3]);
});

Deno.test("ArrayDeque.pushFront() returns the item that a Wrapping ring evicts", () => {
  const ring = wrapping(2, [3]);

  assertEquals(ring.pushFront(2), undefined);
  assertEquals(ring.pushFront(1), 3);
  assertEquals(ring.toArray(), [1, 2]);
});

Deno.test("ArrayDeque.pushBack() evicts the item itself at capacity 0", () => {
  const ring = wrapping(0, [1, 2]);

  assertEquals(ring.pushBack(3), 3);
  assertEquals(ring.length, 0);
});

Deno.test("ArrayDeque.extendBack() takes all the items when Wrapping", () => {
  const ring = wrapping(2, [1]);

  assertEquals(ring.extendBack([2, 3, 4]), 3);
  assertEquals(ring.toArray(), [3, 4]);
});

Deno.test("ArrayDeque.extendBack() takes the items that the ring itself had", () => {
  const ring = wrapping(3, "ab");

  ring.extendBack(ring);
  assertEquals(ring.join(""), "bab");
});

Deno.test("ArrayDeque.resize() evicts from the front of a Wrapping ring", () => {
  const ring = wrapping(3, [1, 2, 3]);

  ring.resize(2);
  assertEquals(ring.toArray(), [2, 3]);
  assertEquals(ring.pushBack(4), 2);
});

// Saturating

Deno.test("ArrayDeque.pushBack() returns whether a Saturating ring had room", () => {
  const ring = saturating(2, [1]);

  assertEquals(ring.pushBack(2), true);
  assertEquals(ring.pushBack(3), false);
  assertEquals(ring.toArray(), [1, 2]);
});

Deno.test("ArrayDeque.pushFront() returns whether a Saturating ring had room", () => {
  const ring = saturating(2, [2]);

  assertEquals(ring.pushFront(1), true);
  assertEquals(ring.pushFront(0), false);
  assertEquals(ring.toArray(), [1, 2]);
});

Deno.test("ArrayDeque.push() throws a RangeError that has a full Saturating ring's capacity", () => {
  const error = assertThrows(
    () => saturating(2, [1, 2]).push(3),
    CapacityError,
  );

  expect(error).toBeInstanceOf(RangeError);
  assertEquals(error.capacity, 2);
});

Deno.test("ArrayDeque.push() adds none to a Saturating ring unless all fit", () => {
  const ring = saturating(2, [1]);

  assertThrows(() => ring.push(2, 3), CapacityError, "at most 2, would be 3");
  assertEquals(ring.toArray(), [1]);
});

Deno.test("ArrayDeque.unshift() adds none to a Saturating ring unless all fit", () => {
  const ring = saturating(2, [1]);

  assertThrows(() => ring.unshift(2, 3), CapacityError);
  assertEquals(ring.toArray(), [1]);
});

Deno.test("ArrayDeque.extendBack() takes what fits a Saturating ring", () => {
  const ring = saturating(3, [1]);

  assertEquals(ring.extendBack([2, 3, 4]), 2);
  assertEquals(ring.toArray(), [1, 2, 3]);
});

Deno.test("ArrayDeque.extendFront() pulls no item that it cannot store", () => {
  const source = counter();

  ArrayDeque.saturating(2).extendFront(source);
  assertEquals(source.pulled, 2);
  assertEquals(source.closed, false);
});

Deno.test("ArrayDeque.extendBack() throws if the iterator fills the ring itself", () => {
  const ring = ArrayDeque.saturating(1);
  function* source() {
    ring.push("own");
    yield "pulled";
  }

  assertThrows(() => ring.extendBack(source()), CapacityError);
  assertEquals(ring.toArray(), ["own"]);
});

Deno.test("ArrayDeque.resize() refuses to drop a Saturating ring's items", () => {
  const ring = saturating(3, [1, 2]);

  assertThrows(() => ring.resize(1), CapacityError);
  assertEquals(ring.capacity, 3);
});

// The listener

Deno.test("onEvict gets each evicted item, in order", () => {
  const onEvict = spy();
  const ring = ArrayDeque.wrapping(2, { onEvict });

  ring.push(1, 2, 3, 4);
  ring.push(5);
  ring.unshift(0);
  ring.resize(1);
  assertEquals(firstArguments(onEvict), [1, 2, 3, 5, 0]);
});

Deno.test("onEvict gets the items that ArrayDeque.from() has no room for", () => {
  const onEvict = spy();

  wrapping(1, [1, 2, 3], onEvict);
  assertEquals(firstArguments(onEvict), [1, 2]);
});

Deno.test("onEvict is not called for a removal", () => {
  const onEvict = spy();
  const ring = wrapping(3, [1, 2, 3], onEvict);

  ring.shift();
  ring.pop();
  ring.clear();
  assertSpyCalls(onEvict, 0);
});

Deno.test("onEvict sees the ring with the new item in it", () => {
  const onEvict = spy(() => ring.join());
  const ring = wrapping(2, [1, 2], onEvict);

  ring.push(3);
  assertEquals(onEvict.calls[0].returned, "2,3");
});

Deno.test("onEvict has no this", () => {
  const onEvict = spy();

  wrapping(1, [1, 2], onEvict);
  assertEquals(onEvict.calls[0].self, undefined);
});

Deno.test("onEvict may change the length that push() returns", () => {
  const ring = wrapping(2, [1, 2], () => ring.shift());

  assertEquals(ring.push(3), 1);
  assertEquals(ring.toArray(), [3]);
});

Deno.test("onEvict stops a push if it throws", () => {
  const ring = wrapping(2, [], boom);

  assertThrows(() => ring.push(1, 2, 3, 4), Boom);
  assertEquals(ring.toArray(), [2, 3]);
});

Deno.test("onEvict gets all that resize() evicted, even if it throws", () => {
  const onEvict = spy(boom);
  const ring = wrapping(3, [1, 2, 3], onEvict);

  assertThrows(() => ring.resize(1), Boom);
  assertEquals(firstArguments(onEvict), [1, 2]);
  assertEquals(ring.toArray(), [3]);
});

Deno.test("onEvict stays with a Wrapping copy, and not with a Saturating one", () => {
  const onEvict = spy();
  const ring = wrapping(1, ["a"], onEvict);

  ring.clone().push("b");
  ring.withMode(Saturating).withMode(Wrapping).push("b");
  assertSpyCalls(onEvict, 1);
});

// Odd and bad input

Deno.test("new ArrayDeque() takes a capacity of -0 for 0", () => {
  assertEquals(Object.is(new ArrayDeque(-0).capacity, 0), true);
});

Deno.test("new ArrayDeque() is exact above 2^25, where its storage is joined from parts", () => {
  const ring = new ArrayDeque(2 ** 25 + 1);

  ring.unshift(1);
  ring.push(2);
  assertEquals(ring.toArray(), [1, 2]);
});

Deno.test("new ArrayDeque() refuses a capacity that is no count", () => {
  assertThrows(
    () => new ArrayDeque(2.5),
    RangeError,
    "Cannot create ArrayDeque: capacity must be an integer from 0 to 67108863, received 2.5",
  );
  assertThrows(() => new ArrayDeque(-1), RangeError);
  assertThrows(() => new ArrayDeque(MAX_CAPACITY + 1), RangeError);
  assertThrows(() => new ArrayDeque("3"), TypeError);
});

Deno.test("new ArrayDeque() refuses bad options", () => {
  assertThrows(() => new ArrayDeque(1, null), TypeError);
  assertThrows(() => new ArrayDeque(1, Wrapping), TypeError);
  assertThrows(() => new ArrayDeque(1, { mode: "Wrapping" }), TypeError);
  assertThrows(() => new ArrayDeque(1, { size: 1 }), TypeError);
  assertThrows(() => new ArrayDeque(1, { onEvict() {} }), TypeError);
  assertThrows(
    () => new ArrayDeque(1, { mode: Wrapping, onEvict: 1 }),
    TypeError,
  );
});

Deno.test("ArrayDeque.wrapping() refuses a mode", () => {
  assertThrows(() => ArrayDeque.wrapping(1, { mode: Saturating }), TypeError);
});

Deno.test("ArrayDeque.from() refuses bad options before it reads an item", () => {
  const source = counter();

  assertThrows(() => ArrayDeque.from(source, { capacity: NaN }), RangeError);
  assertThrows(() => ArrayDeque.from(source, { capacity: null }), TypeError);
  assertThrows(() => ArrayDeque.from(source, { size: 1 }), TypeError);
  assertEquals(source.pulled, 0);
});

Deno.test("ArrayDeque.from() refuses what is not iterable", () => {
  assertThrows(() => ArrayDeque.from(5), TypeError, "iterable");
});

Deno.test("ArrayDeque.resize() refuses a bad capacity, and changes nothing", () => {
  const ring = wrapping(1, [1]);

  assertThrows(() => ring.resize(Infinity), RangeError);
  assertThrows(() => ring.resize("0"), TypeError);
  assertEquals(ring.toArray(), [1]);
});

Deno.test("ArrayDeque.withMode() refuses an unknown mode", () => {
  assertThrows(() => new ArrayDeque(1).withMode(), TypeError, "mode");
});

Deno.test("ArrayDeque.push() takes as many arguments as an array does", () => {
  const ring = ArrayDeque.wrapping(300_000);
  const items = range(0, 100_000);

  ring.push(...items);
  ring.unshift(...items);
  ring.splice(1, 0, ...items);
  assertEquals(ring.length, 300_000);
});

Deno.test("push() goes on when the item that it evicts is false", () => {
  const ring = ArrayDeque.wrapping(1, { onEvict() {} });
  ring.push(false);
  assertEquals(ring.push(true), 1);
});

Deno.test("saturating() refuses a mode among its options", () => {
  assertThrows(() => ArrayDeque.saturating(1, { mode: Wrapping }), TypeError);
});
