// What a Deque does. `ArrayDeque` inherits most of these methods, and has its own file.

import {
  assert,
  assertEquals,
  assertStrictEquals,
  assertThrows,
} from "@std/assert";
import { expect } from "@std/expect";
import { spy } from "@std/testing/mock";
import { CapacityError, Deque, MAX_CAPACITY } from "../../mod.ts";
import { boom, range } from "../support/helpers.js";

// Creating one

Deno.test("new Deque() is empty", () => {
  const deque = new Deque();

  assertEquals(deque.length, 0);
  assertEquals(deque.toArray(), []);
});

Deno.test("new Deque(items) holds the items from front to back", () => {
  assertEquals(new Deque([1, 2, 3]).toArray(), [1, 2, 3]);
});

Deno.test("new Deque(items) takes any iterable", () => {
  assertEquals(new Deque("ab").toArray(), ["a", "b"]);
  assertEquals(new Deque(new Set([1, 2])).toArray(), [1, 2]);
});

Deno.test("new Deque(items) does not share the array", () => {
  const items = [1, 2];

  new Deque(items).push(3);
  assertEquals(items, [1, 2]);
});

Deno.test("Deque.from() takes an iterable or an array-like", () => {
  assertEquals(Deque.from("a😀").toArray(), ["a", "😀"]);
  assertEquals(Deque.from({ length: 2, 0: "a" }).toArray(), ["a", undefined]);
});

Deno.test("Deque.from() converts each item, with its index", () => {
  assertEquals(Deque.from("ab", (item, i) => item + i).toArray(), ["a0", "b1"]);
});

// The ends

Deno.test("Deque.push() adds at the back", () => {
  const deque = new Deque([1]);

  deque.push(2);
  assertEquals(deque.toArray(), [1, 2]);
});

Deno.test("Deque.push() adds several items in order", () => {
  const deque = new Deque([1]);

  deque.push(2, 3);
  assertEquals(deque.toArray(), [1, 2, 3]);
});

Deno.test("Deque.push() returns the new length", () => {
  const deque = new Deque(["a"]);

  assertEquals(deque.push("b"), 2);
  assertEquals(deque.push("c", "d"), 4);
  assertEquals(deque.push(), 4);
});

Deno.test("Deque.push() grows the deque as needed", () => {
  const deque = new Deque();

  for (let i = 0; i < 10_000; i++) deque.push(i);
  assertEquals(deque.toArray(), range(0, 10_000));
});

Deno.test("Deque.unshift() adds at the front", () => {
  const deque = new Deque([2]);

  deque.unshift(1);
  assertEquals(deque.toArray(), [1, 2]);
});

Deno.test("Deque.unshift() keeps several items in the order given", () => {
  const deque = new Deque([3]);

  deque.unshift(1, 2);
  assertEquals(deque.toArray(), [1, 2, 3]);
});

Deno.test("Deque.unshift() returns the new length", () => {
  const deque = new Deque(["a"]);

  assertEquals(deque.unshift("b"), 2);
  assertEquals(deque.unshift("c", "d"), 4);
});

Deno.test("Deque.unshift() grows the deque as needed", () => {
  const deque = new Deque();

  for (let i = 9999; i >= 0; i--) deque.unshift(i);
  assertEquals(deque.toArray(), range(0, 10_000));
});

Deno.test("Deque.shift() removes and returns the first item", () => {
  const deque = new Deque([1, 2, 3]);

  assertEquals(deque.shift(), 1);
  assertEquals(deque.toArray(), [2, 3]);
});

Deno.test("Deque.shift() returns undefined when empty", () => {
  const deque = new Deque();

  assertEquals(deque.shift(), undefined);
  assertEquals(deque.length, 0);
});

Deno.test("Deque.shift() returns the items of a long deque in order", () => {
  const deque = new Deque(range(0, 10_000));

  assertEquals(range(0, 10_000).map(() => deque.shift()), range(0, 10_000));
});

