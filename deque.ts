/**
 * {@linkcode Deque}: a double-ended queue that grows and shrinks by itself.
 *
 * @module
 */

import {
  checkFunction,
  checkInteger,
  checkIterable,
  checkOptions,
  isIterable,
  isPlainArray,
} from "./internal/checks.ts";
import { MAX_CAPACITY, noRoom } from "./internal/errors.ts";
import { toInteger } from "./internal/indexes.ts";
import { Ring } from "./internal/ring.ts";
import { MAX_FLAT_SIZE } from "./internal/slots.ts";

export { CapacityError, MAX_CAPACITY } from "./internal/errors.ts";
export type { ReadonlyDeque } from "./internal/readonly_deque.ts";

/** Options for {@linkcode Deque}. */
export interface DequeOptions {
  /**
   * How many items to make room for at once, and to keep room for. This is not
   * a bound: for that, use `ArrayDeque`.
   */
  initialCapacity?: number | undefined;
}

/** Most queues stay short, and fit in this many slots. */
const FIRST_SIZE = 8;
/** Storage up to this size grows fourfold: allocations cost more than spare slots. */
const SMALL_SIZE = 256;
/** Storage up to this size, 128 KB at most, is not worth giving back. */
const KEPT_SIZE = 16_384;
/**
 * Larger storage shrinks at this length: far from where it would grow again, and
 * in one step, which is much faster than halving it time after time.
 */
const LOW_WATER = 1024;

const CREATE = "create Deque";

/** The least power of two that holds `capacity` items and the spare slot. */
function sizeFor(capacity: number): number {
  return Math.max(1 << (32 - Math.clz32(capacity)), FIRST_SIZE);
}

