// What the benchmarks share, both those of `deno bench` and those of the report.

import type * as Ringlet from "../mod.ts";

/** What the collections hold. */
export interface Item {
  id: number;
}

/** Any library's queue. */
export interface Queue {
  push(item: Item): unknown;
  shift(): Item | undefined;
}

/** Enough steps for one timed call that the timer's own cost is lost in them. */
export const STEPS = 1000;

/** A number as a group's name shows it. */
export function count(n: number): string {
  return n.toLocaleString("en");
}

/** Items whose ids count up from 0. */
export function objects(length: number): Item[] {
  return Array.from({ length }, (_, id) => ({ id }));
}

/** Integers under `limit`, which are the same in every run. */
export function randomIntegers(length: number, limit: number): number[] {
  let seed = 1;
  return Array.from({ length }, () => {
    seed = seed * 48_271 % 2_147_483_647;
    return seed % limit;
  });
}

/** Keys under `limit`, of which the key k comes about 1/k as often as the key 1. */
export function popularKeys(length: number, limit: number): number[] {
  return randomIntegers(length, 1e6).map((n) => Math.floor(limit ** (n / 1e6)));
}

/** Views of `bytes`, of `size` each. */
export function chunked<B extends Uint8Array>(bytes: B, size: number): B[] {
  const chunks: B[] = [];
  for (let i = 0; i < bytes.length; i += size) {
    chunks.push(bytes.subarray(i, i + size) as B);
  }
  return chunks;
}

/** The engine cannot know that nothing reads this. */
export const results: { sum: number; kept: unknown } = { sum: 0, kept: null };

/** Uses a result, so that the engine cannot drop the work that made it. */
export function consume(result: number): void {
  results.sum += result;
}

/** Holds on to a new collection for a moment, so that the engine must allocate it. */
export function keep<T>(collection: T): T {
  return results.kept = collection;
}

/** Each method that adds an item, with the one that removes it at the other end. */
export const ENDS = { push: "shift", unshift: "pop" } as const;
export const RUST_ENDS = {
  pushBack: "popFront",
  pushFront: "popBack",
} as const;

/**
 * Makes a queue wrap, fill and drain by each of `ends`, and reads it, as some queue of its
 * class has in any real program. Until then an engine compiles that code away, and
 * flatters the class.
 */
export function warmUp<Add extends string, Take extends string>(
  queue: NoInfer<
    Record<Add, (item: Item) => unknown> & Record<Take, () => unknown>
  >,
  ends: Record<Add, Take>,
): void {
  const items = objects(10_000);
  const list = queue as Partial<Item[]>;
  for (let round = 0; round < 3; round++) {
    for (const [add, take] of Object.entries(ends) as [Add, Take][]) {
      for (const item of items) {
        queue[add](item);
        queue[add](item);
        queue[take]();
      }
      if (list[Symbol.iterator]) {
        for (const item of list as Item[]) keep(item);
      }
      keep(list.reduce?.((sum, item) => sum + item!.id, 0));
      for (const _ of items) queue[take]();
    }
  }
}

/** Uses a `Deque`, both modes of `ArrayDeque`, and a ring with a listener. */
export function warmUpRinglet(
  { ArrayDeque, Deque }: Pick<typeof Ringlet, "ArrayDeque" | "Deque">,
): void {
  warmUp(new Deque<Item>(), ENDS);
  warmUp(ArrayDeque.saturating<Item>(20_000), ENDS);
  warmUp(ArrayDeque.saturating<Item>(3000), RUST_ENDS); // It refuses some items.
  warmUp(ArrayDeque.wrapping<Item>(3000), { ...ENDS, ...RUST_ENDS });
  const listening = ArrayDeque.wrapping<Item>(3000, { onEvict: keep });
  warmUp(listening, { ...ENDS, ...RUST_ENDS });
}

/**
 * Makes enough garbage that the engine collects several times, so that all the storage and
 * items made so far are old. A store into an old array can cost four times as much as one
 * into a young array, and which are still young would otherwise be luck.
 */
export function ageStorage(): void {
  for (let i = 0; i < 200_000; i++) keep(new Array(250));
}
