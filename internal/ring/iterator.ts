import { BuiltinIterator } from "../builtin_iterator.ts";
import type { Sized } from "../indexes.ts";

/** A ring, as its iterator sees it. */
interface Source<T> extends Sized {
  $item(index: number): T;
}

/** An index that no ring reaches, for an iterator that stays done, as an array's does. */
const DONE = 1 << 29;

/**
 * Yields the items of a ring from front to back, live. This is what `for…of` runs, so
 * it does nothing else.
 */
export class ValueIterator<T> extends BuiltinIterator<T> {
  declare private ring: Source<T>;
  declare private index: number;

  constructor(ring: Sized) {
    super();
    this.ring = ring as Source<T>;
    this.index = 0;
  }

  next(): IteratorResult<T, undefined> {
    const ring = this.ring;
    const index = this.index;
    let value: T | undefined;
    let done = true;
    if (index < ring.length) {
      value = ring.$item(index);
      done = false;
      this.index = index + 1;
    } else {
      this.index = DONE;
    }
    return { value, done } as IteratorResult<T, undefined>;
  }
}

/**
 * Goes through the indexes of a ring by `step`, live, until one is missing. It yields
 * the items, or the result of `read` for each index. Only rings use it, so the engine
 * can specialise it for them.
 *
 * Written out, with one `{ value, done }` site: the engine can then inline `next`
 * and skip the result object, which it cannot do for a generator.
 */
export class RingIterator<T> extends BuiltinIterator<T> {
  declare private ring: Source<T>;
  declare private step: number;
  declare private read: ((index: number) => T) | undefined;
  /** The next index, or -1 once done: it stays done, as an array's iterator does. */
  declare private index: number;

  constructor(ring: Sized, step: number, read?: (index: number) => T) {
    super();
    this.ring = ring as Source<T>;
    this.step = step;
    this.read = read;
    this.index = step < 0 ? ring.length - 1 : 0;
  }

  next(): IteratorResult<T, undefined> {
    const { ring, index, read } = this;
    const done = index < 0 || index >= ring.length;
    this.index = done ? -1 : index + this.step;
    const value = done ? undefined : read ? read(index) : ring.$item(index);
    return { value, done } as IteratorResult<T, undefined>;
  }
}
