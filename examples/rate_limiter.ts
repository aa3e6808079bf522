// A rate limiter over a sliding window of time.
//
//   deno run examples/rate_limiter.ts

import { Deque } from "@ringlet/deque";

/**
 * Returns a function that says whether a call may go ahead: at most `limit` may in any
 * `period`. The clock must be monotonic, as `performance.now()` is. With `Date.now()`,
 * setting the time back would block all calls until it had caught up.
 */
export function rateLimiter(
  limit: number,
  period: number,
): (now?: number) => boolean {
  const allowed = new Deque<number>();
  return (now = performance.now()) => {
    // Such a time would never expire, and would keep all later ones in the window.
    if (!Number.isFinite(now)) throw new RangeError(`The time is ${now}`);
    allowed.shiftWhile((time) => time <= now - period);
    if (allowed.length >= limit) return false;
    allowed.push(now);
    return true;
  };
}

if (import.meta.main) {
  const mayCall = rateLimiter(2, 1000);
  console.log(mayCall(), mayCall(), mayCall());
}
