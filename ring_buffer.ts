/**
 * {@linkcode ArrayDeque}: a ring buffer of fixed capacity, which either refuses
 * or evicts when it is full.
 *
 * @module
 */

import {
  checkBoolean,
  checkCapacity,
  checkNotItems,
  checkOptions,
  isPlainArray,
} from "./internal/checks.ts";
import { collect } from "./internal/collect.ts";
import { fail, MAX_CAPACITY, noRoom } from "./internal/errors.ts";
import { addAll } from "./internal/add_all.ts";
import {
  checkListener,
  checkMode,
  MAKE_ROOM,
  type Mode,
  Saturating,
  WHEN_FULL,
  Wrapping,
} from "./internal/modes.ts";
import { notifyAll } from "./internal/notify.ts";
import { ArrayDequeIterator } from "./internal/ring/iterator.ts";
import { isList, Ring } from "./internal/ring/ring.ts";
import { FIRST_LAYOUT } from "./internal/ring/storage.ts";
import { allocate, type Slots } from "./internal/slots.ts";

export {
  /** Thrown when items do not fit. */
  CapacityError,
  /** The most items that a collection can hold. */
  MAX_CAPACITY,
} from "./internal/errors.ts";
export {
  /** What a collection does when it is full. */
  type Mode,
  /** The mode in which a full collection refuses new items. */
  Saturating,
  /** The mode in which a full collection evicts. */
  Wrapping,
} from "./internal/modes.ts";
import { isSubclassed, setUpClass } from "./internal/set_up_class.ts";
export {
  /** The members of a deque that change nothing. */
  type ReadonlyDeque,
} from "./internal/ring/readonly_deque.ts";

/** Options for {@linkcode ArrayDeque}. */
export interface ArrayDequeOptions<T, M extends Mode = Saturating> {
  /** What happens when it is full. The default is `Saturating`. */
  mode?: M | undefined;
  /**
   * Wrapping only: called with each item that is pushed out, in order, once the
   * new item is stored. It may use the collection. Pops and `clear` do not call
   * it. If it throws, a call that adds several items stops there.
   */
  onEvict?: (M extends Wrapping ? (item: T) => void : never) | undefined;
  /**
   * Whether to allocate the whole capacity at once, as by default. With `false`, it
   * starts with a few slots and takes more as it fills. It keeps those that it has taken.
   */
  preallocate?: boolean | undefined;
}

const CREATE = "create ArrayDeque";
const OPTIONS = ["mode", "onEvict", "preallocate"];
const FROM_OPTIONS = ["capacity", "mode", "onEvict", "preallocate"];

/** How many slots a ring starts with if it does not preallocate. */
const FIRST_SLOTS = 8;

/** Options known to be right: checking them would take longer than the rest. */
const JUST_WRAPPING = /* @__PURE__ */ Object.freeze({ mode: Wrapping });

function checkRingOptions<T>(options: ArrayDequeOptions<T, Mode>): void {
  checkOptions(CREATE, options, OPTIONS);
  const { mode = Saturating, onEvict, preallocate = true } = options;
  checkBoolean(CREATE, "preallocate", preallocate);
  checkMode(CREATE, mode);
  checkListener(CREATE, "onEvict", onEvict, mode);
}

/** The constructor's options for those of `wrapping`, which must stay small to inline. */
function withWrapping<T>(
  options: ArrayDequeOptions<T, Wrapping>,
): ArrayDequeOptions<T, Wrapping> & { mode: Wrapping } {
  checkOptions(CREATE, options, ["onEvict", "preallocate"]);
  const { onEvict, preallocate } = options;
  return { mode: Wrapping, onEvict, preallocate };
}

function toCapacity(value: number): number {
  // The usual case comes first, so that V8 inlines all that makes a ring.
  if (Number.isInteger(value) && value > 0 && value <= MAX_CAPACITY) {
    return value;
  }
  checkNotItems(CREATE, "a capacity", value, "ArrayDeque.from(items)");
  return checkCapacity(CREATE, value);
}

/** The value of a ring's `$overwriteAt`. */
function overwriteAt(slots: number, wraps: boolean, onEvict: unknown): number {
  return wraps && onEvict === undefined && slots > 0 ? slots : -1;
}

