import {
  checkCallback,
  checkCount,
  checkInteger,
  checkIterable,
} from "./checks.ts";
import { fail } from "./errors.ts";
import {
  clamp,
  locate,
  locateOrThrow,
  modulo,
  toInteger,
  toRange,
  toSpliceRange,
} from "./indexes.ts";
import { IndexIterator } from "./iterators.ts";
import type { ReadonlyDeque } from "./readonly_deque.ts";
import { RingStorage } from "./ring_storage.ts";
import { type Callback, filtered, mapped, sorted } from "./sequence.ts";

/**
 * The members that `Deque` and `ArrayDeque` share. Indexes are read as Array's
 * `at` reads them, and ranges as `slice` does. The readers and iterators are those
 * of {@linkcode Sequence}.
 */
export abstract class Ring<T> extends RingStorage<T>
  implements ReadonlyDeque<T> {
  /** How many items fit in the present storage. */
  abstract get capacity(): number;

  /** Removes and gives the first item; `undefined` when empty. */
  abstract shift(): T | undefined;

  /** A collection of the same class and options that holds `items`. */
  protected abstract spawn(items: T[]): this;

  /** Adds `items` one at a time at one end, and gives how many it took. */
  protected abstract extend(items: Iterable<T>, atFront: boolean): number;

  /** Copies the items to a plain array, front to back. O(n). */
  toArray(): T[] {
    return this.copyOut(0, this.length);
  }

  /** Copies the items from `start` up to `end` to a plain array. O(range). */
  slice(start?: number, end?: number): T[] {
    return this.copyOut(...toRange(this, start, end));
  }

  /** A plain array of what `convert` gives for each item. O(n). */
  map<U>(convert: Callback<T, this, U>, thisArg?: unknown): U[] {
    return mapped(this, convert, thisArg);
  }

  /** A plain array of the items that pass a type guard. O(n). */
  filter<S extends T>(
    test: (item: T, index: number, collection: this) => item is S,
    thisArg?: unknown,
  ): S[];
  /** A plain array of the items that pass `test`. O(n). */
  filter(test: Callback<T, this>, thisArg?: unknown): T[];
  filter(test: Callback<T, this>, thisArg?: unknown): T[] {
    return filtered(this, test, thisArg);
  }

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
    return new IndexIterator(this, () => this.shift() as T, 0);
  }

  /**
   * Adds each of `items` at the back, and gives how many it took. O(items).
   *
   * A Saturating `ArrayDeque` takes what fits, pulls no item that it cannot
   * store and leaves the iterator open; a Wrapping one takes all and evicts. If
   * the iterator throws, the items taken so far stay.
   *
   * @throws {TypeError} If `items` is not iterable.
   * @throws {CapacityError} If a `Deque` would pass `MAX_CAPACITY`.
   */
  extendBack(items: Iterable<T>): number {
    return this.extend(this.toSource(items), false);
  }

  /**
   * As `extendBack`, at the front. It adds one item at a time, so it reverses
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
    return this.extend(this.toSource(items), true);
  }

  /**
   * Adds `item` before the one at `index`. Moves the shorter side.
   *
   * @throws {RangeError} Unless `index` is from `-length` to `length`.
   * @throws {CapacityError} When full, in either mode.
   */
  insert(index: number, item: T): void {
    this.replace(locateOrThrow("add to deque", this, index, 1), 0, [item]);
  }

  /**
   * Replaces `deleteCount` items from `start` on with `items`, as on an array,
   * and gives the removed ones. Moves the shorter side.
   *
   * @throws {CapacityError} If the result would not fit, in either mode.
   */
  splice(start: number, deleteCount?: number, ...items: T[]): T[];
  splice(...args: unknown[]): T[] {
    const [start, count] = toSpliceRange(this, args);
    const removed = this.copyOut(start, count);
    this.replace(start, count, args.slice(2) as T[]);
    return removed;
  }

  /**
   * Removes and gives the item at `index`; `undefined` if it is missing. Moves
   * the shorter side.
   */
  removeAt(index: number): T | undefined {
    index = locate(toInteger(index), this.length);
    if (index < 0) return undefined;
    const item = this.itemAt(index);
    this.replace(index, 1);
    return item;
  }

  /** As `removeAt`, but in O(1): the last item takes the free place. */
  swapRemoveBack(index: number): T | undefined {
    return this.swapRemove(index, -1);
  }

  /** As `removeAt`, but in O(1): the first item takes the free place. */
  swapRemoveFront(index: number): T | undefined {
    return this.swapRemove(index, 0);
  }

  /**
   * Removes the items from `start` up to `end`, by default all, and gives them
   * as an array. Costs the range plus the shorter side.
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
    return this.splice(...toRange(this, start, end));
  }

  /**
   * Removes the items that fail `keep`, and gives how many. O(n).
   *
   * It asks about every item before it removes any, so if `keep` throws nothing
   * is removed. If `keep` changes the collection, a rejected item is removed
   * only if it is still at the index where it was rejected.
   *
   * @throws {TypeError} If `keep` is not a function.
   */
  retain(keep: Callback<T, this>, thisArg?: unknown): number {
    checkCallback(keep);
    // For each index, the item that was rejected there, or else `none`.
    const none = {};
    const rejected = this.map((item, i) =>
      keep.call(thisArg, item, i, this) ? none : item
    );
    const length = this.length;
    let kept = 0;
    for (let i = 0; i < length; i++) {
      const item = this.itemAt(i);
      if (i >= rejected.length || !Object.is(rejected[i], item)) {
        this.exchange(kept++, item);
      }
    }
    this.truncate(kept);
    return length - kept;
  }

  /**
   * Keeps the first `length` items and drops the rest. O(dropped).
   *
   * @throws {RangeError} If `length` is negative, fractional or `NaN`.
   */
  truncate(length: number): void {
    checkCount("truncate deque", "length", length);
    if (length < this.length) this.replace(length, this.length - length);
  }

  /** Removes all items and keeps the capacity (a `Deque` that has grown past
   * 16,383 gives it back at its next removal, unless it was reserved). O(n). */
  clear(): void {
    this.fillRange(0, this.length);
    this.setSpan(0, 0);
  }

  /**
   * Replaces the item at `index`, and gives the old one. O(1).
   *
   * @throws {RangeError} If `index` is missing.
   */
  set(index: number, item: T): T {
    return this.exchange(locateOrThrow("write to deque", this, index), item);
  }

  /**
   * Exchanges the items at indexes `i` and `j`. O(1).
   *
   * @throws {RangeError} If either is missing.
   */
  swap(i: number, j: number): void {
    i = toInteger(i);
    j = locateOrThrow("write to deque", this, j);
    i = locateOrThrow("write to deque", this, i);
    this.exchange(i, this.exchange(j, this.itemAt(i)));
  }

  /** Replaces the items from `start` up to `end` with `item`. O(range). */
  fill(item: T, start?: number, end?: number): this {
    this.fillRange(...toRange(this, start, end), item);
    return this;
  }

  /** Reverses the items in place. O(n). */
  reverse(): this {
    for (let i = 0, j = this.length - 1; i < j; i++, j--) {
      this.exchange(i, this.exchange(j, this.itemAt(i)));
    }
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
    const before = this.toArray();
    const items = sorted(this, compare);
    if (!this.equals(before)) {
      const rule = "callback must not change the items";
      fail(TypeError, "sort deque", rule, compare);
    }
    this.replace(0, items.length, items);
    return this;
  }

  /**
   * Moves the items from index `start` on `steps` places towards the back, or
   * towards the front if negative; those that fall off come round. Rotating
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
   * @throws {RangeError} If `steps` is infinite, or beyond ±2^53.
   */
  rotate(steps = 1, start = 0): this {
    steps = toInteger(steps);
    checkInteger("rotate deque", "steps", steps, 2 ** 53, -(2 ** 53));
    start = clamp(toInteger(start), this.length);
    const span = this.length - start;
    steps = modulo(steps, span);
    if (start > 0) {
      this.replace(start, 0, this.splice(-steps, steps));
      return this;
    }
    // Carries one item at a time across the gap, the shorter way round.
    const toBack = steps * 2 <= span;
    for (let n = toBack ? steps : span - steps; n > 0; n--) {
      const item = this.exchange(toBack ? span - 1 : 0, undefined);
      this.exchange(toBack ? -1 : span, item);
      this.setSpan(this.slotOf(toBack ? -1 : 1), span);
    }
    return this;
  }

  /** A shallow copy of the same class, with the same options. */
  clone(): this {
    return this.spawn(this.toArray());
  }

  /**
   * Moves the items from `index` on to a new collection of the same class, with
   * the same options, and gives that.
   *
   * @throws {RangeError} Unless `index` is from `-length` to `length`.
   */
  splitOff(index: number): this {
    index = locateOrThrow("split deque", this, index, 1);
    const rest = this.spawn(this.slice(index));
    this.truncate(index);
    return rest;
  }

  /** Checks bulk input, and copies it if it is this very collection. */
  private toSource(items: Iterable<T>): Iterable<T> {
    checkIterable("add to deque", items);
    // `instanceof` and the fields see through a Proxy; `===` on `this` would not.
    const isSelf = items instanceof Ring && items.slots === this.slots;
    return isSelf ? this.toArray() : items;
  }

  /** Swaps an item to one end, and removes it there. */
  private swapRemove(index: number, end: 0 | -1): T | undefined {
    index = locate(toInteger(index), this.length);
    if (index < 0) return undefined;
    this.swap(index, end);
    return this.removeAt(end);
  }
}
