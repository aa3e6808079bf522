import { toCallback } from "../internal/callbacks.ts";
import { checkFunction, checkNotItems } from "../internal/checks.ts";
import { collect } from "../internal/collect.ts";
import { Collection } from "../internal/collection.ts";
import { fail, MAX_CAPACITY, noRoom } from "../internal/errors.ts";
import {
  type InspectArguments,
  renderOnce,
  showList,
} from "../internal/logging.ts";
import { IndexIterator } from "./shared/index_iterator.ts";

const CREATE = "create PriorityQueue";
const ADD = "add to PriorityQueue";

/** Arrays that were never longer than this are not worth copying to shrink. */
const SMALL = 16_384;

/** The result of `compare` for `a` and `b`: under 0 if `a` comes first. */
function order<T>(compare: (a: T, b: T) => number, a: T, b: T): number {
  const result = compare(a, b);
  if (typeof result === "boolean") checkBoolean(result, compare(b, a));
  return result;
}

/**
 * Refuses a `compare` that is under 0 in neither direction, such as `a < b`. Those
 * that mix in -1, such as `a < b ? -1 : a > b` and `a >= b || -1`, do order.
 */
function checkBoolean(result: boolean, reversed: number | boolean): void {
  if (result ? Number(reversed) !== 0 : reversed !== true) return;
  const rule = "compare must return a number, as (a, b) => a - b does";
  fail(TypeError, "order PriorityQueue", rule, result);
}

/**
 * A queue whose least item comes first. Ties leave in the order they arrived.
 *
 * Whatever `compare` returns, each item leaves exactly once. If it throws, the item
 * that was being added stays out. A `compare` such as `a < b`, which returns a boolean,
 * gets a `TypeError`, and so does a callback that changes the queue.
 *
 * `NaN` is a tie, as in Array's `sort` and as `Infinity - Infinity` needs. So one
 * item whose priority is `NaN` or missing ties with all, and can make the others
 * leave out of order. So can a priority that changes while its item is queued.
 *
 * It inherits `isEmpty`, `toJSON` and `toLocaleString` from {@linkcode Collection}.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { PriorityQueue } from "@ringlet/deque";
 *
 * const words = new PriorityQueue<string>((a, b) => a.length - b.length);
 * words.push("three", "one", "two");
 * assertEquals([...words.consume()], ["one", "two", "three"]);
 * ```
 */
export class PriorityQueue<T> extends Collection<T> {
  // A binary heap: the children of node `n` are `2n + 1` and `2n + 2`, and each
  // item has its number of arrival beside it. Every change does all its
  // comparing before it moves anything, so a throw leaves the heap whole.
  private $items: T[];
  private $arrivals: number[];
  private $nextArrival: number;
  private $compare: (a: T, b: T) => number;
  /** Whether a caller's callback may be running. */
  private $busy = false;
  /** The greatest length from which the two arrays have shrunk. */
  private $peak = 0;

  /**
   * Creates a queue of `items`, ordered by `compare` as Array's `sort` is. O(n).
   *
   * @throws {TypeError} If `compare` is no function or `items` is not iterable.
   */
  constructor(compare: (a: T, b: T) => number, items?: Iterable<T> | null) {
    super();
    checkNotItems(CREATE, "compare first", compare, "its second argument");
    checkFunction(CREATE, "compare", compare);
    this.$compare = compare;
    this.$items = collect(CREATE, items ?? []);
    this.$arrivals = this.$items.map((_, i) => i);
    this.$nextArrival = this.length;
    for (let node = (this.length >> 1) - 1; node >= 0; node--) {
      this.$siftDown(
        node,
        this.$items[node] as T,
        this.$arrivals[node]!,
        this.length,
      );
    }
  }

  /** Always `"PriorityQueue"`. */
  get [Symbol.toStringTag](): string {
    return "PriorityQueue";
  }

  /** How many items it holds. */
  get length(): number {
    return this.$items.length;
  }

  /** The least item, or `undefined` when empty. O(1). */
  get front(): T | undefined {
    return this.$items[0];
  }

  /**
   * Adds `items`, and returns the new length. O(log n) each.
   *
   * @throws {CapacityError} If the length would exceed `MAX_CAPACITY`.
   */
  push(...items: T[]): number {
    this.$checkRoom(items.length);
    for (let i = 0; i < items.length; i++) this.$add(items[i] as T);
    return this.length;
  }

  /**
   * Like `push`, but for any iterable, and returns how many it added. It reads them all
   * first, so if the iterator throws none is added.
   */
  extend(items: Iterable<T>): number {
    const all = collect(ADD, items);
    this.$checkRoom(all.length);
    for (const item of all) this.$add(item);
    return all.length;
  }

