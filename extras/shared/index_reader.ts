import {
  type Callback,
  failEmptyReduce,
  type Reducer,
  toCallback,
} from "../../internal/callbacks.ts";
import { checkIterable } from "../../internal/checks.ts";
import { Collection } from "../../internal/collection.ts";
import { clamp, locate, modulo, toInteger } from "../../internal/indexes.ts";
import { renderOnce } from "../../internal/render_once.ts";
import type { Sequence } from "../../internal/sequence.ts";
import { IndexIterator } from "./index_iterator.ts";

/**
 * The readers of the trees, which go by index. They are documented on
 * {@linkcode Sequence}.
 *
 * @internal
 */
export abstract class IndexReader<T> extends Collection<T>
  implements Sequence<T> {
  get front(): T | undefined {
    return this.at(0);
  }

  get back(): T | undefined {
    return this.at(-1);
  }

  abstract at(index: number): T | undefined;

  wrapAt(index: number): T | undefined {
    index = modulo(toInteger(index), this.length);
    return index >= 0 ? this.at(index) : undefined;
  }

  includes(item: T, from?: number): boolean {
    const start = clamp(toInteger(from), this.length);
    item = this.$asReturned(item);
    const test = (held: T) => held === item || held !== held && item !== item;
    return this.$search(test, 1, start).index >= 0;
  }

  indexOf(item: T, from?: number): number {
    const start = clamp(toInteger(from), this.length);
    item = this.$asReturned(item);
    return this.$search((held) => held === item, 1, start).index;
  }

  lastIndexOf(item: T, from?: number): number {
    from = arguments.length > 1 ? toInteger(from) : -1;
    const start = locate(Math.min(from, this.length - 1), this.length);
    item = this.$asReturned(item);
    return this.$search((held) => held === item, -1, start).index;
  }

  find<S extends T>(
    test: (item: T, index: number, collection: this) => item is S,
    thisArg?: unknown,
  ): S | undefined;
  find(test: Callback<T, this>, thisArg?: unknown): T | undefined;
  find(test: Callback<T, this>, thisArg?: unknown): T | undefined {
    return this.$search(toCallback(test, thisArg), 1).item;
  }

  findIndex(test: Callback<T, this>, thisArg?: unknown): number {
    return this.$search(toCallback(test, thisArg), 1).index;
  }

  findLast<S extends T>(
    test: (item: T, index: number, collection: this) => item is S,
    thisArg?: unknown,
  ): S | undefined;
  findLast(test: Callback<T, this>, thisArg?: unknown): T | undefined;
  findLast(test: Callback<T, this>, thisArg?: unknown): T | undefined {
    return this.$search(toCallback(test, thisArg), -1).item;
  }

  findLastIndex(test: Callback<T, this>, thisArg?: unknown): number {
    return this.$search(toCallback(test, thisArg), -1).index;
  }

  some(test: Callback<T, this>, thisArg?: unknown): boolean {
    return this.$search(toCallback(test, thisArg), 1).index >= 0;
  }

  every(test: Callback<T, this>, thisArg?: unknown): boolean {
    test = toCallback(test, thisArg);
    return this.$search((item: T, i) => !test(item, i, this), 1).index < 0;
  }

  forEach(visit: Callback<T, this>, thisArg?: unknown): void {
    visit = toCallback(visit, thisArg);
    const read = this.$reader();
    for (let i = 0, end = this.length; i < end && i < this.length; i++) {
      visit(read(i), i, this);
    }
  }

  reduce(combine: Reducer<T, this, T>): T;
  reduce<U>(combine: Reducer<T, this, U>, initial: U): U;
  reduce(combine: Reducer<T, this, T>, ...initial: T[]): T {
    return this.$fold(combine, initial, 1);
  }

  reduceRight(combine: Reducer<T, this, T>): T;
  reduceRight<U>(combine: Reducer<T, this, U>, initial: U): U;
  reduceRight(combine: Reducer<T, this, T>, ...initial: T[]): T {
    return this.$fold(combine, initial, -1);
  }

  join(separator?: string): string {
    return renderOnce(this, "", () => this.toArray().join(separator));
  }

  equals<U = T>(
    other: Iterable<U>,
    same: (item: T, otherItem: U) => unknown = Object.is,
  ): boolean {
    checkIterable("compare deque", other);
    same = toCallback(same);
    const read = this.$reader();
    let i = 0;
    for (const item of other) {
      if (i >= this.length || !same(read(i++), item)) return false;
    }
    return i === this.length;
  }

  [Symbol.iterator](): IteratorObject<T, undefined> {
    return new IndexIterator(this, this.$reader());
  }

  values(): IteratorObject<T, undefined> {
    return new IndexIterator(this, this.$reader());
  }

  keys(): IteratorObject<number, undefined> {
    return new IndexIterator(this, (index) => index);
  }

  entries(): IteratorObject<[number, T], undefined> {
    const read = this.$reader();
    return new IndexIterator(this, (index) => [index, read(index)]);
  }

  reversed(): IteratorObject<T, undefined> {
    return new IndexIterator(this, this.$reader(), -1);
  }

  /** A function that returns the item at an index that exists, and is quick in a pass. */
  protected abstract $reader(): (index: number) => T;

  /** The first index, going by `step`, whose item passes `test`, and that item. */
  private $search(
    test: Callback<T, this>,
    step: 1 | -1,
    start = step > 0 ? 0 : this.length - 1,
  ): { index: number; item?: T } {
    const read = this.$reader();
    for (let i = start, end = this.length; i >= 0 && i < end; i += step) {
      if (i >= this.length) continue;
      const item = read(i);
      if (test(item, i, this)) return { index: i, item };
    }
    return { index: -1 };
  }

  /** Folds the items, going by `step`. `initial` holds one value or none. */
  private $fold(combine: Reducer<T, this, T>, initial: T[], step: 1 | -1): T {
    combine = toCallback(combine);
    const read = this.$reader();
    const end = this.length;
    let i = step > 0 ? 0 : end - 1;
    let result = initial[0] as T;
    if (initial.length === 0) {
      result = end > 0 ? read(i) : failEmptyReduce();
      i += step;
    }
    for (; i >= 0 && i < end; i += step) {
      if (i < this.length) result = combine(result, read(i), i, this);
    }
    return result;
  }
}
