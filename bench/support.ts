// What the files of `deno bench` share.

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

/** The engine cannot know that no one reads this. */
export const results: { sum: number; kept: unknown } = { sum: 0, kept: null };

/** Uses a result, so that the engine cannot drop the work that made it. */
export function consume(result: number): void {
  results.sum += result;
}

/** Holds on to a new collection for a moment, so that the engine must allocate it. */
export function keep<T>(collection: T): T {
  return results.kept = collection;
}

/**
 * Makes a queue wrap, grow and drain, as some queue of its class has in any real program.
 * Until then an engine compiles that code away, and flatters the class.
 */
export function liveIn(queue: Queue): void {
  for (let round = 0; round < 3; round++) {
    for (const item of objects(10_000)) {
      queue.push(item);
      queue.push(item);
      queue.shift();
    }
    for (let i = 0; i < 10_000; i++) queue.shift();
  }
}