Deno.test("Deque.pop() removes and returns the last item", () => {
  const deque = new Deque([1, 2, 3]);

  assertEquals(deque.pop(), 3);
  assertEquals(deque.toArray(), [1, 2]);
});

Deno.test("Deque.pop() returns undefined when empty", () => {
  const deque = new Deque();

  assertEquals(deque.pop(), undefined);
  assertEquals(deque.length, 0);
});

Deno.test("Deque.pop() returns the items of a long deque in reverse", () => {
  const deque = new Deque(range(0, 10_000));

  assertEquals(
    range(0, 10_000).map(() => deque.pop()),
    range(0, 10_000).reverse(),
  );
});

Deno.test("Deque.clear() removes every item", () => {
  const deque = new Deque([1, 2, 3]);

  deque.clear();
  assertEquals(deque.toArray(), []);
});

Deno.test("Deque.clear() leaves a long deque ready for use", () => {
  const deque = new Deque(range(0, 10_000));

  deque.clear();
  deque.push("b");
  deque.unshift("a");
  assertEquals(deque.toArray(), ["a", "b"]);
});

// Reading

Deno.test("Deque.length counts the items, undefined ones too", () => {
  assertEquals(new Deque([1, undefined, 3]).length, 3);
});

Deno.test("Deque.isEmpty() says whether there is no item", () => {
  assertEquals(new Deque().isEmpty(), true);
  assertEquals(new Deque([undefined]).isEmpty(), false);
});

Deno.test("Deque.front is the first item, or undefined", () => {
  assertEquals(new Deque([1, 2, 3]).front, 1);
  assertEquals(new Deque().front, undefined);
});

Deno.test("Deque.back is the last item, or undefined", () => {
  assertEquals(new Deque([1, 2, 3]).back, 3);
  assertEquals(new Deque(range(0, 8192)).back, 8191);
  assertEquals(new Deque().back, undefined);
});

Deno.test("Deque.at() counts from the front", () => {
  const deque = new Deque(["a", "b", "c"]);

  assertEquals(deque.at(0), "a");
  assertEquals(deque.at(2), "c");
  assertEquals(deque.at(3), undefined);
});

Deno.test("Deque.at() counts from the back if the index is negative", () => {
  const deque = new Deque(["a", "b", "c"]);

  assertEquals(deque.at(-1), "c");
  assertEquals(deque.at(-3), "a");
  assertEquals(deque.at(-4), undefined);
});

Deno.test("Deque.at() reaches each part of a long deque", () => {
  const deque = new Deque(range(0, 10_000));

  assertEquals(deque.at(1), 1);
  assertEquals(deque.at(5000), 5000);
  assertEquals(deque.at(9999), 9999);
});

Deno.test("Deque.at() never wraps around", () => {
  const deque = new Deque(["a", "b", "c"]);

  assertEquals(deque.at(8), undefined);
  assertEquals(deque.at(-10), undefined);
});

Deno.test("Deque.at() converts its index as an array does", () => {
  const deque = new Deque(["a", "b", "c"]);

  assertEquals(deque.at(1.9), "b");
  assertEquals(deque.at(NaN), "a");
});

Deno.test("Deque.wrapAt() takes the index modulo the length", () => {
  const deque = new Deque(["a", "b", "c"]);

  assertEquals(deque.wrapAt(4), "b");
  assertEquals(deque.wrapAt(-4), "c");
});

Deno.test("Deque.slice() copies a range to an array", () => {
  const deque = new Deque([1, 2, 3, 4]);

  assertEquals(deque.slice(1, 3), [2, 3]);
  assertEquals(deque.slice(-1), [4]);
  assertEquals(deque.length, 4);
});

Deno.test("Deque.join() puts a separator between the items", () => {
  assertEquals(new Deque([1, 2]).join(), "1,2");
  assertEquals(new Deque([1, 2]).join("-"), "1-2");
});

