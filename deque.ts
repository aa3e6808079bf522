/**
 * {@linkcode Deque}: a double-ended queue that grows and shrinks by itself.
 *
 * @module
 */

import { BuiltinIterator } from "./internal/builtin_iterator.ts";
import { toCallback } from "./internal/callbacks.ts";
import {
  checkFunction,
  checkInteger,
  checkIterable,
  isIterable,
  isPlainArray,
} from "./internal/checks.ts";
import { checkLength, MAX_CAPACITY } from "./internal/errors.ts";
import { toInteger } from "./internal/indexes.ts";
import { CREATE, initialCapacityOf } from "./internal/deque/arguments.ts";
import {
  clearSlots,
  PAGE,
  removeSlot,
  rotateSlots,
  sizeAfter,
  sizeFor,
} from "./internal/deque/page.ts";
import {
  addPages,
  hasExcessSpares,
  hasPages,
  type PageList,
  recentred,
  roomIn,
  tableFits,
  trimPages,
} from "./internal/deque/page_list.ts";
import { isList, Ring } from "./internal/ring/ring.ts";
import { FIRST_LAYOUT } from "./internal/ring/storage.ts";
import { allocate, type Slots } from "./internal/slots.ts";

export {
  /** Thrown when items do not fit. */
  CapacityError,
  /** The most items that a collection can hold. */
  MAX_CAPACITY,
} from "./internal/errors.ts";
import { setUpClass } from "./internal/set_up_class.ts";
export {
  /** The members of a deque that change nothing. */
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

// These follow from `PAGE`. They are written out, since V8 checks an imported name at
// each use.
const PAGE_BITS = 12;
const LAST_SLOT = 4095;

/** The mask of a long deque, whose positions never wrap. */
const NO_WRAP = -1;

/** Whether two positions are in the same page, as all are in a short deque. */
function inOnePage(a: number, b: number): boolean {
  return (a ^ b) >> PAGE_BITS === 0;
}

/**
 * A double-ended queue with Array's method names. The ends and `at` are O(1). A long
 * one is stored in pages, so it grows without copying items, and its memory follows its
 * length.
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
  // The items are stored at the *positions* from `$head` up to `$tail`, which wrap at
  // `$mask`. A position's low bits are its slot. A slot without an item holds nothing.
  //
  // A *short* deque is a ring in one page, `$first`, which it replaces to grow. That
  // page has `$mask + 1` slots, so few that none is `LAST_SLOT`:
  //
  //     [ d e . . . a b c ]     $head = 5, $tail = 2, $mask = 7
  //
  // A *long* deque has a `$list` of pages, and its positions never wrap. A position's
  // high bits are the number of its page. With pages of four slots:
  //
  //              $head = 6                $tail = 13
  //                ↓                         ↓
  //          [ . . a b ]   [ c d e f ]   [ g . . . ]
  //            $first     $list.table[2]    $last
  //
  // The pages from that of `$head` to that of `$tail` always exist. Each is held
  // only once, since tools such as klona and immer copy an array once for each field
  // that refers to it. So `$last` is `undefined` while both ends are in one page.
  //
  // Either kind is full when its length is `$limit`. Each end writes only its own
  // cursor, which is faster than a count that both write.
  //
  // A framework may run a reader after each write to a field. So while several fields
  // disagree `$mask` is 0, which makes the deque look empty. A removal moves its cursor
  // before it empties the slot, so that a frozen deque throws with the item in place.

  declare private $first: Slots<T>;
  declare private $last: Slots<T> | undefined;
  declare private $mask: number;
  declare private $limit: number;
  /** The capacity that it must keep. */
  declare private $reserved: number;
  declare private $list: PageList<T> | undefined;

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
   * @example
   * ```ts
   * import { assertEquals } from "@std/assert";
   * import { Deque } from "@ringlet/deque";
   *
   * assertEquals(new Deque("abc").toArray(), ["a", "b", "c"]);
   * ```
   *
   * @throws {CapacityError} If there are more than `MAX_CAPACITY`.
   */
  constructor(items: Iterable<T> | null | undefined, options?: DequeOptions);
  constructor(
    first?: Iterable<T> | DequeOptions | null,
    options?: DequeOptions,
  ) {
    super();
    // A literal is the quickest to allocate, and this one is as `allocate` makes them.
    // deno-lint-ignore no-sparse-arrays
    this.$first = [, , , , , , , null as T];
    this.$first[7] = undefined;
    this.$last = undefined;
    this.$head = this.$tail = 0;
    this.$mask = this.$limit = 7; // One less than those slots.
    // Bun reads the first six fields fastest, so those are the ones that the ends use.
    this.$reserved = this.$origin = 0;
    this.$layout = FIRST_LAYOUT;
    this.$list = undefined;
    if (first !== undefined || options !== undefined) {
      this.$reserved = initialCapacityOf(first, options);
      this.$makeRoom(this.$reserved);
      if (isPlainArray(first)) this.$append(first);
      else if (isIterable<T>(first)) this.$extend(first, false);
    }
  }

  /**
   * Creates a deque from an iterable or an array-like, as `Array.from` does. On a
   * subclass it makes that subclass, but is typed `Deque`: write `new Sub(items)`.
   *
   * @throws {TypeError} If `items` has neither an iterator nor a `length`.
   * @throws {RangeError} If there are more than `MAX_CAPACITY` items.
   */
  static from<T>(items: Iterable<T> | ArrayLike<T>): Deque<T>;
  /**
   * Creates a deque of what `convert` returns for each of `items`.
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
    convert?: (item: T, index: number) => unknown,
    thisArg?: unknown,
  ): Deque<unknown> {
    if (convert === undefined) {
      if (this === Deque && isIterable(items)) return new Deque(items);
      convert = (item) => item;
    }
    checkFunction(CREATE, "callback", convert);
    convert = toCallback(convert, thisArg);
    const deque = new this<unknown>();
    if (!isIterable(items) && items?.length !== undefined) {
      deque.$makeRoom(toInteger(items.length));
      items = [].values.call(items);
    }
    checkIterable<T>(CREATE, items);
    if (isPlainArray(items)) deque.$makeRoom(items.length);
    for (const item of items) deque.push(convert(item, deque.length));
    return deque;
  }

  /** @ignore */
  private static $setUp = /* @__PURE__ */ setUpClass(this, "Deque");

  /**
   * How many items it holds.
   *
   * @example
   * ```ts
   * import { assertEquals } from "@std/assert";
   * import { Deque } from "@ringlet/deque";
   *
   * assertEquals(new Deque(["a", "b"]).length, 2);
   * ```
   */
  get length(): number {
    return (this.$tail - this.$head) & this.$mask;
  }

  /** How many items are sure to fit, at either end, before the next allocation. */
  get capacity(): number {
    if (this.$list === undefined) return this.$limit;
    const sure = Math.max(roomIn(this.$list), this.length);
    return Math.min(sure, MAX_CAPACITY);
  }

  /**
   * The first item, or `undefined` when empty.
   *
   * @example
   * ```ts
   * import { assertEquals } from "@std/assert";
   * import { Deque } from "@ringlet/deque";
   *
   * assertEquals(new Deque(["a", "b"]).front, "a");
   * ```
   */
  get front(): T | undefined {
    const head = this.$head;
    return head === this.$tail ? undefined : this.$first[head & LAST_SLOT];
  }

  /**
   * The last item, or `undefined` when empty.
   *
   * @example
   * ```ts
   * import { assertEquals } from "@std/assert";
   * import { Deque } from "@ringlet/deque";
   *
   * assertEquals(new Deque(["a", "b"]).back, "b");
   * ```
   */
  get back(): T | undefined {
    if (this.$head === this.$tail) return undefined;
    const slot = (this.$tail - 1) & this.$mask & LAST_SLOT;
    if (slot === LAST_SLOT) return this.$item(this.length - 1);
    return (this.$last ?? this.$first)[slot];
  }

  /**
   * The item at `index`, from the back if negative, or `undefined` if it is missing.
   *
   * @example
   * ```ts
   * import { assertEquals } from "@std/assert";
   * import { Deque } from "@ringlet/deque";
   *
   * const deque = new Deque(["a", "b"]);
   * assertEquals(deque.at(0), "a");
   * assertEquals(deque.at(-1), "b");
   * assertEquals(deque.at(2), undefined);
   * ```
   */
  at(index: number): T | undefined {
    index = Math.trunc(index) || 0;
    const length = (this.$tail - this.$head) & this.$mask;
    if (index < 0) index += length;
    if (index < 0 || index >= length) return undefined;
    return this.$item(index);
  }

  /**
   * Iterates the items, front to back. Live and by index, as an array is.
   *
   * @example
   * ```ts
   * import { assertEquals } from "@std/assert";
   * import { Deque } from "@ringlet/deque";
   *
   * assertEquals([...new Deque(["a", "b"])], ["a", "b"]);
   * ```
   */
  [Symbol.iterator](): IteratorObject<T, undefined> {
    return new DequeIterator(this);
  }

  /** Iterates the items, as `for…of` does. */
  values(): IteratorObject<T, undefined> {
    return new DequeIterator(this);
  }

  /**
   * Adds `items` at the back, and returns the new length. O(1) each.
   *
   * @example
   * ```ts
   * import { assertEquals } from "@std/assert";
   * import { Deque } from "@ringlet/deque";
   *
   * const deque = new Deque(["a"]);
   * assertEquals(deque.push("b", "c"), 3);
   * assertEquals(deque.toArray(), ["a", "b", "c"]);
   * ```
   *
   * @throws {CapacityError} If the length would exceed `MAX_CAPACITY`.
   */
  push(...items: T[]): number {
    // `items` does not escape, so the engine need not allocate it.
    const count = items.length;
    if (count === 1) return this.$push(items[0] as T);
    this.$makeRoom(count);
    for (let i = 0; i < count; i++) this.$push(items[i] as T);
    return this.length;
  }

  /**
   * Adds `items` at the front, in the order given, and returns the new length. O(1)
   * each.
   *
   * @example
   * ```ts
   * import { assertEquals } from "@std/assert";
   * import { Deque } from "@ringlet/deque";
   *
   * const deque = new Deque(["c"]);
   * assertEquals(deque.unshift("a", "b"), 3);
   * assertEquals(deque.toArray(), ["a", "b", "c"]);
   * ```
   *
   * @throws {CapacityError} If the length would exceed `MAX_CAPACITY`.
   */
  unshift(...items: T[]): number {
    const count = items.length;
    if (count === 1) return this.$unshift(items[0] as T);
    this.$makeRoom(count);
    for (let i = count - 1; i >= 0; i--) this.$unshift(items[i] as T);
    return this.length;
  }

  /**
   * Removes and returns the last item, or `undefined` when empty. O(1).
   *
   * @example
   * ```ts
   * import { assertEquals } from "@std/assert";
   * import { Deque } from "@ringlet/deque";
   *
   * const deque = new Deque(["a", "b"]);
   * assertEquals(deque.pop(), "b");
   * assertEquals(deque.toArray(), ["a"]);
   * ```
   */
  pop(): T | undefined {
    if (this.$tail === this.$head) return undefined;
    if (this.$mask === NO_WRAP) return this.$popFromLong();
    const tail = (this.$tail - 1) & this.$mask;
    const page = this.$first;
    const item = page[tail];
    this.$tail = tail;
    page[tail] = undefined;
    return item;
  }

  /**
   * Removes and returns the first item, or `undefined` when empty. O(1).
   *
   * @example
   * ```ts
   * import { assertEquals } from "@std/assert";
   * import { Deque } from "@ringlet/deque";
   *
   * const deque = new Deque(["a", "b"]);
   * assertEquals(deque.shift(), "a");
   * assertEquals(deque.toArray(), ["b"]);
   * ```
   */
  shift(): T | undefined {
    const head = this.$head;
    if (head === this.$tail) return undefined;
    const slot = head & LAST_SLOT;
    if (slot === LAST_SLOT) return this.$shiftAtEdge();
    const page = this.$first;
    const item = page[slot];
    this.$head = (head + 1) & this.$mask;
    page[slot] = undefined;
    return item;
  }

  /**
   * Removes all items. It keeps room for as many again, and for what was reserved, and
   * frees any other pages. O(n).
   *
   * @example
   * ```ts
   * import { assertEquals } from "@std/assert";
   * import { Deque } from "@ringlet/deque";
   *
   * const deque = new Deque(["a", "b"]);
   * deque.clear();
   * assertEquals(deque.length, 0);
   * ```
   */
  clear(): void {
    const length = this.length;
    const room = Math.max(length, this.$reserved);
    this.$fill(0, length, undefined);
    if (this.$list === undefined) {
      this.$head = this.$tail = 0;
      return;
    }
    // The next item takes the last slot of a page, so its removal frees the spares.
    this.$setSpan(LAST_SLOT - this.$slot(0), 0);
    if (sizeFor(room) < PAGE) return this.$relocate(sizeFor(room));
    this.$reservePages(room);
    trimPages(this.$list, this.$head, this.$tail, room, 0);
    this.$ensureTable(0, 0);
  }

  /**
   * Makes room for `additional` more items, and keeps that much capacity until
   * `shrinkToFit`. O(additional) if it allocates.
   *
   * @example
   * ```ts
   * import { assertEquals } from "@std/assert";
   * import { Deque } from "@ringlet/deque";
   *
   * const deque = new Deque(["a", "b"]);
   * deque.reserve(1000);
   * assertEquals(deque.capacity >= 1002, true);
   * ```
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
    this.$reservePages(this.$reserved);
  }

  /** Frees all the capacity that it can, including what was reserved. */
  shrinkToFit(): void {
    this.$reserved = 0;
    const size = sizeFor(this.length);
    if (size < PAGE) return this.$relocate(size);
    trimPages(this.$list!, this.$head, this.$tail, 0, 0);
    this.$ensureTable(0, this.length);
  }

  // One item has methods of its own, which are short enough for Bun to inline.

  /** Adds one item at the back. */
  private $push(item: T): number {
    const tail = this.$tail;
    const mask = this.$mask;
    const length = (tail - this.$head) & mask;
    if (length < mask) { // It is short, and has room.
      this.$first[tail] = item;
      this.$tail = (tail + 1) & mask;
      return length + 1;
    }
    const slot = tail & LAST_SLOT;
    if (length === this.$limit || slot === LAST_SLOT) {
      return this.$pushAtEdge(item);
    }
    (this.$last ?? this.$first)[slot] = item;
    this.$tail = tail + 1;
    return length + 1;
  }

  /** Adds one item at the front. */
  private $unshift(item: T): number {
    const head = (this.$head - 1) & this.$mask;
    const length = (this.$tail - this.$head) & this.$mask;
    const slot = head & LAST_SLOT;
    if (length === this.$limit || slot >= LAST_SLOT - 1) {
      return this.$unshiftAtEdge(item);
    }
    this.$first[slot] = item;
    this.$head = head;
    return length + 1;
  }

  /** Removes the last item of a long deque. */
  private $popFromLong(): T {
    const tail = this.$tail - 1;
    const slot = tail & LAST_SLOT;
    if (slot === LAST_SLOT) return this.$popAtEdge();
    const page = this.$last ?? this.$first;
    const item = page[slot] as T;
    this.$tail = tail;
    page[slot] = undefined;
    return item;
  }

  // The edges. Each makes its calls before it touches an item or a cursor, so that an
  // operation on one item has changed nothing if it overflows the stack.

  /** Pushes where the deque may be full, or `item` may fill the last page. */
  private $pushAtEdge(item: T): number {
    const length = this.length + 1;
    if (length > this.$limit) this.$grow(length);
    const page = this.$last ?? this.$first;
    const slot = this.$tail & LAST_SLOT;
    if (slot === LAST_SLOT) {
      this.$ensurePages(0, length);
      this.$moveCursors(0, 1);
    } else {
      this.$tail = (this.$tail + 1) & this.$mask;
    }
    page[slot] = item;
    return length;
  }

  /** Unshifts where the deque may be full, or `item` may need a new first page. */
  private $unshiftAtEdge(item: T): number {
    const length = this.length + 1;
    if (length > this.$limit) this.$grow(length);
    // After `clear`, the first item takes the last slot of a page from this side too.
    if (length === 1 && this.$hasExcessSpares()) this.$setSpan(1, 0);
    const head = (this.$head - 1) & this.$mask;
    if ((head & LAST_SLOT) === LAST_SLOT) {
      this.$ensurePages(-1, length - 1);
      this.$moveCursors(-1, 0);
    } else {
      this.$head = head;
    }
    this.$first[this.$head & LAST_SLOT] = item;
    return length;
  }

  /** Pops where the last page is empty. */
  private $popAtEdge(): T {
    this.$freeSpares();
    this.$moveCursors(0, -1);
    const page = this.$last ?? this.$first;
    const item = page[LAST_SLOT] as T;
    page[LAST_SLOT] = undefined;
    return item;
  }

  /** Shifts the only item of the first page. */
  private $shiftAtEdge(): T {
    this.$freeSpares();
    const page = this.$first;
    this.$moveCursors(1, 0);
    const item = page[LAST_SLOT] as T;
    page[LAST_SLOT] = undefined;
    return item;
  }

  /** @ignore */
  protected $length(): number {
    return (this.$tail - this.$head) & this.$mask;
  }

  /** @ignore */
  protected $evicted(): number {
    return 0;
  }

  /** The page of a position from `$head` to `$tail`. */
  private $pageAt(position: number): Slots<T> {
    // `inOnePage`, written out: with the calls, Bun finds `at` too large to inline.
    if ((position ^ this.$head) <= LAST_SLOT) return this.$first;
    if ((position ^ this.$tail) <= LAST_SLOT) return this.$last!;
    return this.$list!.table[position >> PAGE_BITS]!;
  }

  /** @ignore */
  protected $page(index: number): Slots<T> {
    return this.$pageAt((this.$head + index) & this.$mask);
  }

  /** @ignore */
  protected $slot(index: number): number {
    return (this.$head + index) & this.$mask & LAST_SLOT;
  }

  /** @ignore */
  protected $item(index: number): T {
    // A read in each branch is faster on V8 than one read from the result of `$pageAt`.
    const position = (this.$head + index) & this.$mask;
    const slot = position & LAST_SLOT;
    if ((position ^ this.$head) <= LAST_SLOT) return this.$first[slot] as T;
    if ((position ^ this.$tail) <= LAST_SLOT) return this.$last![slot] as T;
    return this.$list!.table[position >> PAGE_BITS]![slot] as T;
  }

  /**
   * Makes sure that `count` more items fit. A long deque gets pages as it needs them.
   * @ignore
   */
  protected $makeRoom(count: number): void {
    const length = this.length + count;
    if (length > this.$limit) this.$grow(length);
  }

  /** @ignore */
  protected $setSpan(start: number, length: number): void {
    const head = (this.$head + start) & this.$mask;
    const tail = (head + length) & this.$mask;
    if (!inOnePage(head, this.$head) || !inOnePage(tail, this.$tail)) {
      const end = start + length;
      this.$ensurePages(Math.min(start, 0), Math.max(end, this.length));
      return this.$moveCursors(start, end - this.length);
    }
    this.$head = head;
    this.$tail = tail;
  }

  /**
   * Removes items from one end, and then frees excess spare pages.
   * @ignore
   */
  protected override $drop(count: number, atFront: boolean): void {
    const mask = this.$mask;
    const start = atFront ? this.$head : (this.$tail - count) & mask;
    const end = (start + count) & mask;
    if (inOnePage(start, end)) {
      if (atFront) this.$head = end;
      else this.$tail = start;
      clearSlots(this.$pageAt(start), mask & LAST_SLOT, start, count);
    } else {
      super.$drop(count, atFront);
    }
    if (count > 0) this.$freeSpares();
  }

  /** @ignore */
  protected $remove(index: number): void {
    const head = this.$head;
    const mask = this.$mask;
    const atFront = index < this.length - index;
    const gap = (head + index) & mask;
    const end = atFront ? head : (this.$tail - 1) & mask;
    if (!inOnePage(gap, end) || (end & LAST_SLOT) === LAST_SLOT) {
      return this.$closeGap(index, 1);
    }
    if (atFront) this.$head = (head + 1) & mask;
    else this.$tail = end;
    removeSlot(this.$pageAt(end), mask & LAST_SLOT, gap, end, atFront ? -1 : 1);
  }

  /** @ignore */
  protected $rotate(steps: number): void {
    const head = (this.$head - steps) & this.$mask;
    const tail = (this.$tail - steps) & this.$mask;
    if (!inOnePage(head, this.$head) || !inOnePage(tail, this.$tail)) {
      return this.$rotateAtEdge(steps);
    }
    this.$head = head;
    this.$tail = tail;
    const last = this.$last ?? this.$first;
    rotateSlots(this.$first, last, this.$mask & LAST_SLOT, head, tail, steps);
  }

  /** Rotates over the edge of a page, by the ends of this class and not of a subclass. */
  private $rotateAtEdge(steps: number): void {
    const { pop, shift } = Deque.prototype;
    for (; steps > 0; steps--) this.$unshift(pop.call(this));
    for (; steps < 0; steps++) this.$push(shift.call(this));
  }

  /** Moves the ends of a long deque by so many positions, to pages that it has. */
  private $moveCursors(headSteps: number, tailSteps: number): void {
    const { $head: head, $tail: tail } = this;
    const { table } = this.$list!;
    const first = (head + headSteps) >> PAGE_BITS;
    const last = (tail + tailSteps) >> PAGE_BITS;
    this.$mask = 0;
    table[tail >> PAGE_BITS] = this.$last;
    table[head >> PAGE_BITS] = this.$first;
    this.$first = table[first]!;
    table[first] = undefined;
    this.$last = table[last];
    table[last] = undefined;
    this.$head = head + headSteps;
    this.$tail = tail + tailSteps;
    this.$mask = NO_WRAP;
  }

  /** Moves a short deque to a page for `count` items, or to a long deque's first. */
  private $grow(count: number): void {
    checkLength("add to deque", count);
    this.$relocate(sizeAfter(this.$first.length, count));
    this.$reservePages(this.$reserved);
  }

  /** Allocates enough pages in a long deque for `count` items, wherever its ends go. */
  private $reservePages(count: number): void {
    if (this.$list === undefined || roomIn(this.$list) >= count) return;
    this.$ensurePages(0, Math.ceil(count / PAGE) * PAGE);
  }

  /**
   * Makes sure that a long deque has pages for the indexes `from` up to `to`, which
   * span the items.
   */
  private $ensurePages(from: number, to: number): void {
    if (hasPages(this.$list!, this.$head + from, this.$head + to)) return;
    this.$ensureTable(from, to);
    this.$layout = {};
    addPages(this.$list!, this.$head + from, this.$head + to);
  }

  /** Whether it has more spare pages than it keeps as it shrinks. */
  private $hasExcessSpares(): boolean {
    return this.$list !== undefined &&
      hasExcessSpares(this.$list, this.$head, this.$tail, this.$reserved);
  }

  /** Frees the excess spare pages. */
  private $freeSpares(): void {
    if (!this.$hasExcessSpares()) return;
    trimPages(this.$list!, this.$head, this.$tail, this.$reserved);
    this.$ensureTable(0, this.length);
  }

  /** Moves the cursors to a new table, unless the old one fits those indexes. */
  private $ensureTable(from: number, to: number): void {
    const list = this.$list!;
    if (tableFits(list, this.$head + from, this.$head + to)) return;
    const next = recentred(list, this.$head + from, this.$head + to);
    const offset = (next.start - list.start) * PAGE;
    this.$mask = 0;
    this.$list = next;
    this.$head += offset;
    this.$tail += offset;
    this.$layout = {};
    this.$mask = NO_WRAP;
  }

  /** Moves the items to the start of one new page of `size` slots. */
  private $relocate(size: number): void {
    const length = this.length;
    const page = allocate<T>(size);
    for (let i = 0; i < length; i++) page[i] = this.$item(i);
    const list = size === PAGE
      ? { table: [undefined], start: 0, end: 1 }
      : undefined;
    this.$mask = 0;
    this.$first = page;
    this.$last = undefined;
    this.$list = list;
    this.$head = 0;
    this.$tail = length;
    this.$layout = {};
    this.$limit = list === undefined ? size - 1 : MAX_CAPACITY;
    this.$mask = list === undefined ? size - 1 : NO_WRAP;
  }

  /** @ignore */
  protected $createLike(items: T[]): this {
    const Class = this.constructor as typeof Deque;
    return new Class(items, { initialCapacity: this.$reserved }) as this;
  }

  /**
   * Adds all of `items`, or none if they exceed `MAX_CAPACITY`.
   * @ignore
   */
  protected $extend(items: Iterable<T>, atFront: boolean): number {
    if (isList(items)) {
      this.$makeRoom(items.length);
      if (!atFront) return this.$append(items.slice());
    }
    let taken = 0;
    for (const item of items) {
      if (this.length === MAX_CAPACITY) {
        this.$drop(Math.min(taken, MAX_CAPACITY), atFront);
        this.$makeRoom(taken + 1); // Throws, now that the call is undone.
      }
      if (atFront) this.$unshift(item);
      else this.$push(item);
      taken++;
    }
    return taken;
  }
}

/** Yields the items of a `Deque` from front to back, live. It has no evictions to follow. */
class DequeIterator<T> extends BuiltinIterator<T> {
  declare protected source: Deque<T>;
  /** The next index, or -1 once done. It then stays done, as an array's iterator does. */
  declare private index: number;

  constructor(deque: Deque<T>) {
    super();
    this.source = deque;
    this.index = 0;
  }

  next(): IteratorResult<T, undefined> {
    const { source, index } = this;
    // Not `length`, or a subclass would make this loop four times as slow on Bun.
    const length = (source["$tail"] - source["$head"]) & source["$mask"];
    let value: T | undefined;
    let done = true;
    if (index >= 0 && index < length) {
      value = source["$item"](index);
      done = false;
      this.index = index + 1;
    } else {
      this.index = -1;
    }
    return { value, done } as IteratorResult<T, undefined>;
  }
}
