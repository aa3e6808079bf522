import {
  type Callback,
  failEmptyReduce,
  type Reducer,
  toCallback,
} from "../callbacks.ts";
import { checkIterable } from "../checks.ts";
import { Collection } from "../collection.ts";
import { clamp, locate, modulo, toInteger, toRange } from "../indexes.ts";
import { renderOnce } from "../logging.ts";
import { copyOut, MAX_FLAT_SIZE, type Slots, wrap } from "../slots.ts";
import { RingIterator } from "./iterator.ts";
import type { ReadonlyDeque } from "./readonly_deque.ts";

/**
 * A ring's storage, and the members that only read it. They are documented on
 * {@linkcode ReadonlyDeque} and {@linkcode Sequence}, but share no code with the
 * trees: an engine gives up on a loop that has met more than a few classes.
 *
 * @internal
 */
export abstract class RingReader<T> extends Collection<T>
  implements ReadonlyDeque<T> {
  // An *index* is the caller's position, 0 at the front. A *slot* is a position
  // in `$slots`. The items fill `length` slots from `$head` on and wrap at the
  // end, so they lie in at most two runs:
  //
  //   [ d e . . . a b c ]    $head = 5, length = 5
  //
  // `$head` is a slot (0 if there are none) and may be any slot when the ring is
  // empty. All other slots are `undefined` or holes. How the length is kept is up
  // to the subclass. A callback may change all of this, so a loop that calls one
  // reads the fields afresh for each item.
  //
  // The fields are only declared, so that the engine skips this constructor.

  declare protected $slots: Slots<T>;
  declare protected $head: number;

  abstract get capacity(): number;
  abstract get front(): T | undefined;
  abstract get back(): T | undefined;
  abstract at(index: number): T | undefined;

  wrapAt(index: number): T | undefined {
    index = modulo(toInteger(index), this.length);
    return index >= 0 ? this.$item(index) : undefined;
  }

  includes(item: T, from?: number): boolean {
    if (item !== item) return this.slice(from).includes(item); // NaN
    return this.$indexOf(item, from) >= 0;
  }

  indexOf(item: T, from?: number): number {
    return this.$indexOf(item, from);
  }

  lastIndexOf(item: T, from?: number): number {
    from = arguments.length > 1 ? toInteger(from) : -1;
    let i = locate(Math.min(from, this.length - 1), this.length);
    while (i >= 0 && this.$item(i) !== item) i--;
    return i;
  }

  find<S extends T>(
    test: (item: T, index: number, collection: this) => item is S,
    thisArg?: unknown,
  ): S | undefined;
  find(test: Callback<T, this>, thisArg?: unknown): T | undefined;
  find(test: Callback<T, this>, thisArg?: unknown): T | undefined {
    test = toCallback(test, thisArg);
    for (let i = 0, end = this.length; i < end && i < this.length; i++) {
      const item = this.$item(i);
      if (test(item, i, this)) return item;
    }
    return undefined;
  }

  findIndex(test: Callback<T, this>, thisArg?: unknown): number {
    test = toCallback(test, thisArg);
    for (let i = 0, end = this.length; i < end && i < this.length; i++) {
      if (test(this.$item(i), i, this)) return i;
    }
    return -1;
  }

  findLast<S extends T>(
    test: (item: T, index: number, collection: this) => item is S,
    thisArg?: unknown,
  ): S | undefined;
  findLast(test: Callback<T, this>, thisArg?: unknown): T | undefined;
  findLast(test: Callback<T, this>, thisArg?: unknown): T | undefined {
    test = toCallback(test, thisArg);
    for (let i = this.length - 1; i >= 0; i = Math.min(i, this.length) - 1) {
      const item = this.$item(i);
      if (test(item, i, this)) return item;
    }
    return undefined;
  }

  findLastIndex(test: Callback<T, this>, thisArg?: unknown): number {
    test = toCallback(test, thisArg);
    for (let i = this.length - 1; i >= 0; i = Math.min(i, this.length) - 1) {
      if (test(this.$item(i), i, this)) return i;
    }
    return -1;
  }

  some(test: Callback<T, this>, thisArg?: unknown): boolean {
    test = toCallback(test, thisArg);
    for (let i = 0, end = this.length; i < end && i < this.length; i++) {
      if (test(this.$item(i), i, this)) return true;
    }
    return false;
  }

  every(test: Callback<T, this>, thisArg?: unknown): boolean {
    test = toCallback(test, thisArg);
    for (let i = 0, end = this.length; i < end && i < this.length; i++) {
      if (!test(this.$item(i), i, this)) return false;
    }
    return true;
  }

  forEach(visit: Callback<T, this>, thisArg?: unknown): void {
    visit = toCallback(visit, thisArg);
    for (let i = 0, end = this.length; i < end && i < this.length; i++) {
      visit(this.$item(i), i, this);
    }
  }

  reduce(combine: Reducer<T, this, T>): T;
  reduce<U>(combine: Reducer<T, this, U>, initial: U): U;
  reduce(combine: Reducer<T, this, T>, initial?: T): T {
    combine = toCallback(combine);
    const end = this.length;
    let i = 0;
    let result = initial as T;
    if (arguments.length < 2) {
      result = end > 0 ? this.$item(i++) : failEmptyReduce();
    }
    for (; i < end && i < this.length; i++) {
      result = combine(result, this.$item(i), i, this);
    }
    return result;
  }

  reduceRight(combine: Reducer<T, this, T>): T;
  reduceRight<U>(combine: Reducer<T, this, U>, initial: U): U;
  reduceRight(combine: Reducer<T, this, T>, initial?: T): T {
    combine = toCallback(combine);
    let i = this.length - 1;
    let result = initial as T;
    if (arguments.length < 2) {
      result = i >= 0 ? this.$item(i--) : failEmptyReduce();
    }
    for (; i >= 0; i = Math.min(i, this.length) - 1) {
      result = combine(result, this.$item(i), i, this);
    }
    return result;
  }

  map<U>(convert: Callback<T, this, U>, thisArg?: unknown): U[] {
    convert = toCallback(convert, thisArg);
    const end = this.length;
    const results = new Array<U>(Math.min(end, MAX_FLAT_SIZE));
    let i = 0;
    for (; i < end && i < this.length; i++) {
      results[i] = convert(this.$item(i), i, this);
    }
    if (i < end) results.length = i;
    return results;
  }

  filter<S extends T>(
    test: (item: T, index: number, collection: this) => item is S,
    thisArg?: unknown,
  ): S[];
  filter(test: Callback<T, this>, thisArg?: unknown): T[];
  filter(test: Callback<T, this>, thisArg?: unknown): T[] {
    test = toCallback(test, thisArg);
    const results: T[] = [];
    for (let i = 0, end = this.length; i < end && i < this.length; i++) {
      const item = this.$item(i);
      if (test(item, i, this)) results.push(item);
    }
    return results;
  }

  slice(start?: number, end?: number): T[] {
    const range = toRange(this, start, end);
    return copyOut(this.$slots, this.$slot(range.start), range.count);
  }

  toArray(): T[] {
    return copyOut(this.$slots, this.$head, this.length);
  }

  join(separator?: string): string {
    return renderOnce(this, "", () => this.toArray().join(separator));
  }

  override toString(): string {
    return this.join();
  }

  equals<U = T>(
    other: Iterable<U>,
    same: (item: T, otherItem: U) => unknown = Object.is,
  ): boolean {
    checkIterable("compare deque", other);
    same = toCallback(same);
    let i = 0;
    for (const item of other) {
      if (i >= this.length || !same(this.$item(i++), item)) return false;
    }
    return i === this.length;
  }

  [Symbol.iterator](): IteratorObject<T, undefined> {
    return new RingIterator(this, 1);
  }

  values(): IteratorObject<T, undefined> {
    return new RingIterator(this, 1);
  }

  keys(): IteratorObject<number, undefined> {
    return new RingIterator(this, 1, (index) => index);
  }

  entries(): IteratorObject<[number, T], undefined> {
    return new RingIterator(this, 1, (index) => [index, this.$item(index)]);
  }

  reversed(): IteratorObject<T, undefined> {
    return new RingIterator(this, -1);
  }

  /** The slot of an index from 0 to the number of slots. */
  protected $slot(index: number): number {
    const slot = this.$head + index;
    const size = this.$slots.length;
    return slot < size ? slot : slot - size;
  }

  /** The item at an index that exists. */
  protected $item(index: number): T {
    return this.$slots[this.$slot(index)] as T;
  }

  /** `indexOf`, out of a subclass's reach. */
  private $indexOf(item: T, from: number | undefined): number {
    from = toInteger(from);
    const { $slots: slots, $head: head, length } = this;
    const size = slots.length;
    from = clamp(from, length);
    if (item === undefined || (length - from) * 4 < size) {
      for (let i = from; i < length; i++) {
        if (this.$item(i) === item) return i;
      }
      return -1;
    }
    // The engine's search is several times as fast, but cannot be told where to
    // stop. That is harmless when most slots are in use and no vacant one matches.
    let slot = slots.indexOf(item, this.$slot(from));
    if (slot < 0 && head + length > size) slot = slots.indexOf(item);
    const index = wrap(slot - head, size);
    return slot >= 0 && index >= from ? index : -1;
  }
}
