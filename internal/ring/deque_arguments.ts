// The arguments of `new Deque`: items, options, both or neither.

import { checkInteger, checkOptions, isIterable } from "../checks.ts";
import { fail } from "../errors.ts";

/** The action that an error names. */
export const CREATE = "create Deque";

/** Throws for items that are given one by one, or by a bare iterator. */
function refuse(value: unknown): never {
  const rule = "items must be one iterable, as in new Deque([1, 2])";
  fail(TypeError, CREATE, rule, value);
}

/** Checks both arguments, and returns the `initialCapacity` that either one asks for. */
export function initialCapacityOf(first: unknown, second: unknown): number {
  let options = second;
  if (first != null && !isIterable(first)) {
    if (second !== undefined || (first as Iterator<unknown>).next) {
      refuse(first);
    }
    options = first;
  } else if (second != null && typeof second !== "object") {
    refuse(second);
  }
  if (options === undefined) return 0;
  const hint = " (for a bound, use ArrayDeque)";
  checkOptions(CREATE, options, ["initialCapacity"], hint);
  const { initialCapacity = 0 } = options as { initialCapacity?: unknown };
  return checkInteger(CREATE, "initialCapacity", initialCapacity);
}
