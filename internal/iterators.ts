// Hand-written, each with one `{ value, done }` site: the engine can then inline
// `next` and skip the result object, which it cannot do for a generator.

/** What an iterator needs in order to read by index. */
export interface Indexed<T> {
  readonly length: number;
  at(index: number): T | undefined;
}

/** What an iterator needs in order to take from the front. */
export interface Shiftable<T> {
  readonly length: number;
  shift(): T | undefined;
}

// The runtime's `Iterator`, which brings the iterator helpers where there are
// any. Node 20 has its prototype but not its name.
const BuiltinIterator = function () {} as unknown as new <T>() =>
  & Omit<IteratorObject<T, undefined>, "next">
  & Iterable<T>;
BuiltinIterator.prototype = Object.getPrototypeOf(
  Object.getPrototypeOf([].values()),
);

class IndexIterator<T> extends BuiltinIterator<T> {
  declare private source: Indexed<T> | undefined;
  declare private index: number;
  declare private step: number;

  constructor(source: Indexed<T>, index: number, step: number) {
    super();
    this.source = source;
    this.index = index;
    this.step = step;
  }

  next(): IteratorResult<T, undefined> {
    const { source, index } = this;
    let value: T | undefined;
    let done = true;
    if (source !== undefined && index >= 0 && index < source.length) {
      value = source.at(index);
      done = false;
      this.index = index + this.step;
    } else {
      this.source = undefined; // Once done, always done, as for an array.
    }
    return { value, done } as IteratorResult<T, undefined>;
  }
}

class ShiftIterator<T> extends BuiltinIterator<T> {
  declare private source: Shiftable<T> | undefined;

  constructor(source: Shiftable<T>) {
    super();
    this.source = source;
  }

  next(): IteratorResult<T, undefined> {
    if (this.source?.length === 0) this.source = undefined;
    const done = this.source === undefined;
    const value = this.source?.shift();
    return { value, done } as IteratorResult<T, undefined>;
  }
}

/** Reads `source` live, from `index` on, until an index is missing. */
export function iterate<T>(
  source: Indexed<T>,
  index = 0,
  step = 1,
): IteratorObject<T, undefined> {
  return new IndexIterator(source, index, step);
}

/** Shifts one item of `source` per step, until it is empty. */
export function consume<T>(source: Shiftable<T>): IteratorObject<T, undefined> {
  return new ShiftIterator(source);
}