  /** Removes and returns the least item, or `undefined` when empty. O(log n). */
  shift(): T | undefined {
    this.$checkIdle();
    const front = this.$items[0];
    this.$remove(0);
    return front;
  }

  /**
   * `shift` and then `push(item)`, in one pass. Returns the shifted item, which is
   * `undefined` if it was empty. O(log n).
   */
  replaceFront(item: T): T | undefined {
    this.$checkIdle();
    const front = this.$items[0];
    this.$siftDown(0, item, this.$nextArrival++, this.length);
    return front;
  }

  /**
   * Removes and returns, of the items that pass `test`, the one that would leave first;
   * `undefined` if none passes. `test` sees them in no set order. O(n).
   *
   * @example To change a priority, remove the item, change it and push it.
   * ```ts
   * import { assertEquals } from "@std/assert";
   * import { PriorityQueue } from "@ringlet/deque";
   *
   * const jobs = new PriorityQueue<{ name: string; due: number }>(
   *   (a, b) => a.due - b.due,
   * );
   * jobs.push({ name: "mail", due: 1 }, { name: "backup", due: 2 });
   * const job = jobs.removeFirst(({ name }) => name === "backup")!;
   * job.due = 0;
   * jobs.push(job);
   * assertEquals(jobs.front, job);
   * ```
   */
  removeFirst(test: (item: T) => unknown): T | undefined {
    checkFunction("remove from PriorityQueue", "callback", test);
    this.$checkIdle();
    const node = this.$whileBusy(() => this.$firstPassing(test));
    if (node < 0) return undefined;
    const item = this.$items[node];
    this.$remove(node);
    return item;
  }

  /**
   * Removes the items that fail `keep`, which sees them in priority order, and returns
   * how many. If `keep` throws, nothing is removed. O(n log n).
   */
  retain(
    keep: (item: T, index: number, queue: this) => unknown,
    thisArg?: unknown,
  ): number {
    checkFunction("filter PriorityQueue", "callback", keep);
    keep = toCallback(keep, thisArg);
    this.$checkIdle();
    const { $items: items, $arrivals: arrivals } = this;
    const kept = this.$whileBusy(() =>
      this.$sortedNodes().filter((node, i) => keep(items[node] as T, i, this))
    );
    // A sorted array is a valid heap.
    this.$items = kept.map((node) => items[node] as T);
    this.$arrivals = kept.map((node) => arrivals[node]!);
    return items.length - kept.length;
  }

  /**
   * Shifts one item per step until it is empty, including items that are pushed
   * meanwhile.
   */
  consume(): IteratorObject<T, undefined> {
    return new IndexIterator(this, () => this.shift() as T, 0);
  }

  /** Removes all items. O(1). */
  clear(): void {
    this.$checkIdle();
    this.$items = [];
    this.$arrivals = [];
  }

  /** A shallow copy of the same class, with ties in the same order. O(n). */
  clone(): this {
    return this.$copy(this.constructor as typeof PriorityQueue) as this;
  }

  /** Copies the items to a plain array, in priority order. O(n log n). */
  toArray(): T[] {
    return this.$whileBusy(() => this.$sortedNodes()).map((node) =>
      this.$items[node] as T
    );
  }

  /** The items as text, in priority order, with commas between. O(n log n). */
  override toString(): string {
    return renderOnce(this, "", () => this.toArray().join());
  }

  /** Iterates `toArray()`: a snapshot, since a heap has no index to follow. */
  [Symbol.iterator](): IteratorObject<T, undefined> {
    return this.toArray().values();
  }

  /**
   * Logs the least items, without sorting the others.
   * @ignore
   */
  protected [Symbol.for("nodejs.util.inspect.custom")](
    ...args: InspectArguments
  ): string {
    return showList(this, this.$copy(PriorityQueue).consume(), args);
  }

  /** A new `Class` with the same heap. */
  private $copy(Class: typeof PriorityQueue): PriorityQueue<T> {
    const copy = new Class(this.$compare);
    copy.$items = this.$items.slice();
    copy.$arrivals = this.$arrivals.slice();
    copy.$nextArrival = this.$nextArrival;
    return copy;
  }

  /** Throws if the queue is frozen, or a callback of its own is what is calling. */
  private $checkIdle(): void {
    if (this.$busy === true) {
      fail(
        TypeError,
        "change PriorityQueue",
        "no callback of its own may be running",
        this,
      );
    }
    this.$busy = false; // A frozen queue fails here, before any item moves.
  }

  /** Throws unless `count` items can be added now. */
  private $checkRoom(count: number): void {
    this.$checkIdle();
    const length = this.length + count;
    if (length > MAX_CAPACITY) throw noRoom(ADD, MAX_CAPACITY, length);
  }