Deno.test("Deque.toJSON() gives an array from front to back", () => {
  assertEquals(JSON.stringify(new Deque([1, "a"])), '[1,"a"]');
});

Deno.test("Deque.equals() compares the items in order", () => {
  const deque = new Deque([1, 2]);

  assertEquals(deque.equals([1, 2]), true);
  assertEquals(deque.equals([2, 1]), false);
  assertEquals(deque.equals([1]), false);
  assertEquals(deque.equals([1, 2, 3]), false);
});

// Loops

Deno.test("for…of goes through a Deque from front to back", () => {
  const seen = [];

  for (const item of new Deque([1, 2, 3])) seen.push(item);
  assertEquals(seen, [1, 2, 3]);
});

Deno.test("Deque.values() yields the items", () => {
  assertEquals([...new Deque("ab").values()], ["a", "b"]);
});

Deno.test("Deque.keys() yields the indexes", () => {
  assertEquals([...new Deque("ab").keys()], [0, 1]);
});

Deno.test("Deque.entries() yields each index with its item", () => {
  assertEquals([...new Deque("ab").entries()], [[0, "a"], [1, "b"]]);
});

Deno.test("Deque.reversed() yields the items from back to front", () => {
  assertEquals([...new Deque([1, 2, 3]).reversed()], [3, 2, 1]);
});

Deno.test("Deque.consume() removes each item, even those pushed meanwhile", () => {
  const deque = new Deque([1, undefined]);
  const seen = [];

  for (const item of deque.consume()) if (seen.push(item) === 1) deque.push(3);
  assertEquals(seen, [1, undefined, 3]);
  assertEquals(deque.length, 0);
});

Deno.test("Deque.forEach() passes each item, its index and the deque", () => {
  const deque = new Deque("ab");
  const visit = spy();

  deque.forEach(visit);
  assertEquals(visit.calls.map(({ args }) => args), [["a", 0, deque], [
    "b",
    1,
    deque,
  ]]);
});

Deno.test("Deque.map() returns an array of the results", () => {
  assertEquals(new Deque([5, 6]).map((n, i) => n * 10 + i), [50, 61]);
});

Deno.test("Deque.filter() returns an array of the items that pass", () => {
  assertEquals(new Deque([1, 2, 3]).filter((n) => n !== 2), [1, 3]);
});

Deno.test("Deque.reduce() combines the items from front to back", () => {
  const deque = new Deque("abc");

  assertEquals(deque.reduce((text, item) => text + item), "abc");
  assertEquals(deque.reduce((text, item) => text + item, ">"), ">abc");
});

Deno.test("Deque.reduce() needs an item or an initial value", () => {
  assertThrows(() => new Deque().reduce(() => 0), TypeError);
});

Deno.test("Deque.reduceRight() combines the items from back to front", () => {
  const deque = new Deque("abc");

  assertEquals(deque.reduceRight((text, item) => text + item), "cba");
  assertEquals(deque.reduceRight((text, item) => text + item, ">"), ">cba");
});

// Searching

Deno.test("Deque.includes() says whether an item is there, even NaN", () => {
  const deque = new Deque([1, NaN]);

  assertEquals(deque.includes(1), true);
  assertEquals(deque.includes(NaN), true);
  assertEquals(deque.includes(undefined), false);
});

Deno.test("Deque.indexOf() returns the first index from a start, or -1", () => {
  const deque = new Deque("aba");

  assertEquals(deque.indexOf("a"), 0);
  assertEquals(deque.indexOf("a", 1), 2);
  assertEquals(deque.indexOf("z"), -1);
});

Deno.test("Deque.lastIndexOf() returns the last index up to a start, or -1", () => {
  const deque = new Deque("aba");

  assertEquals(deque.lastIndexOf("a"), 2);
  assertEquals(deque.lastIndexOf("a", 1), 0);
  assertEquals(deque.lastIndexOf("z"), -1);
});

