// A "recently used" list: newest first, no repeats, and a real array throughout.
//
//   deno run examples/recent.ts

import { type CappedArray, cappedArray } from "@ringlet/deque";

/** Moves `item` to the top. The cap drops the oldest item. */
export function touch<T>(recent: CappedArray<T>, item: T): void {
  const index = recent.indexOf(item);
  if (index >= 0) recent.splice(index, 1);
  recent.unshift(item);
}

if (import.meta.main) {
  const files = cappedArray<string>(3);
  for (const name of ["a.ts", "b.ts", "a.ts", "c.ts", "d.ts"]) {
    touch(files, name);
  }
  console.log(files);
}