/**
 * A deque of fixed capacity, which by default is allocated once. When it is full, a
 * `Saturating` one refuses new items and a `Wrapping` one evicts from the far
 * end. The ends and `at` are O(1).
 *
 * It inherits these members, which are documented on the linked types:
 *
 * - {@linkcode Ring}: `clone`, `consume`, `drain`, `extendBack`, `extendFront`, `fill`,
 *   `insert`, `partitionPoint`, `popWhile`, `removeAt`, `removeFirst`, `retain`,
 *   `reverse`, `rotate`, `set`, `shiftWhile`, `sort`, `splice`, `splitOff`, `swap`,
 *   `swapRemoveBack`, `swapRemoveFront` and `truncate`.
 * - {@linkcode ReadonlyDeque}: `filter`, `map` and `slice`.
 * - {@linkcode Sequence}: `entries`, `equals`, `every`, `find`, `findIndex`,
 *   `findLast`, `findLastIndex`, `forEach`, `includes`, `indexOf`, `join`, `keys`,
 *   `lastIndexOf`, `reduce`, `reduceRight`, `reversed`, `some` and `wrapAt`.
 * - {@linkcode Collection}: `isEmpty`, `toArray`, `toJSON`, `toLocaleString` and `toString`.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { ArrayDeque } from "@ringlet/deque";
 *
 * const jobs = ArrayDeque.saturating<string>(2);
 * jobs.push("a", "b");
 * assertEquals(jobs.pushBack("c"), false);
 *
 * const recent = ArrayDeque.wrapping<string>(2);
 * recent.push("a", "b");
 * assertEquals(recent.pushBack("c"), "a");
 * assertEquals([...recent], ["b", "c"]);
 * ```
 */
export class ArrayDeque<T, M extends Mode = Saturating> extends Ring<T> {
  // The items fill the slots from `$head` on, and wrap at the end. `$tail` is the index
  // after the last item, and so their count:
  //
  //   [ d e . . . a b c ]    $head = 5, $tail = 5, $slotCount = 8
  //
  // No slot is spare, so in a full ring the evicted item's is the new one's. Each end
  // writes a field before it overwrites an item, so that a frozen ring loses none.
  //
  // Counting each eviction would slow a push by a sixth. But each one moves `$head`, so
  // the count is `$origin + $head`, where `$origin` makes up for all its other moves.
  declare private $slots: Slots<T>;
  /** How many slots it has: its capacity, or fewer if it does not preallocate. */
  declare private $slotCount: number;
  declare private $capacity: number;
  declare private $preallocates: boolean;
  /**
   * The count at which a push just overwrites the front: the capacity of a Wrapping ring
   * that has slots and no listener, and otherwise -1.
   */
  declare private $overwriteAt: number;
  /** The busiest paths compare it with `===`, which is faster than testing its truth. */
  declare private $wraps: boolean;
  declare private $onEvict: ((item: T) => void) | undefined;

  /**
   * Creates an empty ring. Any mode type but `Saturating` needs its option.
   *
   * @throws {RangeError} Unless `capacity` is an integer from 0 to
   * `MAX_CAPACITY`.
   * @throws {TypeError} For an unknown option or mode, or `onEvict` without
   * `Wrapping`.
   */
  constructor(
    capacity: number,
    ...options: [M] extends [Saturating] ? [options?: ArrayDequeOptions<T, M>]
      : [options: ArrayDequeOptions<T, M> & { mode: M }]
  );
  constructor(capacity: number, options?: ArrayDequeOptions<T, Mode>) {
    super();
    if (options !== undefined && options !== JUST_WRAPPING) {
      checkRingOptions(options);
    }
    capacity = toCapacity(capacity);
    const preallocates = options?.preallocate !== false;
    const slotCount = preallocates ? capacity : Math.min(capacity, FIRST_SLOTS);
    this.$slots = allocate(slotCount);
    this.$head = this.$tail = 0;
    this.$slotCount = slotCount;
    const wraps = options?.mode === Wrapping;
    const onEvict = options?.onEvict;
    this.$overwriteAt = overwriteAt(capacity, wraps, onEvict);
    this.$wraps = wraps;
    this.$origin = 0;
    this.$onEvict = onEvict;
    this.$layout = FIRST_LAYOUT;
    this.$capacity = capacity;
    this.$preallocates = preallocates;
  }