/**
 * A double-ended queue with Array's method names. The ends and `at` are O(1),
 * amortised over the times it grows or gives memory back. Most members come from
 * {@linkcode Ring} and {@linkcode Sequence}.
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
export class Deque<T> extends Ring<T> {
  // The number of slots is a power of two, so `& mask` wraps a slot. `tail` is
  // the slot after the last item. One slot is always spare, so `head === tail`
  // means empty. Each end writes only its own cursor, which is faster than
  // keeping a count that both ends write.
  declare private tail: number;
  declare private mask: number;
  /** A removal at or under this length shrinks the storage; 0 for never. */
  declare private lowWater: number;
  /** The capacity that `initialCapacity` or `reserve` asked for. */
  declare private reserved: number;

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
  constructor(items: Iterable<T> | undefined, options?: DequeOptions);
  constructor(first?: Iterable<T> | DequeOptions, options?: DequeOptions) {
    super();
    // A literal is allocated inline, and its holes give it the element kind of
    // all later storage.
    // deno-lint-ignore no-sparse-arrays
    this.slots = [undefined, , , , , , , ,];
    this.head = this.tail = 0;
    this.lowWater = this.reserved = 0;
    this.mask = FIRST_SIZE - 1;
    if (first !== undefined || options !== undefined) {
      this.setUp(first, options);
    }
  }

  /**
   * Creates a deque from an iterable or an array-like, as `Array.from` does.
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
    const deque = new this<unknown>();
    if (items != null && !isIterable(items)) {
      deque.makeRoom(toInteger(items.length));
      items = [].values.call(items);
    }
    checkIterable<T>(CREATE, items);
    for (const item of items) {
      deque.push(convert.call(thisArg, item, deque.length));
    }
    return deque;
  }

  /** Always `"Deque"`. */
  get [Symbol.toStringTag](): string {
    return "Deque";
  }

  /** How many items it holds. */
  get length(): number {
    return (this.tail - this.head) & this.mask;
  }

  /** How many items fit before the next allocation. */
  get capacity(): number {
    return this.mask;
  }

  /**
   * Adds `items` at the back, and gives the new length. O(1) each.
   *
   * @throws {CapacityError} If the length would pass `MAX_CAPACITY`.
   */
  push(...items: T[]): number {
    if (items.length !== 1) return this.replace(this.length, 0, items);
    const tail = this.tail;
    const next = (tail + 1) & this.mask;
    // A new array: were `items` to escape here, every call would allocate it.
    if (next === this.head) {
      return this.replace(this.length, 0, [items[0] as T]);
    }
    this.slots[tail] = items[0];
    this.tail = next;
    return this.length;
  }

  /**
   * Adds `items` at the front, in the order given, and gives the new length.
   * O(1) each.
   *
   * @throws {CapacityError} If the length would pass `MAX_CAPACITY`.
   */
  unshift(...items: T[]): number {
    if (items.length !== 1) return this.replace(0, 0, items);
    const next = (this.head - 1) & this.mask;
    if (next === this.tail) return this.replace(0, 0, [items[0] as T]);
    this.slots[next] = items[0];
    this.head = next;
    return this.length;
  }

  /** Removes and gives the last item; `undefined` when empty. O(1). */
  pop(): T | undefined {
    // One comparison covers both rare cases: empty, and time to shrink.
    if (this.length <= this.lowWater) {
      if (this.length === 0) return undefined;
      this.shrink();
    }
    const tail = this.tail = (this.tail - 1) & this.mask;
    const item = this.slots[tail];
    this.slots[tail] = undefined;
    return item;
  }

  /** Removes and gives the first item; `undefined` when empty. O(1). */
  shift(): T | undefined {
    if (this.length <= this.lowWater) {
      if (this.length === 0) return undefined;
      this.shrink();
    }
    const { head, slots } = this;
    const item = slots[head];
    slots[head] = undefined;
    this.head = (head + 1) & this.mask;
    return item;
  }

  /**
   * Makes room for `additional` more items, and keeps that much capacity until
   * `shrinkToFit`. O(n) if it allocates.
   *
   * @throws {RangeError} Unless `additional` is an integer from 0 to
   * `MAX_CAPACITY - length`.
   */
  reserve(additional: number): void {
    const length = this.length;
    const room = MAX_CAPACITY - length;
    checkInteger("reserve in deque", "count", additional, room);
    this.reserved = Math.max(this.reserved, length + additional);
    this.makeRoom(additional);
    this.setSpan(this.head, length);
  }

  /**
   * Gives back all the capacity it can, what was reserved too. The capacity
   * stays one less than a power of two, and at least 7. O(n).
   */
  shrinkToFit(): void {
    this.reserved = 0;
    this.relocate(sizeFor(this.length));
  }

  /** The slot of any index. */
  protected slotOf(index: number): number {
    return (this.head + index) & this.mask;
  }

  /** The inherited method with `slotOf` written out, which speeds up `at`. */
  protected override itemAt(index: number): T {
    return this.slots[(this.head + index) & this.mask] as T;
  }

  /** Derives the other fields from the storage and the new span. */
  protected setSpan(head: number, length: number): void {
    const size = this.slots.length;
    const canShrink = size > KEPT_SIZE && size > sizeFor(this.reserved);
    this.mask = size - 1;
    this.head = head;
    this.tail = (head + length) & this.mask;
    this.lowWater = canShrink ? LOW_WATER : 0;
  }

  /** Also gives memory back, if a removal left little. */
  protected override replace(
    start: number,
    count: number,
    items?: T[],
  ): number {
    const length = super.replace(start, count, items);
    if (count > 0 && length < this.lowWater) this.shrink();
    return length;
  }

  /** Grows the storage if `count` more items do not fit. */
  protected makeRoom(count: number): void {
    const { length, head, mask } = this;
    const needed = length + count;
    if (needed <= mask) return;
    if (needed > MAX_CAPACITY) {
      throw noRoom("add to deque", MAX_CAPACITY, needed);
    }
    const isSmall = mask < SMALL_SIZE;
    const size = sizeFor(Math.max(needed, isSmall ? mask * 4 : 0));
    if (isSmall || size > MAX_FLAT_SIZE || this.tail < head) {
      return this.relocate(size);
    }
    // One unbroken run can stay put, and the engine lengthens a large array much
    // faster than a loop fills a new one.
    this.slots.length = size;
    this.setSpan(head, length);
  }

  /** A deque of `items` with the same reserved capacity. */
  protected spawn(items: T[]): this {
    const Class = this.constructor as typeof Deque;
    return new Class(items, { initialCapacity: this.reserved }) as this;
  }

  /** Adds all of `items`, or none if they pass `MAX_CAPACITY`. */
  protected extend(items: Iterable<T>, atFront: boolean): number {
    if (isPlainArray(items) && !atFront) {
      this.makeRoom(items.length);
      // A native copy: cheap, and no getter or hole can reach the storage.
      const copy = [...items];
      this.replace(this.length, 0, copy);
      return copy.length;
    }
    let taken = 0;
    for (const item of items) {
      if (this.length === MAX_CAPACITY) {
        this.splice(atFront ? 0 : -taken, taken);
        this.makeRoom(taken + 1); // Throws, now that the call is undone.
      }
      if (atFront) this.unshift(item);
      else this.push(item);
      taken++;
    }
    return taken;
  }

  /** The constructor's rarer work, kept apart so that `new Deque()` inlines. */
  private setUp(first: unknown, options: unknown): void {
    if (options === undefined && !isIterable(first)) {
      options = first;
      first = undefined;
    }
    if (options !== undefined) {
      const hint = " (for a bound, use ArrayDeque)";
      checkOptions(CREATE, options, ["initialCapacity"], hint);
      const { initialCapacity = 0 } = options as DequeOptions;
      this.reserve(checkInteger(CREATE, "initialCapacity", initialCapacity));
    }
    if (first === undefined) return;
    checkIterable<T>(CREATE, first);
    if (!isPlainArray(first)) return void this.extend(first, false);
    // Nothing else can see this deque yet, so the array needs no safety copy.
    const length = first.length;
    this.makeRoom(length);
    const slots = this.slots;
    for (let i = 0; i < length; i++) slots[i] = first[i];
    this.setSpan(0, length);
  }

  /** Gives back the storage that a burst left behind. */
  private shrink(): void {
    const items = this.toArray();
    this.clear();
    // In place: a new array would leave the large one for a full collection.
    this.slots.length = sizeFor(Math.max(this.reserved, KEPT_SIZE - 1));
    this.replace(0, 0, items);
  }
}
