import { sourceOf } from "../builtin_iterator.ts";
import { type Callback, toCallback } from "../callbacks.ts";
import {
  checkCount,
  checkInteger,
  checkIterable,
  isPlainArray,
} from "../checks.ts";
import { fail } from "../errors.ts";
import {
  clamp,
  locate,
  locateOrThrow,
  modulo,
  toDrainRange,
  toIndex,
  toRange,
  toSpliceRange,
} from "../indexes.ts";
import { isSubclassed } from "../set_up_class.ts";
import { RingIterator } from "./iterator.ts";
import { RingReader } from "./reader.ts";
import type { ReadonlyDeque } from "./readonly_deque.ts";
import { Run } from "./run.ts";

const REMOVE = "remove from deque";
const WRITE = "write to deque";
const ROTATE = "rotate deque";

/**
 * The members that `Deque` and `ArrayDeque` share. Indexes are read as Array's
 * `at` reads them, and ranges as `slice` does, but a method that Array lacks throws for
 * an index that is `NaN` or missing. The readers and iterators are those
 * of {@linkcode ReadonlyDeque}.
 */
export abstract class Ring<T> extends RingReader<T>
  implements ReadonlyDeque<T> {
  /**
   * Adds `items` at the back, and returns the new length. A full Wrapping
   * `ArrayDeque` evicts from the front. O(1) each.
   *
   * @throws {CapacityError} If they do not all fit a `Deque` or a Saturating ring.
   */
  abstract push(...items: T[]): number;

  /** Like `push`, but at the front, in the order given. It evicts from the back. */
  abstract unshift(...items: T[]): number;

  /** Removes and returns the last item, or `undefined` when empty. */
  abstract pop(): T | undefined;

  /** Removes and returns the first item, or `undefined` when empty. */
  abstract shift(): T | undefined;

  /** Removes all items, and keeps room for as many. O(n). */
  abstract clear(): void;

  /**
   * A collection of the same class and options that holds `items`.
   * @ignore
   */
  protected abstract $createLike(items: T[]): this;

  /**
   * Adds `items` one at a time at one end, and returns how many it took.
   * @ignore
   */
  protected abstract $extend(items: Iterable<T>, atFront: boolean): number;

  /**
   * Shifts one item per step until it is empty, so the loop also sees the items
   * pushed meanwhile. Leaving the loop early keeps the rest.
   *
   * @example
   * ```ts
   * import { assertEquals } from "@std/assert";
   * import { Deque } from "@ringlet/deque";
   *
   * const pending = new Deque([8]);
   * const seen = [];
   * for (const n of pending.consume()) {
   *   seen.push(n);
   *   if (n > 1) pending.push(n / 2);
   * }
   * assertEquals(seen, [8, 4, 2, 1]);
   * ```
   */
  consume(): IteratorObject<T, undefined> {
    return new RingIterator(this, 0, () => this.shift() as T);
  }

  /**
   * Adds each of `items` at the back, and returns how many it took. O(items).
   *
   * A Saturating `ArrayDeque` takes what fits, pulls no item that it cannot
   * store and leaves the iterator open; a Wrapping one takes all and evicts. If
   * the iterator throws, the items taken so far stay.
   *
   * @example
   * ```ts
   * import { assertEquals } from "@std/assert";
   * import { Deque } from "@ringlet/deque";
   *
   * const deque = new Deque([1]);
   * assertEquals(deque.extendBack(new Set([2, 3])), 2);
   * assertEquals(deque.toArray(), [1, 2, 3]);
   * ```
   *
   * @throws {TypeError} If `items` is not iterable.
   * @throws {CapacityError} If a `Deque` would exceed `MAX_CAPACITY`.
   */
  extendBack(items: Iterable<T>): number {
    return this.$extend(this.$checkedItems(items), false);
  }

  /**
   * Like `extendBack`, but at the front. It adds one item at a time, so it reverses
   * them; `unshift` keeps their order.
   *
   * @example
   * ```ts
   * import { assertEquals } from "@std/assert";
   * import { Deque } from "@ringlet/deque";
   *
   * const deque = new Deque([3]);
   * deque.extendFront([2, 1]);
   * assertEquals(deque.toArray(), [1, 2, 3]);
   * ```
   */
  extendFront(items: Iterable<T>): number {
    return this.$extend(this.$checkedItems(items), true);
  }

  /**
   * Adds `item`, and any `more`, before the one at `index`: all of them, or none.
   * Moves the shorter side.
   *
   * @example
   * ```ts
   * import { assertEquals } from "@std/assert";
   * import { Deque } from "@ringlet/deque";
   *
   * const deque = new Deque([1, 3]);
   * deque.insert(1, 2);
   * assertEquals(deque.toArray(), [1, 2, 3]);
   * ```
   *
   * @throws {RangeError} Unless `index` is from `-length` to `length`.
   * @throws {CapacityError} If they do not fit, in either mode.
   */
  insert(index: number, item: T, ...more: T[]): void {
    index = this.$locate("add to deque", index, 1);
    this.$openGap(index, 1 + more.length);
    this.$replace(index, item);
    if (more.length > 0) this.$copyIn(index + 1, more);
  }

  /**
   * Replaces `deleteCount` items from `start` on with `items`, as on an array, and
   * returns the removed ones. Moves the shorter side.
   *
   * @throws {CapacityError} If the result would not fit, in either mode.
   */
  splice(start: number, deleteCount?: number, ...items: T[]): T[];
  splice(...args: unknown[]): T[] {
    const { start, count } = toSpliceRange(this, args);
    const items = args.slice(2) as T[];
    const removed = this.$copyOut(start, count);
    if (items.length > count) this.$openGap(start, items.length - count);
    else this.$closeGap(start, count - items.length);
    this.$copyIn(start, items);
    return removed;
  }

  /**
   * Removes and returns the item at `index`, or `undefined` if it is missing. Moves the
   * shorter side.
   *
   * @example
   * ```ts
   * import { assertEquals } from "@std/assert";
   * import { Deque } from "@ringlet/deque";
   *
   * const deque = new Deque([1, 2, 3]);
   * assertEquals(deque.removeAt(1), 2);
   * assertEquals(deque.toArray(), [1, 3]);
   * ```
   */
  removeAt(index: number): T | undefined {
    if (!Number.isInteger(index)) index = toIndex(REMOVE, index);
    if (index < 0) index += this.$length();
    if (index < 0 || index >= this.$length()) return undefined;
    const item = this.$item(index);
    this.$remove(index);
    return item;
  }

  /**
   * Removes and returns the first item that passes `test`; `undefined` if none does.
   * O(n).
   */
  removeFirst(test: Callback<T, this>): T | undefined {
    const index = this.findIndex(test);
    return index < 0 ? undefined : this.removeAt(index);
  }

  /**
   * Removes items from the front while they pass `test`, and returns them in that
   * order. It asks first, so if `test` throws none is removed. O(removed).
   *
   * @example
   * ```ts
   * import { assertEquals } from "@std/assert";
   * import { Deque } from "@ringlet/deque";
   *
   * const times = new Deque([10, 20, 30, 40]);
   * assertEquals(times.shiftWhile((time) => time < 25), [10, 20]);
   * assertEquals(times.popWhile((time) => time > 25), [40, 30]);
   * ```
   */
  shiftWhile(test: Callback<T, this>): T[] {
    test = toCallback(test);
    let p = this.$evicted();
    for (const end = this.$end(); p < end && p < this.$end();) {
      const i = p - this.$evicted();
      if (!test(this.$item(i), i, this)) break;
      p = Math.max(p + 1, this.$evicted());
    }
    const count = clamp(this.$indexAt(p - 1) + 1, this.$length());
    const items = this.$copyOut(0, count);
    this.$drop(count, true);
    return items;
  }

  /** Like `shiftWhile`, but from the back: the last item comes first in the result. */
  popWhile(test: Callback<T, this>): T[] {
    test = toCallback(test);
    const last = this.$before();
    let p = last;
    for (; p >= this.$evicted() && p <= this.$before(); p--) {
      const i = p - this.$evicted();
      if (!test(this.$item(i), i, this)) break;
    }
    return this.drain(this.$indexAt(p) + 1, this.$indexAt(last) + 1).reverse();
  }

  /**
   * How many items pass `test`, given that all that do come first. A binary
   * search: O(log n).
   *
   * @example
   * ```ts
   * import { assertEquals } from "@std/assert";
   * import { Deque } from "@ringlet/deque";
   *
   * const sorted = new Deque([1, 3, 5]);
   * sorted.insert(sorted.partitionPoint((n) => n < 4), 4);
   * assertEquals(sorted.toArray(), [1, 3, 4, 5]);
   * ```
   */
  partitionPoint(test: Callback<T, this>): number {
    test = toCallback(test);
    let low = 0;
    for (let high = this.$length(); low < high;) {
      const i = (low + high) >> 1;
      if (i < this.$length() && test(this.$item(i), i, this)) low = i + 1;
      else high = i;
    }
    return low;
  }

  /** Like `removeAt`, but in O(1): the last item fills the gap. */
  swapRemoveBack(index: number): T | undefined {
    return this.$swapRemove(index, false);
  }

  /** Like `removeAt`, but in O(1): the first item fills the gap. */
  swapRemoveFront(index: number): T | undefined {
    return this.$swapRemove(index, true);
  }

  /**
   * Removes the items from `start` up to `end`, by default all, and returns them as an
   * array. Costs the range plus the shorter side.
   *
   * @example
   * ```ts
   * import { assertEquals } from "@std/assert";
   * import { Deque } from "@ringlet/deque";
   *
   * const jobs = new Deque([1, 2, 3, 4, 5]);
   * assertEquals(jobs.drain(0, 2), [1, 2]);
   * assertEquals(jobs.drain(), [3, 4, 5]);
   * ```
   */
  drain(start?: number, end?: number): T[] {
    const range = toDrainRange(REMOVE, this, start, end);
    const items = this.$copyOut(range.start, range.count);
    this.$closeGap(range.start, range.count);
    return items;
  }

  /**
   * Removes the items that fail `keep`, and returns how many. O(n).
   *
   * It asks about every item before it removes any, so if `keep` throws nothing
   * is removed. If `keep` changes the collection, a rejected item is removed
   * only if nothing but an eviction has moved it.
   *
   * @example
   * ```ts
   * import { assertEquals } from "@std/assert";
   * import { Deque } from "@ringlet/deque";
   *
   * const deque = new Deque([1, 2, 3]);
   * assertEquals(deque.retain((n) => n !== 2), 1);
   * assertEquals(deque.toArray(), [1, 3]);
   * ```
   *
   * @throws {TypeError} If `keep` is not a function.
   */
  retain(keep: Callback<T, this>, thisArg?: unknown): number {
    keep = toCallback(keep, thisArg);
    const places: number[] = [];
    const rejected: T[] = [];
    for (let p = 0, end = this.$end(); (p = this.$resume(p, end)) < end;) {
      const run = new Run<T>(this, p, end);
      do {
        const item = run.item(p);
        if (keep(item, run.index(p), this)) continue;
        places.push(p);
        rejected.push(item);
      } while (run.has(++p));
    }
    // The items from `start` on have yet to move up by `removed` indexes.
    const length = this.$length();
    let start = 0;
    let removed = 0;
    for (let k = 0; k < places.length; k++) {
      const i = places[k]! - this.$evicted();
      if (i < 0 || i >= length) continue;
      if (!Object.is(this.$item(i), rejected[k])) continue;
      this.$move(start, start - removed, i - start);
      start = i + 1;
      removed++;
    }
    this.$move(start, start - removed, length - start);
    this.$drop(removed, false);
    return removed;
  }

  /**
   * Keeps the first `length` items and drops the rest. O(dropped).
   *
   * @example
   * ```ts
   * import { assertEquals } from "@std/assert";
   * import { Deque } from "@ringlet/deque";
   *
   * const deque = new Deque([1, 2, 3]);
   * deque.truncate(2);
   * assertEquals(deque.toArray(), [1, 2]);
   * ```
   *
   * @throws {RangeError} If `length` is negative, fractional or `NaN`.
   */
  truncate(length: number): void {
    checkCount("truncate deque", "length", length);
    if (length < this.$length()) this.$drop(this.$length() - length, false);
  }

  /**
   * Replaces the item at `index`, and returns the old one. O(1).
   *
   * @example
   * ```ts
   * import { assertEquals } from "@std/assert";
   * import { Deque } from "@ringlet/deque";
   *
   * const deque = new Deque([1, 2, 3]);
   * assertEquals(deque.set(-1, 9), 3);
   * assertEquals(deque.toArray(), [1, 2, 9]);
   * ```
   *
   * @throws {RangeError} If `index` is missing.
   */
  set(index: number, item: T): T {
    return this.$replace(this.$locate(WRITE, index), item);
  }

  /**
   * Exchanges the items at indexes `i` and `j`. O(1).
   *
   * @throws {RangeError} If either is missing.
   */
  swap(i: number, j: number): void {
    if (!Number.isInteger(i)) i = toIndex(WRITE, i);
    j = this.$locate(WRITE, j);
    i = this.$locate(WRITE, i);
    this.$replace(i, this.$replace(j, this.$item(i)));
  }

  /** Replaces the items from `start` up to `end` with `item`. O(range). */
  fill(item: T, start?: number, end?: number): this {
    const range = toRange(this, start, end);
    this.$fill(range.start, range.count, item);
    return this;
  }

  /** Reverses the items in place. O(n). */
  reverse(): this {
    this.$reverse(0, this.$length());
    return this;
  }

  /**
   * Sorts as an array does: stably, and as text if `compare` is left out. If
   * `compare` throws, the order stays as it was. O(n log n).
   *
   * @throws {TypeError} If `compare` changes the items. Its changes stay, and
   * nothing is sorted.
   */
  sort(compare?: (a: T, b: T) => number): this {
    if (compare !== undefined) compare = toCallback(compare);
    const before = this.toArray();
    const items = before.slice().sort(compare);
    if (!this.equals(before)) {
      const rule = "callback must not change the items";
      fail(TypeError, "sort deque", rule, compare);
    }
    this.$copyIn(0, items);
    return this;
  }

  /**
   * Moves the items from index `start` on by `steps`, towards the back, or towards
   * the front if negative; those that pass one end re-enter at the other. Rotating
   * everything costs min(steps, length − steps), and a part costs O(n).
   *
   * @example
   * ```ts
   * import { assertEquals } from "@std/assert";
   * import { Deque } from "@ringlet/deque";
   *
   * assertEquals(new Deque("abcd").rotate().join(""), "dabc");
   * assertEquals(new Deque("abcd").rotate(-1, -3).join(""), "acdb");
   * ```
   *
   * @throws {RangeError} If `steps` is `NaN`, infinite, or beyond ±2^53.
   */
  rotate(steps = 1, start = 0): this {
    if (!Number.isInteger(steps)) steps = toIndex(ROTATE, steps, "steps");
    if (start === 0 && Math.abs(steps) * 2 <= this.$length()) {
      this.$rotate(steps);
    } else this.$rotateFrom(toIndex(ROTATE, start, "start"), steps);
    return this;
  }

  /** A shallow copy of the same class, with the same options. */
  clone(): this {
    return this.$createLike(this.toArray());
  }

  /**
   * Moves the items from `index` on to a new collection of the same class, with the
   * same options, and returns that.
   *
   * @throws {RangeError} Unless `index` is from `-length` to `length`.
   */
  splitOff(index: number): this {
    index = this.$locate("split deque", index, 1);
    const rest = this.$createLike(this.slice(index));
    this.truncate(index);
    return rest;
  }

  /** Rotates the items from `start` on by any number of steps, in the shorter direction. */
  private $rotateFrom(start: number, steps: number): void {
    checkInteger(ROTATE, "steps", steps, 2 ** 53, -(2 ** 53));
    const length = this.$length();
    start = clamp(start, length);
    const span = length - start;
    steps = modulo(steps, span) || 0;
    if (steps * 2 > span) steps -= span;
    if (start === 0) return this.$rotate(steps);
    const cut = (steps < 0 ? start : length) - steps;
    this.$reverse(start, cut);
    this.$reverse(cut, length);
    this.$reverse(start, length);
  }

  /** `locateOrThrow`, after the usual case, which is small enough to inline. */
  private $locate(action: string, index: number, extra = 0): number {
    const isPlain = Number.isInteger(index) && index >= 0 &&
      index < this.$length() + extra;
    return isPlain ? index : locateOrThrow(action, this, index, extra);
  }

  /** Checks bulk input, and copies it if it is this very collection or its iterator. */
  private $checkedItems(items: Iterable<T>): Iterable<T> {
    checkIterable("add to deque", items);
    const source = sourceOf(items);
    if (!(source instanceof Ring)) return items;
    // Behind a Proxy `===` cannot be trusted, so it looks for a mark made on this ring.
    this.$layout = null;
    const isOwn = source.$layout === null;
    this.$layout = {};
    return isOwn ? Array.from(items) : items;
  }

  /** Removes the item at `index`, and fills the gap from one end. */
  private $swapRemove(index: number, fromFront: boolean): T | undefined {
    if (!Number.isInteger(index)) index = toIndex(REMOVE, index);
    index = locate(index, this.$length());
    if (index < 0) return undefined;
    const end = fromFront ? 0 : this.$length() - 1;
    const item = this.$replace(index, this.$item(end));
    this.$drop(1, fromFront);
    return item;
  }
}

/** Whether `items.slice` copies what iterating would yield, so that it can go by runs. */
export function isList<T>(items: Iterable<T>): items is T[] | Ring<T> {
  return isPlainArray(items) || items instanceof Ring && !isSubclassed(items);
}