  /**
   * Creates an empty ring that refuses items when full. Throws as `new` does.
   *
   * @example
   * ```ts
   * import { assertEquals } from "@std/assert";
   * import { ArrayDeque } from "@ringlet/deque";
   *
   * const jobs = ArrayDeque.saturating<string>(1);
   * assertEquals(jobs.pushBack("a"), true);
   * assertEquals(jobs.pushBack("b"), false);
   * ```
   */
  static saturating<T>(
    capacity: number,
    options?: Pick<ArrayDequeOptions<T>, "preallocate">,
  ): ArrayDeque<T, Saturating> {
    if (options !== undefined) checkOptions(CREATE, options, ["preallocate"]);
    return new this<T>(capacity, options);
  }

  /**
   * Creates an empty ring that evicts when full. Throws as `new` does. Its type is
   * `ArrayDeque<T, Wrapping>`: `ArrayDeque<T>` alone means a Saturating ring.
   *
   * @example
   * ```ts
   * import { assertEquals } from "@std/assert";
   * import { ArrayDeque } from "@ringlet/deque";
   *
   * const ring = ArrayDeque.wrapping<string>(2);
   * ring.push("a", "b", "c");
   * assertEquals(ring.toArray(), ["b", "c"]);
   * ```
   */
  static wrapping<T>(
    capacity: number,
    options?: Omit<ArrayDequeOptions<T, Wrapping>, "mode">,
  ): ArrayDeque<T, Wrapping> {
    const all = options === undefined ? JUST_WRAPPING : withWrapping(options);
    return new this<T, Wrapping>(capacity, all);
  }

  /**
   * Creates a Wrapping ring of the last `capacity` of `items`. O(n + capacity).
   *
   * @example
   * ```ts
   * import { assertEquals } from "@std/assert";
   * import { ArrayDeque, Wrapping } from "@ringlet/deque";
   *
   * const ring = ArrayDeque.from([1, 2, 3], { capacity: 2, mode: Wrapping });
   * assertEquals(ring.toArray(), [2, 3]);
   * ```
   *
   * @throws {TypeError} Without `capacity`.
   */
  static from<T>(
    items: Iterable<T>,
    options: ArrayDequeOptions<T, Wrapping> & {
      capacity: number;
      mode: Wrapping;
    },
  ): ArrayDeque<T, Wrapping>;
  /**
   * Creates a ring of `items`. The capacity of a Saturating one defaults to their
   * number. O(n + capacity).
   *
   * @throws {CapacityError} If there are too many for a Saturating ring.
   */
  static from<T, M extends Mode = Saturating>(
    items: Iterable<T>,
    ...options: [M] extends [Saturating]
      ? [options?: ArrayDequeOptions<T, M> & { capacity?: number | undefined }]
      : [
        options: ArrayDequeOptions<T, M> & {
          capacity: number;
          mode: M;
        },
      ]
  ): ArrayDeque<T, M>;
  static from<T>(
    items: Iterable<T>,
    options?: ArrayDequeOptions<T, Mode> & { capacity?: number | undefined },
  ): ArrayDeque<T, Mode> {
    if (options !== undefined) checkOptions(CREATE, options, FROM_OPTIONS);
    const { capacity, mode, onEvict, preallocate } = options ?? {};
    if (capacity === undefined && mode === Wrapping) {
      const rule = "a Wrapping ring needs the option capacity";
      fail(TypeError, CREATE, rule, capacity);
    }
    const fits = isPlainArray(items) &&
      items.length <= (capacity ?? MAX_CAPACITY);
    // Made first, so that a bad option is found before `items` is used up.
    const ring = new this<T, Mode>(
      capacity !== undefined ? capacity : fits ? items.length : 0,
      (options && { mode, onEvict, preallocate }) as never,
    );
    if (fits) return ring.$load(items);
    if (mode === Wrapping) {
      ring.extendBack(items);
      return ring;
    }
    const all = collect(CREATE, items, capacity);
    ring.resize(capacity ?? all.length);
    return ring.$load(all);
  }

  /** @ignore */
  private static $setUp = /* @__PURE__ */ setUpClass(this, "ArrayDeque");

  /**
   * How many items it holds.
   *
   * @example
   * ```ts
   * import { assertEquals } from "@std/assert";
   * import { ArrayDeque } from "@ringlet/deque";
   *
   * assertEquals(ArrayDeque.from(["a"], { capacity: 3 }).length, 1);
   * ```
   */
  get length(): number {
    return this.$tail;
  }

