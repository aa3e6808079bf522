// The order in which items leave a PriorityQueue: by `compare`, and then by arrival.
//
// `compare` returns NaN for two equal infinities, which tie, and for an item that has no
// priority, which must not: it would tie with everything, and let the others pass each
// other. Such an item gets an arrival after all real ones. Only a _witness_, which
// is an item of finite priority, can tell the two kinds apart.

import { fail } from "../../internal/errors.ts";

/** A caller's comparator. */
export type Compare<T> = (a: T, b: T) => number;

/** Added to the arrival of an item that has no priority. */
export const LAST = 2 ** 52;

/** The result of `compare` for `a` and `b`: under 0 if `a` comes first. */
export function order<T>(compare: Compare<T>, a: T, b: T): number {
  const result = compare(a, b);
  if (typeof result === "number") return result;
  if (typeof result === "bigint") return Number(result);
  const rule = "compare must return a number, as (a, b) => a - b does";
  fail(TypeError, "order PriorityQueue", rule, result);
}

/** Whether `item` has a priority, and that is not infinite. */
export function isFinitePriority<T>(compare: Compare<T>, item: T): boolean {
  return !Number.isNaN(order(compare, item, item));
}

/** Whether `item` has no priority, by the word of `witness`. */
export function lacksPriority<T>(
  compare: Compare<T>,
  item: T,
  witness: T,
): boolean {
  return Number.isNaN(order(compare, item, witness));
}

/** A copy of `arrivals` in which the items that have no priority come last. O(n). */
export function demoted<T>(
  compare: Compare<T>,
  items: T[],
  arrivals: number[],
  witness: T,
): number[] {
  return arrivals.map((arrival, i) =>
    lacksPriority(compare, items[i] as T, witness)
      ? arrival % LAST + LAST
      : arrival
  );
}

/** Copies of `items` and of their `arrivals`, in the order of leaving. O(n log n). */
export function sorted<T>(
  compare: Compare<T>,
  heap: T[],
  heapArrivals: number[],
): { items: T[]; arrivals: number[] } {
  // Copied first, since `compare` may change the queue.
  const [items, arrivals] = [heap.slice(), heapArrivals.slice()];
  const nodes = items.map((_, node) => node).sort((a, b) =>
    order(compare, items[a] as T, items[b] as T) || arrivals[a]! - arrivals[b]!
  );
  return {
    items: nodes.map((node) => items[node] as T),
    arrivals: nodes.map((node) => arrivals[node]!),
  };
}
