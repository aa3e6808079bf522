import { type Callback, toCallback } from "../../internal/callbacks.ts";
import {
  checkFunction,
  checkOptions,
  isIterable,
} from "../../internal/checks.ts";
import { collect } from "../../internal/collect.ts";
import { checkLength, fail } from "../../internal/errors.ts";
import {
  locate,
  locateOrThrow,
  toIndex,
  toInteger,
  toRange,
} from "../../internal/indexes.ts";
import { setUpClass } from "../../internal/set_up_class.ts";
import type { Sequence } from "../../internal/sequence.ts";
import { IndexReader } from "../shared/index_reader.ts";
import {
  build,
  dropFirst,
  get,
  prepend,
  put,
  type Tree,
} from "./braun_tree.ts";

/** Options for {@linkcode ImmutableDeque}. */
export interface ImmutableDequeOptions<T> {
  /**
   * Runs on each item that enters this deque or one made from it, the results of `map`
   * included, and returns the item to store. It may throw to refuse it.
   */
  transform?: ((item: T) => T) | undefined;
}

/** Small enough to copy at each end operation, large enough to keep the tree low. */
const CHUNK = 16;
const CHUNK_BITS = 4;

/** Only this module can call the constructor, also from JavaScript. */
const KEY: unknown = {};

const CREATE = "create ImmutableDeque";
const ADD = "add to ImmutableDeque";

/**
 * A deque that never changes: each method returns a new one, which shares most of its
 * storage with the old. The ends, `at` and `with` are O(log n) at worst, however often
 * a version is reused, and the readers pay that once in 16 items. Adding past
 * `MAX_CAPACITY` throws `CapacityError`.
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
 * import { ImmutableDeque } from "@ringlet/deque";
 *
 * const before = ImmutableDeque.from([1, 2]);
 * const after = before.push(3).shift();
 * assertEquals([[...before], [...after]], [[1, 2], [2, 3]]);
 * ```
 */
export class ImmutableDeque<T> extends IndexReader<T> implements Sequence<T> {
  // The items are those of `first`, of the `chunks` full chunks in `middle`, and
  // of `last`. Either end holds from none to a full chunk. No array is written to
  // once it is part of a deque, and none holds an item that was removed.
  declare private readonly $first: readonly T[];
  declare private readonly $middle: Tree<readonly T[]>;
  declare private readonly $chunks: number;
  declare private readonly $last: readonly T[];
  declare private readonly $transform: ImmutableDequeOptions<T>["transform"];

  /** Use `ImmutableDeque.from`. */
  private constructor(
    key: unknown,
    first: readonly T[],
    middle: Tree<readonly T[]>,
    chunks: number,
    last: readonly T[],
    transform: ImmutableDequeOptions<T>["transform"],
  ) {
    super();
    if (key !== KEY) {
      const rule = "it has no constructor (use ImmutableDeque.from(items))";
      fail(TypeError, CREATE, rule, key);
    }
    this.$first = first;
    this.$middle = middle;
    this.$chunks = chunks;
    this.$last = last;
    this.$transform = transform;
  }

  /**
   * Creates a deque of `items`. O(n).
   *
   * @throws {TypeError} For a bad option, or `items` that are not iterable.
   */
  static from<T>(
    items: Iterable<T> = [],
    options: ImmutableDequeOptions<T> = {},
  ): ImmutableDeque<T> {
    checkOptions(CREATE, options, ["transform"]);
    const { transform } = options;
    if (transform !== undefined) checkFunction(CREATE, "transform", transform);
    const all = collect(CREATE, items);
    return new ImmutableDeque<T>(KEY, [], undefined, 0, [], transform)
      .$rebuild(transform ? all.map((item) => transform(item)) : all);
  }

  /** Always `"ImmutableDeque"`. */
  get [Symbol.toStringTag](): string {
    return "ImmutableDeque";
  }

  /** @ignore */
  private static $setUp = /* @__PURE__ */ setUpClass(this, "ImmutableDeque");

  /** How many items it holds. */
  get length(): number {
    return this.$first.length + this.$chunks * CHUNK + this.$last.length;
  }