  /** How many items it can hold. */
  get capacity(): number {
    return this.$capacity;
  }

  /**
   * How many more items fit.
   *
   * @example
   * ```ts
   * import { assertEquals } from "@std/assert";
   * import { ArrayDeque } from "@ringlet/deque";
   *
   * assertEquals(ArrayDeque.from(["a"], { capacity: 3 }).available, 2);
   * ```
   */
  get available(): number {
    return this.$capacity - this.$tail;
  }

  /** What happens when it is full. */
  get mode(): M {
    return (this.$wraps ? Wrapping : Saturating) as M;
  }

  /**
   * The first item, or `undefined` when empty.
   *
   * @example
   * ```ts
   * import { assertEquals } from "@std/assert";
   * import { ArrayDeque } from "@ringlet/deque";
   *
   * assertEquals(ArrayDeque.from(["a", "b"]).front, "a");
   * ```
   */
  get front(): T | undefined {
    return this.$tail === 0 ? undefined : this.$slots[this.$head];
  }

  /**
   * The last item, or `undefined` when empty.
   *
   * @example
   * ```ts
   * import { assertEquals } from "@std/assert";
   * import { ArrayDeque } from "@ringlet/deque";
   *
   * assertEquals(ArrayDeque.from(["a", "b"]).back, "b");
   * ```
   */
  get back(): T | undefined {
    return this.$tail === 0 ? undefined : this.$item(this.$tail - 1);
  }

  /**
   * The item at `index`, from the back if negative, or `undefined` if it is missing.
   *
   * @example
   * ```ts
   * import { assertEquals } from "@std/assert";
   * import { ArrayDeque } from "@ringlet/deque";
   *
   * const ring = ArrayDeque.wrapping<string>(2);
   * ring.push("a", "b", "c");
   * assertEquals(ring.at(0), "b");
   * assertEquals(ring.at(-1), "c");
   * ```
   */
  at(index: number): T | undefined {
    index = Math.trunc(index) || 0;
    if (index < 0) index += this.$tail;
    return index >= 0 && index < this.$tail ? this.$item(index) : undefined;
  }

  /** Iterates the items, front to back. Live, as an array's iterator is. */
  [Symbol.iterator](): IteratorObject<T, undefined> {
    return new ArrayDequeIterator(this);
  }

  /** Iterates the items, as `for…of` does. */
  values(): IteratorObject<T, undefined> {
    return new ArrayDequeIterator(this);
  }

  /**
   * Whether no more items fit. At capacity 0 it is both full and empty.
   *
   * @example
   * ```ts
   * import { assertEquals } from "@std/assert";
   * import { ArrayDeque } from "@ringlet/deque";
   *
   * const ring = ArrayDeque.from(["a", "b"]);
   * assertEquals(ring.isFull(), true);
   * ring.pop();
   * assertEquals(ring.isFull(), false);
   * ```
   */
  isFull(): boolean {
    return this.$tail === this.$capacity;
  }

  /**
   * Adds `item` at the back. O(1).
   *
   * @example
   * ```ts
   * import { assertEquals } from "@std/assert";
   * import { ArrayDeque } from "@ringlet/deque";
   *
   * const ring = ArrayDeque.wrapping<string>(1);
   * assertEquals(ring.pushBack("a"), undefined);
   * assertEquals(ring.pushBack("b"), "a");
   * ```
   *
   * @returns Saturating: whether it was stored. Wrapping: the item evicted from
   * the front (`item` itself at capacity 0), or `undefined` if there was room.
   */
  pushBack(item: T): M extends Wrapping ? T | undefined : boolean;
  pushBack(item: T): T | boolean | undefined {
    const count = this.$tail;
    if (count === this.$overwriteAt) return this.$overwrite(item);
    if (count < this.$slotCount) {
      this.$slots[this.$slot(count)] = item;
      this.$tail = count + 1;
      return this.$wraps === true ? undefined : true;
    }
    return this.$pushBackSlowly(item);
  }

