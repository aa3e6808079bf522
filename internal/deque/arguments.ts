// The arguments of `new Deque`: items, options, both or neither.

import {
  checkInteger,
  checkIterable,
  checkOptions,
  isIterable,
} from "../checks.ts";
import { fail } from "../errors.ts";

/** The action that an error names. */
export const CREATE = "create Deque";

const FOR_A_BOUND = " (for a bound, use ArrayDeque)";

/** Throws for items that are given one by one, or by a bare iterator. */
function refuse(value: unknown, hint = ""): never {
  const rule = `items must be one iterable, as in new Deque([1, 2])${hint}`;
  fail(TypeError, CREATE, rule, value);
}

/** Checks both arguments, and returns the `initialCapacity` that either one asks for. */
export function initialCapacityOf(first: unknown, second: unknown): number {
  let options = second;
  if (first != null && !isIterable(first)) {
    if (second !== undefined || (first as Iterator<unknown>).next) {
      refuse(first);
    }
    // The fields of a collection that has lost its class are no options.
    if (Object.keys(first)[0]?.startsWith("$")) checkIterable(CREATE, first);
    options = first;
  } else if (second != null && typeof second !== "object") {
    refuse(second, FOR_A_BOUND);
  }
  if (options === undefined) return 0;
  checkOptions(CREATE, options, ["initialCapacity"], FOR_A_BOUND);
  const { initialCapacity = 0 } = options as { initialCapacity?: unknown };
  return checkInteger(CREATE, "initialCapacity", initialCapacity);
}
