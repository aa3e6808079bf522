import {
  type Callback,
  failEmptyReduce,
  type Reducer,
  toCallback,
} from "../callbacks.ts";
import { checkIterable } from "../checks.ts";
import { clamp, locate, modulo, toInteger, toRange } from "../indexes.ts";
import { renderOnce } from "../render_once.ts";
import { MAX_FLAT_SIZE } from "../slots.ts";
import { RingIterator } from "./iterator.ts";
import type { ReadonlyDeque } from "./readonly_deque.ts";
import { Run } from "./run.ts";
import { RingStorage } from "./storage.ts";

/**
 * The members that only read a ring. They are documented on {@linkcode ReadonlyDeque}
 * and {@linkcode Sequence}, but share no code with the trees: an engine stops
 * optimising a loop that has met more than a few classes.
 *
 * @internal
 */
export abstract class RingReader<T> extends RingStorage<T>
  implements ReadonlyDeque<T> {
  // A callback may change the ring. The run then ends, and the next is found afresh.
  // The loops go by place, `p`.

  abstract get capacity(): number;
  abstract get front(): T | undefined;
  abstract get back(): T | undefined;
  abstract at(index: number): T | undefined;
  abstract values(): IteratorObject<T, undefined>;

  wrapAt(index: number): T | undefined {
    index = modulo(toInteger(index), this.$length());
    return index >= 0 ? this.$item(index) : undefined;
  }

  includes(item: T, from?: number): boolean {
    let i = clamp(toInteger(from), this.$length());
    if (item === item) return this.$search(this.$asReturned(item), i) >= 0;
    while (i < this.$length() && !Object.is(this.$item(i), NaN)) i++;
    return i < this.$length();
  }

  indexOf(item: T, from?: number): number {
    item = this.$asReturned(item);
    return this.$search(item, clamp(toInteger(from), this.$length()));
  }

  lastIndexOf(item: T, from?: number): number {
    from = arguments.length > 1 ? toInteger(from) : -1;
    item = this.$asReturned(item);
    let i = locate(Math.min(from, this.$length() - 1), this.$length());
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
    for (let p = 0, end = this.$end(); (p = this.$resume(p, end)) < end;) {
      const run = new Run<T>(this, p, end);
      do {
        const item = run.item(p);
        if (test(item, run.index(p), this)) return item;
      } while (run.has(++p));
    }
    return undefined;
  }

  findIndex(test: Callback<T, this>, thisArg?: unknown): number {
    return this.$indexAt(this.$findPlace(toCallback(test, thisArg), true));
  }

  findLast<S extends T>(
    test: (item: T, index: number, collection: this) => item is S,
    thisArg?: unknown,
  ): S | undefined;
  findLast(test: Callback<T, this>, thisArg?: unknown): T | undefined;
  findLast(test: Callback<T, this>, thisArg?: unknown): T | undefined {
    test = toCallback(test, thisArg);
    for (let p = this.$before(); p >= this.$evicted(); p = this.$before(p)) {
      const i = p - this.$evicted();
      const item = this.$item(i);
      if (test(item, i, this)) return item;
    }
    return undefined;
  }

  findLastIndex(test: Callback<T, this>, thisArg?: unknown): number {
    test = toCallback(test, thisArg);
    for (let p = this.$before(); p >= this.$evicted(); p = this.$before(p)) {
      const i = p - this.$evicted();
      if (test(this.$item(i), i, this)) return this.$indexAt(p);
    }
    return -1;
  }

  some(test: Callback<T, this>, thisArg?: unknown): boolean {
    return this.$findPlace(toCallback(test, thisArg), true) >= 0;
  }

  every(test: Callback<T, this>, thisArg?: unknown): boolean {
    return this.$findPlace(toCallback(test, thisArg), false) < 0;
  }

  forEach(visit: Callback<T, this>, thisArg?: unknown): void {
    visit = toCallback(visit, thisArg);
    for (let p = 0, end = this.$end(); (p = this.$resume(p, end)) < end;) {
      const run = new Run<T>(this, p, end);
      do {
        visit(run.item(p), run.index(p), this);
      } while (run.has(++p));
    }
  }

  reduce(combine: Reducer<T, this, T>): T;
  reduce<U>(combine: Reducer<T, this, U>, initial: U): U;
  reduce(combine: Reducer<T, this, T>, initial?: T): T {
    combine = toCallback(combine);
    const end = this.$end();
    let p = this.$evicted();
    let result = initial as T;
    if (arguments.length < 2) result = this.$firstItem(p++);
    while ((p = this.$resume(p, end)) < end) {
      const run = new Run<T>(this, p, end);
      do {
        result = combine(result, run.item(p), run.index(p), this);
      } while (run.has(++p));
    }
    return result;
  }

  reduceRight(combine: Reducer<T, this, T>): T;
  reduceRight<U>(combine: Reducer<T, this, U>, initial: U): U;
  reduceRight(combine: Reducer<T, this, T>, initial?: T): T {
    combine = toCallback(combine);
    let result = initial as T;
    let p = this.$before();
    if (arguments.length < 2) result = this.$firstItem(p--);
    for (; p >= this.$evicted(); p = this.$before(p)) {
      const i = p - this.$evicted();
      result = combine(result, this.$item(i), i, this);
    }
    return result;
  }

  map<U>(convert: Callback<T, this, U>, thisArg?: unknown): U[] {
    convert = toCallback(convert, thisArg);
    const results = new Array<U>(Math.min(this.$length(), MAX_FLAT_SIZE) | 0);
    let count = 0;
    for (let p = 0, end = this.$end(); (p = this.$resume(p, end)) < end;) {
      const run = new Run<T>(this, p, end);
      do {
        results[count++] = convert(run.item(p), run.index(p), this);
      } while (run.has(++p));
    }
    if (count < results.length) results.length = count;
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
    for (let p = 0, end = this.$end(); (p = this.$resume(p, end)) < end;) {
      const run = new Run<T>(this, p, end);
      do {
        const item = run.item(p);
        if (test(item, run.index(p), this)) results.push(item);
      } while (run.has(++p));
    }
    return results;
  }

  slice(start?: number, end?: number): T[] {
    const range = toRange(this, start, end);
    return this.$copyOut(range.start, range.count);
  }

  toArray(): T[] {
    return this.$copyOut(0, this.$length());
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
      if (i >= this.$length() || !same(this.$item(i++), item)) return false;
    }
    return i === this.$length();
  }

  keys(): IteratorObject<number, undefined> {
    return new RingIterator(this, 1, (index) => index);
  }

  entries(): IteratorObject<[number, T], undefined> {
    return new RingIterator(this, 1, (index) => [index, this.$item(index)]);
  }

  reversed(): IteratorObject<T, undefined> {
    return new RingIterator(this, -1, (index) => this.$item(index));
  }

  /** The first place at which the truth of `test` is `wanted`, or -1. */
  private $findPlace(test: Callback<T, this>, wanted: boolean): number {
    for (let p = 0, end = this.$end(); (p = this.$resume(p, end)) < end;) {
      const run = new Run<T>(this, p, end);
      do {
        if (!test(run.item(p), run.index(p), this) !== wanted) return p;
      } while (run.has(++p));
    }
    return -1;
  }

  /** The item at `place`, for a `reduce` that has no initial value. */
  private $firstItem(place: number): T {
    if (this.$length() === 0) failEmptyReduce();
    return this.$item(place - this.$evicted());
  }

  /** The place after the last item. */
  protected $end(): number {
    return this.$evicted() + this.$length();
  }

  /** The first place from `place` on that has an item, or `end` if there is none. */
  protected $resume(place: number, end: number): number {
    place = Math.max(place, this.$evicted());
    return place < this.$end() ? place : end;
  }

  /** The last place before `place` that is not past the back; by default the back's. */
  protected $before(place: number = this.$end()): number {
    const end = this.$end();
    return (place < end ? place : end) - 1; // `Math.min` is far slower on Bun.
  }

  /** The index of a place, or -1 if its item has been evicted. */
  protected $indexAt(place: number): number {
    return Math.max(place - this.$evicted(), -1);
  }
}
