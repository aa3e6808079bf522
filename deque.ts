/**
 * {@linkcode Deque}: a double-ended queue that grows and shrinks by itself.
 *
 * @module
 */

import { toCallback } from "./internal/callbacks.ts";
import {
  checkFunction,
  checkInteger,
  checkIterable,
  checkOptions,
  isIterable,
  isPlainArray,
} from "./internal/checks.ts";
import { fail, MAX_CAPACITY } from "./internal/errors.ts";
import { toInteger } from "./internal/indexes.ts";
import { PagedRing } from "./internal/ring/paged.ts";

export {
  /** Thrown when items do not fit. */
  CapacityError,
  /** The most items that a collection can hold. */
  MAX_CAPACITY,
} from "./internal/errors.ts";
export {
  /** The members of a ring that change nothing. */
  type ReadonlyDeque,
} from "./internal/ring/readonly_deque.ts";

/** Options for {@linkcode Deque}. */
export interface DequeOptions {
  /**
   * How many items to make room for at once, and to keep room for. This is not
   * a bound: for that, use `ArrayDeque`.
   */
  initialCapacity?: number | undefined;
}

const CREATE = "create Deque";

/** Throws for items that are given one by one, or by a bare iterator. */
function refuse(value: unknown): never {
  const rule = "items must be one iterable, as in new Deque([1, 2])";
  fail(TypeError, CREATE, rule, value);
}

/**
 * A double-ended queue with Array's method names. The ends and `at` are O(1). A long
 * one lies in pages, so it grows without copying items, and its memory follows its
 * length.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { Deque } from "@ringlet/deque";
 *
 * const deque = new Deque([2, 3]);
 * deque.unshift(1);
 * deque.push(4);
 * assertEquals(deque.shift(), 1);
 * assertEquals(deque.at(-1), 4);
 * assertEquals([...deque], [2, 3, 4]);
 * ```
 */
export class Deque<T> extends PagedRing<T> {
  /**
   * Creates an empty deque.
   *
   * @throws {TypeError} For an unknown option.
   * @throws {RangeError} Unless `initialCapacity` is an integer from 0 to
   * `MAX_CAPACITY`.
   */
  constructor(options?: DequeOptions);
  /**
   * Creates a deque of `items`, front to back. O(n).
   *
   * @throws {CapacityError} If there are more than `MAX_CAPACITY`.
   */
  constructor(items: Iterable<T> | null | undefined, options?: DequeOptions);
  constructor(
    first?: Iterable<T> | DequeOptions | null,
    options?: DequeOptions,
  ) {
    super();
    if (first !== undefined || options !== undefined) {
      this.$setUp(first, options);
    }
  }

  /**
   * Creates a deque from an iterable or an array-like, as `Array.from` does. On a
   * subclass it makes that subclass, but is typed `Deque`: write `new Sub(items)`.
   *
   * @throws {RangeError} If there are more than `MAX_CAPACITY` items.
   */
  static from<T>(items: Iterable<T> | ArrayLike<T>): Deque<T>;
  /**
   * Creates a deque of what `convert` gives for each of `items`.
   *
   * @example
   * ```ts
   * import { assertEquals } from "@std/assert";
   * import { Deque } from "@ringlet/deque";
   *
   * assertEquals(Deque.from({ length: 3 }, (_, i) => i).toArray(), [0, 1, 2]);
   * ```
   */
  static from<T, U>(
    items: Iterable<T> | ArrayLike<T>,
    convert: (item: T, index: number) => U,
    thisArg?: unknown,
  ): Deque<U>;
  static from<T>(
    items: Iterable<T> | ArrayLike<T>,
    convert: (item: T, index: number) => unknown = (item) => item,
    thisArg?: unknown,
  ): Deque<unknown> {
    checkFunction(CREATE, "callback", convert);
    convert = toCallback(convert, thisArg);
    const deque = new this<unknown>();
    if (items != null && !isIterable(items)) {
      deque.$makeRoom(toInteger(items.length));
      items = [].values.call(items);
    }
    checkIterable<T>(CREATE, items);
    for (const item of items) {
      deque.push(convert(item, deque.length));
    }
    return deque;
  }

  /** Always `"Deque"`. */
  get [Symbol.toStringTag](): string {
    return "Deque";
  }

  /** How many items it holds. */
  get length(): number {
    return (this.$tail - this.$head) & this.$mask;
  }

