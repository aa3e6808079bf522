import {
  type Callback,
  failEmptyReduce,
  type Reducer,
  toCallback,
} from "../../internal/callbacks.ts";
import { Collection } from "../../internal/collection.ts";
import { fail } from "../../internal/errors.ts";
import { clamp, locate, toInteger } from "../../internal/indexes.ts";
import { IndexIterator } from "../shared/index_iterator.ts";
import { type Block, readRuns } from "../shared/typed_runs.ts";

/** Any typed array. Described by shape, so that newer kinds fit too. */
export interface TypedArray extends ArrayBufferView {
  /** The value at an index. */
  [index: number]: number | bigint;
  /** How many values it holds. */
  readonly length: number;
}

/**
 * A typed ring's storage, and the members that only read it.
 *
 * @internal
 */
export abstract class TypedReader<A extends TypedArray>
  extends Collection<A[number]> {
  // Laid out as ArrayDeque is. Vacated slots keep their old values, unread.
  declare protected $slots: A & Block;
  declare protected $head: number;
  declare protected $count: number;
  declare protected $size: number;

  /** How many values it holds. */
  get length(): number {
    return this.$count;
  }

  /** How many values it can hold. */
  get capacity(): number {
    return this.$size;
  }

  /** How many more values fit. */
  get available(): number {
    return this.$size - this.$count;
  }

  /** The first value, or `undefined` when empty. */
  get front(): A[number] | undefined {
    return this.$count === 0 ? undefined : this.$read(this.$head);
  }

  /** The last value, or `undefined` when empty. */
  get back(): A[number] | undefined {
    return this.at(-1);
  }

  /** Whether no more values fit. At capacity 0 it is both full and empty. */
  isFull(): boolean {
    return this.$count === this.$size;
  }

  /** The value at `index`, from the back if negative; `undefined` if missing. */
  at(index: number): A[number] | undefined {
    index = locate(toInteger(index), this.$count);
    return index < 0 ? undefined : this.$value(index);
  }

  /** Whether it holds `value`, from index `from` on. Finds `NaN` too. O(n). */
  includes(value: A[number], from?: number): boolean {
    for (let i = clamp(toInteger(from), this.$count); i < this.$count; i++) {
      const held = this.$value(i);
      if (held === value || (held !== held && value !== value)) return true;
    }
    return false;
  }

  /** The first index of `value` (by `===`) from `from` on, or -1. O(n). */
  indexOf(value: A[number], from?: number): number {
    for (let i = clamp(toInteger(from), this.$count); i < this.$count; i++) {
      if (this.$value(i) === value) return i;
    }
    return -1;
  }

  /** Calls `visit` for each value, front to back and by index. O(n). */
  forEach(visit: Callback<A[number], this>, thisArg?: unknown): void {
    visit = toCallback(visit, thisArg);
    for (let i = 0, end = this.$count; i < end && i < this.$count; i++) {
      visit(this.$value(i), i, this);
    }
  }

  /**
   * Folds the values from front to back, starting with the first. O(n).
   *
   * @throws {TypeError} When empty.
   */
  reduce(combine: Reducer<A[number], this, A[number]>): A[number];
  /** Folds the values from front to back, starting with `initial`. O(n). */
  reduce<U>(combine: Reducer<A[number], this, U>, initial: U): U;
  reduce(
    combine: Reducer<A[number], this, A[number]>,
    initial?: A[number],
  ): A[number] {
    combine = toCallback(combine);
    const end = this.$count;
    let i = 0;
    let result = initial!;
    if (arguments.length < 2) {
      result = end > 0 ? this.$value(i++) : failEmptyReduce();
    }
    for (; i < end && i < this.$count; i++) {
      result = combine(result, this.$value(i), i, this);
    }
    return result;
  }

  /** The values as text, with `separator` (a comma by default) between. O(n). */
  join(separator?: string): string {
    return this.toArray().join(separator);
  }

  /**
   * Two views of the storage that hold the values in order; the second may be
   * empty. Writing to them writes to the ring. They are good until the next call
   * that adds or removes. Never transfer their buffer: the values go with it, and
   * any use of them throws `TypeError`.
   */
  asSlices(): [A, A] {
    const { $head: head, $count: count } = this;
    const slots = this.$block();
    const first = slots.subarray(head, head + count);
    return [first, slots.subarray(0, count - first.length)] as unknown as [
      A,
      A,
    ];
  }

  /** Copies the values to a new typed array, front to back. O(n). */
  toTypedArray(): A {
    const copy = new this.$kind(this.$count);
    readRuns(this.$block(), this.$head, this.$count, copy);
    return copy;
  }

  /** Copies the values to a plain array, front to back. O(n). */
  toArray(): A[number][] {
    return Array.from(this.toTypedArray());
  }

  /** Iterates the values, front to back. Live and by index, as an array is. */
  [Symbol.iterator](): IteratorObject<A[number], undefined> {
    return new IndexIterator(this, (index) => this.$value(index));
  }

  /** Iterates the values, as `for…of` does. */
  values(): IteratorObject<A[number], undefined> {
    return new IndexIterator(this, (index) => this.$value(index));
  }

  /** Iterates the indexes, live. */
  keys(): IteratorObject<number, undefined> {
    return new IndexIterator(this, (index) => index);
  }

  /** Iterates `[index, value]` pairs, live. */
  entries(): IteratorObject<[number, A[number]], undefined> {
    return new IndexIterator(this, (index) => [index, this.$value(index)]);
  }

  /** The class of the storage. An `A` as its parameter would make `A` invariant. */
  protected get $kind(): new (from: number | TypedArray) => A & Block {
    return this.$slots.constructor as new () => A & Block;
  }

  /** The slot of an index from 0 to `size`. */
  protected $slotOf(index: number): number {
    const slot = this.$head + index;
    return slot < this.$size ? slot : slot - this.$size;
  }

  /** The storage, for a block copy. Throws if its buffer is gone. */
  protected $block(): A & Block {
    if (this.$slots.length < this.$size) failTransferred(this.$slots);
    return this.$slots;
  }

  /** The value in a slot. Throws if the buffer is gone. */
  protected $read(slot: number): A[number] {
    return this.$slots[slot] ?? failTransferred(this.$slots);
  }

  /** The value at an index that exists. */
  private $value(index: number): A[number] {
    return this.$read(this.$slotOf(index));
  }
}

function failTransferred(slots: Block): never {
  const rule = "the buffer of its slices must not be transferred";
  fail(TypeError, "use TypedArrayDeque", rule, slots);
}
