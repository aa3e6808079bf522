/** Storage for items. A slot that holds no item is `undefined` or a hole. */
export type Slots<T> = (T | undefined)[];

/** Above this length, V8 turns `new Array(n)` and `length = n` into hash tables. */
export const MAX_FLAT_SIZE = 33_554_432;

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

// V8's `copyWithin` is some 30 times slower than these loops, and they compile to
// tighter code as functions of their own.

/** Copies each slot from `slot` up to `end` to the one `offset` away. */
export function copyRising<T>(
  slots: Slots<T>,
  slot: number,
  end: number,
  offset: number,
): void {
  for (; slot < end; slot++) slots[slot + offset] = slots[slot];
}

/** Copies each slot from `slot` down to `end` to the one `offset` away. */
export function copyFalling<T>(
  slots: Slots<T>,
  slot: number,
  end: number,
  offset: number,
): void {
  for (; slot > end; slot--) slots[slot + offset] = slots[slot];
}
