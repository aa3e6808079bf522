// V8 allows a Map or Set at most 2^24 entries, counting deleted ones, and reuses those
// only once they are half of all. So a table of over 2^23 entries that keeps changing
// runs out of room although it is not full.

import { noRoom } from "../../internal/errors.ts";

const MAX_ENTRIES = 16_777_216;

/** Throws unless `error`, from adding to a table of `size`, is one that a rebuild fixes. */
export function checkRebuildHelps(
  action: string,
  error: unknown,
  size: number,
): void {
  if (!(error instanceof RangeError) || size <= MAX_ENTRIES / 2) throw error;
  if (size >= MAX_ENTRIES) throw noRoom(action, MAX_ENTRIES, size + 1);
}
