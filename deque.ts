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
import { FIRST_LAYOUT } from "./internal/ring/storage.ts";
import { allocate, type Slots } from "./internal/slots.ts";

export {
  /** Thrown when items do not fit. */
  CapacityError,
  /** The most items that a collection can hold. */
  MAX_CAPACITY,
} from "./internal/errors.ts";
export {
  /** The members of a ring that change nothing. */
  type ReadonlyDeque,
} from "./internal/ring/readonly_deque.ts";

/** Options for {@linkcode Deque}. */
export interface DequeOptions {
  /**
   * How many items to make room for at once, and to keep room for. This is not
   * a bound: for that, use `ArrayDeque`.
   */
  initialCapacity?: number | undefined;
}

/** How many slots a page of a long deque has. */
const PAGE = 4096;
const PAGE_BITS = 12;
const LAST_SLOT = PAGE - 1;

/** The most items that a short deque holds. Its page never reaches `LAST_SLOT`. */
const MAX_SHORT = PAGE / 2 - 1;
/** Most queues stay short, and fit in this many slots. */
const FIRST_SIZE = 8;
/** A page up to this size grows fourfold: allocations cost more than vacant slots. */
const SMALL_SIZE = 256;
/** How many spare pages a long deque keeps as it shrinks. */
const KEPT_SPARES = 5;

const CREATE = "create Deque";

/** The least power of two that is over `count`. */
function powerOver(count: number): number {
  return 1 << (32 - Math.clz32(count));
}

/** How many pages hold `count` items, wherever in its page the front lies. */
function pagesFor(count: number): number {
  return Math.ceil(count / PAGE) + 1;
}

/** Throws for items that are given one by one, or by a bare iterator. */
function refuse(value: unknown): never {
  const rule = "items must be one iterable, as in new Deque([1, 2])";
  fail(TypeError, CREATE, rule, value);
}

