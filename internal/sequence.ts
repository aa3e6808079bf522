import type { Callback, Reducer } from "./callbacks.ts";
import type { Collection } from "./collection.ts";

/**
 * Array's readers and iterators, for anything that can read an item by index.
 *
 * The methods that take a callback go by index, as an array's do. If the
 * callback changes the collection, they read the item that is at each index by
 * then, skip indexes that are gone, and stop at the length they began with.
 * An eviction makes neither them nor an iterator skip or repeat an item that is left.
 * They throw `TypeError` if the callback is not a function.
 */
export interface Sequence<T> extends Collection<T> {
  /** The first item, or `undefined` when empty. */
  readonly front: T | undefined;

  /** The last item, or `undefined` when empty. */
  readonly back: T | undefined;

  /** The item at `index`, from the back if negative, or `undefined` if it is missing. */
  at(index: number): T | undefined;

  /**
   * The item at `index` modulo the length, or `undefined` when empty or when `index` is
   * infinite.
   *
   * @example
   * ```ts
   * import { assertEquals } from "@std/assert";
   * import { Deque } from "@ringlet/deque";
   *
   * assertEquals(new Deque("abc").wrapAt(4), "b");
   * ```
   */
  wrapAt(index: number): T | undefined;

  /** Whether it holds `item`, from index `from` on. Finds `NaN` too. O(n). */
  includes(item: T, from?: number): boolean;

  /** The first index of `item` (by `===`) from `from` on, or -1. O(n). */
  indexOf(item: T, from?: number): number;

  /** The last index of `item` (by `===`) at or before `from`, or -1. O(n). */
  lastIndexOf(item: T, from?: number): number;

  /** The first item that passes a type guard, or `undefined`. O(n). */
  find<S extends T>(
    test: (item: T, index: number, collection: this) => item is S,
    thisArg?: unknown,
  ): S | undefined;

  /** The first item that passes `test`, or `undefined`. O(n). */
  find(test: Callback<T, this>, thisArg?: unknown): T | undefined;

  /** The index of the first item that passes `test`, or -1. O(n). */
  findIndex(test: Callback<T, this>, thisArg?: unknown): number;

  /** The last item that passes a type guard, or `undefined`. O(n). */
  findLast<S extends T>(
    test: (item: T, index: number, collection: this) => item is S,
    thisArg?: unknown,
  ): S | undefined;

  /** The last item that passes `test`, or `undefined`. O(n). */
  findLast(test: Callback<T, this>, thisArg?: unknown): T | undefined;

  /** The index of the last item that passes `test`, or -1. O(n). */
  findLastIndex(test: Callback<T, this>, thisArg?: unknown): number;

  /** Whether any item passes `test`; `false` when empty. O(n). */
  some(test: Callback<T, this>, thisArg?: unknown): boolean;

  /** Whether all items pass `test`; `true` when empty. O(n). */
  every(test: Callback<T, this>, thisArg?: unknown): boolean;

  /** Calls `visit` for each item, front to back. O(n). */
  forEach(visit: Callback<T, this>, thisArg?: unknown): void;

  /**
   * Folds the items from front to back, starting with the first. O(n).
   *
   * @throws {TypeError} When empty.
   */
  reduce(combine: Reducer<T, this, T>): T;

  /** Folds the items from front to back, starting with `initial`. O(n). */
  reduce<U>(combine: Reducer<T, this, U>, initial: U): U;

  /**
   * Folds the items from back to front, starting with the last. O(n).
   *
   * @throws {TypeError} When empty.
   */
  reduceRight(combine: Reducer<T, this, T>): T;

  /** Folds the items from back to front, starting with `initial`. O(n). */
  reduceRight<U>(combine: Reducer<T, this, U>, initial: U): U;

  /** The items as text, with `separator` (a comma by default) between. O(n). */
  join(separator?: string): string;

  /**
   * Whether `other` yields the same items in the same order. Stops at the first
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
    same?: (item: T, otherItem: U) => unknown,
  ): boolean;

  /** Iterates the items, front to back. Live and by index, as an array is. */
  [Symbol.iterator](): IteratorObject<T, undefined>;

  /** Iterates the items, as `for…of` does. */
  values(): IteratorObject<T, undefined>;

  /** Iterates the indexes, live. */
  keys(): IteratorObject<number, undefined>;

  /** Iterates `[index, item]` pairs, live. */
  entries(): IteratorObject<[number, T], undefined>;

  /** Iterates from the present last index down, until an index is missing. */
  reversed(): IteratorObject<T, undefined>;
}