  /**
   * Adds `item` at the front. O(1).
   *
   * @example
   * ```ts
   * import { assertEquals } from "@std/assert";
   * import { ArrayDeque } from "@ringlet/deque";
   *
   * const ring = ArrayDeque.wrapping<string>(2);
   * ring.push("b", "c");
   * assertEquals(ring.pushFront("a"), "c");
   * assertEquals(ring.toArray(), ["a", "b"]);
   * ```
   *
   * @returns Saturating: whether it was stored. Wrapping: the item evicted from
   * the back (`item` itself at capacity 0), or `undefined` if there was room.
   */
  pushFront(item: T): M extends Wrapping ? T | undefined : boolean;
  pushFront(item: T): T | boolean | undefined {
    const count = this.$tail;
    if (count === this.$slotCount && count < this.$capacity) this.$makeRoom(1);
    const { $slotCount: slotCount, $slots: slots } = this;
    if (count === slotCount && !this.$wraps) return false;
    if (slotCount === 0) return this.$evict(item);
    const head = (this.$head > 0 ? this.$head : slotCount) - 1;
    this.$moveHead(head);
    const evicted = slots[head] as T;
    slots[head] = item;
    if (count === slotCount) return this.$evict(evicted);
    this.$tail = count + 1;
    return this.$wraps === true ? undefined : true;
  }

  /**
   * Removes and returns the first item, or `undefined` when empty. O(1).
   *
   * @example
   * ```ts
   * import { assertEquals } from "@std/assert";
   * import { ArrayDeque } from "@ringlet/deque";
   *
   * const ring = ArrayDeque.from(["a", "b"]);
   * assertEquals(ring.popFront(), "a");
   * assertEquals(ring.toArray(), ["b"]);
   * ```
   */
  popFront(): T | undefined {
    const count = this.$tail;
    if (count === 0) return undefined;
    const head = this.$head;
    const slots = this.$slots;
    const item = slots[head];
    this.$tail = count - 1;
    this.$moveHead(head + 1 < this.$slotCount ? head + 1 : 0);
    slots[head] = undefined;
    return item;
  }

  /**
   * Removes and returns the last item, or `undefined` when empty. O(1).
   *
   * @example
   * ```ts
   * import { assertEquals } from "@std/assert";
   * import { ArrayDeque } from "@ringlet/deque";
   *
   * const ring = ArrayDeque.from(["a", "b"]);
   * assertEquals(ring.popBack(), "b");
   * assertEquals(ring.toArray(), ["a"]);
   * ```
   */
  popBack(): T | undefined {
    const { $tail: count, $slots: slots } = this;
    if (count === 0) return undefined;
    const slot = this.$slot(count - 1);
    const item = slots[slot];
    this.$tail = count - 1;
    slots[slot] = undefined;
    return item;
  }

  /**
   * Adds `items` at the back, and returns the new length. A Wrapping ring evicts from
   * the front. O(1) each.
   *
   * @example
   * ```ts
   * import { assertEquals } from "@std/assert";
   * import { ArrayDeque } from "@ringlet/deque";
   *
   * const ring = ArrayDeque.wrapping<string>(2);
   * assertEquals(ring.push("a", "b", "c"), 2);
   * assertEquals(ring.toArray(), ["b", "c"]);
   * ```
   *
   * @throws {CapacityError} If they do not all fit a Saturating ring.
   */
  push(...items: T[]): number {
    if (items.length === 1) return this.$push(items[0] as T);
    if (!this.$wraps) this.$makeRoom(items.length);
    for (let i = 0; i < items.length; i++) this.pushBack(items[i] as T);
    return this.$tail;
  }

  /**
   * Adds `items` at the front, in the order given, and returns the new length. A
   * Wrapping ring evicts from the back. O(1) each.
   *
   * @example
   * ```ts
   * import { assertEquals } from "@std/assert";
   * import { ArrayDeque } from "@ringlet/deque";
   *
   * const ring = ArrayDeque.wrapping<string>(2);
   * assertEquals(ring.unshift("a", "b", "c"), 2);
   * assertEquals(ring.toArray(), ["a", "b"]);
   * ```
   *
   * @throws {CapacityError} If they do not all fit a Saturating ring.
   */
  unshift(...items: T[]): number {
    if (!this.$wraps) this.$makeRoom(items.length);
    if (items.length === 1) this.pushFront(items[0] as T);
    else for (let i = items.length; i-- > 0;) this.pushFront(items[i] as T);
    return this.$tail;
  }

