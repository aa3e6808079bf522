// The mean of the latest samples, in O(1) per sample.
//
//   deno run examples/moving_average.ts

import { TypedArrayDeque, Wrapping } from "@ringlet/deque";

/** Gives a function that takes a sample and gives the mean of the last `size`. */
export function movingAverage(size: number): (sample: number) => number {
  const samples = new TypedArrayDeque(Float64Array, size, { mode: Wrapping });
  let sum = 0;
  let seen = 0;
  return (sample) => {
    sum += sample - (samples.pushBack(sample) ?? 0);
    // A running sum gathers rounding errors, so it starts afresh once a lap.
    if (++seen % size === 0) {
      sum = 0;
      for (const value of samples) sum += value;
    }
    return sum / samples.length;
  };
}

if (import.meta.main) console.log([2, 4, 6, 8, 10].map(movingAverage(3)));
