import type { Callback } from "../callbacks.ts";
import type { Sequence } from "../sequence.ts";

/**
 * The members of `Deque` and `ArrayDeque` that change nothing: state, readers, copies
 * and iterators. Pass it to code that should only read.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { Deque, type ReadonlyDeque } from "@ringlet/deque";
 *
 * const sum = (items: ReadonlyDeque<number>) => items.reduce((a, b) => a + b, 0);
 * assertEquals(sum(new Deque([1, 2, 3])), 6);
 * ```
 */
export interface ReadonlyDeque<T> extends Sequence<T> {
  /** How many items fit in the present storage. */
  readonly capacity: number;
  /** Copies a range to a plain array, as Array's `slice` does. */
  slice(start?: number, end?: number): T[];
  /** A plain array of what `convert` returns for each item. */
  map<U>(convert: Callback<T, this, U>, thisArg?: unknown): U[];
  /** A plain array of the items that pass a type guard. */
  filter<S extends T>(
    test: (item: T, index: number, collection: this) => item is S,
    thisArg?: unknown,
  ): S[];
  /** A plain array of the items that pass `test`. */
  filter(test: Callback<T, this>, thisArg?: unknown): T[];
}
