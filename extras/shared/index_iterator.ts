import { BuiltinIterator } from "../../internal/builtin_iterator.ts";
import type { Sized } from "../../internal/indexes.ts";

/**
 * Goes through the indexes of `source`, live, until one is missing, and yields the
 * result of `read` for each. With a `step` of 0 it goes on until `source` is empty. It
 * is for the companions; the rings have an iterator of their own.
 *
 * A source that evicts passes `evicted`, which counts the items that it has pushed out
 * at the front. A forward loop goes by place, which no eviction changes.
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
    const index = this.advance(); // Apart, so that Bun inlines both halves.
    const value = index < 0 ? undefined : this.read(index);
    return { value, done: index < 0 } as IteratorResult<T, undefined>;
  }

  private advance(): number {
    const evicted = this.evicted();
    const index = Math.max(this.place - evicted, 0);
    if (this.place < 0 || index >= this.source.length) return this.place = -1;
    this.place = evicted + index + this.step;
    return index;
  }
}
