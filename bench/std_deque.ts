// The deque of @std, which only JSR has. The benchmarks also run where JSR is out of reach.

/** The part of it that the benchmarks use. */
interface StdDeque<T> extends Iterable<T> {
  readonly length: number;
  pushBack(item: T): number;
  pushFront(item: T): number;
  popBack(): T | undefined;
  popFront(): T | undefined;
  at(index: number): T | undefined;
}

type StdDequeClass = new <T>(items?: Iterable<T>) => StdDeque<T>;

/** In a variable, or Deno would want the module before it ran anything. */
const SPECIFIER = "@std/data-structures/deque";

/** The class, or `undefined` if it cannot be loaded. */
export async function loadStdDeque(): Promise<StdDequeClass | undefined> {
  try {
    return (await import(SPECIFIER)).Deque;
  } catch {
    console.warn(`Leaving out ${SPECIFIER}, which could not be loaded.`);
    return undefined;
  }
}