  /** The item at `index`, from the back if negative, or `undefined` if it is missing. */
  at(index: number): T | undefined {
    index = locate(toInteger(index), this.length);
    if (index < 0) return undefined;
    if (index < this.$first.length) return this.$first[index];
    index -= this.$first.length;
    return this.$chunk(index >> CHUNK_BITS)[index & CHUNK - 1];
  }

  /** A deque with `items` added at the back. */
  push(...items: T[]): ImmutableDeque<T> {
    return this.$append(items);
  }

  /** A deque with `items` added at the front, in the order given. */
  unshift(...items: T[]): ImmutableDeque<T> {
    checkLength(ADD, this.length + items.length);
    let { $middle: middle, $chunks: chunks } = this;
    const first = items.map((item) => this.$applyTransform(item)).concat(
      this.$first,
    );
    for (; first.length > CHUNK; chunks++) {
      middle = prepend(middle, first.splice(-CHUNK));
    }
    return this.$derive(first, middle, chunks, this.$last);
  }

  /** A deque without the last item; read that from `back`. Empty stays empty. */
  pop(): ImmutableDeque<T> {
    let { $first: first, $middle: middle, $chunks: chunks, $last: last } = this;
    if (last.length === 0 && chunks > 0) {
      last = get(middle, --chunks);
      middle = put(middle, chunks, undefined);
    }
    if (last.length > 0) last = last.slice(0, -1);
    else first = first.slice(0, -1);
    return this.$derive(first, middle, chunks, last);
  }

  /** A deque without the first item; read that from `front`. Empty stays empty. */
  shift(): ImmutableDeque<T> {
    let { $first: first, $middle: middle, $chunks: chunks, $last: last } = this;
    if (first.length === 0 && chunks > 0) {
      first = get(middle, 0);
      middle = dropFirst(middle);
      chunks--;
    }
    if (first.length > 0) first = first.slice(1);
    else last = last.slice(1);
    return this.$derive(first, middle, chunks, last);
  }

  /**
   * A deque with `item` in place of the one at `index`.
   *
   * @throws {RangeError} If `index` is missing.
   */
  with(index: number, item: T): ImmutableDeque<T> {
    let { $first: first, $middle: middle, $chunks: chunks, $last: last } = this;
    index = locateOrThrow("write to ImmutableDeque", this, toInteger(index)) -
      first.length;
    const replaced = (items: readonly T[], slot: number): T[] =>
      items.map((old, i) => i === slot ? this.$applyTransform(item) : old);
    const chunk = Math.floor(index / CHUNK);
    if (index < 0) {
      first = replaced(first, index + first.length);
    } else if (chunk === chunks) {
      last = replaced(last, index % CHUNK);
    } else {
      middle = put(middle, chunk, replaced(get(middle, chunk), index % CHUNK));
    }
    return this.$derive(first, middle, chunks, last);
  }

  /**
   * A deque with `item`, and any `more`, added before the one at `index`. O(n).
   *
   * @throws {RangeError} Unless `index` is from `-length` to `length`.
   */
  insert(index: number, item: T, ...more: T[]): ImmutableDeque<T> {
    index = locateOrThrow(ADD, this, index, 1);
    checkLength(ADD, this.length + 1 + more.length);
    const added = [item, ...more].map((item) => this.$applyTransform(item));
    const items = this.toArray();
    return this.$rebuild(
      items.slice(0, index).concat(added, items.slice(index)),
    );
  }

  /** A deque without the item at `index`; this one if that is missing. O(n). */
  removeAt(index: number): ImmutableDeque<T> {
    index = locate(toIndex("remove from ImmutableDeque", index), this.length);
    return index < 0 ? this : this.filter((_, i) => i !== index);
  }

  /**
   * A deque with `sources` added at the back. An iterable object adds its items;
   * anything else, a string too, is one item, as in Array's `concat`.
   */
  concat(...sources: (T | Iterable<T>)[]): ImmutableDeque<T> {
    return sources.reduce((deque: ImmutableDeque<T>, source) => {
      const isMany = typeof source === "object" && isIterable(source);
      return deque.$append(
        isMany ? collect(ADD, source as Iterable<T>) : [source as T],
      );
    }, this);
  }

