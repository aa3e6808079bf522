/**
 * Capped arrays: real arrays whose `push`, `unshift` and `splice` keep to a
 * length cap.
 *
 * @module
 */

import { checkBound, checkNotItems, checkOptions } from "./internal/checks.ts";
import { fail, noRoom } from "./internal/errors.ts";
import { toSpliceRange } from "./internal/indexes.ts";
import {
  checkListener,
  checkMode,
  MAKE_ROOM,
  type Saturating,
  Wrapping,
} from "./internal/modes.ts";
import { notifyAll } from "./internal/notify.ts";

export {
  /** Thrown when items do not fit. */
  CapacityError,
  /** The most items that a collection can hold. */
  MAX_CAPACITY,
} from "./internal/errors.ts";
export {
  /** What a collection does when it is full. */
  type Mode,
  /** The mode in which a full collection refuses new items. */
  Saturating,
  /** The mode in which a full collection evicts. */
  Wrapping,
} from "./internal/modes.ts";

/**
 * A real array whose `push`, `unshift` and `splice` keep to `lengthCap`. A
 * `splice` that would grow it past the cap throws `CapacityError` in either
 * mode.
 *
 * Index assignment, setting `length` and `Array.prototype.push.call` bypass the cap. In
 * Wrapping mode the next `push` or `unshift` restores it.
 */
export interface CappedArray<T> extends Array<T> {
  /**
   * The cap: `Infinity` or an integer from 0 to `MAX_CAPACITY`, or setting it
   * throws. Lowering it removes nothing until the next Wrapping `push` or
   * `unshift`.
   *
   * @example
   * ```ts
   * import { assertEquals } from "@std/assert";
   * import { cap } from "@ringlet/deque";
   *
   * const recent = cap([1, 2, 3]);
   * recent.lengthCap = 2;
   * recent.push(4);
   * assertEquals([...recent], [3, 4]);
   * ```
   */
  lengthCap: number;
}

/** Options for a {@linkcode CappedArray}. */
export type CappedArrayOptions<T> =
  | {
    /** The default: `push` drops from the front, `unshift` from the back. */
    mode?: Wrapping | undefined;
    /** Called with each dropped item, outermost first, once all are dropped. */
    onEvict?: ((item: T) => void) | undefined;
    /** Only for Saturating. */
    onRefuse?: undefined;
  }
  | {
    /** A `push` or `unshift` that does not fit adds nothing. */
    mode: Saturating;
    /** Only for Wrapping. */
    onEvict?: undefined;
    /** Called with the refused items, instead of throwing `CapacityError`. */
    onRefuse?: ((items: T[]) => void) | undefined;
  };

interface State<T> {
  lengthCap: number;
  readonly wraps: boolean;
  readonly onEvict: ((item: T) => void) | undefined;
  readonly onRefuse: ((items: T[]) => void) | undefined;
}

// A hidden property is faster to read than a WeakMap, and shows through a Proxy.
// The key is registered so that the ESM and CommonJS builds know each other's.
const STATE: unique symbol = /* @__PURE__ */ Symbol.for("@ringlet/deque/cap");

type Capped<T> = CappedArray<T> & { [STATE]: State<T> };

const CAP = "cap array";

/**
 * Creates an empty array with a length cap. It is meant for short lists that other code
 * wants as an array. Dropping an item moves the rest, so it is O(n): a large window
 * belongs in `ArrayDeque`.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { cappedArray } from "@ringlet/deque";
 *
 * const recent = cappedArray<string>(2);
 * recent.push("a", "b", "c");
 * assertEquals(recent[0], "b");
 * assertEquals(JSON.stringify(recent), '["b","c"]');
 * ```
 *
 * @throws {RangeError} Unless `lengthCap` is `Infinity` or an integer from 0 to
 * `MAX_CAPACITY`.
 * @throws {TypeError} For an unknown option, or a listener of the other mode.
 */
export function cappedArray<T>(
  lengthCap: number,
  options: CappedArrayOptions<T> = {},
): CappedArray<T> {
  checkNotItems(CAP, "a lengthCap", lengthCap, "cap(array)");
  return install([], toState(lengthCap, options));
}

