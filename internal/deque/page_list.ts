// The pages that a long `Deque` owns. The functions take the deque's positions, `from`
// and `to`, which span its items.

import { allocate, type Slots } from "../slots.ts";
import { PAGE } from "./page.ts";

/**
 * The pages by number. They are contiguous, in a table that has empty entries at both
 * ends. Here the deque uses the pages from 4 to 7, and the other three are _spares_,
 * which hold nothing:
 *
 *                  start               end
 *                    ↓                  ↓
 *     table    [ . . s s . U U . s . . ]
 *
 * The deque holds its first and its last page itself, and their entries are empty
 * meanwhile. A page that an end has left stays, so going back to it allocates nothing.
 *
 * It is plain data, so that a tool that copies a deque copies this too.
 *
 * @internal
 */
export interface PageList<T> {
  table: (Slots<T> | undefined)[];
  start: number;
  end: number;
}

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

/** How many items are sure to fit the pages, wherever the front is. */
export function roomIn<T>(list: PageList<T>): number {
  return (list.end - list.start - 1) * PAGE;
}

/** Whether the list has the pages of all those positions. */
export function hasPages<T>(
  list: PageList<T>,
  from: number,
  to: number,
): boolean {
  return from >> PAGE_BITS >= list.start && to >> PAGE_BITS < list.end;
}

/**
 * Puts in the pages that those positions lack: spares, and then new ones. The table must have entries for them.
 */
export function addPages<T>(
  list: PageList<T>,
  from: number,
  to: number,
): void {
  const first = from >> PAGE_BITS;
  const last = to >> PAGE_BITS;
  while (list.start > first) {
    const hasSpare = list.end > last + 1;
    const page = hasSpare ? dropLast(list) : allocate<T>(PAGE);
    list.table[--list.start] = page;
  }
  while (list.end <= last) {
    const hasSpare = list.start < first;
    const page = hasSpare ? dropFirst(list) : allocate<T>(PAGE);
    list.table[list.end++] = page;
  }
}

/** Whether the list has more spares than a deque keeps as it shrinks. */
export function hasExcessSpares<T>(
  list: PageList<T>,
  from: number,
  to: number,
  reserved: number,
): boolean {
  const used = (to >> PAGE_BITS) - (from >> PAGE_BITS) + 1;
  const count = list.end - list.start;
  return count > used + KEPT_SPARES && count > pagesFor(reserved);
}

/** Drops all but `spares` spares, the farthest first, but keeps room for `reserved`. */
export function trimPages<T>(
  list: PageList<T>,
  from: number,
  to: number,
  reserved: number,
  spares = KEPT_SPARES,
): void {
  const first = from >> PAGE_BITS;
  const last = to >> PAGE_BITS;
  const kept = Math.max(last - first + 1 + spares, pagesFor(reserved));
  while (list.end - list.start > kept) {
    if (first - list.start < list.end - 1 - last) dropLast(list);
    else dropFirst(list);
  }
}

/** Whether the table has entries for those positions, and not far too many. */
export function tableFits<T>(
  list: PageList<T>,
  from: number,
  to: number,
): boolean {
  const size = list.table.length;
  return from >= 0 && to >> PAGE_BITS < size &&
    size < (list.end - list.start) * MOSTLY_EMPTY;
}

/**
 * A list with the same pages in the middle third of a new table, which fits those
 * positions. An end must then cross as many pages as were copied, or most must be
 * dropped, before the table is replaced again.
 */
export function recentred<T>(
  list: PageList<T>,
  from: number,
  to: number,
): PageList<T> {
  const first = Math.min(from >> PAGE_BITS, list.start);
  const third = Math.max((to >> PAGE_BITS) + 1, list.end) - first;
  const offset = third - first;
  // Pushed, since V8 reads an array faster if it has never had holes.
  const table: PageList<T>["table"] = [];
  while (table.length < 3 * third) table.push(undefined);
  for (let i = list.start; i < list.end; i++) table[i + offset] = list.table[i];
  return { table, start: list.start + offset, end: list.end + offset };
}

function dropFirst<T>(list: PageList<T>): Slots<T> {
  const page = list.table[list.start]!;
  list.table[list.start++] = undefined;
  return page;
}

function dropLast<T>(list: PageList<T>): Slots<T> {
  const page = list.table[--list.end]!;
  list.table[list.end] = undefined;
  return page;
}
