import type { Sized } from "./indexes.ts";

// Inheriting from a built-in iterator brings the iterator helpers where the
// runtime has them. Node 20 has no global `Iterator` to extend.
const BuiltinIterator = function () {} as unknown as new <T>() =>
  & Omit<IteratorObject<T, undefined>, "next">
  & Iterable<T>;
BuiltinIterator.prototype = [].values();

/** A `Sequence`, as seen from the inside. */
interface Indexed<T> extends Sized {
  itemAt(index: number): T;
}

/**
 * Goes through the indexes of `source`, live, until one is missing, and gives
 * what `read` makes of each. With a `step` of 0 it goes on until `source` is
 * empty. A `Sequence` may leave `read` out, to have its items read directly.
 *
 * Hand-written, with one `{ value, done }` site: the engine can then inline
 * `next` and skip the result object, which it cannot do for a generator.
 */
export class IndexIterator<T> extends BuiltinIterator<T> {
  declare private source: Indexed<T>;
  /** The next index, or -1 once done: done is for good, as for an array. */
  declare private index: number;
  declare private step: number;
  declare private read: ((index: number) => T) | undefined;

  constructor(source: Sized, read?: (index: number) => T, step = 1) {
    super();
    this.source = source as Indexed<T>;
    this.read = read;
    this.step = step;
    this.index = step < 0 ? source.length - 1 : 0;
  }

  next(): IteratorResult<T, undefined> {
    const { source, index, read } = this;
    const done = index < 0 || index >= source.length;
    this.index = done ? -1 : index + this.step;
    const value = done ? undefined : read ? read(index) : source.itemAt(index);
    return { value, done } as IteratorResult<T, undefined>;
  }
}
