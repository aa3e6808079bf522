// V8 allows a Map or Set at most 2^24 entries, counting deleted ones, and reuses those
// only once they are half of all. So a table of over 2^23 entries that keeps changing
// runs out of room although it is not full.

import { noRoom } from "../../internal/errors.ts";

const MAX_ENTRIES = 16_777_216;

/** Throws unless `error`, from adding to a table of `size`, is one that a rebuild fixes. */
function checkRebuildHelps(error: unknown, size: number): void {
  if (!(error instanceof RangeError) || size <= MAX_ENTRIES / 2) throw error;
  if (size >= MAX_ENTRIES) throw noRoom("add a key", MAX_ENTRIES, size + 1);
}

/** The engine's own `set`, which rebuilds the table if that is used up. */
export function setInTable<K, V>(map: Map<K, V>, key: K, value: V): void {
  try {
    Map.prototype.set.call(map, key, value);
  } catch (error) {
    checkRebuildHelps(error, map.size);
    const keys = Array.from(Map.prototype.keys.call(map));
    const values = Array.from(Map.prototype.values.call(map));
    Map.prototype.clear.call(map);
    keys.forEach((key, i) => Map.prototype.set.call(map, key, values[i]));
    Map.prototype.set.call(map, key, value);
  }
}

/** Like `setInTable`, but for the engine's own `add`. */
export function addToTable<T>(set: Set<T>, item: T): void {
  try {
    Set.prototype.add.call(set, item);
  } catch (error) {
    checkRebuildHelps(error, set.size);
    const items = Array.from(Set.prototype.values.call(set));
    Set.prototype.clear.call(set);
    for (const old of items) Set.prototype.add.call(set, old);
    Set.prototype.add.call(set, item);
  }
}