Deno.test("Deque.find() returns the first item that passes", () => {
  const deque = new Deque([1, 5, 7]);

  assertEquals(deque.find((n) => n > 2), 5);
  assertEquals(deque.find((n) => n > 9), undefined);
});

Deno.test("Deque.findIndex() returns the first index that passes, or -1", () => {
  const deque = new Deque([1, 5, 7]);

  assertEquals(deque.findIndex((n) => n > 2), 1);
  assertEquals(deque.findIndex((n) => n > 9), -1);
});

Deno.test("Deque.findLast() returns the last item that passes", () => {
  const deque = new Deque([1, 5, 7]);

  assertEquals(deque.findLast((n) => n > 2), 7);
  assertEquals(deque.findLast((n) => n < 2), 1);
});

Deno.test("Deque.findLastIndex() returns the last index that passes, or -1", () => {
  const deque = new Deque([1, 5, 7]);

  assertEquals(deque.findLastIndex((n) => n < 6), 1);
  assertEquals(deque.findLastIndex((n) => n > 9), -1);
});

Deno.test("Deque.some() says whether any item passes", () => {
  assertEquals(new Deque([1, 5]).some((n) => n > 2), true);
  assertEquals(new Deque([1, 5]).some((n) => n > 9), false);
});

Deno.test("Deque.every() says whether all items pass", () => {
  assertEquals(new Deque([1, 5]).every((n) => n < 9), true);
  assertEquals(new Deque([1, 5]).every((n) => n < 2), false);
});

Deno.test("Deque.partitionPoint() counts the first items, which pass", () => {
  const deque = new Deque([1, 3, 5, 7]);

  assertEquals(deque.partitionPoint((n) => n < 4), 2);
  assertEquals(deque.partitionPoint((n) => n < 9), 4);
});

// Several items at an end

Deno.test("Deque.extendBack() adds an iterable, and returns how many", () => {
  const deque = new Deque([1]);

  assertEquals(deque.extendBack(new Set([2, 3])), 2);
  assertEquals(deque.toArray(), [1, 2, 3]);
});

Deno.test("Deque.extendBack() takes the deque itself", () => {
  const deque = new Deque([1, 2]);

  deque.extendBack(deque);
  assertEquals(deque.toArray(), [1, 2, 1, 2]);
});

Deno.test("Deque.extendBack() takes more items than a call takes arguments", () => {
  const deque = new Deque();

  assertEquals(deque.extendBack(range(0, 500_000)), 500_000);
  assert(deque.every((item, i) => item === i));
});

Deno.test("Deque.extendFront() adds one item at a time, which reverses them", () => {
  const deque = new Deque([3]);

  assertEquals(deque.extendFront([2, 1]), 2);
  assertEquals(deque.toArray(), [1, 2, 3]);
});

Deno.test("Deque.shiftWhile() removes the first items that pass", () => {
  const deque = new Deque([1, 2, 9, 3]);

  assertEquals(deque.shiftWhile((n) => n < 5), [1, 2]);
  assertEquals(deque.toArray(), [9, 3]);
});

Deno.test("Deque.popWhile() removes the last items that pass, last first", () => {
  const deque = new Deque([1, 9, 2, 3]);

  assertEquals(deque.popWhile((n) => n < 5), [3, 2]);
  assertEquals(deque.toArray(), [1, 9]);
});

Deno.test("Deque.truncate() keeps the first items", () => {
  const deque = new Deque([1, 2, 3]);

  deque.truncate(2);
  deque.truncate(9);
  assertEquals(deque.toArray(), [1, 2]);
});

// Editing at an index

Deno.test("Deque.set() replaces an item, and returns the old one", () => {
  const deque = new Deque(["a", "b"]);

  assertEquals(deque.set(-1, "z"), "b");
  assertEquals(deque.toArray(), ["a", "z"]);
});