  /**
   * Removes and returns the last item, as `popBack` does.
   *
   * @example
   * ```ts
   * import { assertEquals } from "@std/assert";
   * import { ArrayDeque } from "@ringlet/deque";
   *
   * const ring = ArrayDeque.from(["a", "b"]);
   * assertEquals(ring.pop(), "b");
   * assertEquals(ring.toArray(), ["a"]);
   * ```
   */
  pop(): T | undefined {
    return this.popBack();
  }

  /**
   * Removes and returns the first item, as `popFront` does.
   *
   * @example
   * ```ts
   * import { assertEquals } from "@std/assert";
   * import { ArrayDeque } from "@ringlet/deque";
   *
   * const ring = ArrayDeque.from(["a", "b"]);
   * assertEquals(ring.shift(), "a");
   * assertEquals(ring.toArray(), ["b"]);
   * ```
   */
  shift(): T | undefined {
    return this.popFront();
  }

  /**
   * Removes all items. O(n).
   *
   * @example
   * ```ts
   * import { assertEquals } from "@std/assert";
   * import { ArrayDeque } from "@ringlet/deque";
   *
   * const ring = ArrayDeque.from(["a", "b"]);
   * ring.clear();
   * assertEquals(ring.available, 2);
   * ```
   */
  clear(): void {
    this.$fill(0, this.$tail, undefined);
    this.$setSpan(-this.$head, 0);
  }

  /**
   * Changes the capacity. If the items do not fit, a Wrapping ring evicts from
   * the front, and calls `onEvict` once it is resized. O(n + capacity).
   *
   * @example
   * ```ts
   * import { assertEquals } from "@std/assert";
   * import { ArrayDeque } from "@ringlet/deque";
   *
   * const ring = ArrayDeque.wrapping<string>(2);
   * ring.push("a", "b");
   * ring.resize(1);
   * assertEquals(ring.toArray(), ["b"]);
   * ```
   *
   * @throws {CapacityError} If the items do not fit a Saturating ring.
   * @throws {RangeError} Unless `capacity` is an integer from 0 to
   * `MAX_CAPACITY`.
   */
  resize(capacity: number): void {
    const action = "resize ArrayDeque";
    capacity = checkCapacity(action, capacity);
    if (capacity === this.$capacity) return;
    const excess = Math.max(this.$tail - capacity, 0);
    if (excess > 0 && !this.$wraps) throw noRoom(action, capacity, this.$tail);
    const evicted = this.drain(0, excess);
    this.$origin += excess;
    const slotCount = this.$preallocates
      ? capacity
      : Math.min(capacity, this.$slotCount);
    if (slotCount !== this.$slotCount) this.$relocate(slotCount);
    this.$capacity = capacity;
    this.$overwriteAt = overwriteAt(capacity, this.$wraps, this.$onEvict);
    notifyAll(evicted, this.$onEvict);
  }

  /**
   * A copy with the same capacity, in `mode`. A Wrapping copy keeps `onEvict`.
   * O(capacity).
   *
   * @throws {TypeError} For an unknown mode.
   */
  withMode<N extends Mode>(mode: N): ArrayDeque<T, N> {
    checkMode("copy ArrayDeque", mode);
    const copy: unknown = this.$createLike(this.toArray(), mode);
    return copy as ArrayDeque<T, N>;
  }

  /** @ignore */
  protected $length(): number {
    return this.$tail;
  }

  /** @ignore */
  protected $evicted(): number {
    return this.$wraps ? this.$origin + this.$head : 0;
  }

  /** @ignore */
  protected $page(): Slots<T> {
    return this.$slots;
  }

  /** @ignore */
  protected $slot(index: number): number {
    const slot = this.$head + index;
    return slot < this.$slotCount ? slot : slot - this.$slotCount;
  }

  /** @ignore */
  protected $item(index: number): T {
    const slot = this.$head + index; // Not `$slot`: Bun inlines only five calls deep.
    const count = this.$slotCount;
    return this.$slots[slot < count ? slot : slot - count] as T;
  }

  /** @ignore */
  protected $setSpan(start: number, length: number): void {
    this.$moveHead(this.$slot(start < 0 ? start + this.$slotCount : start));
    this.$tail = length;
  }

  /** @ignore */
  protected $makeRoom(count: number): void {
    const length = this.$tail + count;
    if (length <= this.$slotCount) return;
    if (length > this.$capacity) {
      const hint = this.$wraps ? MAKE_ROOM : WHEN_FULL;
      throw noRoom("add to deque", this.$capacity, length, hint);
    }
    const wanted = Math.max(length, 2 * this.$slotCount);
    this.$relocate(Math.min(wanted, this.$capacity));
  }

