// Arrays of slots, and the moves on them. A run of slots wraps at the end of the
// array. Nothing here checks its arguments or runs a caller's code.

/**
 * Storage for items. A slot that holds no item is `undefined` or a hole.
 *
 * @internal
 */
export type Slots<T> = (T | undefined)[];

/** Above this length, V8 turns `new Array(n)` and `length = n` into hash tables. */
export const MAX_FLAT_SIZE = 33_554_432;

/** Up to this many items, a loop beats the cost of calling a built-in. */
const FEW = 32;

/** Allocates `size` empty slots. */
export function allocate<T>(size: number): Slots<T> {
  if (size > MAX_FLAT_SIZE) {
    return allocate<T>(MAX_FLAT_SIZE).concat(allocate(size - MAX_FLAT_SIZE));
  }
  const slots: Slots<T> = new Array(size);
  // Settles V8's element kind now, so that the end methods only ever see one.
  if (size > 0) slots[0] = undefined;
  return slots;
}

/**
 * Brings a slot that is less than one lap out of range back into it. Code that
 * runs once per item writes this out: V8 checks an exported function before every
 * call, even an inlined one, and that can treble the time of a short loop.
 */
export function wrap(slot: number, size: number): number {
  return slot < 0 ? slot + size : slot < size ? slot : slot - size;
}

/** Copies `count` items from slot `first` on to a plain array. */
export function copyOut<T>(slots: Slots<T>, first: number, count: number): T[] {
  const size = slots.length;
  if (count <= FEW) {
    const items = new Array(count);
    for (let i = 0, slot = first; i < count; i++, slot++) {
      if (slot === size) slot = 0;
      items[i] = slots[slot];
    }
    return items;
  }
  const run = slots.slice(first, first + count);
  const wrapped = count - run.length;
  return (wrapped > 0 ? run.concat(slots.slice(0, wrapped)) : run) as T[];
}

/** Stores `items` in the slots from `first` on. */
export function copyIn<T>(slots: Slots<T>, first: number, items: T[]): void {
  const size = slots.length;
  for (let i = 0, slot = first; i < items.length; i++, slot++) {
    if (slot === size) slot = 0;
    slots[slot] = items[i];
  }
}

/** Stores `item` in `count` slots from `first` on. */
export function fillSlots<T>(
  slots: Slots<T>,
  first: number,
  count: number,
  item: T | undefined,
): void {
  const size = slots.length;
  for (let i = 0, slot = first; i < count; i++, slot++) {
    if (slot === size) slot = 0;
    slots[slot] = item;
  }
}

/**
 * Moves `count` items from slot `from` on by `distance` slots. It begins at the
 * leading edge, so no item is overwritten before it has moved.
 */
export function move<T>(
  slots: Slots<T>,
  from: number,
  count: number,
  distance: number,
): void {
  const size = slots.length;
  const step = distance < 0 ? 1 : -1;
  if (step < 0) from += count - 1;
  // A run at a time, up to where the source or the target wraps.
  while (count > 0 && distance !== 0) {
    from = wrap(from, size);
    const to = wrap(from + distance, size);
    const room = step > 0 ? size - Math.max(from, to) : 1 + Math.min(from, to);
    const run = Math.min(count, room);
    // V8's `copyWithin` is some 30 times slower than this loop.
    const offset = to - from;
    for (const end = from + run * step; from !== end; from += step) {
      slots[from + offset] = slots[from];
    }
    count -= run;
  }
}
