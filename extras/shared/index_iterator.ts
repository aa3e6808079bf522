import { BuiltinIterator } from "../../internal/builtin_iterator.ts";
import type { Sized } from "../../internal/indexes.ts";

/**
 * Goes through the indexes of `source`, live, until one is missing, and yields the
 * result of `read` for each. With a `step` of 0 it goes on until `source` is empty. It
 * is for the companions; the rings have an iterator of their own.
 */
export class IndexIterator<T> extends BuiltinIterator<T> {
  declare private source: Sized;
  /** The next index, or -1 once done: it stays done, as an array's iterator does. */
  declare private index: number;
  declare private step: number;
  declare private read: (index: number) => T;

  constructor(source: Sized, read: (index: number) => T, step = 1) {
    super();
    this.source = source;
    this.read = read;
    this.step = step;
    this.index = step < 0 ? source.length - 1 : 0;
  }

  next(): IteratorResult<T, undefined> {
    const { source, index, read } = this;
    const done = index < 0 || index >= source.length;
    this.index = done ? -1 : index + this.step;
    const value = done ? undefined : read(index);
    return { value, done } as IteratorResult<T, undefined>;
  }
}
