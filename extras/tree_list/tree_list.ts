import { sourceOf } from "../../internal/builtin_iterator.ts";
import { type Callback, toCallback } from "../../internal/callbacks.ts";
import {
  checkIterable,
  isIterable,
  isPlainArray,
} from "../../internal/checks.ts";
import { collect } from "../../internal/collect.ts";
import { checkLength, fail, MAX_CAPACITY } from "../../internal/errors.ts";
import {
  locate,
  locateOrThrow,
  toDrainRange,
  toIndex,
  toRange,
  toSpliceRange,
} from "../../internal/indexes.ts";
import { setUpClass } from "../../internal/set_up_class.ts";
import { allocate } from "../../internal/slots.ts";
import { IndexIterator } from "../shared/index_iterator.ts";
import type { Sequence } from "../../internal/sequence.ts";
import { IndexReader } from "../shared/index_reader.ts";
import { Tree } from "./tree.ts";

const CREATE = "create TreeList";
const ADD = "add to TreeList";
const REMOVE = "remove from TreeList";

/**
 * A list for edits in the middle. Reading, adding or removing one item is O(log n)
 * anywhere, a range costs its items besides, and a whole pass is O(n). Its names,
 * results and errors are `Deque`'s, which is faster at the ends.
 *
 * It inherits these members, which are documented on the linked types:
 *
 * - {@linkcode Sequence}: `back`, `entries`, `equals`, `every`, `find`, `findIndex`,
 *   `findLast`, `findLastIndex`, `forEach`, `front`, `includes`, `indexOf`, `join`,
 *   `keys`, `lastIndexOf`, `reduce`, `reduceRight`, `reversed`, `some`, `values` and `wrapAt`.
 * - {@linkcode Collection}: `isEmpty`, `toJSON`, `toLocaleString` and `toString`.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { TreeList } from "@ringlet/deque";
 *
 * const lines = new TreeList(["a", "d", "e"]);
 * lines.insert(1, "b", "c");
 * assertEquals(lines.removeAt(-2), "d");
 * assertEquals(lines.join(""), "abce");
 * ```
 */
export class TreeList<T> extends IndexReader<T> implements Sequence<T> {
  private $tree = new Tree<T>();

  /**
   * Creates a list of `items`, front to back. O(n).
   *
   * @throws {TypeError} Unless `items` is one iterable.
   * @throws {CapacityError} If there are more than `MAX_CAPACITY`.
   */
  constructor(items?: Iterable<T> | null);
  constructor(items?: Iterable<T> | null, extra?: unknown) {
    super();
    if (!isIterable(items ??= []) || extra !== undefined) {
      const rule = "items must be one iterable, as in new TreeList([1, 2])";
      fail(TypeError, CREATE, rule, items);
    }
    this.$tree.insert(0, collect(CREATE, items));
  }

  /** @ignore */
  private static $setUp = /* @__PURE__ */ setUpClass(this, "TreeList");

  /** How many items it holds. */
  get length(): number {
    return this.$tree.root.size;
  }

  /** The item at `index`, from the back if negative, or `undefined` if it is missing. */
  at(index: number): T | undefined {
    index = Math.trunc(index) || 0;
    const length = this.length;
    if (index < 0) index += length;
    return index >= 0 && index < length ? this.$tree.get(index) : undefined;
  }

  /**
   * Replaces the item at `index`, and returns the old one.
   *
   * @throws {RangeError} If `index` is missing.
   */
  set(index: number, item: T): T {
    index = locateOrThrow("write to TreeList", this, index);
    return this.$tree.exchange(index, item);
  }

  /**
   * Adds `item`, and any `more`, before the one at `index`.
   *
   * @throws {RangeError} Unless `index` is from `-length` to `length`.
   * @throws {CapacityError} If the length would exceed `MAX_CAPACITY`.
   */
  insert(index: number, item: T, ...more: T[]): void {
    index = locateOrThrow(ADD, this, index, 1);
    this.$insert(index, more.length === 0 ? [item] : [item, ...more]);
  }

  /** Removes and returns the item at `index`, or `undefined` if it is missing. */
  removeAt(index: number): T | undefined {
    return this.$removeAt(toIndex(REMOVE, index));
  }

  /** Adds `items` at the back, and returns the new length. Throws as `insert` does. */
  push(...items: T[]): number {
    return this.$insert(this.length, items);
  }

  /** Like `push`, but at the front. The items keep the order given. */
  unshift(...items: T[]): number {
    return this.$insert(0, items);
  }

  /** Removes and returns the last item, or `undefined` when empty. */
  pop(): T | undefined {
    return this.$removeAt(-1);
  }

  /** Removes and returns the first item, or `undefined` when empty. */
  shift(): T | undefined {
    return this.$removeAt(0);
  }

