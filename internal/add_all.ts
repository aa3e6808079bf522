import { noRoom } from "./errors.ts";
import { type Mode, Wrapping } from "./modes.ts";

/** What `addAll` needs from a fixed ring. */
interface FixedRing {
  readonly mode: Mode;
  readonly capacity: number;
  isFull(): boolean;
}

/**
 * Calls `add` for each of `items` that `ring` takes, and returns how many that was. A
 * Saturating ring pulls no item that it cannot store.
 */
export function addAll<T>(
  ring: FixedRing,
  items: Iterable<T>,
  add: (item: T) => unknown,
): number {
  let taken = 0;
  if (ring.mode === Wrapping) {
    for (const item of items) {
      add(item);
      taken++;
    }
    return taken;
  }
  // Not `for…of`, which would close the iterator when the ring is full.
  for (const iterator = items[Symbol.iterator](); !ring.isFull(); taken++) {
    const { done, value } = iterator.next();
    if (done) break;
    // The iterator itself may have filled the ring.
    if (ring.isFull()) {
      throw noRoom("add to deque", ring.capacity, ring.capacity + 1);
    }
    add(value);
  }
  return taken;
}
