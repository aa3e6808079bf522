/** What an iterator needs in order to read by index. */
export interface Indexed<T> {
  readonly length: number;
  at(index: number): T | undefined;
}

// The runtime's `Iterator`, which brings the iterator helpers where there are
// any. Node 20 has its prototype but not its name.
const BuiltinIterator = function () {} as unknown as new <T>() =>
  & Omit<IteratorObject<T, undefined>, "next">
  & Iterable<T>;
BuiltinIterator.prototype = [].values();

/**
 * Goes through the indexes of `source`, live, until one is missing. It gives
 * the item at each, or what `read` makes of the index. With a `step` of 0 it
 * goes on until `source` is empty.
 *
 * Hand-written, with one `{ value, done }` site: the engine can then inline
 * `next` and skip the result object, which it cannot do for a generator.
 */
export class IndexIterator<T> extends BuiltinIterator<T> {
  declare private source: Indexed<unknown>;
  /** The next index, or -1 once done: done is for good, as for an array. */
  declare private index: number;
  declare private step: number;
  declare private read: ((index: number) => T) | undefined;

  constructor(source: Indexed<unknown>, read?: (index: number) => T, step = 1) {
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
    const value = done
      ? undefined
      : read
      ? read(index)
      : (source as any).itemAt(index);
    return { value, done } as IteratorResult<T, undefined>;
  }
}
