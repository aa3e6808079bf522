import { BuiltinIterator } from "../builtin_iterator.ts";
import type { RingStorage } from "./storage.ts";

/** The place of an iterator that is done. It stays done, as an array's does. */
const DONE = -1;

/**
 * Yields the items of an `ArrayDeque` from front to back, live. `Deque` has a class of its
 * own, since one for both makes a loop up to ten times as slow.
 */
export class ArrayDequeIterator<T> extends BuiltinIterator<T> {
  declare protected source: RingStorage<T>;
  declare private place: number;

  constructor(ring: RingStorage<T>) {
    super();
    this.source = ring;
    this.place = 0;
  }

  next(): IteratorResult<T, undefined> {
    const source = this.source;
    const evicted = source["$evicted"]();
    let place = this.place;
    if (place < evicted) {
      place = place < 0 ? evicted + source["$length"]() : evicted;
    }
    let value: T | undefined;
    let done = true;
    if (place - evicted < source["$length"]()) {
      value = source["$item"](place - evicted);
      done = false;
      this.place = place + 1;
    } else {
      this.place = DONE;
    }
    return { value, done } as IteratorResult<T, undefined>;
  }
}

/**
 * Goes through the places of a ring by `step`, live, until one is missing. It yields
 * the result of `read` for each index. Only rings use it, so the engine
 * can specialise it for them.
 *
 * Written out, with one `{ value, done }` site: the engine can then inline `next`
 * and skip the result object, which it cannot do for a generator.
 */
export class RingIterator<T> extends BuiltinIterator<T> {
  declare protected source: RingStorage<unknown>;
  declare private step: number;
  declare private read: (index: number) => T;
  declare private place: number;

  constructor(
    ring: RingStorage<unknown>,
    step: number,
    read: (index: number) => T,
  ) {
    super();
    this.source = ring;
    this.step = step;
    this.read = read;
    this.place = ring["$evicted"]() + (step < 0 ? ring["$length"]() - 1 : 0);
  }

  next(): IteratorResult<T, undefined> {
    const { source, place, step, read } = this;
    const evicted = source["$evicted"]();
    const index = step < 0 || place > evicted ? place - evicted : 0;
    const done = place < 0 || index < 0 || index >= source["$length"]();
    this.place = done ? DONE : evicted + index + step;
    const value = done ? undefined : read(index);
    return { value, done } as IteratorResult<T, undefined>;
  }
}
