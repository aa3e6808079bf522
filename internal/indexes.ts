// An argument's `valueOf` can change the collection it is passed to, so every
// caller converts its indexes first and reads the length afterwards.

import { checkInteger } from "./checks.ts";
import { fail } from "./errors.ts";

/** Anything with a length. */
export interface Sized {
  readonly length: number;
}

/** `count` indexes, from `start` on. */
export interface Range {
  start: number;
  count: number;
}

/** Converts an index as `Array.prototype.at` does. Infinities stay. */
export function toInteger(value: number | undefined): number {
  return Math.trunc(value as number) || 0;
}

/**
 * Like `toInteger`, but for a method that Array lacks and that changes a collection.
 * Such a method must not take a failed lookup or calculation for index 0.
 */
export function toIndex(
  action: string,
  value: unknown,
  name = "index",
): number {
  const index = Math.trunc((value ?? NaN) as number);
  if (index === index) return index + 0; // -0 becomes 0
  const Class = typeof value === "number" ? RangeError : TypeError;
  fail(Class, action, `${name} must be a number other than NaN`, value);
}

/** Counts a negative `index` from the back. Returns -1 if no item is there. */
export function locate(index: number, length: number): number {
  if (index < 0) index += length;
  return index >= 0 && index < length ? index : -1;
}

/** Like `locate`, but for a write. With `extra` 1, the length itself is allowed. */
export function locateOrThrow(
  action: string,
  items: Sized,
  index: number,
  extra = 0,
): number {
  index = toIndex(action, index);
  const length = items.length;
  if (length + extra === 0) {
    throw new RangeError(
      `Cannot ${action}: it must not be empty (to add, use push)`,
    );
  }
  return clamp(
    checkInteger(action, "index", index, length + extra - 1, -length),
    length,
  );
}

/** Clamps one end of a range to 0…`length`, as `slice` does. */
export function clamp(index: number, length: number): number {
  return index < 0 ? Math.max(index + length, 0) : Math.min(index, length);
}

/** Reads `slice`'s arguments. */
export function toRange(
  items: Sized,
  start: number | undefined,
  end: number | undefined,
): Range {
  start = toInteger(start);
  end = end === undefined ? items.length : toInteger(end);
  start = clamp(start, items.length);
  return { start, count: Math.max(clamp(end, items.length) - start, 0) };
}

/** Reads `drain`'s arguments, which are `slice`'s but must not be `NaN`. */
export function toDrainRange(
  action: string,
  items: Sized,
  start = 0,
  end = Infinity,
): Range {
  start = toIndex(action, start, "start");
  return toRange(items, start, toIndex(action, end, "end"));
}

/** Reads `splice`'s arguments as the range to remove. */
export function toSpliceRange(
  items: Sized,
  args: readonly unknown[],
): Range {
  const index = toInteger(args[0] as number);
  const count = args.length === 1 ? Infinity : toInteger(args[1] as number);
  // On Bun these can be doubles, which halve the speed of the edit.
  const start = clamp(index, items.length) | 0;
  const left = items.length - start;
  return { start, count: Math.max(Math.min(count, left), 0) | 0 };
}

/** The remainder from 0 to `length` − 1, for a negative `index` too. */
export function modulo(index: number, length: number): number {
  return (index % length + length) % length;
}