/**
 * Caps `array` in place and returns it. It removes nothing. An array that has a cap
 * keeps it and its options by default, and `cap(array)` caps any other at its length. It also
 * restores the methods of a capped array from which a library, such as Chart.js, has
 * deleted them. O(1).
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { cap } from "@ringlet/deque";
 *
 * const lastThree = cap([1, 2, 3]);
 * lastThree.push(4);
 * assertEquals([...lastThree], [2, 3, 4]);
 * ```
 *
 * @throws {TypeError} Unless `array` is an extensible array; or if it has no cap yet, and
 * `lengthCap` is `undefined` or is left out for an empty array. Also throws as
 * {@linkcode cappedArray} does.
 */
export function cap<T>(
  array: T[],
  lengthCap?: number,
  options?: CappedArrayOptions<T>,
): CappedArray<T> {
  checkArray(CAP, array);
  const old = hasState(array) ? array[STATE] : undefined;
  if (lengthCap === undefined) {
    const takesLength = arguments.length === 1 && array.length > 0;
    if (old === undefined && !takesLength) {
      const rule = "it needs a lengthCap, as in cap(array, 50)";
      fail(TypeError, CAP, rule, lengthCap);
    }
    lengthCap = old?.lengthCap ?? array.length;
  }
  if (old === undefined || options !== undefined) {
    return install(array, toState(lengthCap, options));
  }
  old.lengthCap = checkBound(CAP, "lengthCap", lengthCap);
  // While a library wraps the methods, they must stay as they are.
  return isCapped(array) ? array : install(array, old);
}

/**
 * Takes the cap off `array`, if it has one, and returns it. O(1).
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { cap, uncap } from "@ringlet/deque";
 *
 * const all = uncap(cap([1, 2]));
 * assertEquals(all.push(3), 3);
 * ```
 *
 * @throws {TypeError} Unless `array` is an extensible array.
 */
export function uncap<T>(array: T[]): T[] {
  checkArray("uncap array", array);
  if (hasState(array)) {
    // Last added, first deleted: that way V8 keeps the array's fast shape.
    for (const key of [STATE, ...Object.keys(MEMBERS).reverse()]) {
      Reflect.deleteProperty(array, key);
    }
  }
  return array;
}

/**
 * A shallow copy of a capped array, with the same cap and options. O(n).
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { cap, cloneCapped } from "@ringlet/deque";
 *
 * const copy = cloneCapped(cap([1, 2]));
 * copy.push(3);
 * assertEquals([...copy], [2, 3]);
 * ```
 *
 * @throws {TypeError} If `array` is not capped.
 */
export function cloneCapped<T>(array: CappedArray<T>): CappedArray<T> {
  if (!hasState(array)) {
    fail(TypeError, "clone array", "it must be capped", array);
  }
  return install(array.slice(), { ...array[STATE] });
}

/**
 * Whether `value` is an array whose methods keep to a cap. O(1).
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { cappedArray, isCapped } from "@ringlet/deque";
 *
 * assertEquals(isCapped(cappedArray(3)), true);
 * assertEquals(isCapped([1, 2]), false);
 * ```
 */
export function isCapped<T>(value: readonly T[]): value is CappedArray<T>;
/** Whether `value` is an array whose methods keep to a cap. O(1). */
export function isCapped(value: unknown): value is CappedArray<unknown>;
export function isCapped(value: unknown): boolean {
  return hasState(value) &&
    Object.keys(MEMBERS).every((key) => Object.hasOwn(value, key));
}

/** Whether `value` was capped. A library may since have deleted its methods. */
function hasState<T>(value: T[] | unknown): value is Capped<T> {
  return Array.isArray(value) && STATE in value;
}

function checkArray(action: string, array: unknown): void {
  if (!Array.isArray(array) || !Object.isExtensible(array)) {
    fail(TypeError, action, "it must be an extensible array", array);
  }
}