  /**
   * Adds each of `items` at the back, and returns how many. If the iterator throws, the
   * items taken so far stay.
   *
   * @throws {TypeError} If `items` is not iterable.
   * @throws {CapacityError} If the length would exceed `MAX_CAPACITY`.
   */
  extendBack(items: Iterable<T>): number {
    checkIterable<T>(ADD, items);
    // A list or its iterator is copied first, since it may be this very one.
    if (sourceOf(items) instanceof TreeList || isPlainArray(items)) {
      const all = collect<T>(ADD, items);
      this.$insert(this.length, all);
      return all.length;
    }
    let taken = 0;
    for (const item of items) {
      if (this.length === MAX_CAPACITY) {
        // In batches, since `drain` copies out what it removes.
        const end = Math.max(this.length - taken, 0);
        while (this.length > end) this.drain(Math.max(this.length - 4096, end));
        checkLength(ADD, MAX_CAPACITY + 1); // Throws, now that the call is undone.
      }
      this.$insert(this.length, [item]);
      taken++;
    }
    return taken;
  }

  /**
   * Replaces `deleteCount` items from `start` on with `items`, as on an array, and
   * returns the removed ones.
   *
   * @throws {CapacityError} If the length would exceed `MAX_CAPACITY`.
   */
  splice(start: number, deleteCount?: number, ...items: T[]): T[];
  splice(...args: unknown[]): T[] {
    const { start, count } = toSpliceRange(this, args);
    const items = args.slice(2) as T[];
    checkLength(ADD, this.length + items.length - count);
    const removed = this.$tree.remove(start, count);
    this.$tree.insert(start, items);
    return removed;
  }

  /** Removes and returns the items from `start` up to `end`; by default all. */
  drain(start?: number, end?: number): T[] {
    const range = toDrainRange(REMOVE, this, start, end);
    return this.$tree.remove(range.start, range.count);
  }

  /**
   * Shifts one item per step until it is empty, including items that are pushed
   * meanwhile.
   */
  consume(): IteratorObject<T, undefined> {
    return new IndexIterator(this, () => this.shift() as T, 0);
  }

  /** Replaces the items from `start` up to `end` with `item`. */
  fill(item: T, start?: number, end?: number): this {
    const range = toRange(this, start, end);
    for (let i = 0; i < range.count; i++) {
      this.$tree.exchange(range.start + i, item);
    }
    return this;
  }

  /** Removes all items. O(1). */
  clear(): void {
    this.$tree.clear();
  }

  /**
   * How many items pass `test`, given that all that do come first. A binary search:
   * O(log² n).
   */
  partitionPoint(test: Callback<T, this>): number {
    test = toCallback(test);
    let low = 0;
    for (let high = this.length; low < high;) {
      const i = (low + high) >> 1;
      if (i < this.length && test(this.$tree.get(i), i, this)) low = i + 1;
      else high = i;
    }
    return low;
  }

  /** A plain array of what `convert` returns for each item. */
  map<U>(convert: Callback<T, this, U>, thisArg?: unknown): U[] {
    convert = toCallback(convert, thisArg);
    const results: U[] = [];
    this.forEach((item, i) => results.push(convert(item, i, this)));
    return results;
  }

  /** A plain array of the items that pass a type guard. */
  filter<S extends T>(
    test: (item: T, index: number, collection: this) => item is S,
    thisArg?: unknown,
  ): S[];
  /** A plain array of the items that pass `test`. */
  filter(test: Callback<T, this>, thisArg?: unknown): T[];
  filter(test: Callback<T, this>, thisArg?: unknown): T[] {
    test = toCallback(test, thisArg);
    const results: T[] = [];
    this.forEach((item, i) => test(item, i, this) && results.push(item));
    return results;
  }

  /** Copies a range to a plain array, as Array's `slice` does. */
  slice(start?: number, end?: number): T[] {
    const range = toRange(this, start, end);
    const items = allocate<T>(range.count) as T[];
    for (let i = 0; i < range.count; i++) {
      items[i] = this.$tree.get(range.start + i);
    }
    return items;
  }

  /** Copies the items to a plain array, front to back. */
  toArray(): T[] {
    return this.slice();
  }

  /** A shallow copy of the same class. O(n). */
  clone(): this {
    return new (this.constructor as typeof TreeList)(this.toArray()) as this;
  }

  /** @ignore */
  protected $reader(): (index: number) => T {
    return (index) => this.$tree.get(index);
  }

  /** Adds all of `items` or none, and returns the new length. */
  private $insert(index: number, items: T[]): number {
    checkLength(ADD, this.length + items.length);
    this.$tree.insert(index, items);
    return this.length;
  }

  /** `removeAt`, once `index` is an integer. */
  private $removeAt(index: number): T | undefined {
    index = locate(index, this.length);
    return index < 0 ? undefined : this.$tree.remove(index, 1)[0];
  }
}
