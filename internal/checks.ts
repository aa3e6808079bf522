import { cannot, describe, MAX_CAPACITY } from "./errors.ts";

/** Gives `value` back if it is an integer from `min` to `max`. */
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
  throw new (isNumber ? RangeError : TypeError)(cannot(action, rule, value));
}

/** Throws unless `value` is a function. */
export function checkFunction(
  action: string,
  name: string,
  value: unknown,
): void {
  if (typeof value !== "function") {
    throw new TypeError(cannot(action, `${name} must be a function`, value));
  }
}

/** Whether `for…of` accepts `value`. */
export function isIterable(value: unknown): value is Iterable<unknown> {
  return typeof (value as Iterable<unknown>)?.[Symbol.iterator] === "function";
}

/** Throws unless `items` is iterable. */
export function checkIterable(action: string, items: unknown): void {
  if (!isIterable(items)) {
    throw new TypeError(cannot(action, "items must be iterable", items));
  }
}

/** Whether reading `items` by index gives what iterating it would. */
export function isPlainArray<T>(items: Iterable<T>): items is T[] {
  return Array.isArray(items) && items[Symbol.iterator] === [].values;
}

/** Throws unless `options` is an ordinary object with only the `known` keys. */
export function checkOptions(
  action: string,
  options: unknown,
  known: readonly string[],
  hint = "",
): void {
  if (describe(options) !== "[object Object]") {
    const rule = "options must be an object";
    throw new TypeError(cannot(action, rule, options) + hint);
  }
  for (const key of Object.keys(options as object)) {
    if (!known.includes(key)) {
      const rule = `an option must be ${known.join(" or ")}`;
      throw new TypeError(cannot(action, rule, key) + hint);
    }
  }
}
