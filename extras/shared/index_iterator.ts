import { BuiltinIterator } from "../../internal/builtin_iterator.ts";
import type { Sized } from "../../internal/indexes.ts";

/**
 * Goes through the indexes of `source`, live, until one is missing, and yields the
 * result of `read` for each. With a `step` of 0 it goes on until `source` is empty. It
 * is for the companions; the rings have an iterator of their own.
 *
 * A source that evicts passes `evicted`, which counts the items that it has pushed out
 * at the front. A forward loop then keeps its place as the indexes move down.
 */
export class IndexIterator<T> extends BuiltinIterator<T> {
  declare protected source: Sized;
  /** The next index plus the evictions, or -1 once done. It then stays done. */
  declare private place: number;
  declare private step: number;
  declare private read: (index: number) => T;
  declare private evicted: () => number;

  constructor(
    source: Sized,
    read: (index: number) => T,
    step = 1,
    evicted: () => number = () => 0,
  ) {
    super();
    this.source = source;
    this.read = read;
    this.step = step;
    this.evicted = evicted;
    this.place = step < 0 ? source.length - 1 : 0;
  }

  next(): IteratorResult<T, undefined> {
    const { source, place, read } = this;
    const evicted = this.evicted();
    const index = Math.max(place - evicted, 0);
    const done = place < 0 || index >= source.length;
    this.place = done ? -1 : evicted + index + this.step;
    const value = done ? undefined : read(index);
    return { value, done } as IteratorResult<T, undefined>;
  }
}
