import { toCallback } from "../../internal/callbacks.ts";
import { checkFunction, checkNotItems } from "../../internal/checks.ts";
import { collect } from "../../internal/collect.ts";
import { Collection } from "../../internal/collection.ts";
import { checkLength } from "../../internal/errors.ts";
import { addInspectHook, showList } from "../../internal/logging.ts";
import { setUpClass } from "../../internal/set_up_class.ts";
import { MAX_FLAT_SIZE } from "../../internal/slots.ts";
import { IndexIterator } from "../shared/index_iterator.ts";
import { compares, findWitness, stillHolds, toOrder } from "./order.ts";

const CREATE = "create PriorityQueue";
const ADD = "add to PriorityQueue";

/** Arrays that were never longer than this are not worth copying to shrink. */
const SMALL = 16_384;

/**
 * A queue whose least item comes first. Ties leave in the order they arrived.
 *
 * An item for which `compare` returns `NaN`, since it has no priority, leaves after the
 * others, and equal infinities tie. To tell the two apart, a queue that has met either
 * keeps one item of finite priority until it is next empty, even if that item has left.
 * A priority must not change while its item is queued.
 *
 * If `compare` throws, the item that was being added stays out. A `compare` that returns
 * no number, such as `a < b`, gets a `TypeError`, and so does a callback that changes
 * the queue.
 *
 * It inherits `isEmpty`, `toJSON`, `toLocaleString` and `toString` from {@linkcode Collection}.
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
  /**
   * `undefined` until `compare` returns NaN. From then until the queue is empty, it holds
   * a witness, which may have left, or nothing if no queued item can be one.
   */
  private $witness: T[] | undefined = undefined;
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
    const count = this.$nextArrival = this.$items.length;
    this.$arrivals = new Array(Math.min(count, MAX_FLAT_SIZE) | 0);
    for (let i = 0; i < count; i++) this.$arrivals[i] = i;
    this.$heapify();
  }

  /** @ignore */
  private static $setUp = /* @__PURE__ */ setUpClass(this, "PriorityQueue");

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
    this.$checkIdle();
    checkLength(ADD, this.length + items.length);
    if (items.length === 1) this.$add(items[0] as T);
    else for (let i = 0; i < items.length; i++) this.$add(items[i] as T);
    return this.length;
  }

  /**
   * Like `push`, but for any iterable, and returns how many it added. It reads them all
   * first, so if the iterator throws none is added.
   */
  extend(items: Iterable<T>): number {
    const all = collect(ADD, items);
    this.$checkIdle();
    checkLength(ADD, this.length + all.length);
    for (const item of all) this.$add(item);
    return all.length;
  }

  /** Removes and returns the least item, or `undefined` when empty. O(log n). */
  shift(): T | undefined {
    this.$checkIdle();
    if (this.$witness !== undefined) this.$renewWitness();
    return this.$remove(0);
  }

  /**
   * `shift` and then `push(item)`, in one pass. Returns the shifted item, which is
   * `undefined` if it was empty. O(log n).
   */
  replaceFront(item: T): T | undefined {
    this.$checkIdle();
    if (this.$witness !== undefined) this.$renewWitness(item);
    const front = this.$items[0];
    this.$siftDown(0, item, this.$nextArrival++, this.$items.length);
    return front;
  }

  /**
   * Removes and returns, of the items that pass `test`, the one that would leave first;
   * `undefined` if none passes. `test` sees them in no set order, and need not see all. O(n).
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
    if (this.$witness !== undefined) this.$renewWitness();
    const node = this.$whileBusy(() => this.$firstPassing(test, 0));
    return node < 0 ? undefined : this.$remove(node);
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
    const sorted = this.$whileBusy(() => this.$sorted());
    const isKept = this.$whileBusy(() =>
      sorted.$items.map((item, i) => keep(item, i, this))
    );
    this.$items = sorted.$items.filter((_, i) => isKept[i]);
    this.$arrivals = sorted.$arrivals.filter((_, i) => isKept[i]);
    this.$witness = this.length === 0 ? undefined : sorted.$witness;
    return sorted.length - this.length;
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
    this.$witness = undefined;
  }

  /** A shallow copy of the same class, with ties in the same order. O(n). */
  clone(): this {
    return this.$copy(this.constructor as typeof PriorityQueue) as this;
  }

  /** Copies the items to a plain array, in priority order. O(n log n). */
  toArray(): T[] {
    // It takes no lock: to Vue that would be a change, and two readers would never rest.
    return this.$sorted().$items;
  }

  /** Iterates `toArray()`: a snapshot, since a heap has no index to follow. */
  [Symbol.iterator](): IteratorObject<T, undefined> {
    return this.toArray().values();
  }

  /**
   * Logs the least items, without sorting the others.
   * @ignore
   */
  private static $logsFirst = /* @__PURE__ */ addInspectHook(
    this,
    (self, args) => showList(self, self.$copy(PriorityQueue).consume(), args),
  );

  /** A new `Class` with the same heap. */
  private $copy(Class: typeof PriorityQueue): PriorityQueue<T> {
    const copy = new Class(this.$compare);
    copy.$items = this.$items.slice();
    copy.$arrivals = this.$arrivals.slice();
    copy.$nextArrival = this.$nextArrival;
    copy.$witness = this.$witness?.slice();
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

  /** Runs `work` with changes locked out. The hot paths write this out. */
  private $whileBusy<R>(work: () => R): R {
    this.$busy = true;
    try {
      return work();
    } finally {
      this.$busy = false;
    }
  }

  /** Under 0 if `a` leaves before `b`, and 0 for a tie. `moving` is what is being placed. */
  private $order(a: T, b: T, moving: T): number {
    const compare = this.$compare;
    const result = compare(a, b);
    if (typeof result === "number" && result === result) return result;
    const order = toOrder(result);
    return order === order ? order : this.$orderByWitness(a, b, moving);
  }

  /** Like `$order`, where `compare` gave NaN: an item that has a priority comes first. */
  private $orderByWitness(a: T, b: T, moving: T): number {
    const compare = this.$compare;
    const witness = this.$witness ??= findWitness(
      compare,
      [moving],
      this.$items,
    );
    const hasPriority = (item: T) =>
      witness.some((finite) => compares(compare, item, finite));
    return Number(hasPriority(b)) - Number(hasPriority(a));
  }

  /** Before a change that adds `incoming`: gaining or losing a witness changes the order. */
  private $renewWitness(...incoming: T[]): void {
    const [compare, old] = [this.$compare, this.$witness!];
    if (this.$whileBusy(() => stillHolds(compare, old))) return;
    const queued = old.length > 0 ? this.$items : []; // Else none is finite.
    const witness = this.$whileBusy(() =>
      findWitness(compare, incoming, queued)
    );
    if (witness.length !== old.length) {
      const copy = this.$copy(PriorityQueue);
      copy.$witness = witness;
      this.$whileBusy(() => copy.$heapify());
      this.$items = copy.$items;
      this.$arrivals = copy.$arrivals;
    }
    this.$witness = witness;
  }

  /** Under 0 if the item at node `a` leaves before that at `b`, and otherwise over 0. */
  private $orderOfNodes(a: number, b: number): number {
    const { $items: items, $arrivals: arrivals } = this;
    return this.$order(items[a] as T, items[b] as T, items[a] as T) ||
      arrivals[a]! - arrivals[b]!;
  }

  /** A copy whose nodes are in the order of leaving, which is a valid heap too. */
  private $sorted(): PriorityQueue<T> {
    const copy = this.$copy(PriorityQueue); // `compare` may change this one.
    if (copy.$witness !== undefined) copy.$renewWitness();
    const nodes = copy.$items.map((_, node) => node)
      .sort((a, b) => copy.$orderOfNodes(a, b));
    copy.$items = nodes.map((node) => copy.$items[node] as T);
    copy.$arrivals = nodes.map((node) => copy.$arrivals[node]!);
    return copy;
  }

  /** Of `node` and those below it, the first to leave whose item passes `test`, or -1. */
  private $firstPassing(test: (item: T) => unknown, node: number): number {
    if (node >= this.$items.length) return -1;
    if (test(this.$items[node] as T)) return node;
    const left = this.$firstPassing(test, 2 * node + 1);
    const right = this.$firstPassing(test, 2 * node + 2);
    if (left < 0 || right < 0) return Math.max(left, right);
    return this.$orderOfNodes(right, left) < 0 ? right : left;
  }

  /** Adds `item` as the latest arrival. */
  private $add(item: T): void {
    if (this.$witness !== undefined) this.$renewWitness(item);
    this.$siftUp(this.$items.length, item, this.$nextArrival++);
  }

  /** Removes and returns the item at `node`. The last node's item takes over. */
  private $remove(node: number): T | undefined {
    const { $items: items, $arrivals: arrivals } = this;
    const removed = items[node];
    const last = items.length - 1;
    if (node < last) {
      const rises = node > 0 &&
        this.$whileBusy(() => this.$orderOfNodes(last, (node - 1) >> 1) < 0);
      if (rises) this.$siftUp(node, items[last] as T, arrivals[last]!);
      else this.$siftDown(node, items[last] as T, arrivals[last]!, last);
    }
    items.pop();
    arrivals.pop();
    if (last === 0) this.$witness = undefined;
    if (last > this.$peak) {
      this.$peak = last;
    } else if (last * 4 < this.$peak && this.$peak > SMALL) {
      // `pop` frees no memory, so copies of the arrays do.
      this.$items = items.slice();
      this.$arrivals = arrivals.slice();
      this.$peak = last;
    }
    return removed;
  }

  /** Makes a heap of items that are in any order. O(n). */
  private $heapify(): void {
    const { $items: items, $arrivals: arrivals } = this;
    for (let node = (items.length >> 1) - 1; node >= 0; node--) {
      this.$siftDown(node, items[node] as T, arrivals[node]!, items.length);
    }
  }

  /** Puts `item` at `bottom`, or as far above it as it belongs. */
  private $siftUp(bottom: number, item: T, arrival: number): void {
    const { $items: items, $arrivals: arrivals } = this;
    let target = bottom;
    this.$busy = true;
    try {
      while (target > 0) {
        const parent = (target - 1) >> 1;
        const order = this.$order(item, items[parent] as T, item);
        if ((order || arrival - arrivals[parent]!) > 0) break;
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
      for (let right; (right = 2 * node + 2) < end;) {
        const left = right - 1;
        const order = this.$order(items[left] as T, items[right] as T, item);
        // Added, since the processor cannot predict a branch on which child is first.
        node = left + +((order || arrivals[left]! - arrivals[right]!) > 0);
      }
      if (2 * node + 1 < end) node = 2 * node + 1;
      for (; node > top; node = (node - 1) >> 1) {
        const order = this.$order(item, items[node] as T, item);
        if ((order || arrival - arrivals[node]!) > 0) break;
      }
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
