import { checkCallback, checkIterable } from "./checks.ts";
import { Collection, renderOnce } from "./collection.ts";
import { fail } from "./errors.ts";
import { clamp, locate, modulo, toInteger } from "./indexes.ts";
import { IndexIterator } from "./iterators.ts";

/**
 * Array's readers and iterators, for anything that can read an item by index.
 *
 * The methods that take a callback go by index, as an array's do. If the
 * callback changes the collection, they read the item that is at each index by
 * then, skip indexes that are gone, and stop at the length they began with.
 * They throw `TypeError` if the callback is not a function.
 */
export abstract class Sequence<T> extends Collection<T> {
  /** The item at `index`, which the caller knows to be from 0 to length − 1. */
  protected abstract itemAt(index: number): T;

  /** The first item, or `undefined` when empty. */
  get front(): T | undefined {
    return this.at(0);
  }

  /** The last item, or `undefined` when empty. */
  get back(): T | undefined {
    return this.at(-1);
  }

  /** The item at `index`, from the back if negative; `undefined` if missing. */
  at(index: number): T | undefined {
    // `toInteger` and `locate`, written out: the calls would double the time.
    index = Math.trunc(index) || 0;
    const length = this.length;
    if (index < 0) index += length;
    if (index < 0 || index >= length) return undefined;
    return this.itemAt(index);
  }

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
    return index >= 0 ? this.itemAt(index) : undefined;
  }

  /** Whether it holds `item`, from index `from` on. Finds `NaN` too. O(n). */
  includes(item: T, from?: number): boolean {
    for (let i = clamp(toInteger(from), this.length); i < this.length; i++) {
      const held = this.itemAt(i);
      if (held === item || (held !== held && item !== item)) return true;
    }
    return false;
  }

  /** The first index of `item` (by `===`) from `from` on, or -1. O(n). */
  indexOf(item: T, from?: number): number {
    for (let i = clamp(toInteger(from), this.length); i < this.length; i++) {
      if (this.itemAt(i) === item) return i;
    }
    return -1;
  }

  /** The last index of `item` (by `===`) at or before `from`, or -1. O(n). */
  lastIndexOf(item: T, from?: number): number {
    from = arguments.length > 1 ? toInteger(from) : -1;
    let i = locate(Math.min(from, this.length - 1), this.length);
    while (i >= 0 && this.itemAt(i) !== item) i--;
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
    return this.search(test, thisArg)[1];
  }

  /** The index of the first item that passes `test`, or -1. O(n). */
  findIndex(test: Callback<T, this>, thisArg?: unknown): number {
    return this.search(test, thisArg)[0];
  }

  /** The last item that passes a type guard, or `undefined`. O(n). */
  findLast<S extends T>(
    test: (item: T, index: number, collection: this) => item is S,
    thisArg?: unknown,
  ): S | undefined;
  /** The last item that passes `test`, or `undefined`. O(n). */
  findLast(test: Callback<T, this>, thisArg?: unknown): T | undefined;
  findLast(test: Callback<T, this>, thisArg?: unknown): T | undefined {
    return this.search(test, thisArg, -1)[1];
  }

  /** The index of the last item that passes `test`, or -1. O(n). */
  findLastIndex(test: Callback<T, this>, thisArg?: unknown): number {
    return this.search(test, thisArg, -1)[0];
  }

  /** Whether any item passes `test`; `false` when empty. O(n). */
  some(test: Callback<T, this>, thisArg?: unknown): boolean {
    return this.search(test, thisArg)[0] >= 0;
  }

  /** Whether all items pass `test`; `true` when empty. O(n). */
  every(test: Callback<T, this>, thisArg?: unknown): boolean {
    return this.search(test, thisArg, 1, false)[0] < 0;
  }

  /** Calls `visit` for each item, front to back. O(n). */
  forEach(visit: Callback<T, this>, thisArg?: unknown): void {
    checkCallback(visit);
    for (let i = 0, end = this.length; i < end && i < this.length; i++) {
      visit.call(thisArg, this.itemAt(i), i, this);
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
  reduce<U>(combine: Reducer<T, this, U>, ...initial: U[]): U {
    return this.fold(combine, initial, 1);
  }

  /**
   * Folds the items from back to front, starting with the last. O(n).
   *
   * @throws {TypeError} When empty.
   */
  reduceRight(combine: Reducer<T, this, T>): T;
  /** Folds the items from back to front, starting with `initial`. O(n). */
  reduceRight<U>(combine: Reducer<T, this, U>, initial: U): U;
  reduceRight<U>(combine: Reducer<T, this, U>, ...initial: U[]): U {
    return this.fold(combine, initial, -1);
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
    checkCallback(same);
    let i = 0;
    for (const item of other) {
      if (i >= this.length || !same(this.itemAt(i++), item)) return false;
    }
    return i === this.length;
  }

  /** Iterates the items, front to back. Live and by index, as an array is. */
  [Symbol.iterator](): IteratorObject<T, undefined> {
    return new IndexIterator(this);
  }

  /** Iterates the items, as `for…of` does. */
  values(): IteratorObject<T, undefined> {
    return new IndexIterator(this);
  }

  /** Iterates the indexes, live. */
  keys(): IteratorObject<number, undefined> {
    return new IndexIterator(this, (index) => index);
  }

  /** Iterates `[index, item]` pairs, live. */
  entries(): IteratorObject<[number, T], undefined> {
    return new IndexIterator(this, (index) => [index, this.itemAt(index)]);
  }

  /** Iterates from the present last index down, until an index is missing. */
  reversed(): IteratorObject<T, undefined> {
    return new IndexIterator(this, undefined, -1);
  }

  /** The first index and item, going by `step`, for which `test` is `wanted`. */
  private search(
    test: Callback<T, this>,
    thisArg?: unknown,
    step = 1,
    wanted = true,
  ): [index: number, item?: T] {
    checkCallback(test);
    const end = this.length;
    for (let i = step > 0 ? 0 : end - 1; i >= 0 && i < end; i += step) {
      if (i < this.length) {
        const item = this.itemAt(i);
        if (!test.call(thisArg, item, i, this) !== wanted) return [i, item];
      }
    }
    return [-1];
  }

  /** Folds into `result`, which is empty until there is a first value. */
  private fold<U>(
    combine: Reducer<T, this, U>,
    result: unknown[],
    step: number,
  ): U {
    checkCallback(combine);
    this.search(
      (item, i) => {
        result[0] = result.length
          ? combine(result[0] as U, item, i, this)
          : item;
      },
      undefined,
      step,
    );
    if (!result.length) {
      fail(
        TypeError,
        "reduce deque",
        "length must be at least 1",
        0,
      );
    }
    return result[0] as U;
  }
}

/** Array's `map`, for each class to wrap in its own kind of result. */
export function mapped<T, C extends Sequence<T>, U>(
  items: C,
  convert: Callback<T, C, U>,
  thisArg?: unknown,
): U[] {
  checkCallback(convert);
  const results: U[] = [];
  items.forEach((item, i) =>
    results.push(convert.call(thisArg, item, i, items))
  );
  return results;
}

/** Array's `filter`, for each class to wrap in its own kind of result. */
export function filtered<T, C extends Sequence<T>>(
  items: C,
  test: Callback<T, C>,
  thisArg?: unknown,
): T[] {
  checkCallback(test);
  const results: T[] = [];
  items.forEach((item, i) =>
    test.call(thisArg, item, i, items) && results.push(item)
  );
  return results;
}

/** Array's `toSorted`, for each class to wrap in its own kind of result. */
export function sorted<T>(
  items: Sequence<T>,
  compare?: (a: T, b: T) => number,
): T[] {
  if (compare !== undefined) checkCallback(compare);
  return items.toArray().sort(compare);
}

/**
 * A callback with Array's arguments.
 *
 * @internal
 */
export type Callback<T, C, R = unknown> = (
  item: T,
  index: number,
  collection: C,
) => R;

/**
 * A callback with the arguments of Array's `reduce`.
 *
 * @internal
 */
export type Reducer<T, C, U> = (
  result: U,
  item: T,
  index: number,
  collection: C,
) => U;
