import {
  type Callback,
  failEmptyReduce,
  type Reducer,
  toCallback,
} from "../internal/callbacks.ts";
import {
  checkCapacity,
  checkCount,
  checkIterable,
  checkNotItems,
  checkOptions,
  isPlainArray,
} from "../internal/checks.ts";
import { Collection } from "../internal/collection.ts";
import { fail, noRoom } from "../internal/errors.ts";
import { addAll } from "../internal/add_all.ts";
import {
  clamp,
  locate,
  locateOrThrow,
  toInteger,
} from "../internal/indexes.ts";
import {
  checkMode,
  checkNoOptions,
  type Mode,
  Saturating,
  WHEN_FULL,
  Wrapping,
} from "../internal/modes.ts";
import { setUpClass } from "../internal/set_up_class.ts";
import { IndexIterator } from "./shared/index_iterator.ts";
import {
  type Block,
  kindOf,
  MAX_TYPED_CAPACITY,
  readRuns,
  writeRuns,
} from "./shared/typed_runs.ts";

/** Any typed array. Described by shape, so that newer kinds fit too. */
export interface TypedArray extends ArrayBufferView {
  /** The value at an index. */
  [index: number]: number | bigint;
  /** How many values it holds. */
  readonly length: number;
}

const CREATE = "create TypedArrayDeque";
const WRITE = "write to TypedArrayDeque";

/** How many values to make room for at first, when it is not known how many will come. */
const FIRST_STAGE = 8;

function failTransferred(slots: Block): never {
  const rule = "the buffer of its slices must not be transferred";
  fail(TypeError, "use TypedArrayDeque", rule, slots);
}

function failKind(isBig: boolean, value: unknown): never {
  const rule = `a value must be a ${isBig ? "BigInt" : "number"}`;
  fail(TypeError, WRITE, rule, value);
}

/**
 * `ArrayDeque` for numbers: a fixed ring over a typed array, with no boxing, and
 * with block copies in and out. Values are rounded or wrapped as that kind of
 * array does it. A value of the wrong type throws `TypeError`. Methods are O(1)
 * unless they say otherwise.
 *
 * It inherits `isEmpty`, `toJSON`, `toLocaleString` and `toString` from {@linkcode Collection}.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { TypedArrayDeque } from "@ringlet/deque";
 *
 * const samples = TypedArrayDeque.wrapping(Float64Array, 3);
 * samples.write(Float64Array.of(1, 2, 3));
 * assertEquals(samples.pushBack(4), 1);
 * assertEquals(samples.toTypedArray(), Float64Array.of(2, 3, 4));
 * ```
 */