  /** @ignore */
  protected $createLike(items: T[], mode: Mode = this.mode): this {
    const Class = this.constructor as typeof ArrayDeque;
    const onEvict = mode === Wrapping ? this.$onEvict : undefined;
    const options = { mode, onEvict, preallocate: this.$preallocates };
    return new Class<T, Mode>(this.$capacity, options).$load(items) as this;
  }

  /** Adds `items`, which fit, to a new ring. A subclass sees them in its `pushBack`. */
  private $load(items: T[]): this {
    if (isSubclassed(this)) this.extendBack(items);
    else this.$append(items);
    return this;
  }

  /** @ignore */
  protected $remove(index: number): void {
    this.$closeGap(index, 1);
  }

  /** @ignore */
  protected $rotate(steps: number): void {
    const { popBack, popFront, pushBack, pushFront } = ArrayDeque.prototype;
    for (; steps > 0; steps--) pushFront.call(this, popBack.call(this));
    for (; steps < 0; steps++) pushBack.call(this, popFront.call(this));
  }

  /**
   * Adds all of `items` when Wrapping, and what fits when Saturating.
   * @ignore
   */
  protected $extend(items: Iterable<T>, atFront: boolean): number {
    const isWatched = isSubclassed(this) ||
      this.$onEvict !== undefined;
    if (atFront || isWatched || !isList(items)) {
      const add = (item: T) =>
        atFront ? this.pushFront(item) : this.pushBack(item);
      return addAll(this, items, add);
    }
    if (!this.$wraps) return this.$append(items.slice(0, this.available));
    const taken = items.length;
    const kept = items.slice(Math.max(taken - this.$capacity, 0));
    const excess = Math.max(this.$tail + taken - this.$capacity, 0);
    this.$drop(Math.min(excess, this.$tail), true);
    this.$origin += excess;
    this.$append(kept);
    return taken;
  }

  /** Adds one item as `push` does. It is short enough for Bun to inline. */
  private $push(item: T): number {
    const count = this.$tail;
    if (count === this.$overwriteAt) {
      this.$overwrite(item);
      return count;
    }
    if (count === this.$slotCount) {
      if (this.$pushBackSlowly(item) === false && !this.$wraps) {
        this.$makeRoom(1);
      }
      return this.$tail;
    }
    this.$slots[this.$slot(count)] = item;
    this.$tail = count + 1;
    return count + 1;
  }

  /** Like `pushBack`, where no slot is free: it takes more, refuses, or tells the listener. */
  private $pushBackSlowly(item: T): T | boolean | undefined {
    const count = this.$tail;
    if (count < this.$capacity) {
      this.$makeRoom(1);
      this.$slots[count] = item;
      this.$tail = count + 1;
      return this.$wraps ? undefined : true;
    }
    if (this.$wraps === false) return false;
    return this.$evict(count === 0 ? item : this.$overwrite(item));
  }

  /** Moves the items to the start of `slotCount` new slots. */
  private $relocate(slotCount: number): void {
    const slots = allocate<T>(slotCount);
    const count = this.$tail;
    for (let i = 0; i < count; i++) slots[i] = this.$item(i);
    this.$tail = 0; // A framework may run a reader between these writes.
    this.$slots = slots;
    this.$moveHead(0);
    this.$slotCount = slotCount;
    this.$layout = {};
    this.$tail = count;
  }

  /** Adds `item` at the back of a full ring, and returns the item that it replaces. */
  private $overwrite(item: T): T {
    const head = this.$head;
    const slots = this.$slots;
    const evicted = slots[head] as T;
    this.$head = head + 1;
    slots[head] = item;
    if (head + 1 === slots.length) {
      this.$head = 0;
      this.$origin += head + 1;
    }
    return evicted;
  }

  /** Moves the front to `slot`, other than by an eviction. */
  private $moveHead(slot: number): void {
    if (this.$wraps === true) this.$origin += this.$head - slot;
    this.$head = slot;
  }

  /** Reports an item that was pushed out, and returns it. */
  private $evict(item: T): T {
    const onEvict = this.$onEvict;
    onEvict?.(item);
    return item;
  }
}
