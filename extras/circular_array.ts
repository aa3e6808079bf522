import { checkInteger, checkNotItems } from "../internal/checks.ts";
import { fail, MAX_CAPACITY } from "../internal/errors.ts";
import { modulo, toSpliceRange } from "../internal/indexes.ts";
import { allocate } from "../internal/slots.ts";

/**
 * A real array of fixed length whose bracket indexes wrap. Its methods read
 * their indexes as any array's do. Whatever would change its length throws
 * `TypeError`.
 */
export interface CircularArray<T> extends Array<T> {
  /**
   * Lengthens it by `by`. The latest `length` consecutive indexes written still
   * read the same values; the new slots hold `undefined`. O(n).
   *
   * @throws {RangeError} Unless `by` is an integer from 0, and the length stays
   * within `MAX_CAPACITY`.
   */
  grow(by: number): void;
}

const CREATE = "create circular array";

/** The integer that a property key spells, or `NaN`. */
function parseKey(key: string | symbol): number {
  if (typeof key !== "string") return NaN;
  const index = +key;
  return Number.isInteger(index) && `${index}` === key ? index : NaN;
}

function refuse(what: unknown): never {
  fail(
    TypeError,
    "change circular array",
    "only grow may change its length",
    what,
  );
}

/**
 * Creates a {@linkcode CircularArray} of `length` times `undefined`. Each access
 * is O(1) but goes through a Proxy: for speed, use `ArrayDeque`'s `wrapAt`.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { circularArray } from "@ringlet/deque";
 *
 * const week = circularArray<string>(7);
 * week[8] = "Tuesday";
 * assertEquals([week[1], week[-6]], ["Tuesday", "Tuesday"]);
 * ```
 *
 * @throws {RangeError} Unless `length` is an integer from 1 to `MAX_CAPACITY`.
 */
export function circularArray<T>(length: number): CircularArray<T> {
  checkNotItems(CREATE, "a length", length, "Object.assign on the result");
  checkInteger(CREATE, "length", length, MAX_CAPACITY, 1);
  const items = allocate<T>(length).fill(undefined);
  /** The lowest of the `length` indexes that `grow` keeps. It follows the writes. */
  let lowest = 0;

  function grow(by: number): void {
    checkInteger("grow circular array", "by", by, MAX_CAPACITY - length);
    const old = items.slice();
    for (let i = 0; i < by; i++) items[length + i] = undefined;
    items.fill(undefined);
    for (let i = 0; i < length; i++) {
      items[modulo(lowest + i, length + by)] = old[modulo(lowest + i, length)];
    }
    length += by;
  }

  function splice(this: unknown, ...args: unknown[]): unknown[] {
    const { start, count } = toSpliceRange(items, args);
    const added = args.slice(2);
    if (added.length !== count) refuse("splice");
    // Through `this`, so that a framework's Proxy sees the writes.
    return Array.prototype.splice.call(this ?? array, start, count, ...added);
  }

  const members: Record<string, unknown> = { grow, splice };
  for (const name of ["push", "pop", "shift", "unshift"]) {
    members[name] = () => refuse(name);
  }
  for (const [name, value] of Object.entries(members)) {
    // Configurable, or a Proxy could not put its own wrapper in their place.
    Object.defineProperty(items, name, { value, configurable: true });
  }

  const array = new Proxy(items, {
    get(_, key) {
      const index = parseKey(key);
      return index === index
        ? items[modulo(index, length)]
        : items[key as never];
    },
    set(_, key, value) {
      const index = parseKey(key);
      if (index !== index) {
        return key === "length" && value !== length
          ? refuse(value)
          : Reflect.set(items, key, value);
      }
      items[modulo(index, length)] = value;
      lowest = Math.min(Math.max(lowest, index - length + 1), index);
      return true;
    },
    defineProperty(_, key, descriptor) {
      const resizes = key === "length"
        ? (descriptor.value ?? length) !== length
        : parseKey(key) >= length;
      return resizes
        ? refuse(key)
        : Reflect.defineProperty(items, key, descriptor);
    },
  });
  return array as CircularArray<T>;
}