Deno.test("Deque.set() refuses a missing index", () => {
  assertThrows(
    () => new Deque([1, 2]).set(2, 0),
    RangeError,
    "index must be an integer from -2 to 1, received 2",
  );
});

Deno.test("Deque.insert() adds items before an index", () => {
  const deque = new Deque(["a", "d"]);

  deque.insert(1, "b", "c");
  deque.insert(4, "e");
  assertEquals(deque.join(""), "abcde");
});

Deno.test("Deque.insert() refuses an index past the length", () => {
  assertThrows(
    () => new Deque([1, 2]).insert(3, 0),
    RangeError,
    "from -2 to 2, received 3",
  );
});

Deno.test("Deque.removeAt() removes and returns an item", () => {
  const deque = new Deque([1, 2, 3, 4, 5]);

  assertEquals(deque.removeAt(1), 2);
  assertEquals(deque.removeAt(-2), 4);
  assertEquals(deque.toArray(), [1, 3, 5]);
});

Deno.test("Deque.removeAt() returns undefined for a missing index", () => {
  const deque = new Deque([1]);

  assertEquals(deque.removeAt(1), undefined);
  assertEquals(deque.length, 1);
});

Deno.test("Deque.removeFirst() removes the first item that passes", () => {
  const deque = new Deque([1, 5, 7]);

  assertEquals(deque.removeFirst((n) => n > 2), 5);
  assertEquals(deque.removeFirst((n) => n > 9), undefined);
  assertEquals(deque.toArray(), [1, 7]);
});

Deno.test("Deque.swapRemoveBack() moves the last item to the free place", () => {
  const deque = new Deque([1, 2, 3, 4]);

  assertEquals(deque.swapRemoveBack(1), 2);
  assertEquals(deque.toArray(), [1, 4, 3]);
});

Deno.test("Deque.swapRemoveFront() moves the first item to the free place", () => {
  const deque = new Deque([1, 2, 3, 4]);

  assertEquals(deque.swapRemoveFront(2), 3);
  assertEquals(deque.toArray(), [2, 1, 4]);
});

Deno.test("Deque.drain() removes and returns a range", () => {
  const deque = new Deque([1, 2, 3, 4]);

  assertEquals(deque.drain(1, 3), [2, 3]);
  assertEquals(deque.toArray(), [1, 4]);
});

Deno.test("Deque.drain() removes everything by default", () => {
  const deque = new Deque([1, 2]);

  assertEquals(deque.drain(), [1, 2]);
  assertEquals(deque.length, 0);
});

Deno.test("Deque.splice() replaces a range, and returns the removed items", () => {
  const deque = new Deque([1, 2, 3]);

  assertEquals(deque.splice(1, 1, "a", "b"), [2]);
  assertEquals(deque.toArray(), [1, "a", "b", 3]);
});

Deno.test("Deque.splice() stops a count at the end", () => {
  const deque = new Deque([1, 2, 3]);

  assertEquals(deque.splice(1, 9, "x"), [2, 3]);
  assertEquals(deque.toArray(), [1, "x"]);
});

Deno.test("Deque.retain() removes the items that fail, and returns how many", () => {
  const deque = new Deque([1, 2, 3, 4, 5]);

  assertEquals(deque.retain((n) => n % 2), 2);
  assertEquals(deque.toArray(), [1, 3, 5]);
});

Deno.test("Deque.retain() removes nothing if its callback throws", () => {
  const deque = new Deque([1, 2, 3]);

  assertThrows(() => deque.retain((n) => n === 3 && boom()), Error);
  assertEquals(deque.toArray(), [1, 2, 3]);
});

Deno.test("Deque.fill() overwrites a range", () => {
  assertEquals(new Deque([1, 2, 3, 4]).fill(0, 1, 3).toArray(), [1, 0, 0, 4]);
});

