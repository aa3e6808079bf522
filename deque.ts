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
import { fail, MAX_CAPACITY, noRoom } from "./internal/errors.ts";
import { toInteger } from "./internal/indexes.ts";
import { Ring } from "./internal/ring/ring.ts";
import { KEPT_SIZE, ShrinkPolicy } from "./internal/ring/shrink_policy.ts";
import {
  copyIn,
  copyOut,
  fillSlots,
  MAX_FLAT_SIZE,
  type Slots,
} from "./internal/slots.ts";

export { CapacityError, MAX_CAPACITY } from "./internal/errors.ts";
export type { ReadonlyDeque } from "./internal/ring/readonly_deque.ts";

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

const CREATE = "create Deque";

/** The least power of two that holds `capacity` items and the spare slot. */
function sizeFor(capacity: number): number {
  return Math.max(1 << (32 - Math.clz32(capacity)), FIRST_SIZE);
}

/** Throws for items that are given one by one, or by a bare iterator. */
function refuse(value: unknown): never {
  const rule = "items must be one iterable, as in new Deque([1, 2])";
  fail(TypeError, CREATE, rule, value);
}

/**
 * A double-ended queue with Array's method names. The ends and `at` are O(1),
 * amortised over the times it grows or gives memory back.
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
  // The number of slots is a power of two, so `& $mask` wraps a slot. One slot is
  // always spare, so `$head === $tail` means empty. Each end writes only its own
  // cursor, which is faster than keeping a count that both ends write.

  /** The slot after the last item. */
  declare private $tail: number;
  /** One less than the number of slots. */
  declare private $mask: number;
  /** A removal at or under this length is reported to the policy; 0 for none. */
  declare private $lowWater: number;
  /** Made once the deque is large or has a reservation. */
  declare private $policy: ShrinkPolicy | undefined;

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
    // A literal is allocated inline, and its holes give it the element kind of
    // all later storage.
    // deno-lint-ignore no-sparse-arrays
    this.$slots = [undefined, , , , , , , ,];
    this.$head = 0;
    this.$tail = 0;
    this.$mask = FIRST_SIZE - 1;
    this.$lowWater = 0;
    this.$policy = undefined;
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

  /** How many items fit before the next allocation. */
  get capacity(): number {
    return this.$mask;
  }

  /** The first item, or `undefined` when empty. */
  get front(): T | undefined {
    return this.$slots[this.$head];
  }

  /** The last item, or `undefined` when empty. */
  get back(): T | undefined {
    return this.$slots[(this.$tail - 1) & this.$mask];
  }

  /** The item at `index`, from the back if negative; `undefined` if missing. */
  at(index: number): T | undefined {
    index = Math.trunc(index) || 0;
    const length = this.length;
    if (index < 0) index += length;
    if (index < 0 || index >= length) return undefined;
    return this.$slots[(this.$head + index) & this.$mask];
  }

  /**
   * Adds `items` at the back, and gives the new length. O(1) each.
   *
   * @throws {CapacityError} If the length would pass `MAX_CAPACITY`.
   */
  push(...items: T[]): number {
    // `items` is handed to no one, so the engine need not allocate it.
    if (items.length === 1) {
      const tail = this.$tail;
      const next = (tail + 1) & this.$mask;
      if (next !== this.$head) {
        this.$slots[tail] = items[0];
        this.$tail = next;
        return this.length;
      }
    }
    const count = items.length;
    if (this.length + count > this.$mask) this.$makeRoom(count);
    const { $slots: slots, $tail: tail, $mask: mask } = this;
    for (let i = 0; i < count; i++) slots[(tail + i) & mask] = items[i];
    this.$tail = (tail + count) & mask;
    return this.length;
  }

  /**
   * Adds `items` at the front, in the order given, and gives the new length.
   * O(1) each.
   *
   * @throws {CapacityError} If the length would pass `MAX_CAPACITY`.
   */
  unshift(...items: T[]): number {
    if (items.length === 1) {
      const head = (this.$head - 1) & this.$mask;
      if (head !== this.$tail) {
        this.$slots[head] = items[0];
        this.$head = head;
        return this.length;
      }
    }
    const count = items.length;
    if (this.length + count > this.$mask) this.$makeRoom(count);
    const { $slots: slots, $mask: mask } = this;
    const head = this.$head = (this.$head - count) & mask;
    for (let i = 0; i < count; i++) slots[(head + i) & mask] = items[i];
    return this.length;
  }

  /** Removes and gives the last item; `undefined` when empty. O(1). */
  pop(): T | undefined {
    // One comparison covers both rare cases: empty, and running short.
    const length = this.length;
    if (length <= this.$lowWater) {
      if (length === 0) return undefined;
      this.$runShort(length, length - 1);
    }
    const slots = this.$slots;
    const tail = this.$tail = (this.$tail - 1) & this.$mask;
    const item = slots[tail];
    slots[tail] = undefined;
    return item;
  }

  /** Removes and gives the first item; `undefined` when empty. O(1). */
  shift(): T | undefined {
    const length = this.length;
    if (length <= this.$lowWater) {
      if (length === 0) return undefined;
      this.$runShort(length, length - 1);
    }
    const { $slots: slots, $head: head } = this;
    const item = slots[head];
    slots[head] = undefined;
    this.$head = (head + 1) & this.$mask;
    return item;
  }

  /**
   * Removes and gives the item at `index`; `undefined` if it is missing. Moves
   * the shorter side.
   */
  removeAt(index: number): T | undefined {
    // Written out, since `$close` takes twice as long on a short deque.
    index = Math.trunc(index) || 0;
    const { $slots: slots, $head: head, $mask: mask, length } = this;
    if (index < 0) index += length;
    if (index < 0 || index >= length) return undefined;
    const step = index < length - index ? -1 : 1;
    const end = step < 0 ? head : (this.$tail - 1) & mask;
    let slot = (head + index) & mask;
    const item = slots[slot];
    while (slot !== end) {
      const next = (slot + step) & mask;
      slots[slot] = slots[next];
      slot = next;
    }
    slots[end] = undefined;
    if (step < 0) this.$head = (head + 1) & mask;
    else this.$tail = end;
    if (length <= this.$lowWater) this.$runShort(length, length - 1);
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
    if (length + additional === 0) return;
    const policy = this.$policy ??= new ShrinkPolicy();
    policy.reserved = Math.max(policy.reserved, length + additional);
    this.$makeRoom(additional);
    this.$lowWater = policy.lowWater(this.$slots.length);
  }

  /**
   * Gives back all the capacity it can, what was reserved too. The capacity
   * stays one less than a power of two, and at least 7. O(n).
   */
  shrinkToFit(): void {
    this.$policy = undefined;
    this.$relocate(sizeFor(this.length));
  }

  /** A mask wraps faster than a comparison. */
  protected override $slot(index: number): number {
    return (this.$head + index) & this.$mask;
  }

  /** Moves the two cursors. */
  protected $setSpan(head: number, length: number): void {
    this.$head = head;
    this.$tail = (head + length) & this.$mask;
  }

  /** Also tells the policy of the new size. */
  protected $setSlots(slots: Slots<T>, length: number, head = 0): void {
    const size = slots.length;
    this.$slots = slots;
    this.$mask = size - 1;
    this.$setSpan(head, length);
    if (size > KEPT_SIZE) (this.$policy ??= new ShrinkPolicy()).noteUse(size);
    this.$lowWater = this.$policy?.lowWater(size) ?? 0;
  }

  /** Also gives memory back, if it is time to. */
  protected override $close(index: number, count: number): void {
    super.$close(index, count);
    const length = this.length;
    if (count > 0 && length < this.$lowWater) {
      this.$runShort(length + count, length);
    }
  }

  /** Grows the storage if `count` more items do not fit. */
  protected $makeRoom(count: number): void {
    const { $slots: slots, $head: head, $mask: mask, length } = this;
    const needed = length + count;
    if (needed <= mask) return;
    if (needed > MAX_CAPACITY) {
      throw noRoom("add to deque", MAX_CAPACITY, needed);
    }
    const isSmall = mask < SMALL_SIZE;
    const size = sizeFor(Math.max(needed, isSmall ? mask * 4 : 0));
    if (isSmall || size > MAX_FLAT_SIZE || this.$tail < head) {
      return this.$relocate(size);
    }
    // One unbroken run can stay put, and the engine lengthens a large array much
    // faster than a loop fills a new one.
    slots.length = size;
    this.$setSlots(slots, length, head);
  }

  /** A deque of `items` with the same reserved capacity. */
  protected $spawn(items: T[]): this {
    const Class = this.constructor as typeof Deque;
    const initialCapacity = this.$policy?.reserved ?? 0;
    return new Class(items, { initialCapacity }) as this;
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

  /** Tells the policy of a removal under the low-water mark, and heeds it. */
  private $runShort(before: number, after: number): void {
    const capacity = this.$policy!.noteRemoval(this.$mask + 1, before, after);
    if (capacity === undefined) return;
    // In place: a new array would leave the large one for a full collection.
    const slots = this.$slots;
    const items = copyOut(slots, this.$head, this.length);
    fillSlots(slots, this.$head, items.length, undefined);
    slots.length = sizeFor(capacity);
    copyIn(slots, 0, items);
    this.$setSlots(slots, items.length);
  }
}
