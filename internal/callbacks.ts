// What the readers of the rings and of the trees agree on about callbacks.

import { checkFunction } from "./checks.ts";
import { fail } from "./errors.ts";

/**
 * A callback with Array's arguments.
 *
 * @internal
 */
export type Callback<T, C, R = unknown> = (
  item: T,
  index: number,
  collection: C,
) => R;

/**
 * A callback with the arguments of Array's `reduce`.
 *
 * @internal
 */
export type Reducer<T, C, U> = (
  result: U,
  item: T,
  index: number,
  collection: C,
) => U;

/**
 * Checks `callback`, and returns it bound to `thisArg`. A loop can then call it
 * directly, which engines inline more readily than `call`.
 */
export function toCallback<F extends (...args: never[]) => unknown>(
  callback: F,
  thisArg?: unknown,
): F {
  // Kept tiny, so that it is inlined and the engine still knows the callback.
  const isReady = thisArg === undefined && typeof callback === "function";
  return isReady ? callback : bind(callback, thisArg);
}

function bind<F extends (...args: never[]) => unknown>(
  callback: F,
  thisArg: unknown,
): F {
  checkFunction("iterate deque", "callback", callback);
  return Function.prototype.bind.call(callback, thisArg);
}

/** Throws for a `reduce` that has neither an item nor an initial value. */
export function failEmptyReduce(): never {
  fail(TypeError, "reduce deque", "length must be at least 1", 0);
}
