import { MAX_CAPACITY, noRoom } from "../errors.ts";
import { allocate, type Slots } from "../slots.ts";
import { Ring } from "./ring.ts";

const SHIFT = 12;
const PAGE = 1 << SHIFT;
const LAST = PAGE - 1;

/** The most items that a short ring holds. No slot of its page is then `LAST`. */
const SHORT = PAGE / 2 - 1;
/** Most queues stay short, and fit in this many slots. */
const FIRST_SIZE = 8;
/** A page up to this size grows fourfold: allocations cost more than vacant slots. */
const SMALL_SIZE = 256;
/** How much capacity beyond its length a long ring keeps as it shrinks. */
const SLACK = 5 * PAGE;

/** The least power of two that is over `count`. */
function powerOver(count: number): number {
  return 1 << (32 - Math.clz32(count));
}

/**
 * The storage of a `Deque`: a plain ring while it is short, and a ring of pages once
 * it is long.
 *
 * @internal
 */
export abstract class PagedRing<T> extends Ring<T> {
  // The items lie at the *positions* from `$head` up to `$tail`, which wrap at
  // `$mask`. A position's page is `position >> SHIFT`, and its slot `position & LAST`.
  // With pages of four slots, and the items e to j:
  //
  //                          $tail                   $head
  //                            ↓                       ↓
  //   $pages   [ g h i j ]   [ . . . . ]   none  [ . . e f ]    $spares   [ . . . . ]
  //                             $last               $first
  //
  // - The table has a page just for the positions from `$head` to `$tail`, both
  //   included. An end that leaves a page puts it among the spares, and an end that
  //   needs one takes it from there.
  // - It owns one page more than `$capacity` fills, so that many items fit wherever
  //   the front lies. The table has a place for each, and its size is a power of two.
  // - A short ring has no table and no spares. Its one page is both `$first` and
  //   `$last`, has `$mask + 1` slots, and is replaced to grow. `$capacity` is `$mask`.
  // - A slot that holds no item is `undefined` or a hole.
  //
  // Each end writes only its own cursor, which is faster than a count that both write.

  declare private $first: Slots<T>;
  declare private $last: Slots<T>;
  declare protected $tail: number;
  declare protected $mask: number;
  declare protected $capacity: number;
  declare private $pages: Slots<Slots<T>> | undefined;
  declare private $spares: Slots<T>[] | undefined;
  /** The capacity that it must keep. */
  declare protected $reserved: number;

  constructor() {
    super();
    // A literal is allocated inline, and its holes give it the element kind of all
    // later pages.
    // deno-lint-ignore no-sparse-arrays
    this.$first = this.$last = [undefined, , , , , , , ,];
    this.$head = this.$tail = this.$changes = 0;
    this.$mask = this.$capacity = FIRST_SIZE - 1;
    this.$pages = this.$spares = undefined;
    this.$reserved = 0;
  }

  /** The first item, or what a vacant slot holds. */
  protected $front(): T | undefined {
    return this.$first[this.$head & LAST];
  }

  /** The last item, or what a vacant slot holds. */
  protected $back(): T | undefined {
    const slot = (this.$tail - 1) & this.$mask & LAST;
    if (slot !== LAST) return this.$last[slot];
    return this.$tail === this.$head ? undefined : this.$item(this.length - 1);
  }

  /** Adds `item` at the back, and gives the new length. */
  protected $push(item: T): number {
    const tail = this.$tail;
    const mask = this.$mask;
    const length = (tail - this.$head) & mask;
    const slot = tail & LAST;
    if (slot === LAST || length === this.$capacity) {
      return this.$reshape(0, length + 1, [item]);
    }
    this.$last[slot] = item;
    this.$tail = (tail + 1) & mask;
    return length + 1;
  }

  /** Adds `item` at the front, and gives the new length. */
  protected $unshift(item: T): number {
    const mask = this.$mask;
    const length = (this.$tail - this.$head) & mask;
    const head = (this.$head - 1) & mask;
    const slot = head & LAST;
    if (slot === LAST || length === this.$capacity) {
      return this.$reshape(-1, length + 1, [item]);
    }
    this.$first[slot] = item;
    this.$head = head;
    return length + 1;
  }

  /** Removes and gives the last item, if there is one. */
  protected $pop(): T | undefined {
    if (this.$tail === this.$head) return undefined;
    const tail = (this.$tail - 1) & this.$mask;
    const slot = tail & LAST;
    if (slot === LAST) this.$reshape(0, this.length - 1);
    else this.$tail = tail;
    const page = this.$last;
    const item = page[slot];
    page[slot] = undefined;
    return item;
  }

  /** Removes and gives the first item, if there is one. */
  protected $shift(): T | undefined {
    const head = this.$head;
    if (head === this.$tail) return undefined;
    const page = this.$first;
    const slot = head & LAST;
    const item = page[slot];
    page[slot] = undefined;
    if (slot === LAST) this.$reshape(1, this.length - 1);
    else this.$head = (head + 1) & this.$mask;
    return item;
  }

  /** Removes all items, and keeps their pages as spares. */
  protected $clear(): void {
    this.$fill(0, this.length, undefined);
    this.$reshape(0, 0, [], this.$capacity);
  }

