// The mean of the latest samples, in amortised O(1) per sample.
//
//   deno run examples/moving_average.ts

import { TypedArrayDeque } from "@ringlet/deque";

/** Returns a function that takes a sample and returns the mean of the last `size`. */
export function movingAverage(size: number): (sample: number) => number {
  // Subtracting from a running sum would let a huge sample or a NaN spoil it for
  // good. So the window has two parts, and only additions: the newer samples with
  // their sum, and for each older sample the sum from it to the end of its part.
  const newer = new TypedArrayDeque(Float64Array, size);
  const olderSums = new TypedArrayDeque(Float64Array, size);
  let newerSum = 0;
  return (sample) => {
    if (newer.isFull()) {
      for (let sum = 0; !newer.isEmpty();) {
        olderSums.pushFront(sum += newer.popBack()!);
      }
      newerSum = 0;
    }
    olderSums.popFront();
    newer.pushBack(sample);
    newerSum += sample;
    const count = olderSums.length + newer.length;
    return ((olderSums.front ?? 0) + newerSum) / count;
  };
}

if (import.meta.main) console.log([2, 4, 6, 8, 10].map(movingAverage(3)));
