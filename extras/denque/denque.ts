/**
 * {@linkcode Denque}, which is also the default export: a drop-in replacement for the
 * package denque. In CommonJS, `require` returns the class itself.
 *
 * @module
 */

import { Deque } from "../../deque.ts";
import {
  checkCount,
  checkIterable,
  checkOptions,
  isIterable,
} from "../../internal/checks.ts";
import { Collection } from "../../internal/collection.ts";
import { clamp, locate, toInteger } from "../../internal/indexes.ts";
import { IndexIterator } from "../shared/index_iterator.ts";

/** Options for {@linkcode Denque}. */
export interface DenqueOptions {
  /** A bound: past it, adding at one end drops from the other. 0 means none. */
  capacity?: number | undefined;
}

/** denque takes no other index, and returns `undefined` for one. */
function isInt32(index: unknown): boolean {
  return typeof index === "number" && index === (index | 0);
}

/**
 * A drop-in for denque 2.1.0, over {@linkcode Deque}: only the import changes. It
 * returns denque's results, `undefined` ones too, except where denque corrupts its
 * contents. The costs are those of `Deque`.
 *
 * It inherits `isEmpty`, `toJSON`, `toLocaleString` and `toString` from {@linkcode Collection}.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { Denque } from "@ringlet/deque";
 *
 * const queue = new Denque([1, 2, 3], { capacity: 3 });
 * queue.push(4);
 * assertEquals(queue.peekFront(), 2);
 * assertEquals(queue.remove(0, 2), [2, 3]);
 * ```
 */
// deno-lint-ignore no-explicit-any -- denque's own default, which its users rely on
export class Denque<T = any> extends Collection<T> {
  declare private $items: Deque<T>;
  /** The most items to hold, or 0 for no bound. */
  declare private $bound: number;
  /** How many items the bound has pushed out at the front, for loops to follow. */
  declare private $evicted: number;

  /**
   * Creates a queue of `items`. As in denque, the bound does not trim them.
   *
   * @throws {RangeError} If `capacity` is negative or fractional.
   * @throws {TypeError} For an unknown option, or an object that is not iterable.
   */
  constructor(items?: Iterable<T>, options?: DenqueOptions) {
    super();
    checkOptions("create Denque", options ?? {}, ["capacity"]);
    const given: unknown = options?.capacity || 0;
    // denque takes a number in a string too, as from an environment variable.
    const capacity = typeof given === "string" && +given >= 0 ? +given : given;
    this.$bound = checkCount("create Denque", "capacity", capacity);
    this.$evicted = 0;
    // denque ignores any other value, but an object was meant to hold items.
    if (Object(items) === items) checkIterable("create Denque", items);
    this.$items = new Deque(isIterable(items) ? items : undefined);
  }

  /**
   * Not by `setUpClass`, since denque ignores an assignment to `length` in sloppy code.
   * @ignore
   */
  protected get $name(): string {
    return "Denque";
  }

  /** How many items it holds. */
  get length(): number {
    return this.$items.length;
  }

  /** How many items it holds. */
  size(): number {
    return this.$items.length;
  }

  /** The item at `index`; `undefined` if that is missing or not an integer. */
  peekAt(index: number): T | undefined {
    return isInt32(index) ? this.$items.at(index) : undefined;
  }

  /** The same as `peekAt`. */
  get(index: number): T | undefined {
    return this.peekAt(index);
  }

  /** The first item, or `undefined` when empty. */
  peek(): T | undefined {
    return this.$items.front;
  }

  /** The same as `peek`. */
  peekFront(): T | undefined {
    return this.$items.front;
  }

  /** The last item, or `undefined` when empty. */
  peekBack(): T | undefined {
    return this.$items.back;
  }

  /** Adds one item at the back, keeps the bound, and returns the new length. */
  push(item: T): number {
    if (arguments.length === 0) return this.length;
    const evicts = this.$bound > 0 && this.length >= this.$bound;
    if (evicts) this.$evicted++;
    const length = this.$items.push(item);
    if (!evicts) return length;
    this.shift(); // As in denque, where a subclass may override this or `pop`.
    return this.length;
  }

  /** Adds one item at the front, keeps the bound, and returns the new length. */
  unshift(item: T): number {
    if (arguments.length === 0) return this.length;
    const length = this.$items.unshift(item);
    if (this.$bound === 0 || length <= this.$bound) return length;
    this.pop();
    return this.length;
  }

  /** Removes and returns the first item, or `undefined` when empty. */
  shift(): T | undefined {
    return this.$items.shift();
  }

  /** Removes and returns the last item, or `undefined` when empty. */
  pop(): T | undefined {
    return this.$items.pop();
  }

  /** Removes and returns the item at `index`, or `undefined` where `peekAt` would. */
  removeOne(index: number): T | undefined {
    return isInt32(index) ? this.$items.removeAt(index) : undefined;
  }

  /**
   * Removes and returns up to `count` items (by default one) from `index` on. If
   * `index` is missing or `count` is under 1 it returns `undefined`, which the type
   * leaves out because denque's does.
   */
  remove(index: number, count = 1): T[] {
    const isMissing = !isInt32(index) || locate(index, this.length) < 0;
    if (isMissing || count < 1) return undefined as never;
    return this.$items.splice(index, toInteger(count) || 1);
  }

  /**
   * Removes as `remove` does, and then adds `items` at `index`. If they exceed the
   * bound, the end further from `index` is trimmed. An `index` past the length, or not
   * an integer, changes nothing and returns `undefined`.
   */
  splice(index: number, count?: number, ...items: T[]): T[] | undefined {
    const length = this.length;
    if (!isInt32(index) || index > length) return undefined;
    if (items.length === 0) return this.remove(index, count);
    index = clamp(index, length);
    const removed = count === 0 ? [] : this.remove(index, count);
    this.$items.splice(index, 0, ...items);
    const excess = this.$bound > 0 ? this.length - this.$bound : 0;
    const atFront = length > 0 && index >= length / 2;
    for (let i = 0; i < excess; i++) atFront ? this.shift() : this.pop();
    if (atFront && excess > 0) this.$evicted += excess;
    return removed;
  }

  /** Removes all items. */
  clear(): void {
    this.$items.clear();
  }

  /** Copies the items to a plain array, front to back. */
  toArray(): T[] {
    return this.$items.toArray();
  }

  /** Iterates the items, front to back, live. */
  [Symbol.iterator](): IteratorObject<T, undefined> {
    const read = (index: number) => this.$items.at(index) as T;
    return new IndexIterator(this, read, 1, () => this.$evicted);
  }
}

export default Denque;
