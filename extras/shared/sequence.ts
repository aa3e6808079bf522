import {
  type Callback,
  failEmptyReduce,
  type Reducer,
  toCallback,
} from "../../internal/callbacks.ts";
import { checkIterable } from "../../internal/checks.ts";
import { Collection } from "../../internal/collection.ts";
import { clamp, locate, modulo, toInteger } from "../../internal/indexes.ts";
import { renderOnce } from "../../internal/logging.ts";
import { IndexIterator } from "./index_iterator.ts";

/**
 * Array's readers and iterators, for anything that can read an item by index.
 *
 * The methods that take a callback go by index, as an array's do. If the
 * callback changes the collection, they read the item that is at each index by
 * then, skip indexes that are gone, and stop at the length they began with.
 * They throw `TypeError` if the callback is not a function.
 */
export abstract class Sequence<T> extends Collection<T> {
  // These bodies serve the trees, and go through `at`. Nothing here is private,
  // so that the rings, which have loops of their own, fit the type too.

  /** The first item, or `undefined` when empty. */
  get front(): T | undefined {
    return this.at(0);
  }

  /** The last item, or `undefined` when empty. */
  get back(): T | undefined {
    return this.at(-1);
  }

  /** The item at `index`, from the back if negative; `undefined` if missing. */
  abstract at(index: number): T | undefined;

  /**
   * The item at `index` modulo the length; `undefined` when empty or when
   * `index` is infinite.
   *
   * @example
   * ```ts
   * import { assertEquals } from "@std/assert";
   * import { Deque } from "@ringlet/deque";
   *
   * assertEquals(new Deque("abc").wrapAt(4), "b");
   * ```
   */
  wrapAt(index: number): T | undefined {
    index = modulo(toInteger(index), this.length);
    return index >= 0 ? this.at(index) : undefined;
  }

  /** Whether it holds `item`, from index `from` on. Finds `NaN` too. O(n). */
  includes(item: T, from?: number): boolean {
    for (let i = clamp(toInteger(from), this.length); i < this.length; i++) {
      const held = this.at(i);
      if (held === item || (held !== held && item !== item)) return true;
    }
    return false;
  }

  /** The first index of `item` (by `===`) from `from` on, or -1. O(n). */
  indexOf(item: T, from?: number): number {
    for (let i = clamp(toInteger(from), this.length); i < this.length; i++) {
      if (this.at(i) === item) return i;
    }
    return -1;
  }

  /** The last index of `item` (by `===`) at or before `from`, or -1. O(n). */
  lastIndexOf(item: T, from?: number): number {
    from = arguments.length > 1 ? toInteger(from) : -1;
    let i = locate(Math.min(from, this.length - 1), this.length);
    while (i >= 0 && this.at(i) !== item) i--;
    return i;
  }

  /** The first item that passes a type guard, or `undefined`. O(n). */
  find<S extends T>(
    test: (item: T, index: number, collection: this) => item is S,
    thisArg?: unknown,
  ): S | undefined;
  /** The first item that passes `test`, or `undefined`. O(n). */
  find(test: Callback<T, this>, thisArg?: unknown): T | undefined;
  find(test: Callback<T, this>, thisArg?: unknown): T | undefined {
    return search(this, toCallback(test, thisArg), 1).item;
  }

  /** The index of the first item that passes `test`, or -1. O(n). */
  findIndex(test: Callback<T, this>, thisArg?: unknown): number {
    return search(this, toCallback(test, thisArg), 1).index;
  }

  /** The last item that passes a type guard, or `undefined`. O(n). */
  findLast<S extends T>(
    test: (item: T, index: number, collection: this) => item is S,
    thisArg?: unknown,
  ): S | undefined;
  /** The last item that passes `test`, or `undefined`. O(n). */
  findLast(test: Callback<T, this>, thisArg?: unknown): T | undefined;
  findLast(test: Callback<T, this>, thisArg?: unknown): T | undefined {
    return search(this, toCallback(test, thisArg), -1).item;
  }

  /** The index of the last item that passes `test`, or -1. O(n). */
  findLastIndex(test: Callback<T, this>, thisArg?: unknown): number {
    return search(this, toCallback(test, thisArg), -1).index;
  }

  /** Whether any item passes `test`; `false` when empty. O(n). */
  some(test: Callback<T, this>, thisArg?: unknown): boolean {
    return search(this, toCallback(test, thisArg), 1).index >= 0;
  }

  /** Whether all items pass `test`; `true` when empty. O(n). */
  every(test: Callback<T, this>, thisArg?: unknown): boolean {
    test = toCallback(test, thisArg);
    return search(this, (item: T, i) => !test(item, i, this), 1).index < 0;
  }

  /** Calls `visit` for each item, front to back. O(n). */
  forEach(visit: Callback<T, this>, thisArg?: unknown): void {
    visit = toCallback(visit, thisArg);
    for (let i = 0, end = this.length; i < end && i < this.length; i++) {
      visit(this.at(i) as T, i, this);
    }
  }

