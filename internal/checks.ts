import { describe, fail, MAX_CAPACITY } from "./errors.ts";

/** Returns `value` if it is an integer from `min` to `max`. */
export function checkInteger(
  action: string,
  name: string,
  value: unknown,
  max: number = MAX_CAPACITY,
  min = 0,
): number {
  const isNumber = typeof value === "number";
  if (isNumber && Math.trunc(value) === value && value >= min && value <= max) {
    return value + 0; // -0 becomes 0
  }
  const rule = `${name} must be an integer from ${min} to ${max}`;
  fail(isNumber ? RangeError : TypeError, action, rule, value);
}

const NO_BOUND =
  " (for no bound, use Deque, or an ArrayDeque of MAX_CAPACITY with preallocate: false)";

/** Returns `value` if it is the capacity of a fixed ring. */
export function checkCapacity(
  action: string,
  value: unknown,
  max?: number,
): number {
  const hint = value === Infinity ? NO_BOUND : "";
  return checkInteger(action, `capacity${hint}`, value, max);
}

/** Returns `value` if it is an integer from 0, or `Infinity` for "all". */
export function checkCount(
  action: string,
  name: string,
  value: unknown,
): number {
  return checkInteger(action, name, value, Infinity);
}

/** Returns `value` if it is a valid capacity, or `Infinity` for no bound. */
export function checkBound(
  action: string,
  name: string,
  value: unknown,
): number {
  if (value === Infinity) return value;
  return checkInteger(action, `${name}, unless it is Infinity,`, value);
}

/** Throws unless `value` is `true` or `false`. */
export function checkBoolean(
  action: string,
  name: string,
  value: unknown,
): void {
  if (typeof value === "boolean") return;
  fail(TypeError, action, `${name} must be true or false`, value);
}

/** Throws unless `value` is a function. */
export function checkFunction(
  action: string,
  name: string,
  value: unknown,
): void {
  if (typeof value !== "function") {
    fail(TypeError, action, `${name} must be a function`, value);
  }
}

/** Whether `for…of` accepts `value`. */
export function isIterable<T>(value: unknown): value is Iterable<T> {
  return typeof (value as Iterable<unknown>)?.[Symbol.iterator] === "function";
}

/** For what `structuredClone` leaves of a collection. */
const IF_CLONED = " (to clone or send a collection, use its toArray())";

/** Throws unless `items` is iterable. */
export function checkIterable<T>(
  action: string,
  items: unknown,
): asserts items is Iterable<T> {
  if (!isIterable(items)) {
    const hint = describe(items) === "[object Object]" ? IF_CLONED : "";
    fail(TypeError, action, `items must be iterable${hint}`, items);
  }
}

/** Throws if `value` is a collection of items, and names the call that takes one. */
export function checkNotItems(
  action: string,
  expected: string,
  value: unknown,
  meant: string,
): void {
  if (typeof value === "object" && isIterable(value)) {
    const rule = `it takes ${expected} (for items, use ${meant})`;
    fail(TypeError, action, rule, value);
  }
}

/** Whether reading `items` by index, or by `slice`, is the same as iterating it. */
export function isPlainArray<T>(
  items: Iterable<T> | object | null | undefined,
): items is T[] {
  return Array.isArray(items) && items.constructor === Array &&
    items[Symbol.iterator] === [].values;
}

/** Throws unless `options` is an ordinary object with only the `known` keys. */
export function checkOptions(
  action: string,
  options: unknown,
  known: readonly string[],
  hint = "",
): void {
  const refuse = (value: unknown): never =>
    fail(
      TypeError,
      action,
      `options must be { ${known.join(", ")} }${hint}`,
      value,
    );
  const isLiteral = (options as object)?.constructor === Object;
  if (!isLiteral) {
    const isInstance = describe(options) === "[object Object]";
    if (!isInstance || isIterable(options)) refuse(options);
  }
  for (const key of Object.keys(options as object)) {
    if (!known.includes(key)) refuse(key);
  }
}
