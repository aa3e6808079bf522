import type { Slots } from "../slots.ts";

/** A table with this many entries for each page is mostly vacant. */
const MOSTLY_VACANT = 8;

/**
 * The pages that a long `Deque` owns, by number. They lie in a row, in a table that
 * has vacant entries at both ends. Here the deque uses the pages from 4 to 6, and
 * the other three are _spares_, which hold nothing:
 *
 *                  start             end
 *                    ↓                ↓
 *     table    [ . . s s U U U s . . ]
 *
 * A page that an end has left stays where it is, so going back to it costs nothing.
 * The methods take `first` and `last`, the numbers of the pages in use, and some give
 * by how much they have changed every page's number.
 *
 * @internal
 */
export class PageList<T> {
  declare table: Slots<T>[];
  declare start: number;
  declare end: number;

  constructor(page: Slots<T>) {
    this.table = [page];
    this.start = 0;
    this.end = 1;
  }

  /** How many pages it owns. */
  get count(): number {
    return this.end - this.start;
  }

  /** Whether it has every page from `first` to `last`. */
  has(first: number, last: number): boolean {
    return first >= this.start && last < this.end;
  }

  /** Fills the entries from `first` to `last`: with spares, and then with new pages. */
  cover(first: number, last: number, create: () => Slots<T>): void {
    while (this.start > first) {
      const page = this.end > last + 1 ? this.dropLast() : create();
      this.table[--this.start] = page;
    }
    while (this.end <= last) {
      const page = this.start < first ? this.dropFirst() : create();
      this.table[this.end++] = page;
    }
  }

  /** Drops spares, the farthest first, until it owns `count` pages. */
  trim(first: number, last: number, count: number): void {
    while (this.count > count) {
      if (first - this.start < this.end - 1 - last) this.dropLast();
      else this.dropFirst();
    }
  }

  /** Whether the table has entries from `first` to `last`, and not far too many. */
  suits(first: number, last: number): boolean {
    const size = this.table.length;
    return first >= 0 && last < size && size < this.count * MOSTLY_VACANT;
  }

  /**
   * Copies the pages to the middle third of a new table, with entries from `first` to
   * `last`, and gives by how much their numbers rose. An end must then cross as many
   * pages as were copied, or most must be dropped, before the table stops suiting.
   */
  recentre(first: number, last: number): number {
    first = Math.min(first, this.start);
    const third = Math.max(last + 1, this.end) - first;
    const rise = third - first;
    // Pushed, since V8 reads an array faster if it has never had holes.
    const table: Slots<T>[] = [];
    while (table.length < 3 * third) table.push(undefined!);
    for (let i = this.start; i < this.end; i++) {
      table[i + rise] = this.table[i]!;
    }
    this.table = table;
    this.start += rise;
    this.end += rise;
    return rise;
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
