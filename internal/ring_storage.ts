import { Sequence } from "./sequence.ts";
import { allocate, copyFalling, copyRising, type Slots } from "./slots.ts";

/**
 * A sequence laid out in a circular array, and the moves on that array. Every
 * method here trusts its arguments and runs no caller's code.
 *
 * @internal
 */
export abstract class RingStorage<T> extends Sequence<T> {
  // An *index* is the caller's position, 0 at the front. A *slot* is a position
  // in `slots`. The items fill `length` slots from `head` on and wrap at the
  // end, so they lie in at most two runs:
  //
  //   [ d e . . . a b c ]    head = 5, length = 5
  //
  // `head` is a slot (0 if there are none) and may be any slot when the ring is
  // empty. All other slots are `undefined` or holes, and are never read as
  // items. How the length is kept is up to the subclass.
  //
  // The fields are only declared, so that the engine skips this constructor.
  // They are not `#private`: such fields throw behind a Proxy and are hidden
  // from deep-equality assertions.

  /** The circular array. */
  declare protected slots: Slots<T>;
  /** The slot of the first item. */
  declare protected head: number;

  /** Records that the items are now the `length` slots from `head` on. */
  protected abstract setSpan(head: number, length: number): void;

  /** Makes sure that `count` more items fit, or throws `CapacityError`. */
  protected abstract makeRoom(count: number): void;

  /** The slot of `index`, which is from minus to plus the number of slots. */
  protected abstract slotOf(index: number): number;

  /** The item at an index that exists. */
  protected itemAt(index: number): T {
    return this.slots[this.slotOf(index)] as T;
  }

  /** Stores `item` at `index` and gives what was there. */
  protected exchange(index: number, item: T | undefined): T {
    const slot = this.slotOf(index);
    const old = this.slots[slot] as T;
    this.slots[slot] = item;
    return old;
  }

  /** Copies `count` items from index `start` on to a plain array. */
  protected copyOut(start: number, count: number): T[] {
    const slots = this.slots as T[];
    const first = this.slotOf(start);
    const wrapped = first + count - slots.length;
    const run = slots.slice(first, first + count);
    return wrapped > 0 ? run.concat(slots.slice(0, wrapped)) : run;
  }

  /** Stores `item` at `count` indexes from `start` on. */
  protected fillRange(start: number, count: number, item?: T): void {
    const slots = this.slots;
    for (let i = 0; i < count; i++) slots[this.slotOf(i + start)] = item;
  }

  /**
   * Replaces the `count` items from `start` on with `items`, by moving the
   * shorter side, and gives the new length.
   *
   *     [ . a b X X c d e ]  →  [ . . a b Y c d e ]    X X replaced with Y
   */
  protected replace(start: number, count: number, items: T[] = []): number {
    const length = this.length;
    const added = items.length;
    const growth = added - count;
    const atFront = start < length - start - count;
    this.makeRoom(growth);
    if (atFront) this.move(0, start, -growth);
    else this.move(start + count, length, growth);
    this.fillRange(atFront ? 0 : length + growth, -growth);
    this.setSpan(this.slotOf(atFront ? -growth : 0), length + growth);
    const slots = this.slots;
    for (let i = 0; i < added; i++) slots[this.slotOf(i + start)] = items[i];
    return length + growth;
  }

  /** Moves the items to the start of a new array of `size` slots. */
  protected relocate(size: number): void {
    const length = this.length;
    const slots = allocate<T>(size);
    for (let i = 0; i < length; i++) slots[i] = this.itemAt(i);
    this.slots = slots;
    this.setSpan(0, length);
  }

  /** Moves the items from index `start` up to `end` by `distance`, run by run. */
  private move(start: number, end: number, distance: number): void {
    const slots = this.slots;
    // Begins at the leading edge, so no item is overwritten before it has moved.
    while (start < end && distance < 0) {
      const from = this.slotOf(start);
      const to = this.slotOf(start + distance);
      const run = Math.min(end - start, slots.length - Math.max(from, to));
      copyRising(slots, from, from + run, to - from);
      start += run;
    }
    while (start < end && distance > 0) {
      const from = this.slotOf(end - 1);
      const to = this.slotOf(end - 1 + distance);
      const run = Math.min(end - start, 1 + Math.min(from, to));
      copyFalling(slots, from, from - run, to - from);
      end -= run;
    }
  }
}
