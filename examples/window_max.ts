// The maximum of a sliding window, in O(1) per value.
//
//   deno run examples/window_max.ts

import { Deque } from "@ringlet/deque";

/**
 * Returns a function that takes a value and returns the largest of the last `size`. As
 * with `Math.max`, that is `NaN` while one of them is.
 */
export function windowMax(size: number): (value: number) => number {
  // The values that can still become the maximum, largest first.
  const candidates = new Deque<{ value: number; expires: number }>();
  let now = 0;
  return (value) => {
    if (Number.isNaN(value)) candidates.clear();
    while (candidates.back && candidates.back.value <= value) candidates.pop();
    candidates.push({ value, expires: now + size });
    if (candidates.front!.expires === now++) candidates.shift();
    return candidates.front!.value;
  };
}

if (import.meta.main) console.log([1, 3, 2, 1, 0, 5].map(windowMax(3)));