  /** A deque of the items from `start` up to `end`. O(range × log n). */
  slice(start?: number, end?: number): ImmutableDeque<T> {
    const range = toRange(this, start, end);
    const read = this.$reader();
    const items: T[] = [];
    for (let i = 0; i < range.count; i++) items.push(read(range.start + i));
    return this.$rebuild(items);
  }

  /**
   * A deque of what `convert` returns for each item. `transform` runs on those, so they
   * must be of a type that it takes. To change the type, start a new deque:
   * `ImmutableDeque.from(deque.toArray().map(convert))`.
   */
  map<U>(convert: Callback<T, this, U>, thisArg?: unknown): ImmutableDeque<U> {
    const transform = this.$transform as ImmutableDequeOptions<U>["transform"];
    convert = toCallback(convert, thisArg);
    const results = this.toArray().map((item, i) => convert(item, i, this));
    return ImmutableDeque.from(results, { transform });
  }

  /** A deque of the items that pass a type guard. */
  filter<S extends T>(
    test: (item: T, index: number, collection: this) => item is S,
    thisArg?: unknown,
  ): ImmutableDeque<S>;
  /** A deque of the items that pass `test`. */
  filter(test: Callback<T, this>, thisArg?: unknown): ImmutableDeque<T>;
  filter(test: Callback<T, this>, thisArg?: unknown): ImmutableDeque<T> {
    test = toCallback(test, thisArg);
    return this.$rebuild(this.toArray().filter((x, i) => test(x, i, this)));
  }

  /** A deque of the items, back to front. O(n). */
  toReversed(): ImmutableDeque<T> {
    return this.$rebuild(this.toArray().reverse());
  }

  /** A deque of the items, sorted as an array would be. O(n log n). */
  toSorted(compare?: (a: T, b: T) => number): ImmutableDeque<T> {
    if (compare !== undefined) compare = toCallback(compare);
    return this.$rebuild(this.toArray().sort(compare));
  }

  /** Copies the items to a plain array, front to back. */
  toArray(): T[] {
    const items = [...this.$first];
    for (let i = 0; i < this.$chunks; i++) items.push(...get(this.$middle, i));
    return items.concat(this.$last);
  }

  /** @ignore */
  protected $reader(): (index: number) => T {
    const first = this.$first;
    let [latest, chunk] = [-1, first];
    return (index) => {
      if (index < first.length) return first[index] as T;
      index -= first.length;
      if (index >> CHUNK_BITS !== latest) {
        chunk = this.$chunk(latest = index >> CHUNK_BITS);
      }
      return chunk[index & CHUNK - 1] as T;
    };
  }

  /** A chunk of `middle` by its number, or `last` after those. */
  private $chunk(n: number): readonly T[] {
    return n < this.$chunks ? get(this.$middle, n) : this.$last;
  }

  /** What to store for an item that enters. */
  private $applyTransform(item: T): T {
    const transform = this.$transform;
    return transform === undefined ? item : transform(item);
  }

  /** `push`, for an array of any length. */
  private $append(items: T[]): ImmutableDeque<T> {
    checkLength(ADD, this.length + items.length);
    let { $middle: middle, $chunks: chunks } = this;
    let last = this.$last.slice();
    for (const item of items) {
      if (last.length === CHUNK) {
        middle = put(middle, chunks++, last);
        last = [];
      }
      last.push(this.$applyTransform(item));
    }
    return this.$derive(this.$first, middle, chunks, last);
  }

  /** A deque of `items`, on which `transform` has run already. */
  private $rebuild(items: T[]): ImmutableDeque<T> {
    const chunks: T[][] = [];
    let i = 0;
    while (i + CHUNK <= items.length) chunks.push(items.slice(i, i += CHUNK));
    return this.$derive([], build(chunks), chunks.length, items.slice(i));
  }

  /** A deque of these parts, with the same `transform`. */
  private $derive(
    first: readonly T[],
    middle: Tree<readonly T[]>,
    chunks: number,
    last: readonly T[],
  ): ImmutableDeque<T> {
    const transform = this.$transform;
    return new ImmutableDeque(KEY, first, middle, chunks, last, transform);
  }
}
