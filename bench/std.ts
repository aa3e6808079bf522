// The peers from @std, which only JSR has. The benchmarks also run where JSR is out of reach.

/** The part of its deque that the benchmarks use. */
export interface StdDeque<T> extends Iterable<T> {
  readonly length: number;
  pushBack(item: T): number;
  pushFront(item: T): number;
  popBack(): T | undefined;
  popFront(): T | undefined;
  at(index: number): T | undefined;
}

type StdDequeClass = new <T>(items?: Iterable<T>) => StdDeque<T>;

// In variables, or Deno would want the modules before it ran anything.
export const STD_DEQUE = "@std/data-structures/deque";
export const STD_LINES = "@std/streams/text-line-stream";

/** The class, or `undefined` if it cannot be loaded. */
export async function loadStdDeque(): Promise<StdDequeClass | undefined> {
  try {
    return (await import(STD_DEQUE)).Deque;
  } catch {
    console.warn(`Leaving out ${STD_DEQUE}, which could not be loaded.`);
    return undefined;
  }
}