  /** Runs `work` with changes locked out. The hot paths write this out. */
  private $whileBusy<R>(work: () => R): R {
    // A frozen queue cannot take the lock, and needs none.
    if (Object.isFrozen(this)) return work();
    const wasBusy = this.$busy;
    this.$busy = true;
    try {
      return work();
    } finally {
      this.$busy = wasBusy;
    }
  }

  /** Under 0 if the item at node `a` leaves before that at `b`. */
  private $order(a: number, b: number): number {
    const { $items: items, $arrivals: arrivals, $compare: compare } = this;
    return Number(order(compare, items[a] as T, items[b] as T)) ||
      arrivals[a]! - arrivals[b]!;
  }

  /** Whether the item at node `a` leaves before that at `b`. */
  private $isBefore(a: number, b: number): boolean {
    return this.$whileBusy(() => this.$order(a, b)) < 0;
  }

  /** The nodes, in the order in which their items would leave. */
  private $sortedNodes(): number[] {
    return this.$items.map((_, node) => node).sort((a, b) => this.$order(a, b));
  }

  /** The node of the item that passes `test` and would leave first, or -1. */
  private $firstPassing(test: (item: T) => unknown): number {
    let first = -1;
    for (let node = 0; node < this.$items.length; node++) {
      if (!test(this.$items[node] as T)) continue;
      if (first < 0 || this.$order(node, first) < 0) first = node;
    }
    return first;
  }

  /** Removes the item at `node`. The last node's item takes its place. */
  private $remove(node: number): void {
    const last = this.$items.length - 1;
    if (node < last) {
      const item = this.$items[last] as T;
      const arrival = this.$arrivals[last]!;
      const rises = node > 0 &&
        this.$isBefore(last, (node - 1) >> 1);
      if (rises) this.$siftUp(node, item, arrival);
      else this.$siftDown(node, item, arrival, last);
    }
    this.$dropLast();
  }

  /** Drops the last node. `pop` frees no memory, so copies of the arrays do. */
  private $dropLast(): void {
    const length = this.$items.length;
    this.$items.pop();
    this.$arrivals.pop();
    if (length > this.$peak) {
      this.$peak = length;
    } else if (length * 4 < this.$peak && this.$peak > SMALL) {
      this.$items = this.$items.slice();
      this.$arrivals = this.$arrivals.slice();
      this.$peak = length;
    }
  }

  /** Adds `item` as the latest arrival. */
  private $add(item: T): void {
    this.$siftUp(this.$items.length, item, this.$nextArrival++);
  }

  /** Puts `item` at `bottom`, or as far above it as it belongs. */
  private $siftUp(bottom: number, item: T, arrival: number): void {
    const { $items: items, $arrivals: arrivals, $compare: compare } = this;
    let target = bottom;
    this.$busy = true;
    try {
      while (target > 0) {
        const parent = (target - 1) >> 1;
        const result = order(compare, item, items[parent] as T);
        if ((result || arrival - arrivals[parent]!) >= 0) break;
        target = parent;
      }
    } finally {
      this.$busy = false;
    }
    for (let node = bottom; node > target; node = (node - 1) >> 1) {
      items[node] = items[(node - 1) >> 1] as T;
      arrivals[node] = arrivals[(node - 1) >> 1]!;
    }
    items[target] = item;
    arrivals[target] = arrival;
  }

  /** Replaces the item at `top` with `item`, among the nodes before `end`. */
  private $siftDown(top: number, item: T, arrival: number, end: number): void {
    const { $items: items, $arrivals: arrivals, $compare: compare } = this;
    let node = top;
    this.$busy = true;
    try {
      // Down to a leaf and back up, since most items belong near the bottom:
      // about half the comparisons of testing the item at every level.
      for (let left; (left = 2 * node + 1) < end;) {
        const right = left + 1;
        const goRight = right < end &&
          (order(compare, items[right] as T, items[left] as T) ||
              arrivals[right]! - arrivals[left]!) < 0;
        node = goRight ? right : left;
      }
      while (
        node > top &&
        (order(compare, item, items[node] as T) || arrival - arrivals[node]!) <
          0
      ) node = (node - 1) >> 1;
    } finally {
      this.$busy = false;
    }
    // Each item on the path from there up to `top` rises by one level.
    for (; node >= top; node = (node - 1) >> 1) {
      const risingItem = items[node] as T;
      const risingArrival = arrivals[node]!;
      items[node] = item;
      arrivals[node] = arrival;
      item = risingItem;
      arrival = risingArrival;
    }
  }
}