  /**
   * Folds the items from front to back, starting with the first. O(n).
   *
   * @throws {TypeError} When empty.
   */
  reduce(combine: Reducer<T, this, T>): T;
  /** Folds the items from front to back, starting with `initial`. O(n). */
  reduce<U>(combine: Reducer<T, this, U>, initial: U): U;
  reduce(combine: Reducer<T, this, T>, ...initial: T[]): T {
    return fold(this, combine, initial, 1);
  }

  /**
   * Folds the items from back to front, starting with the last. O(n).
   *
   * @throws {TypeError} When empty.
   */
  reduceRight(combine: Reducer<T, this, T>): T;
  /** Folds the items from back to front, starting with `initial`. O(n). */
  reduceRight<U>(combine: Reducer<T, this, U>, initial: U): U;
  reduceRight(combine: Reducer<T, this, T>, ...initial: T[]): T {
    return fold(this, combine, initial, -1);
  }

  /** The items as text, with `separator` (a comma by default) between. O(n). */
  join(separator?: string): string {
    return renderOnce(this, "", () => this.toArray().join(separator));
  }

  /** The items as text, with commas between. O(n). */
  override toString(): string {
    return this.join();
  }

  /**
   * Whether `other` gives the same items in the same order. Stops at the first
   * difference, so `other` may be endless. O(n).
   *
   * @example
   * ```ts
   * import { assert } from "@std/assert";
   * import { Deque } from "@ringlet/deque";
   *
   * assert(new Deque([1, 2]).equals(new Set([1, 2])));
   * assert(new Deque([{ id: 1 }]).equals([1], (job, id) => job.id === id));
   * ```
   *
   * @throws {TypeError} If `other` is not iterable.
   */
  equals<U = T>(
    other: Iterable<U>,
    same: (item: T, otherItem: U) => unknown = Object.is,
  ): boolean {
    checkIterable("compare deque", other);
    same = toCallback(same);
    let i = 0;
    for (const item of other) {
      if (i >= this.length || !same(this.at(i++) as T, item)) return false;
    }
    return i === this.length;
  }

  /** Iterates the items, front to back. Live and by index, as an array is. */
  [Symbol.iterator](): IteratorObject<T, undefined> {
    return new IndexIterator(this, (index) => this.at(index) as T);
  }

  /** Iterates the items, as `for…of` does. */
  values(): IteratorObject<T, undefined> {
    return new IndexIterator(this, (index) => this.at(index) as T);
  }

  /** Iterates the indexes, live. */
  keys(): IteratorObject<number, undefined> {
    return new IndexIterator(this, (index) => index);
  }

  /** Iterates `[index, item]` pairs, live. */
  entries(): IteratorObject<[number, T], undefined> {
    return new IndexIterator(this, (index) => [index, this.at(index) as T]);
  }

  /** Iterates from the present last index down, until an index is missing. */
  reversed(): IteratorObject<T, undefined> {
    return new IndexIterator(this, (index) => this.at(index) as T, -1);
  }
}

/** The items that pass `test`, for each tree to wrap in its own kind of result. */
export function filtered<T, C extends Sequence<T>>(
  items: C,
  test: Callback<T, C>,
  thisArg?: unknown,
): T[] {
  test = toCallback(test, thisArg);
  const results: T[] = [];
  items.forEach((item, i) => test(item, i, items) && results.push(item));
  return results;
}

/** As `filtered`, for what `convert` gives for each item. */
export function mapped<T, C extends Sequence<T>, U>(
  items: C,
  convert: Callback<T, C, U>,
  thisArg?: unknown,
): U[] {
  convert = toCallback(convert, thisArg);
  const results: U[] = [];
  items.forEach((item, i) => results.push(convert(item, i, items)));
  return results;
}

/** The first index, going by `step`, whose item passes `test`, and that item. */
function search<T, C extends Sequence<T>>(
  items: C,
  test: Callback<T, C>,
  step: 1 | -1,
): { index: number; item?: T } {
  const end = items.length;
  for (let i = step > 0 ? 0 : end - 1; i >= 0 && i < end; i += step) {
    if (i >= items.length) continue;
    const item = items.at(i) as T;
    if (test(item, i, items)) return { index: i, item };
  }
  return { index: -1 };
}

/** Folds the items, going by `step`. `initial` holds one value or none. */
function fold<T, C extends Sequence<T>>(
  items: C,
  combine: Reducer<T, C, T>,
  initial: T[],
  step: 1 | -1,
): T {
  combine = toCallback(combine);
  const end = items.length;
  let i = step > 0 ? 0 : end - 1;
  let result = initial[0] as T;
  if (initial.length === 0) {
    result = end > 0 ? items.at(i) as T : failEmptyReduce();
    i += step;
  }
  for (; i >= 0 && i < end; i += step) {
    if (i < items.length) result = combine(result, items.at(i) as T, i, items);
  }
  return result;
}