  protected override $rotate(steps: number): void {
    for (; steps > 0; steps--) this.$unshift(this.$pop() as T);
    for (; steps < 0; steps++) this.$push(this.$shift() as T);
  }

  /** In a short ring, this loop takes half the time of going by runs. */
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

  protected $page(index: number): Slots<T> {
    const pages = this.$pages;
    if (pages === undefined) return this.$first;
    return pages[((this.$head + index) & this.$mask) >> SHIFT]!;
  }

  protected $slot(index: number): number {
    return (this.$head + index) & this.$mask & LAST;
  }

  protected $item(index: number): T {
    const pages = this.$pages;
    const position = (this.$head + index) & this.$mask;
    if (pages === undefined) return this.$first[position] as T;
    return pages[position >> SHIFT]![position & LAST] as T;
  }

  protected $makeRoom(count: number): void {
    const length = this.length + count;
    if (length > this.$capacity) this.$setCapacity(length);
  }

  protected $setSpan(start: number, length: number): void {
    const head = (this.$head + start) & this.$mask;
    const tail = (head + length) & this.$mask;
    if (((head ^ this.$head) | (tail ^ this.$tail)) > LAST) {
      this.$reshape(start, length);
    } else {
      this.$head = head;
      this.$tail = tail;
    }
  }

  /** Gives back all the storage that the items do not need. */
  protected $shrink(): void {
    const length = this.length;
    if (length > SHORT) this.$setCapacity(length);
    else this.$relocate(Math.max(powerOver(length), FIRST_SIZE));
  }

  /**
   * As `$setSpan`, for the rare move that grows the ring or takes an end to another
   * page. It stores `added` at that end, keeps a capacity of `kept`, and gives the
   * length. Do not split it: V8 inlines any method under 460 bytes of bytecode, and
   * the ends are then too big to be inlined themselves.
   */
  private $reshape(
    start: number,
    length: number,
    added?: T[],
    kept = this.$reserved,
  ): number {
    if (length > this.$capacity) this.$setCapacity(length);
    const { $pages: pages, $spares: spares, $mask: mask } = this;
    // These positions and page numbers do not wrap.
    const head = this.$head + start;
    const tail = head + length;
    let first = this.$head >> SHIFT;
    let last = (this.$head + this.length) >> SHIFT;
    this.$head = head & mask;
    this.$tail = tail & mask;
    if (pages !== undefined && spares !== undefined) {
      const wrap = mask >> SHIFT;
      const frees = first < head >> SHIFT || last > tail >> SHIFT;
      for (; first < head >> SHIFT; first++) {
        spares.push(pages[first & wrap]!);
        pages[first & wrap] = undefined;
      }
      for (; last > tail >> SHIFT; last--) {
        spares.push(pages[last & wrap]!);
        pages[last & wrap] = undefined;
      }
      while (first > head >> SHIFT) pages[--first & wrap] = spares.pop();
      while (last < tail >> SHIFT) pages[++last & wrap] = spares.pop();
      this.$first = pages[first & wrap]!;
      this.$last = pages[last & wrap]!;
      this.$changes = (this.$changes + 1) | 0;
      const wanted = Math.max(length + SLACK, kept);
      if (frees && wanted + PAGE <= this.$capacity) this.$setCapacity(wanted);
    }
    if (added) this.$copyIn(start < 0 ? 0 : length - added.length, added);
    return length;
  }

  /** Grows to fit `count` items, or drops the spares that so many do not need. */
  private $setCapacity(count: number): void {
    if (count > MAX_CAPACITY) throw noRoom("add to deque", MAX_CAPACITY, count);
    if (this.$pages === undefined) {
      const least = this.$mask < SMALL_SIZE ? this.$mask * 4 : 0;
      if (count <= SHORT) {
        return this.$relocate(powerOver(Math.max(count, least)));
      }
      this.$relocate(PAGE);
      this.$pages = [this.$first];
      this.$spares = [];
      this.$capacity = 0;
    }
    const spares = this.$spares!;
    const filled = Math.ceil(count / PAGE);
    const change = filled - Math.ceil(this.$capacity / PAGE);
    for (let i = 0; i < change; i++) spares.push(allocate(PAGE));
    if (change < 0) spares.length += change;
    this.$capacity = Math.min(filled * PAGE, MAX_CAPACITY);
    const size = powerOver(filled);
    const places = this.$pages.length;
    if (size > places || size * 4 <= places) this.$replaceTable(size);
  }

  /** Moves the pages to the start of a new table of `size` places. */
  private $replaceTable(size: number): void {
    const { $head: head, length } = this;
    const pages = allocate<Slots<T>>(size);
    const slot = head & LAST;
    for (let i = 0; i <= (slot + length) >> SHIFT; i++) {
      pages[i] = this.$page(i * PAGE);
    }
    this.$pages = pages;
    this.$mask = size * PAGE - 1;
    this.$head = slot;
    this.$tail = slot + length;
  }

  /** Moves the items to the start of one new page of `size` slots. */
  private $relocate(size: number): void {
    const length = this.length;
    const page = allocate<T>(size);
    for (let i = 0; i < length; i++) page[i] = this.$item(i);
    this.$first = this.$last = page;
    this.$pages = this.$spares = undefined;
    this.$head = 0;
    this.$tail = length;
    this.$mask = this.$capacity = size - 1;
    this.$changes++;
  }
}