Deno.test("Deque.splitOff() moves the items from an index to a new deque", () => {
  const deque = new Deque([1, 2, 3]);

  assertEquals(deque.splitOff(1).toArray(), [2, 3]);
  assertEquals(deque.toArray(), [1]);
});

// Ordering

Deno.test("Deque.swap() exchanges two items", () => {
  const deque = new Deque([1, 2, 3]);

  deque.swap(0, -1);
  assertEquals(deque.toArray(), [3, 2, 1]);
});

Deno.test("Deque.reverse() reverses in place", () => {
  const deque = new Deque([1, 2, 3, 4]);

  assertStrictEquals(deque.reverse(), deque);
  assertEquals(deque.toArray(), [4, 3, 2, 1]);
});

Deno.test("Deque.sort() sorts as text, unless it has a comparator", () => {
  assertEquals(new Deque([9, 10, 1]).sort().toArray(), [1, 10, 9]);
  assertEquals(new Deque([9, 10, 1]).sort((a, b) => a - b).toArray(), [
    1,
    9,
    10,
  ]);
});

Deno.test("Deque.rotate() moves items from the back to the front", () => {
  assertEquals(new Deque("abcd").rotate().join(""), "dabc");
  assertEquals(new Deque("abcd").rotate(7).join(""), "bcda");
});

Deno.test("Deque.rotate() goes the other way for negative steps", () => {
  assertEquals(new Deque("abcd").rotate(-1).join(""), "bcda");
});

Deno.test("Deque.rotate() leaves the items before a start alone", () => {
  assertEquals(new Deque("abcd").rotate(1, 1).join(""), "adbc");
});

// Copies and capacity

Deno.test("Deque.clone() returns an independent copy", () => {
  const deque = new Deque([1, 2]);
  const copy = deque.clone();

  deque.shift();
  assertEquals(copy.toArray(), [1, 2]);
});

Deno.test("Deque.clone() keeps the subclass and the reserved room", () => {
  class Jobs extends Deque {}
  const copy = new Jobs([1], { initialCapacity: 100 }).clone();

  expect(copy).toBeInstanceOf(Jobs);
  expect(copy.capacity).toBeGreaterThanOrEqual(100);
});

Deno.test("Deque.from() makes the subclass that it is called on", () => {
  class Jobs extends Deque {}

  expect(Jobs.from([1])).toBeInstanceOf(Jobs);
});

Deno.test("new Deque() makes room for initialCapacity items", () => {
  expect(new Deque({ initialCapacity: 100 }).capacity).toBeGreaterThanOrEqual(
    100,
  );
  expect(new Deque([1], { initialCapacity: 9000 }).capacity)
    .toBeGreaterThanOrEqual(9000);
});

Deno.test("Deque.reserve() makes room for more items", () => {
  const deque = new Deque(range(0, 100));

  deque.reserve(100);
  expect(deque.capacity).toBeGreaterThanOrEqual(200);
});

Deno.test("Deque.reserve() keeps its room when the items are gone", () => {
  const deque = new Deque();

  deque.reserve(100_000);
  deque.reserve(1);
  deque.extendBack(range(0, 5000));
  deque.drain();
  expect(deque.capacity).toBeGreaterThanOrEqual(100_000);
});

Deno.test("Deque.shrinkToFit() frees even the reserved room", () => {
  const deque = new Deque([1], { initialCapacity: 9000 });

  deque.shrinkToFit();
  expect(deque.capacity).toBeLessThan(100);
  assertEquals(deque.toArray(), [1]);
});

Deno.test("Deque.shrinkToFit() cancels the reservation for good", () => {
  const deque = new Deque({ initialCapacity: 100_000 });

  deque.shrinkToFit();
  deque.extendBack(range(0, 5000));
  expect(deque.capacity).toBeLessThan(100_000);
});

// Odd and bad input

