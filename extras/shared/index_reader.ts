import {
  type Callback,
  failEmptyReduce,
  type Reducer,
  toCallback,
} from "../../internal/callbacks.ts";
import { checkIterable } from "../../internal/checks.ts";
import { Collection } from "../../internal/collection.ts";
import { clamp, locate, modulo, toInteger } from "../../internal/indexes.ts";
import { renderOnce } from "../../internal/logging.ts";
import type { Sequence } from "../../internal/sequence.ts";
import { IndexIterator } from "./index_iterator.ts";

/**
 * The readers of the trees, which go through `at`. They are documented on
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
    item = this.$asReturned(item);
    for (let i = clamp(toInteger(from), this.length); i < this.length; i++) {
      const held = this.at(i);
      if (held === item || (held !== held && item !== item)) return true;
    }
    return false;
  }

  indexOf(item: T, from?: number): number {
    item = this.$asReturned(item);
    for (let i = clamp(toInteger(from), this.length); i < this.length; i++) {
      if (this.at(i) === item) return i;
    }
    return -1;
  }

  lastIndexOf(item: T, from?: number): number {
    from = arguments.length > 1 ? toInteger(from) : -1;
    item = this.$asReturned(item);
    let i = locate(Math.min(from, this.length - 1), this.length);
    while (i >= 0 && this.at(i) !== item) i--;
    return i;
  }

  find<S extends T>(
    test: (item: T, index: number, collection: this) => item is S,
    thisArg?: unknown,
  ): S | undefined;
  find(test: Callback<T, this>, thisArg?: unknown): T | undefined;
  find(test: Callback<T, this>, thisArg?: unknown): T | undefined {
    return search(this, toCallback(test, thisArg), 1).item;
  }

  findIndex(test: Callback<T, this>, thisArg?: unknown): number {
    return search(this, toCallback(test, thisArg), 1).index;
  }

  findLast<S extends T>(
    test: (item: T, index: number, collection: this) => item is S,
    thisArg?: unknown,
  ): S | undefined;
  findLast(test: Callback<T, this>, thisArg?: unknown): T | undefined;
  findLast(test: Callback<T, this>, thisArg?: unknown): T | undefined {
    return search(this, toCallback(test, thisArg), -1).item;
  }

  findLastIndex(test: Callback<T, this>, thisArg?: unknown): number {
    return search(this, toCallback(test, thisArg), -1).index;
  }

  some(test: Callback<T, this>, thisArg?: unknown): boolean {
    return search(this, toCallback(test, thisArg), 1).index >= 0;
  }

  every(test: Callback<T, this>, thisArg?: unknown): boolean {
    test = toCallback(test, thisArg);
    return search(this, (item: T, i) => !test(item, i, this), 1).index < 0;
  }

  forEach(visit: Callback<T, this>, thisArg?: unknown): void {
    visit = toCallback(visit, thisArg);
    for (let i = 0, end = this.length; i < end && i < this.length; i++) {
      visit(this.at(i) as T, i, this);
    }
  }

  reduce(combine: Reducer<T, this, T>): T;
  reduce<U>(combine: Reducer<T, this, U>, initial: U): U;
  reduce(combine: Reducer<T, this, T>, ...initial: T[]): T {
    return fold(this, combine, initial, 1);
  }

  reduceRight(combine: Reducer<T, this, T>): T;
  reduceRight<U>(combine: Reducer<T, this, U>, initial: U): U;
  reduceRight(combine: Reducer<T, this, T>, ...initial: T[]): T {
    return fold(this, combine, initial, -1);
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
    let i = 0;
    for (const item of other) {
      if (i >= this.length || !same(this.at(i++) as T, item)) return false;
    }
    return i === this.length;
  }

  [Symbol.iterator](): IteratorObject<T, undefined> {
    return new IndexIterator(this, (index) => this.at(index) as T);
  }

  values(): IteratorObject<T, undefined> {
    return new IndexIterator(this, (index) => this.at(index) as T);
  }

  keys(): IteratorObject<number, undefined> {
    return new IndexIterator(this, (index) => index);
  }

  entries(): IteratorObject<[number, T], undefined> {
    return new IndexIterator(this, (index) => [index, this.at(index) as T]);
  }

  reversed(): IteratorObject<T, undefined> {
    return new IndexIterator(this, (index) => this.at(index) as T, -1);
  }
}

/** The items that pass `test`, for each tree to wrap in its own kind of result. */
export function filtered<T, C extends Sequence<T>>(
  items: C,
  test: Callback<T, C>,
  thisArg?: unknown,
): T[] {
  test = toCallback(test, thisArg);
  const results: T[] = [];
  items.forEach((item, i) => test(item, i, items) && results.push(item));
  return results;
}

/** Like `filtered`, but for what `convert` returns for each item. */
export function mapped<T, C extends Sequence<T>, U>(
  items: C,
  convert: Callback<T, C, U>,
  thisArg?: unknown,
): U[] {
  convert = toCallback(convert, thisArg);
  const results: U[] = [];
  items.forEach((item, i) => results.push(convert(item, i, items)));
  return results;
}

/** The first index, going by `step`, whose item passes `test`, and that item. */
function search<T, C extends Sequence<T>>(
  items: C,
  test: Callback<T, C>,
  step: 1 | -1,
): { index: number; item?: T } {
  const end = items.length;
  for (let i = step > 0 ? 0 : end - 1; i >= 0 && i < end; i += step) {
    if (i >= items.length) continue;
    const item = items.at(i) as T;
    if (test(item, i, items)) return { index: i, item };
  }
  return { index: -1 };
}

/** Folds the items, going by `step`. `initial` holds one value or none. */
function fold<T, C extends Sequence<T>>(
  items: C,
  combine: Reducer<T, C, T>,
  initial: T[],
  step: 1 | -1,
): T {
  combine = toCallback(combine);
  const end = items.length;
  let i = step > 0 ? 0 : end - 1;
  let result = initial[0] as T;
  if (initial.length === 0) {
    result = end > 0 ? items.at(i) as T : failEmptyReduce();
    i += step;
  }
  for (; i >= 0 && i < end; i += step) {
    if (i < items.length) result = combine(result, items.at(i) as T, i, items);
  }
  return result;
}
