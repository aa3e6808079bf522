// A rate limiter over a sliding window of time.
//
//   deno run examples/rate_limiter.ts

import { Deque } from "@ringlet/deque";

/**
 * Gives a function that takes the time, which must never go back, and says whether
 * a call may go ahead: at most `limit` may in any `period`.
 */
export function rateLimiter(
  limit: number,
  period: number,
): (now: number) => boolean {
  const allowed = new Deque<number>();
  return (now) => {
    allowed.shiftWhile((time) => time <= now - period);
    if (allowed.length >= limit) return false;
    allowed.push(now);
    return true;
  };
}

if (import.meta.main) {
  console.log([0, 400, 800, 1000].map(rateLimiter(2, 1000)));
}
