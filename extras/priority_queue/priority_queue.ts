import { toCallback } from "../../internal/callbacks.ts";
import { checkFunction, checkNotItems } from "../../internal/checks.ts";
import { collect } from "../../internal/collect.ts";
import { Collection } from "../../internal/collection.ts";
import { MAX_CAPACITY, noRoom } from "../../internal/errors.ts";
import { renderOnce } from "../../internal/logging.ts";
import { IndexIterator } from "../shared/index_iterator.ts";
import {
  demoted,
  isFinitePriority,
  lacksPriority,
  LAST,
  order,
  sorted,
} from "./order.ts";

const CREATE = "create PriorityQueue";
const ADD = "add to PriorityQueue";

/** Arrays that were never longer than this are not worth copying to shrink. */
const SMALL = 16_384;

/**
 * A queue whose least item comes first. Ties leave in the order they arrived.
 *
 * An item whose priority is `NaN` or missing leaves after the others, and equal
 * infinities tie. A priority must not change while its item is queued.
 *
 * If `compare` throws, the item that was being added stays out. A `compare` that returns
 * no number, such as `a < b`, gets a `TypeError`, and so does a callback that changes
 * the queue.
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
  /** A queued item of finite priority if there is any, and otherwise any queued item. */
  private $witness: T | undefined = undefined;
  /** By arrival, the items that came while there was no witness, and have met none. */
  private $unsure: Map<number, T> | undefined = undefined;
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
    const witness = this.$findWitness(this.$items);
    this.$setWitness(witness);
    if (witness >= 0) {
      this.$arrivals = demoted(
        compare,
        this.$items,
        this.$arrivals,
        this.$witness as T,
      );
    }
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

  /** @ignore */
  protected get $name(): string {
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
    return this.$add(item, true);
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
    const witness = Object.is(item, this.$witness)
      ? this.$items[this.$findWitness(this.$items, node)]
      : this.$witness;
    this.$remove(node);
    this.$witness = witness ?? this.$items[0];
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
    const { items, arrivals } = this.$whileBusy(() => this.$sorted());
    const isKept = this.$whileBusy(() =>
      items.map((item, i) => keep(item, i, this))
    );
    const kept = items.filter((_, i) => isKept[i]);
    const witness = this.$findWitness(kept);
    // A sorted array is a valid heap.
    this.$items = kept;
    this.$arrivals = arrivals.filter((_, i) => isKept[i]);
    this.$setWitness(witness);
    return items.length - this.length;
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
    this.$witness = this.$unsure = undefined;
  }

  /** A shallow copy of the same class, with ties in the same order. O(n). */
  clone(): this {
    return this.$copy(this.constructor as typeof PriorityQueue) as this;
  }

  /** Copies the items to a plain array, in priority order. O(n log n). */
  toArray(): T[] {
    // It takes no lock: to Vue that would be a change, and two readers would never rest.
    return this.$sorted().items;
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
  protected override $logged(): Iterable<T> {
    return this.$copy(PriorityQueue).consume();
  }

  /** A new `Class` with the same heap. */
  private $copy(Class: typeof PriorityQueue): PriorityQueue<T> {
    const copy = new Class(this.$compare);
    copy.$items = this.$items.slice();
    copy.$arrivals = this.$arrivals.slice();
    copy.$nextArrival = this.$nextArrival;
    copy.$witness = this.$witness;
    copy.$unsure = this.$unsure && new Map(this.$unsure);
    return copy;
  }

  /** Throws if the queue is frozen, or a callback of its own is what is calling. */
  private $checkIdle(): void {
    if (this.$busy === true) {
      throw new TypeError(
        "Cannot change PriorityQueue: no callback of its own may be running",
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
    this.$busy = true;
    try {
      return work();
    } finally {
      this.$busy = false;
    }
  }

  /** Whether `a` leaves before `b`. `tie` is the arrival of `a` minus that of `b`. */
  private $precedes(a: T, b: T, tie: number): boolean {
    return (order(this.$compare, a, b) || tie) < 0;
  }

  /** Whether the item at node `a` leaves before that at `b`. */
  private $isBefore(a: number, b: number): boolean {
    const { $items: items, $arrivals: arrivals } = this;
    return this.$precedes(
      items[a] as T,
      items[b] as T,
      arrivals[a]! - arrivals[b]!,
    );
  }

  /** The items and their arrivals, in the order in which they would leave. */
  private $sorted(): { items: T[]; arrivals: number[] } {
    return sorted(this.$compare, this.$items, this.$arrivals);
  }

  /** The node of the item that passes `test` and would leave first, or -1. */
  private $firstPassing(test: (item: T) => unknown): number {
    let first = -1;
    for (let node = 0; node < this.$items.length; node++) {
      if (!test(this.$items[node] as T)) continue;
      if (first < 0 || this.$isBefore(node, first)) first = node;
    }
    return first;
  }

  /** Removes the item at `node`. The last node's item takes its place. */
  private $remove(node: number): void {
    const removed = this.$items[node];
    const removedArrival = this.$arrivals[node]!;
    const last = this.$items.length - 1;
    if (node < last) {
      const item = this.$items[last] as T;
      const arrival = this.$arrivals[last]!;
      const rises = node > 0 &&
        this.$whileBusy(() => this.$isBefore(last, (node - 1) >> 1));
      if (rises) this.$siftUp(node, item, arrival);
      else this.$siftDown(node, item, arrival, last);
    }
    this.$dropLast();
    this.$forget(removed, removedArrival);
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

  /** Adds `item` as the latest arrival. If it `replaces` the front, it returns that. */
  private $add(item: T, replaces = false): T | undefined {
    let arrival = this.$nextArrival++;
    let isWitness = false;
    let isUnsure = false;
    this.$busy = true;
    try {
      const { $compare: compare, $witness: witness } = this;
      isWitness = isFinitePriority(compare, item);
      if (isWitness) {
        if (this.$unsure !== undefined) this.$settleUnsure(item);
      } else if (
        this.length === 0 || !isFinitePriority(compare, witness as T)
      ) {
        isUnsure = true;
      } else if (lacksPriority(compare, item, witness as T)) {
        arrival += LAST;
      }
    } finally {
      this.$busy = false;
    }
    const front = this.$items[0];
    if (replaces) {
      const frontArrival = this.$arrivals[0]!;
      // `item` may come first, so look for the next witness where it is now.
      const next = isWitness
        ? -1
        : this.$findWitness(this.$items.slice(0, 3), 0);
      const witness = this.$items[next];
      this.$siftDown(0, item, arrival, this.length);
      this.$forget(front, frontArrival);
      if (next >= 0) this.$witness = witness;
    } else {
      this.$siftUp(this.length, item, arrival);
    }
    if (isWitness || isUnsure) this.$witness = item;
    if (isUnsure) (this.$unsure ??= new Map()).set(arrival, item);
    return front;
  }

  /** Asks `witness` about the unsure items, and sorts the heap if one has no priority. */
  private $settleUnsure(witness: T): void {
    const { $compare: compare, $items: heap } = this;
    const unsure = Array.from(this.$unsure!.values());
    if (unsure.some((item) => lacksPriority(compare, item, witness))) {
      const marked = demoted(compare, heap, this.$arrivals, witness);
      const { items, arrivals } = sorted(compare, heap, marked);
      this.$items = items;
      this.$arrivals = arrivals;
    }
    this.$unsure = undefined;
  }

  /** Lets go of an item that has left. If a witness was first, any next one now is. */
  private $forget(item: T | undefined, arrival: number): void {
    if (Object.is(item, this.$witness)) this.$witness = this.$items[0];
    this.$unsure?.delete(arrival);
  }

  /** The index of a witness among `items`, other than `except`; or -1. */
  private $findWitness(items: T[], except = -1): number {
    const isWitness = (item: T, i: number) =>
      i !== except && isFinitePriority(this.$compare, item);
    return this.$whileBusy(() => items.findIndex(isWitness));
  }

  /** Takes the item at `node` as the witness. With -1 there is none, so all are unsure. */
  private $setWitness(node: number): void {
    const { $items: items, $arrivals: arrivals } = this;
    this.$witness = items[Math.max(node, 0)];
    this.$unsure = node < 0 && items.length > 0
      ? new Map(items.map((item, i) => [arrivals[i]!, item]))
      : undefined;
  }

  /** Puts `item` at `bottom`, or as far above it as it belongs. */
  private $siftUp(bottom: number, item: T, arrival: number): void {
    const { $items: items, $arrivals: arrivals } = this;
    let target = bottom;
    this.$busy = true;
    try {
      while (target > 0) {
        const parent = (target - 1) >> 1;
        const tie = arrival - arrivals[parent]!;
        if (!this.$precedes(item, items[parent] as T, tie)) break;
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
    const { $items: items, $arrivals: arrivals } = this;
    let node = top;
    this.$busy = true;
    try {
      // Down to a leaf and back up, since most items belong near the bottom:
      // about half the comparisons of testing the item at every level.
      for (let left; (left = 2 * node + 1) < end;) {
        const right = left + 1;
        node = right < end && this.$isBefore(right, left) ? right : left;
      }
      while (
        node > top &&
        this.$precedes(item, items[node] as T, arrival - arrivals[node]!)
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