function toState<T>(
  lengthCap: number,
  options: CappedArrayOptions<T> = {},
): State<T> {
  lengthCap = checkBound(CAP, "lengthCap", lengthCap);
  checkOptions(CAP, options, ["mode", "onEvict", "onRefuse"]);
  const { mode = Wrapping, onEvict, onRefuse } = options;
  checkMode(CAP, mode);
  checkListener(CAP, "onEvict", onEvict, mode);
  checkListener(CAP, "onRefuse", onRefuse, mode);
  return { lengthCap, wraps: mode === Wrapping, onEvict, onRefuse };
}

function install<T>(array: T[], state: State<T>): CappedArray<T> {
  Object.defineProperties(array, MEMBERS);
  Object.defineProperty(array, STATE, { value: state, configurable: true });
  return array as CappedArray<T>;
}

/** Whether a Saturating array refuses `items`, which it then reports. */
function refuses<T>(array: Capped<T>, items: T[], verb: string): boolean {
  const { lengthCap, wraps, onRefuse } = array[STATE];
  const length = array.length + items.length;
  if (wraps || length <= lengthCap || items.length === 0) return false;
  if (!onRefuse) {
    const hint = " (to evict, use Wrapping; to be told instead, pass onRefuse)";
    throw noRoom(`${verb} capped array`, lengthCap, length, hint);
  }
  onRefuse(items);
  return true;
}

/** How many items a Wrapping array has to drop. */
function excess<T>(array: Capped<T>): number {
  const { lengthCap, wraps } = array[STATE];
  return wraps ? Math.max(array.length - lengthCap, 0) : 0;
}

function push<T>(this: Capped<T>, ...items: T[]): number {
  const { lengthCap, wraps, onEvict } = this[STATE];
  if (items.length === 1 && this.length < lengthCap) {
    return Array.prototype.push.call(this, items[0]);
  }
  if (items.length === 1 && wraps && this.length === lengthCap) {
    Array.prototype.push.call(this, items[0]);
    // `shift` can move the array's start, where `splice(0, 1)` copies the rest.
    const evicted = this.shift() as T;
    onEvict?.(evicted);
  } else if (!refuses(this, items, "push to")) {
    for (const item of items) Array.prototype.push.call(this, item);
    const count = excess(this);
    if (count > 0) {
      notifyAll(Array.prototype.splice.call(this, 0, count), onEvict);
    }
  }
  return this.length;
}

function unshift<T>(this: Capped<T>, ...items: T[]): number {
  const { lengthCap, wraps, onEvict } = this[STATE];
  if (items.length === 1 && wraps && this.length === lengthCap) {
    Array.prototype.unshift.call(this, items[0]);
    const evicted = this.pop() as T;
    onEvict?.(evicted);
  } else if (!refuses(this, items, "unshift to")) {
    Array.prototype.unshift.apply(this, items);
    const evicted: T[] = [];
    for (let n = excess(this); n > 0; n--) evicted.push(this.pop() as T);
    notifyAll(evicted, onEvict);
  }
  return this.length;
}

function splice<T>(this: Capped<T>, ...args: unknown[]): T[] {
  const { start, count } = toSpliceRange(this, args);
  const items = args.slice(2);
  const length = this.length - count + items.length;
  if (length > this.length && length > this.lengthCap) {
    throw noRoom("splice capped array", this.lengthCap, length, MAKE_ROOM);
  }
  return Array.prototype.splice.call(this, start, count, ...items);
}

function getLengthCap(this: Capped<unknown>): number {
  return this[STATE].lengthCap;
}

function setLengthCap(this: Capped<unknown>, lengthCap: number): void {
  this[STATE].lengthCap = checkBound(CAP, "lengthCap", lengthCap);
}

// Own and not enumerable: the prototype stays Array's, so keys, deep equality
// and derived arrays are those of a plain array.
const MEMBERS: PropertyDescriptorMap = {
  lengthCap: { get: getLengthCap, set: setLengthCap, configurable: true },
  push: { value: push, writable: true, configurable: true },
  unshift: { value: unshift, writable: true, configurable: true },
  splice: { value: splice, writable: true, configurable: true },
};
