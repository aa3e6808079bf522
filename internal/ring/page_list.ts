import { allocate, type Slots } from "../slots.ts";
import { PAGE } from "./page.ts";

/** A position's page is `position >> PAGE_BITS`. As in deque.ts, it is written out. */
const PAGE_BITS = 12;

/** How many spare pages a deque keeps as it shrinks. */
const KEPT_SPARES = 5;
/** A table with this many entries for each page is mostly empty. */
const MOSTLY_EMPTY = 8;

/** How many pages hold `count` items, wherever in its page the front is. */
function pagesFor(count: number): number {
  return Math.ceil(count / PAGE) + 1;
}

/**
 * The pages that a long `Deque` owns, by number. They are contiguous, in a table that
 * has empty entries at both ends. Here the deque uses the pages from 4 to 6, and the
 * other three are _spares_, which hold nothing:
 *
 *                  start             end
 *                    ↓                ↓
 *     table    [ . . s s U U U s . . ]
 *
 * A page that an end has left stays where it is, so going back to it costs nothing.
 * The methods take the deque's positions, `from` and `to`, which span its items.
 *
 * @internal
 */
export class PageList<T> {
  declare table: Slots<T>[];
  declare private start: number;
  declare private end: number;

  constructor(page: Slots<T>) {
    this.table = [page];
    this.start = 0;
    this.end = 1;
  }

  /** How many items are sure to fit its pages, wherever the front is. */
  get capacity(): number {
    return (this.count - 1) * PAGE;
  }

  /** Whether it has the pages of all those positions. */
  has(from: number, to: number): boolean {
    return from >> PAGE_BITS >= this.start && to >> PAGE_BITS < this.end;
  }

  /**
   * Puts in the pages that those positions lack: spares, and then new pages for items
   * like `sample`. The table must have entries for them.
   */
  addPages(from: number, to: number, sample: T | undefined): void {
    const first = from >> PAGE_BITS;
    const last = to >> PAGE_BITS;
    while (this.start > first) {
      const hasSpare = this.end > last + 1;
      const page = hasSpare ? this.dropLast() : allocate(PAGE, sample);
      this.table[--this.start] = page;
    }
    while (this.end <= last) {
      const hasSpare = this.start < first;
      const page = hasSpare ? this.dropFirst() : allocate(PAGE, sample);
      this.table[this.end++] = page;
    }
  }

  /** Whether it has more spares than a deque keeps as it shrinks. */
  hasExcessSpares(from: number, to: number): boolean {
    // Not by way of `count`: every edge calls this, and Bun inlines only so deep.
    const used = (to >> PAGE_BITS) - (from >> PAGE_BITS) + 1;
    return this.end - this.start > used + KEPT_SPARES;
  }

  /** Drops all but `spares` spares, the farthest first, but keeps room for `reserved`. */
  trim(from: number, to: number, reserved: number, spares = KEPT_SPARES): void {
    const first = from >> PAGE_BITS;
    const last = to >> PAGE_BITS;
    const kept = Math.max(last - first + 1 + spares, pagesFor(reserved));
    while (this.count > kept) {
      if (first - this.start < this.end - 1 - last) this.dropLast();
      else this.dropFirst();
    }
  }

  /** Whether the table has entries for those positions, and not far too many. */
  tableFits(from: number, to: number): boolean {
    const size = this.table.length;
    return from >= 0 && to >> PAGE_BITS < size &&
      size < this.count * MOSTLY_EMPTY;
  }

  /**
   * Copies the pages to the middle third of a new table that fits those positions, and
   * returns the offset that was added to every position. An end must then cross as many
   * pages as were copied, or most must be dropped, before the table is replaced again.
   */
  recentre(from: number, to: number): number {
    const first = Math.min(from >> PAGE_BITS, this.start);
    const third = Math.max((to >> PAGE_BITS) + 1, this.end) - first;
    const offset = third - first;
    // Pushed, since V8 reads an array faster if it has never had holes.
    const table: Slots<T>[] = [];
    while (table.length < 3 * third) table.push(undefined!);
    for (let i = this.start; i < this.end; i++) {
      table[i + offset] = this.table[i]!;
    }
    this.table = table;
    this.start += offset;
    this.end += offset;
    return offset * PAGE;
  }

  /** How many pages it owns. */
  private get count(): number {
    return this.end - this.start;
  }

  private dropFirst(): Slots<T> {
    const page = this.table[this.start]!;
    this.table[this.start++] = undefined!;
    return page;
  }

  private dropLast(): Slots<T> {
    const page = this.table[--this.end]!;
    this.table[this.end] = undefined!;
    return page;
  }
}