Deno.test("new Deque(items) reads a hole as undefined", () => {
  assertEquals(Object.keys(new Deque(new Array(2)).toArray()), ["0", "1"]);
});

Deno.test("new Deque(items) follows an array's own iterator", () => {
  const items = Object.assign([1], { [Symbol.iterator]: () => [2].values() });

  assertEquals(new Deque(items).toArray(), [2]);
});

Deno.test("new Deque() points denque's arguments to its own", () => {
  assertThrows(() => new Deque(1024), TypeError, "initialCapacity");
  assertThrows(
    () => new Deque([1], { capacity: 8 }),
    TypeError,
    "use ArrayDeque",
  );
});

Deno.test("new Deque() refuses arguments of the wrong kind", () => {
  assertThrows(() => new Deque(Promise.resolve([1])), TypeError);
  assertThrows(() => new Deque([], null), TypeError);
  assertThrows(() => new Deque({}, {}), TypeError);
  assertThrows(() => new Deque({ initialCapacity: "8" }), TypeError);
  assertThrows(() => new Deque({ initialCapacity: null }), TypeError);
});

Deno.test("new Deque() refuses an initialCapacity that is no count", () => {
  assertThrows(() => new Deque({ initialCapacity: -1 }), RangeError);
  assertThrows(() => new Deque({ initialCapacity: 1.5 }), RangeError);
  assertThrows(
    () => new Deque({ initialCapacity: Infinity }),
    RangeError,
    "initialCapacity must be an integer from 0 to 67108863",
  );
});

Deno.test("Deque.from() passes thisArg to its callback", () => {
  function prefixed(item) {
    return this + item;
  }

  assertEquals(Deque.from("a", prefixed, ">").toArray(), [">a"]);
});

Deno.test("Deque.from() converts a length as Array.from does", () => {
  assertEquals(Deque.from({ length: 2.5 }).length, 2);
  assertEquals(Deque.from({ length: -1 }).length, 0);
});

Deno.test("Deque.from() refuses what holds no items, and a bad callback", () => {
  assertThrows(() => Deque.from(5), TypeError);
  assertThrows(() => Deque.from(null), TypeError);
  assertThrows(() => Deque.from([], 1), TypeError);
});

Deno.test("Deque.from() refuses more than MAX_CAPACITY items", () => {
  assertEquals(MAX_CAPACITY, 2 ** 26 - 1);
  assertThrows(() => Deque.from({ length: MAX_CAPACITY + 1 }), CapacityError);
});

Deno.test("Deque.push() takes as many arguments as an array does", () => {
  const deque = new Deque();
  const items = range(0, 100_000);

  assertEquals(deque.push(...items), 100_000);
  assertEquals(deque.unshift(...items), 200_000);
});

Deno.test("Deque.extendBack() refuses too many items before it reads one", () => {
  const deque = new Deque([1]);
  const huge = Object.defineProperty(new Array(MAX_CAPACITY), 0, { get: boom });

  assertThrows(() => deque.extendBack(huge), CapacityError);
  assertEquals(deque.toArray(), [1]);
});

Deno.test("Deque.reserve() refuses a count that is bad or too large", () => {
  const deque = new Deque([1]);

  assertThrows(() => deque.reserve(MAX_CAPACITY), RangeError);
  assertThrows(() => deque.reserve(-1), RangeError);
  assertThrows(() => deque.reserve(), TypeError);
});

Deno.test("Deque.truncate() names the value that it refuses", () => {
  const deque = new Deque();

  assertThrows(() => deque.truncate("1"), TypeError, 'received "1"');
  assertThrows(() => deque.truncate(1n), TypeError, "received 1n");
  assertThrows(
    () => deque.truncate(Symbol("s")),
    TypeError,
    "received Symbol(s)",
  );
  assertThrows(
    () => deque.truncate(Object.create(null)),
    TypeError,
    "received [object Object]",
  );
});
