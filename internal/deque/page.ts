// One page of a `Deque`: how large it is, and the loops over its slots.
//
// The loops serve the edits that stay within the page at one end, as most do, and take
// half the time of going by runs. They take positions, which `mask` turns into slots.

import type { Slots } from "../slots.ts";

/** How many slots a page of a long deque has. */
export const PAGE = 4096;

/** Most queues stay short, and fit in this many slots. */
const FIRST_SIZE = 8;
/** A page up to this size grows fourfold: allocations cost more than empty slots. */
const SMALL_SIZE = 256;

/** The size of page for `count` items. It is `PAGE` if they need a long deque. */
export function sizeFor(count: number): number {
  const powerOver = 1 << (32 - Math.clz32(count));
  return Math.min(Math.max(powerOver, FIRST_SIZE), PAGE);
}

/** The size of page that follows `size`, once a deque must hold `count` items. */
export function sizeAfter(size: number, count: number): number {
  return sizeFor(size <= SMALL_SIZE ? Math.max(count, 2 * size) : count);
}

/** Empties `count` slots from `start` on. */
export function clearSlots<T>(
  page: Slots<T>,
  mask: number,
  start: number,
  count: number,
): void {
  for (let i = 0; i < count; i++) page[(start + i) & mask] = undefined;
}

/** Fills `gap` from its neighbour at `step`, and so on until `end` is empty. */
export function removeSlot<T>(
  page: Slots<T>,
  mask: number,
  gap: number,
  end: number,
  step: number,
): void {
  const last = end & mask;
  for (let slot = gap & mask; slot !== last;) {
    const next = (slot + step) & mask;
    page[slot] = page[next];
    slot = next;
  }
  page[last] = undefined;
}

/**
 * Moves `steps` items from the back to the front, or the other way if it is negative.
 * `head` and `tail` are where the ends will then be, in the pages `first` and `last`.
 */
export function rotateSlots<T>(
  first: Slots<T>,
  last: Slots<T>,
  mask: number,
  head: number,
  tail: number,
  steps: number,
): void {
  for (let i = steps - 1; i >= 0; i--) {
    const item = last[(tail + i) & mask];
    last[(tail + i) & mask] = undefined;
    first[(head + i) & mask] = item;
  }
  for (let i = steps; i < 0; i++) {
    const item = first[(head + i) & mask];
    first[(head + i) & mask] = undefined;
    last[(tail + i) & mask] = item;
  }
}
