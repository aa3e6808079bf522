// The arguments that the constructors of the bounded map and set share.

import {
  checkBound,
  checkFunction,
  checkNotItems,
  checkOptions,
  isIterable,
} from "../../internal/checks.ts";
import { fail } from "../../internal/errors.ts";

/** Checks all three, and returns the capacity. */
export function checkArguments(
  action: string,
  capacity: number,
  items: unknown,
  options: { onEvict?: unknown },
): number {
  checkNotItems(action, "a capacity first", capacity, "its second argument");
  if (!isIterable(items ?? [])) {
    const rule = "items must be iterable or null (the options come third)";
    fail(TypeError, action, rule, items);
  }
  checkOptions(action, options, ["onEvict"]);
  const { onEvict } = options;
  if (onEvict !== undefined) checkFunction(action, "onEvict", onEvict);
  return checkBound(action, "capacity", capacity);
}