  /** How many items are sure to fit, at either end, before the next allocation. */
  get capacity(): number {
    return this.$capacity;
  }

  /** The first item, or `undefined` when empty. */
  get front(): T | undefined {
    return this.$front();
  }

  /** The last item, or `undefined` when empty. */
  get back(): T | undefined {
    return this.$back();
  }

  /** The item at `index`, from the back if negative; `undefined` if missing. */
  at(index: number): T | undefined {
    index = Math.trunc(index) || 0;
    const length = (this.$tail - this.$head) & this.$mask;
    if (index < 0) index += length;
    if (index < 0 || index >= length) return undefined;
    return this.$item(index);
  }

  /**
   * Adds `items` at the back, and gives the new length. O(1) each.
   *
   * @throws {CapacityError} If the length would pass `MAX_CAPACITY`.
   */
  push(...items: T[]): number {
    // `items` is handed to no one, so the engine need not allocate it.
    if (items.length === 1) return this.$push(items[0] as T);
    this.$makeRoom(items.length);
    for (let i = 0; i < items.length; i++) this.$push(items[i] as T);
    return this.length;
  }

  /**
   * Adds `items` at the front, in the order given, and gives the new length.
   * O(1) each.
   *
   * @throws {CapacityError} If the length would pass `MAX_CAPACITY`.
   */
  unshift(...items: T[]): number {
    if (items.length === 1) return this.$unshift(items[0] as T);
    this.$makeRoom(items.length);
    for (let i = items.length; i-- > 0;) this.$unshift(items[i] as T);
    return this.length;
  }

  /** Removes and gives the last item; `undefined` when empty. O(1). */
  pop(): T | undefined {
    return this.$pop();
  }

  /** Removes and gives the first item; `undefined` when empty. O(1). */
  shift(): T | undefined {
    return this.$shift();
  }

  /** Removes all items and keeps the capacity. O(n). */
  override clear(): void {
    this.$clear();
  }

  /**
   * Makes room for `additional` more items, and keeps that much capacity until
   * `shrinkToFit`. O(additional) if it allocates.
   *
   * @throws {RangeError} Unless `additional` is an integer from 0 to
   * `MAX_CAPACITY - length`.
   */
  reserve(additional: number): void {
    const length = this.length;
    const room = MAX_CAPACITY - length;
    checkInteger("reserve in deque", "count", additional, room);
    this.$reserved = Math.max(this.$reserved, length + additional);
    this.$makeRoom(additional);
  }

  /** Gives back all the capacity it can, what was reserved too. */
  shrinkToFit(): void {
    this.$reserved = 0;
    this.$shrink();
  }

  /** A deque of `items` with the same reserved capacity. */
  protected $spawn(items: T[]): this {
    const Class = this.constructor as typeof Deque;
    return new Class(items, { initialCapacity: this.$reserved }) as this;
  }

  /** Adds all of `items`, or none if they pass `MAX_CAPACITY`. */
  protected $extend(items: Iterable<T>, atFront: boolean): number {
    if (isPlainArray(items) && !atFront) {
      this.$makeRoom(items.length);
      // A native copy: cheap, and no getter or hole can reach the storage.
      const copy = [...items];
      this.$insert(this.length, copy);
      return copy.length;
    }
    let taken = 0;
    for (const item of items) {
      if (this.length === MAX_CAPACITY) {
        this.splice(atFront ? 0 : -taken, taken);
        this.$makeRoom(taken + 1); // Throws, now that the call is undone.
      }
      if (atFront) this.unshift(item);
      else this.push(item);
      taken++;
    }
    return taken;
  }

  /** The constructor's rarer work, kept apart so that `new Deque()` inlines. */
  private $setUp(first: unknown, options: unknown): void {
    if (first != null && !isIterable(first)) {
      if (options !== undefined || (first as Iterator<T>).next) refuse(first);
      options = first;
      first = undefined;
    } else if (options != null && typeof options !== "object") {
      refuse(options);
    }
    if (options !== undefined) {
      const hint = " (for a bound, use ArrayDeque)";
      checkOptions(CREATE, options, ["initialCapacity"], hint);
      const { initialCapacity = 0 } = options as DequeOptions;
      this.reserve(checkInteger(CREATE, "initialCapacity", initialCapacity));
    }
    if (isIterable<T>(first)) this.$extend(first, false);
  }
}
