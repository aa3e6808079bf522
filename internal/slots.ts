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

/** Up to this many slots, a needless copy would cost more than the array. */
const TINY = 32;

/** Allocates `size` empty slots, for items that are likely to resemble `sample`. */
export function allocate<T>(size: number, sample?: T): Slots<T> {
  if (size > MAX_FLAT_SIZE) {
    return allocate<T>(MAX_FLAT_SIZE).concat(allocate(size - MAX_FLAT_SIZE));
  }
  const slots = new Array(size);
  if (size === 0) return slots;
  // V8 copies an array when it first gets another kind of value, so let that happen
  // now. `null` makes it one of any value. `undefined` does too before V8 15, which
  // instead keeps numbers unboxed, and copies the array at its first object.
  if (size > TINY || sample !== undefined) {
    slots[size - 1] = size > CHEAP_TO_COPY ? null : sample;
  }
  // With the last slot set, a copier that skips holes still keeps the length.
  slots[size - 1] = undefined;
  return slots;
}
