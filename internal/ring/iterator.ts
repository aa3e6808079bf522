import { BuiltinIterator } from "../builtin_iterator.ts";
import type { Sized } from "../indexes.ts";

/** A ring, as its iterator sees it. */
interface Source<T> extends Sized {
  readonly $head: number;
  readonly $tail: number;
  readonly $evicted: number;
  $item(index: number): T;
}

/** The place of an iterator that is done. It stays done, as an array's does. */
const DONE = -1;

// Each ring has a class of its own for `for…of`, which does nothing else. Bun inlines no
// getter at a site that has met two classes, and a `Deque` has no evictions to follow.

/** Yields the items of a `Deque` from front to back, live. */
export class DequeIterator<T> extends BuiltinIterator<T> {
  declare private source: Source<T> & { readonly $mask: number };
  declare private index: number;

  constructor(deque: Sized) {
    super();
    this.source = deque as typeof this.source;
    this.index = 0;
  }

  next(): IteratorResult<T, undefined> {
    const { source, index } = this;
    let value: T | undefined;
    let done = true;
    // Not `length`, or a subclass would make this loop four times as slow on Bun.
    if (index >= 0 && index < ((source.$tail - source.$head) & source.$mask)) {
      value = source.$item(index);
      done = false;
      this.index = index + 1;
    } else {
      this.index = DONE;
    }
    return { value, done } as IteratorResult<T, undefined>;
  }
}

/** Yields the items of an `ArrayDeque` from front to back, live. */
export class ArrayDequeIterator<T> extends BuiltinIterator<T> {
  declare private source: Source<T>;
  declare private place: number;

  constructor(ring: Sized) {
    super();
    this.source = ring as Source<T>;
    this.place = 0;
  }

  next(): IteratorResult<T, undefined> {
    const source = this.source;
    const evicted = source.$evicted;
    let place = this.place;
    if (place < evicted) place = place < 0 ? evicted + source.length : evicted;
    let value: T | undefined;
    let done = true;
    if (place - evicted < source.length) {
      value = source.$item(place - evicted);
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
 * the items, or the result of `read` for each index. Only rings use it, so the engine
 * can specialise it for them.
 *
 * Written out, with one `{ value, done }` site: the engine can then inline `next`
 * and skip the result object, which it cannot do for a generator.
 */
export class RingIterator<T> extends BuiltinIterator<T> {
  declare private source: Source<T>;
  declare private step: number;
  declare private read: ((index: number) => T) | undefined;
  declare private place: number;

  constructor(ring: Sized, step: number, read?: (index: number) => T) {
    super();
    this.source = ring as Source<T>;
    this.step = step;
    this.read = read;
    this.place = this.source.$evicted + (step < 0 ? ring.length - 1 : 0);
  }

  next(): IteratorResult<T, undefined> {
    const { source, place, step, read } = this;
    const evicted = source.$evicted;
    const index = step < 0 ? place - evicted : Math.max(place - evicted, 0);
    const done = place < 0 || index < 0 || index >= source.length;
    this.place = done ? DONE : evicted + index + step;
    const value = done ? undefined : read ? read(index) : source.$item(index);
    return { value, done } as IteratorResult<T, undefined>;
  }
}
