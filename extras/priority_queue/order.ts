// What a PriorityQueue makes of a comparison that gives no ordinary number.
//
// `compare` returns NaN for two equal infinities, which tie, and for an item that has no
// priority, which must not: it would tie with everything, and let the others pass each
// other. Only a _witness_, which is an item of finite priority, can tell the two apart.

import { fail } from "../../internal/errors.ts";

/** A caller's comparator. */
export type Compare<T> = (a: T, b: T) => number;

/** The result of a comparison, which may have been a BigInt. */
export function toOrder(result: unknown): number {
  if (typeof result === "number") return result;
  if (typeof result === "bigint") return Number(result);
  const rule = "compare must return a number, as (a, b) => a - b does";
  fail(TypeError, "order PriorityQueue", rule, result);
}

/** Whether `a` and `b` have an order. Only an item of finite priority has one with itself. */
export function compares<T>(compare: Compare<T>, a: T, b: T): boolean {
  return !Number.isNaN(toOrder(compare(a, b)));
}

/** The first item of finite priority in `lists`, as an array of one item or none. */
export function findWitness<T>(compare: Compare<T>, ...lists: T[][]): T[] {
  for (const list of lists) {
    for (const item of list) if (compares(compare, item, item)) return [item];
  }
  return [];
}

/** Whether `witness` still holds one. An item that has left may be changed in any way. */
export function stillHolds<T>(compare: Compare<T>, witness: T[]): boolean {
  try {
    return findWitness(compare, witness).length > 0;
  } catch {
    return false;
  }
}
