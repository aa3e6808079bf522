/**
 * Storage for items. A slot that holds no item is `undefined` or a hole.
 *
 * @internal
 */
export type Slots<T> = (T | undefined)[];

/** Above this length, V8 turns `new Array(n)` and `length = n` into hash tables. */
export const MAX_FLAT_SIZE = 33_554_432;

/** Allocates `size` empty slots, which can hold any value. */
export function allocate<T>(size: number): Slots<T> {
  if (size > MAX_FLAT_SIZE) {
    return allocate<T>(MAX_FLAT_SIZE).concat(allocate(size - MAX_FLAT_SIZE));
  }
  const slots = new Array(size);
  if (size === 0) return slots;
  // V8 copies an array when it first gets another kind of value, and slows each method
  // that has met two kinds. `null` makes it one of any value now. With the last slot
  // set, a copier that skips holes still keeps the length.
  slots[size - 1] = null;
  slots[size - 1] = undefined;
  return slots;
}
