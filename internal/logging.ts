// How collections show themselves in logs and in failed assertions.

import { renderOnce } from "./render_once.ts";
import { isSubclassed } from "./set_up_class.ts";

/** The options of the inspect hook that matter here. */
export interface InspectOptions {
  maxArrayLength?: number;
  /** chai and vitest pass the function here, and not as an argument. */
  inspect?: Inspect;
}

/** The caller's own way to show a value. */
export type Inspect = (value: unknown, options: object) => string;

/**
 * What Deno, Node, Bun, chai and vitest call the inspect hook with.
 *
 * @internal
 */
export type InspectArguments = [
  depth: number | null,
  options: InspectOptions,
  inspect?: Inspect,
];

/**
 * Gives `Class` the method that Deno, Node and Bun call to log an instance. A class calls
 * this from a static field, and marks the call as pure. A bundler can then drop a class that
 * is not used, which it will not do if the class has a method with a computed key.
 */
export function addInspectHook<C>(
  Class: { prototype: C },
  show: (instance: C, args: InspectArguments) => unknown,
): true {
  const key = Symbol.for("nodejs.util.inspect.custom");
  Object.defineProperty(Class.prototype, key, {
    value(this: C, ...args: InspectArguments) {
      return show(this, args);
    },
    writable: true,
    configurable: true,
  });
  return true;
}

/** The `$name` of a collection, or the name of its class if that is a subclass. */
export function nameOf(collection: object): string {
  return isSubclassed(collection) && collection.constructor.name ||
    Reflect.get(collection, "$name");
}

/**
 * As many of `items` as the caller will show, and one more, which Node looks at to
 * align numbers. chai and vitest get all, and cut by themselves.
 */
export function itemsToShow<T>(
  items: Iterable<T>,
  [, options, inspect]: InspectArguments,
): T[] {
  const limit = inspect ? options.maxArrayLength ?? 100 : Infinity;
  const first: T[] = [];
  for (const item of items) if (first.push(item) > limit) break;
  return first;
}

/** Adds to `copy` the fields that a subclass or a caller added to `collection`. */
export function withFields<C extends object>(copy: C, collection: object): C {
  for (const key of Reflect.ownKeys(collection)) {
    // Internal fields, and keys that would be mistaken for part of an array.
    if (/^(\$|\d+$|length$)/.test(String(key))) continue;
    // A member of the class, such as a bound method, which would act for the copy.
    if (key in Object.getPrototypeOf(collection)) continue;
    const field = Object.getOwnPropertyDescriptor(collection, key);
    Object.defineProperty(copy, key, { ...field, configurable: true });
  }
  return copy;
}

/** Formats `value` with the inspect function of the hook's caller. */
export function show(
  value: unknown,
  [depth, options, inspect = options.inspect ?? String]: InspectArguments,
): string {
  return inspect(value, { ...options, depth });
}

/** Shows `collection` as `Deque(3) [ 1, 2, 3 ]`, reading only what it must. */
export function showList(
  collection: { length: number },
  items: Iterable<unknown>,
  args: InspectArguments,
): string {
  return renderOnce(collection, "[Circular]", () => {
    const { length } = collection;
    const list = withFields(itemsToShow(items, args), collection);
    // A sparse array of the full length, for "... 900 more items".
    if (list.length < length) list[length - 1] = undefined;
    return `${nameOf(collection)}(${length}) ${show(list, args)}`;
  });
}