/**
 * A double-ended queue with Array's method names. The ends and `at` are O(1). A long
 * one lies in pages, so it grows without copying items, and its memory follows its
 * length.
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
  // The items lie at the *positions* from `$head` up to `$tail`, which wrap at `$mask`.
  // A position's low bits are its slot. A slot without an item holds nothing.
  //
  // A *short* deque is a ring in one page, which it replaces to grow. That page is both
  // `$first` and `$last`, and has `$mask + 1` slots:
  //
  //     [ d e . . . a b c ]     $head = 5, $tail = 2, $mask = 7
  //
  // A *long* deque has a list of pages, front to back, and the mask `MAX_CAPACITY`.
  // With pages of four slots:
  //
  //                   $head                     $tail
  //                     ↓                         ↓
  //     $pages    [ . . a b ]   [ c d e f ]   [ g . . . ]     $spares   [ . . . . ]
  //                 $first                       $last
  //
  // The list runs from the page of `$head` to the page of `$tail`. An end that leaves
  // a page puts it among the spares, and an end that needs one takes it from there.
  //
  // Either kind is full when its length is `$mask`. Each end writes only its own
  // cursor, which is faster than a count that both write.

  declare private $first: Slots<T>;
  declare private $last: Slots<T>;
  declare private $tail: number;
  declare private $mask: number;
  /** The capacity that it must keep. */
  declare private $reserved: number;
  declare private $pages: Slots<T>[] | undefined;
  declare private $spares: Slots<T>[] | undefined;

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
    // A literal is the quickest to allocate, and has holes as all later pages do.
    // deno-lint-ignore no-sparse-arrays
    this.$first = this.$last = [undefined, , , , , , , ,];
    this.$head = this.$tail = this.$reserved = 0;
    this.$mask = FIRST_SIZE - 1;
    this.$layout = FIRST_LAYOUT;
    this.$pages = this.$spares = undefined;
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

  /** How many items are sure to fit, at either end, before the next allocation. */
  get capacity(): number {
    if (this.$pages === undefined) return this.$mask;
    const owned = this.$pages.length + this.$spares!.length;
    return Math.min(Math.max((owned - 1) * PAGE, this.length), MAX_CAPACITY);
  }

  /** The first item, or `undefined` when empty. */
  get front(): T | undefined {
    return this.$first[this.$head & LAST_SLOT];
  }

  /** The last item, or `undefined` when empty. */
  get back(): T | undefined {
    const slot = (this.$tail - 1) & this.$mask & LAST_SLOT;
    return slot === LAST_SLOT ? this.$pages!.at(-2)?.[slot] : this.$last[slot];
  }

  /** The item at `index`, from the back if negative; `undefined` if missing. */
  at(index: number): T | undefined {
    index = Math.trunc(index) || 0;
    const length = (this.$tail - this.$head) & this.$mask;
    if (index < 0) index += length;
    if (index < 0 || index >= length) return undefined;
    return this.$item(index);
  }

  /**
   * Adds `items` at the back, and gives the new length. O(1) each.
   *
   * @throws {CapacityError} If the length would pass `MAX_CAPACITY`.
   */
  push(...items: T[]): number {
    if (items.length !== 1) return this.$pushAll(items);
    const item = items[0] as T;
    const tail = this.$tail;
    const length = (tail - this.$head) & this.$mask;
    const slot = tail & LAST_SLOT;
    if (length === this.$mask || slot === LAST_SLOT) {
      return this.$pushAtEdge(item);
    }
    this.$last[slot] = item;
    this.$tail = (tail + 1) & this.$mask;
    return length + 1;
  }

  /**
   * Adds `items` at the front, in the order given, and gives the new length.
   * O(1) each.
   *
   * @throws {CapacityError} If the length would pass `MAX_CAPACITY`.
   */
  unshift(...items: T[]): number {
    if (items.length !== 1) return this.$unshiftAll(items);
    const item = items[0] as T;
    const head = (this.$head - 1) & this.$mask;
    const length = (this.$tail - this.$head) & this.$mask;
    const slot = head & LAST_SLOT;
    if (length === this.$mask || slot === LAST_SLOT) {
      return this.$unshiftAtEdge(item);
    }
    this.$first[slot] = item;
    this.$head = head;
    return length + 1;
  }

  /** Removes and gives the last item; `undefined` when empty. O(1). */
  pop(): T | undefined {
    if (this.$tail === this.$head) return undefined;
    const tail = (this.$tail - 1) & this.$mask;
    const slot = tail & LAST_SLOT;
    if (slot === LAST_SLOT) return this.$popAtEdge();
    const page = this.$last;
    const item = page[slot];
    page[slot] = undefined;
    this.$tail = tail;
    return item;
  }

  /** Removes and gives the first item; `undefined` when empty. O(1). */
  shift(): T | undefined {
    const head = this.$head;
    if (head === this.$tail) return undefined;
    const slot = head & LAST_SLOT;
    if (slot === LAST_SLOT) return this.$shiftAtEdge();
    const page = this.$first;
    const item = page[slot];
    page[slot] = undefined;
    this.$head = (head + 1) & this.$mask;
    return item;
  }

  /** Removes all items and keeps the capacity. O(n). */
  clear(): void {
    this.$makeRoom(0); // So that as many fit again, at either end.
    this.$fill(0, this.length, undefined);
    if (this.$pages !== undefined) this.$turnPages(0, 0);
    this.$head = this.$tail = 0;
  }

  /**
   * Makes room for `additional` more items, and keeps that much capacity until
   * `shrinkToFit`. O(additional) if it allocates.
   *
   * @throws {RangeError} Unless `additional` is an integer from 0 to
   * `MAX_CAPACITY - length`.
   */
  reserve(additional: number): void {
    const length = this.length;
    const room = MAX_CAPACITY - length;
    checkInteger("reserve in deque", "count", additional, room);
    this.$reserved = Math.max(this.$reserved, length + additional);
    this.$makeRoom(additional);
  }

  /** Gives back all the capacity it can, what was reserved too. */
  shrinkToFit(): void {
    this.$reserved = 0;
    const length = this.length;
    if (length > MAX_SHORT) this.$spares!.length = 0;
    else this.$relocate(Math.max(powerOver(length), FIRST_SIZE));
  }

  // The edges. Each makes its calls before it touches an item or a cursor, so that an
  // operation on one item has changed nothing if it overflows the stack.

  /** Pushes where the deque may be full, or `item` may fill the last page. */
  private $pushAtEdge(item: T): number {
    const length = this.length + 1;
    if (length > this.$mask) this.$grow(length);
    const page = this.$last;
    const slot = this.$tail & LAST_SLOT;
    if (slot === LAST_SLOT) {
      const next = this.$takePage();
      this.$pages!.push(next);
      this.$last = next;
    }
    page[slot] = item;
    this.$tail = (this.$tail + 1) & this.$mask;
    return length;
  }

  /** Unshifts where the deque may be full, or `item` may need a new first page. */
  private $unshiftAtEdge(item: T): number {
    const length = this.length + 1;
    if (length > this.$mask) this.$grow(length);
    const head = (this.$head - 1) & this.$mask;
    const slot = head & LAST_SLOT;
    if (slot === LAST_SLOT) {
      const next = this.$takePage();
      this.$pages!.unshift(next);
      this.$first = next;
    }
    this.$first[slot] = item;
    this.$head = head;
    return length;
  }

  /** Pops where the last page is empty. */
  private $popAtEdge(): T {
    this.$trim();
    const pages = this.$pages!;
    const spares = this.$spares!;
    spares[spares.length] = pages.pop()!;
    const page = this.$last = pages[pages.length - 1]!;
    const item = page[LAST_SLOT] as T;
    page[LAST_SLOT] = undefined;
    this.$tail = (this.$tail - 1) & this.$mask;
    return item;
  }

  /** Shifts the only item of the first page. */
  private $shiftAtEdge(): T {
    this.$trim();
    const pages = this.$pages!;
    const spares = this.$spares!;
    pages.splice(0, 1); // On Bun, `shift` is several times slower.
    const page = spares[spares.length] = this.$first;
    this.$first = pages[0]!;
    const item = page[LAST_SLOT] as T;
    page[LAST_SLOT] = undefined;
    this.$head = (this.$head + 1) & this.$mask;
    return item;
  }

  /** Pushes all of `items`, or none. Most often they fit in the last page. */
  private $pushAll(items: T[]): number {
    const { $last: page, $tail: tail, $mask: mask } = this;
    const length = this.length + items.length;
    const slot = tail & LAST_SLOT;
    if (length > mask || slot + items.length > LAST_SLOT) {
      this.$makeRoom(items.length);
      for (let i = 0; i < items.length; i++) this.$pushAtEdge(items[i] as T);
    } else {
      for (let i = 0; i < items.length; i++) page[(slot + i) & mask] = items[i];
      this.$tail = (tail + items.length) & mask;
    }
    return length;
  }

  /** Unshifts all of `items`, or none. */
  private $unshiftAll(items: T[]): number {
    this.$makeRoom(items.length);
    for (let i = items.length; i-- > 0;) this.$unshiftAtEdge(items[i] as T);
    return this.length;
  }

  /** The page of an index. */
  protected $page(index: number): Slots<T> {
    const pages = this.$pages;
    if (pages === undefined) return this.$first;
    return pages[((this.$head & LAST_SLOT) + index) >> PAGE_BITS]!;
  }

  /** The slot of an index, in its page. */
  protected $slot(index: number): number {
    return (this.$head + index) & this.$mask & LAST_SLOT;
  }

  /** The item at an index that exists. */
  protected $item(index: number): T {
    const { $pages: pages, $head: head } = this;
    if (pages === undefined) {
      return this.$first[(head + index) & this.$mask] as T;
    }
    const offset = (head & LAST_SLOT) + index;
    return pages[offset >> PAGE_BITS]![offset & LAST_SLOT] as T;
  }

  /** Allocates until `count` more items fit, at either end. */
  protected $makeRoom(count: number): void {
    const length = this.length + count;
    if (length > this.$mask) this.$grow(length);
    const { $pages: pages, $spares: spares } = this;
    if (pages === undefined) return;
    const wanted = pagesFor(length) - pages.length;
    while (spares!.length < wanted) spares!.push(this.$allocate(PAGE));
  }

  /** Moves both ends. */
  protected $setSpan(start: number, length: number): void {
    if (this.$pages !== undefined) this.$turnPages(start, length);
    this.$head = (this.$head + start) & this.$mask;
    this.$tail = (this.$head + length) & this.$mask;
  }

  /** Removes a range, and then gives surplus spares back. */
  protected override $close(index: number, count: number): void {
    super.$close(index, count);
    if (count > 0 && this.$pages !== undefined) this.$trim();
  }

  /** In a short deque, this loop takes half the time of going by runs. */
  protected override $remove(index: number): void {
    if (this.$pages !== undefined) return super.$remove(index);
    const { $first: page, $head: head, $mask: mask } = this;
    const step = index < this.length - index ? -1 : 1;
    const end = step < 0 ? head : (this.$tail - 1) & mask;
    for (let slot = (head + index) & mask; slot !== end;) {
      const next = (slot + step) & mask;
      page[slot] = page[next];
      slot = next;
    }
    page[end] = undefined;
    if (step < 0) this.$head = (head + 1) & mask;
    else this.$tail = end;
  }

  /** Leaves in the list just the pages of the `length` items from index `start` on. */
  private $turnPages(start: number, length: number): void {
    const pages = this.$pages!;
    const spares = this.$spares!;
    const offset = (this.$head & LAST_SLOT) + start;
    const first = offset >> PAGE_BITS;
    const end = ((offset + length) >> PAGE_BITS) + 1;
    if (first === 0 && end === pages.length) return;
    while (pages.length > end) spares.push(pages.pop()!);
    if (first > 0) spares.push(...pages.splice(0, first));
    for (let i = first; i < 0; i++) pages.unshift(this.$takePage());
    while (pages.length < end - first) pages.push(this.$takePage());
    this.$first = pages[0]!;
    this.$last = pages[pages.length - 1]!;
  }

  /** Moves a short deque to a page for `count` items, or to a long deque's first. */
  private $grow(count: number): void {
    if (count > MAX_CAPACITY) throw noRoom("add to deque", MAX_CAPACITY, count);
    if (count <= MAX_SHORT) {
      const least = this.$mask < SMALL_SIZE ? this.$mask * 4 : 0;
      return this.$relocate(powerOver(Math.max(count, least)));
    }
    this.$relocate(PAGE);
    this.$pages = [this.$first];
    this.$spares = [];
    this.$mask = MAX_CAPACITY;
  }

  /** Drops the spares that are beyond both `KEPT_SPARES` and the reservation. */
  private $trim(): void {
    const reserved = pagesFor(this.$reserved) - this.$pages!.length;
    const kept = Math.max(reserved, KEPT_SPARES);
    if (this.$spares!.length <= kept) return;
    this.$spares!.length = kept;
    // An array keeps the room that it once needed, and a copy has none to spare.
    if (this.$pages!.length <= 2) this.$pages = this.$pages!.slice();
  }

  /** A page to put in the list: a spare, or else a new one. */
  private $takePage(): Slots<T> {
    this.$layout = {};
    return this.$spares!.pop() ?? this.$allocate(PAGE);
  }

  /** A vacant page, ready for the kind of value that the deque holds. */
  private $allocate(size: number): Slots<T> {
    return allocate(size, this.$first[this.$head & LAST_SLOT]);
  }

  /** Moves the items to the start of one new page of `size` slots. */
  private $relocate(size: number): void {
    const length = this.length;
    const page = this.$allocate(size);
    for (let i = 0; i < length; i++) page[i] = this.$item(i);
    this.$first = this.$last = page;
    this.$pages = this.$spares = undefined;
    this.$head = 0;
    this.$tail = length;
    this.$mask = size - 1;
    this.$layout = {};
  }

  /** A deque of `items` with the same reserved capacity. */
  protected $spawn(items: T[]): this {
    const Class = this.constructor as typeof Deque;
    return new Class(items, { initialCapacity: this.$reserved }) as this;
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

  /** Checks the constructor's arguments, and applies them. */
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
}
