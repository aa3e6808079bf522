/**
 * Storage for items. A slot that holds no item is `undefined` or a hole.
 *
 * @internal
 */
export type Slots<T> = (T | undefined)[];

/** Above this length, V8 turns `new Array(n)` and `length = n` into hash tables. */
export const MAX_FLAT_SIZE = 33_554_432;

/** Up to this many slots, it does no harm if the engine copies them once. */
const CHEAP_TO_COPY = 65_536;

/** Allocates `size` empty slots. */
export function allocate<T>(size: number): Slots<T> {
  if (size > MAX_FLAT_SIZE) {
    return allocate<T>(MAX_FLAT_SIZE).concat(allocate(size - MAX_FLAT_SIZE));
  }
  const slots = new Array(size);
  // V8 copies an array when it first gets another kind of value. `null` makes it one
  // of any value from the start. `undefined` does too before V8 15, which instead
  // keeps numbers unboxed until something else is stored.
  if (size > CHEAP_TO_COPY) slots[0] = null;
  if (size > 0) slots[0] = undefined;
  return slots;
}