export class TypedArrayDeque<A extends TypedArray, M extends Mode = Saturating>
  extends Collection<A[number]> {
  // Laid out as ArrayDeque is, with the same names. Unused slots keep their old values,
  // unread. A change writes a field before a value, so that a frozen ring loses none.
  declare private $slots: A & Block;
  declare private $head: number;
  declare private $tail: number;
  declare private $slotCount: number;
  declare private $origin: number;
  declare private $wraps: boolean;
  declare private $isBig: boolean;

  /**
   * Creates an empty ring over a new `Kind`. Any mode type but `Saturating`
   * needs its option.
   *
   * @throws {RangeError} Unless `capacity` is an integer from 0 to 2^31 − 1.
   * @throws {TypeError} For a `Kind` that is no typed array, or a bad option.
   */
  constructor(
    Kind: new (length: number) => A,
    capacity: number,
    ...options: [M] extends [Saturating] ? [options?: { mode?: M | undefined }]
      : [options: { mode: M }]
  );
  constructor(
    Kind: new (length: number) => A,
    capacity: number,
    options: { mode?: Mode | undefined } = {},
  ) {
    super();
    if (!(Kind as Partial<Uint8ArrayConstructor>)?.BYTES_PER_ELEMENT) {
      fail(TypeError, CREATE, "the kind must be a typed array class", Kind);
    }
    checkNotItems(CREATE, "a capacity", capacity, "write(items) afterwards");
    capacity = checkCapacity(CREATE, capacity, MAX_TYPED_CAPACITY);
    checkOptions(CREATE, options, ["mode"]);
    const { mode = Saturating } = options;
    checkMode(CREATE, mode);
    this.$slots = new Kind(capacity) as A & Block;
    this.$head = this.$tail = this.$origin = 0;
    this.$slotCount = capacity;
    this.$wraps = mode === Wrapping;
    this.$isBig = /^Big/.test(kindOf(this.$slots)!);
  }

  /** Creates an empty ring that refuses values when full. Throws as `new` does. */
  static saturating<A extends TypedArray>(
    Kind: new (length: number) => A,
    capacity: number,
  ): TypedArrayDeque<A, Saturating> {
    checkNoOptions(CREATE, arguments[2]);
    return new this(Kind, capacity);
  }

  /** Creates an empty ring that evicts when full. Throws as `new` does. */
  static wrapping<A extends TypedArray>(
    Kind: new (length: number) => A,
    capacity: number,
  ): TypedArrayDeque<A, Wrapping> {
    checkNoOptions(CREATE, arguments[2]);
    return new this<A, Wrapping>(Kind, capacity, { mode: Wrapping });
  }

  /** @ignore */
  private static $setUp = /* @__PURE__ */ setUpClass(this, "TypedArrayDeque");

  /** What happens when it is full. */
  get mode(): M {
    return (this.$wraps ? Wrapping : Saturating) as M;
  }

  /** How many values it holds. */
  get length(): number {
    return this.$tail;
  }

  /** How many values it can hold. */
  get capacity(): number {
    return this.$slotCount;
  }

  /** How many more values fit. */
  get available(): number {
    return this.$slotCount - this.$tail;
  }

  /** The first value, or `undefined` when empty. */
  get front(): A[number] | undefined {
    return this.$tail === 0 ? undefined : this.$read(this.$head);
  }

  /** The last value, or `undefined` when empty. */
  get back(): A[number] | undefined {
    return this.at(-1);
  }

  /** Whether no more values fit. At capacity 0 it is both full and empty. */
  isFull(): boolean {
    return this.$tail === this.$slotCount;
  }

  /** The value at `index`, from the back if negative, or `undefined` if it is missing. */
  at(index: number): A[number] | undefined {
    index = locate(toInteger(index), this.$tail);
    return index < 0 ? undefined : this.$item(index);
  }

  /** Whether it holds `value`, from index `from` on. Finds `NaN` too. O(n). */
  includes(value: A[number], from?: number): boolean {
    for (let i = clamp(toInteger(from), this.$tail); i < this.$tail; i++) {
      const held = this.$item(i);
      if (held === value || (held !== held && value !== value)) return true;
    }
    return false;
  }

  /** The first index of `value` (by `===`) from `from` on, or -1. O(n). */
  indexOf(value: A[number], from?: number): number {
    for (let i = clamp(toInteger(from), this.$tail); i < this.$tail; i++) {
      if (this.$item(i) === value) return i;
    }
    return -1;
  }

  /** Calls `visit` for each value, front to back and by index. O(n). */
  forEach(visit: Callback<A[number], this>, thisArg?: unknown): void {
    visit = toCallback(visit, thisArg);
    const end = this.$evicted + this.$tail;
    for (let p = this.$evicted; this.$reaches(p, end); p = this.$after(p)) {
      const i = p - this.$evicted;
      visit(this.$item(i), i, this);
    }
  }

  /**
   * Folds the values from front to back, starting with the first. O(n).
   *
   * @throws {TypeError} When empty.
   */
  reduce(combine: Reducer<A[number], this, A[number]>): A[number];
  /** Folds the values from front to back, starting with `initial`. O(n). */
  reduce<U>(combine: Reducer<A[number], this, U>, initial: U): U;
  reduce(
    combine: Reducer<A[number], this, A[number]>,
    initial?: A[number],
  ): A[number] {
    combine = toCallback(combine);
    const end = this.$evicted + this.$tail;
    let p = this.$evicted;
    let result = initial!;
    if (arguments.length < 2) {
      result = p++ < end ? this.$item(0) : failEmptyReduce();
    }
    for (; this.$reaches(p, end); p = this.$after(p)) {
      const i = p - this.$evicted;
      result = combine(result, this.$item(i), i, this);
    }
    return result;
  }

  /** The values as text, with `separator` (a comma by default) between. O(n). */
  join(separator?: string): string {
    return this.toArray().join(separator);
  }

  /**
   * Two views of the storage that hold the values in order; the second may be empty.
   * Writing to them writes to the ring. They are valid until the next call that adds or
   * removes. Never transfer their buffer: the values go with it, and any use of them
   * throws `TypeError`.
   */
  asSlices(): [A, A] {
    const { $head: head, $tail: count } = this;
    const slots = this.$block();
    const first = slots.subarray(head, head + count);
    const second = slots.subarray(0, count - first.length);
    return [first, second] as unknown as [A, A];
  }

  /** Copies the values to a new typed array, front to back. O(n). */
  toTypedArray(): A {
    const copy = new this.$kind(this.$tail);
    readRuns(this.$block(), this.$head, this.$tail, copy);
    return copy;
  }

  /** Copies the values to a plain array, front to back. O(n). */
  toArray(): A[number][] {
    return Array.from(this.toTypedArray());
  }

  /** Iterates the values, front to back. Live and by index, as an array is. */
  [Symbol.iterator](): IteratorObject<A[number], undefined> {
    return this.$iterate((index) => this.$item(index));
  }

  /** Iterates the values, as `for…of` does. */
  values(): IteratorObject<A[number], undefined> {
    return this.$iterate((index) => this.$item(index));
  }

  /** Iterates the indexes, live. */
  keys(): IteratorObject<number, undefined> {
    return this.$iterate((index) => index);
  }

  /** Iterates `[index, value]` pairs, live. */
  entries(): IteratorObject<[number, A[number]], undefined> {
    return this.$iterate((index) => [index, this.$item(index)]);
  }

  /**
   * Replaces the value at `index`, and returns the old one.
   *
   * @throws {RangeError} If `index` is missing.
   */
  set(index: number, value: A[number]): A[number] {
    this.$checkKind(value);
    const slot = this.$slot(locateOrThrow(WRITE, this, index));
    const old = this.$read(slot);
    const count = this.$tail;
    this.$tail = 0; // Vue cannot see into a typed array, so show it a change.
    (this.$slots as Block)[slot] = value;
    this.$tail = count;
    return old;
  }

  /**
   * Adds `value` at the back.
   *
   * @returns Saturating: whether it was stored. Wrapping: the value evicted from
   * the front (`value` itself at capacity 0), or `undefined` if there was room.
   */
  pushBack(
    value: A[number],
  ): M extends Wrapping ? A[number] | undefined : boolean;
  pushBack(value: A[number]): A[number] | boolean | undefined {
    // A number for a ring of BigInts throws as it is stored, before any change.
    if (typeof value !== "number") this.$checkKind(value);
    const { $head: head, $tail: count, $slotCount: slotCount } = this;
    if (count < slotCount) {
      const slot = this.$slot(count);
      this.$read(slot); // Throws if the buffer is gone.
      (this.$slots as Block)[slot] = value;
      this.$tail = count + 1;
      return this.$wraps ? undefined : true;
    }
    if (this.$wraps === false) return false;
    if (slotCount === 0) return value;
    const evicted = this.$read(head);
    this.$tail = count; // Throws if it is frozen.
    (this.$slots as Block)[head] = value;
    if (head + 1 < slotCount) {
      this.$head = head + 1;
    } else {
      this.$head = 0;
      this.$origin += slotCount;
    }
    return evicted;
  }

  /** Like `pushBack`, but at the front. A Wrapping ring evicts from the back. */
  pushFront(
    value: A[number],
  ): M extends Wrapping ? A[number] | undefined : boolean;
  pushFront(value: A[number]): A[number] | boolean | undefined {
    this.$checkKind(value);
    const { $tail: count, $slotCount: slotCount } = this;
    if (count === slotCount && !this.$wraps) return false;
    if (slotCount === 0) return value;
    const head = this.$slot(slotCount - 1);
    const evicted = this.$read(head);
    this.$moveHead(head);
    (this.$slots as Block)[head] = value;
    if (count === slotCount) return evicted;
    this.$tail = count + 1;
    return this.$wraps ? undefined : true;
  }

  /** Removes and returns the first value, or `undefined` when empty. */
  popFront(): A[number] | undefined {
    if (this.$tail === 0) return undefined;
    const value = this.$read(this.$head);
    this.$advance(1);
    return value;
  }

  /** Removes and returns the last value, or `undefined` when empty. */
  popBack(): A[number] | undefined {
    if (this.$tail === 0) return undefined;
    const value = this.$read(this.$slot(this.$tail - 1));
    this.$tail--;
    return value;
  }

  /**
   * Adds `values` at the back, and returns the new length. A Wrapping ring evicts from
   * the front. If it throws, none is added.
   *
   * @throws {CapacityError} If they do not all fit a Saturating ring.
   */
  push(...values: A[number][]): number {
    for (let i = 0; i < values.length; i++) this.$checkKind(values[i]!);
    this.$checkRoom(values.length);
    for (let i = 0; i < values.length; i++) this.pushBack(values[i]!);
    return this.$tail;
  }

  /** Like `push`, but at the front, in the order given. It evicts from the back. */
  unshift(...values: A[number][]): number {
    for (let i = 0; i < values.length; i++) this.$checkKind(values[i]!);
    this.$checkRoom(values.length);
    for (let i = values.length - 1; i >= 0; i--) this.pushFront(values[i]!);
    return this.$tail;
  }

  /** Removes and returns the last value, as `popBack` does. */
  pop(): A[number] | undefined {
    return this.popBack();
  }

  /** Removes and returns the first value, as `popFront` does. */
  shift(): A[number] | undefined {
    return this.popFront();
  }

  /**
   * Changes the capacity. If the values do not fit, a Wrapping ring evicts from the
   * front. O(capacity).
   *
   * @throws {CapacityError} If the values do not fit a Saturating ring.
   * @throws {RangeError} Unless `capacity` is an integer from 0 to 2^31 − 1.
   */
  resize(capacity: number): void {
    const action = "resize TypedArrayDeque";
    capacity = checkCapacity(action, capacity, MAX_TYPED_CAPACITY);
    if (capacity === this.$slotCount) return;
    const count = Math.min(this.$tail, capacity);
    if (count < this.$tail && !this.$wraps) {
      throw noRoom(action, capacity, this.$tail);
    }
    const slots = new this.$kind(capacity);
    readRuns(this.$block(), this.$slot(this.$tail - count), count, slots);
    this.$slots = slots;
    this.$slotCount = capacity;
    this.$moveHead(0);
    this.$origin += this.$tail - count;
    this.$tail = count;
  }

  /**
   * Adds the values of `source` at the back, and returns how many it took: those that
   * fit when Saturating, and all when Wrapping. A typed array is copied in blocks, and
   * may be a view of this ring. O(values).
   *
   * @throws {TypeError} If `source` is not an iterable of the right type of
   * value. Nothing is stored then, nor if its iterator throws.
   */
  write(source: Iterable<A[number]>): number {
    if (kindOf(source) === undefined) return this.$writeIterable(source);
    const slots = this.$block();
    const slotCount = this.$slotCount;
    let block = source as unknown as A & Block;
    const taken = this.$wraps
      ? block.length
      : Math.min(block.length, this.available);
    const stored = Math.min(taken, slotCount);
    if (block.buffer === slots.buffer) block = new this.$kind(block);
    if (taken > 0) this.$checkKind(block[0]!);
    this.$origin += Math.max(this.$tail + taken - slotCount, 0);
    writeRuns(slots, this.$slot(this.$tail), stored, block, taken - stored);
    this.$tail += stored;
    this.$advance(Math.max(this.$tail - slotCount, 0));
    return taken;
  }

  /**
   * Moves values from the front into `target`, until it is full or the ring is empty,
   * and returns how many. O(values).
   *
   * @throws {TypeError} Unless `target` is a typed array of the same kind that
   * is not a view of this ring.
   */
  read(
    target: TypedArray & Pick<A, keyof A & typeof Symbol.toStringTag>,
  ): number {
    if (
      kindOf(target) !== kindOf(this.$slots) ||
      target.buffer === this.$slots.buffer
    ) {
      const rule = `target must be a separate ${kindOf(this.$slots)}`;
      fail(TypeError, "read from TypedArrayDeque", rule, target);
    }
    const count = Math.min(target.length, this.$tail);
    readRuns(this.$block(), this.$head, count, target as unknown as Block);
    this.$advance(count);
    return count;
  }

  /**
   * Drops up to `count` values from the front, and returns how many.
   *
   * @throws {RangeError} If `count` is negative, fractional or `NaN`.
   */
  skip(count: number): number {
    count = Math.min(
      checkCount("skip in TypedArrayDeque", "count", count),
      this.$tail,
    );
    this.$advance(count);
    return count;
  }

  /** Removes all values. */
  clear(): void {
    this.$moveHead(0);
    this.$tail = 0;
  }

  /** A copy of the same class, kind, capacity and mode. O(capacity). */
  clone(): this {
    const Class = this.constructor as typeof TypedArrayDeque;
    const copy = new Class<A, Mode>(this.$kind, this.$slotCount, {
      mode: this.mode,
    });
    for (const run of this.asSlices()) {
      copy.write(run as A & Iterable<A[number]>);
    }
    return copy as this;
  }

  /** An iterator over what `read` returns for each index. */
  private $iterate<U>(
    read: (index: number) => U,
  ): IteratorObject<U, undefined> {
    return new IndexIterator(this, read, 1, () => this.$evicted);
  }

  /** The next place that has not been evicted. A place is an index plus `$evicted`. */
  private $after(place: number): number {
    return Math.max(place + 1, this.$evicted);
  }

  /** Whether `place` is before `end`, and not past the back. */
  private $reaches(place: number, end: number): boolean {
    return place < end && place - this.$evicted < this.$tail;
  }

  /** Throws unless `value` is of the type that the storage holds. */
  private $checkKind(value: A[number]): void {
    if (typeof value === "number" && this.$isBig === false) return;
    if (typeof value !== "bigint" || !this.$isBig) failKind(this.$isBig, value);
  }

  /** Throws if `count` more values would overfill a Saturating ring. */
  private $checkRoom(count: number): void {
    if (!this.$wraps && count > this.available) {
      throw noRoom(WRITE, this.$slotCount, this.$tail + count, WHEN_FULL);
    }
  }

  /** How many values it has ever evicted from the front. */
  private get $evicted(): number {
    return this.$origin + this.$head;
  }

  /** Moves the front to `slot`, and leaves `$evicted` as it is. */
  private $moveHead(slot: number): void {
    this.$origin += this.$head - slot;
    this.$head = slot;
  }

  /** Drops `count` values from the front. */
  private $advance(count: number): void {
    this.$moveHead(this.$slot(count));
    this.$tail -= count;
  }

  /** Gathers the values apart first, so that a bad one stores nothing. */
  private $writeIterable(values: Iterable<A[number]>): number {
    checkIterable<A[number]>(WRITE, values);
    const room = this.$wraps ? this.$slotCount : this.available;
    const expected = isPlainArray(values) ? values.length + 1 : FIRST_STAGE;
    const slotCount = Math.min(expected, room);
    const { mode, $kind: Kind } = this;
    const staged = new TypedArrayDeque<A, Mode>(Kind, slotCount, { mode });
    const taken = addAll(staged, values, (value) => {
      staged.pushBack(value);
      if (staged.isFull()) staged.resize(Math.min(staged.length * 2, room));
    });
    const stored = this.write(staged.toTypedArray() as A & Iterable<A[number]>);
    return this.$wraps ? taken : stored;
  }

  /** The class of the storage. An `A` as its parameter would make `A` invariant. */
  private get $kind(): new (from: number | TypedArray) => A & Block {
    return this.$slots.constructor as new () => A & Block;
  }

  /** The slot of an index from 0 to the capacity. */
  private $slot(index: number): number {
    const slot = this.$head + index;
    return slot < this.$slotCount ? slot : slot - this.$slotCount;
  }

  /** The storage, for a block copy. Throws if its buffer is gone. */
  private $block(): A & Block {
    if (this.$slots.length < this.$slotCount) failTransferred(this.$slots);
    return this.$slots;
  }

  /** The value in a slot. Throws if the buffer is gone. */
  private $read(slot: number): A[number] {
    return this.$slots[slot] ?? failTransferred(this.$slots);
  }

  /** The value at an index that exists. */
  private $item(index: number): A[number] {
    return this.$read(this.$slot(index));
  }
}
