import { Sequence } from "./sequence.ts";
import { allocate, type Slots } from "./slots.ts";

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

  /** The slot of `index`, which may lie up to one lap outside the items. */
  protected slotOf(index: number): number {
    const slot = this.head + index;
    const size = this.slots.length;
    return slot < 0 ? slot + size : slot < size ? slot : slot - size;
  }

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

  /** Stores `items` from index `start` on. */
  protected copyIn(start: number, items: readonly T[]): void {
    for (let i = 0; i < items.length; i++) this.exchange(start + i, items[i]);
  }

  /** Stores `item` at `count` indexes from `start` on. */
  protected fillRange(start: number, count: number, item?: T): void {
    const slots = this.slots;
    const first = this.slotOf(start);
    const end = Math.min(first + count, slots.length);
    for (let slot = first; slot < end; slot++) slots[slot] = item;
    for (let slot = first + count - end; slot > 0;) slots[--slot] = item;
  }

  /** Reverses the items from index `start` up to `end`. */
  protected reverseRange(start: number, end: number): void {
    for (; start < --end; start++) {
      this.exchange(start, this.exchange(end, this.itemAt(start)));
    }
  }

  /**
   * Turns the `removed` items from `start` on into `added` slots for the caller
   * to fill, by moving the shorter side. There must be room.
   *
   *     [ . a b X X c d e ]  →  [ . . a b _ c d e ]    removed 2, added 1
   */
  protected resizeRange(start: number, removed: number, added: number): void {
    const length = this.length;
    const growth = added - removed;
    const after = length - start - removed;
    const vacated = Math.max(-growth, 0);
    if (start < after) {
      this.move(0, start, -growth);
      this.fillRange(0, vacated);
      this.setSpan(this.slotOf(-growth), length + growth);
    } else {
      this.move(start + removed, after, growth);
      this.fillRange(length - vacated, vacated);
      this.setSpan(this.head, length + growth);
    }
  }

  /** Moves the items to the start of a new array of `size` slots. */
  protected relocate(size: number): void {
    const length = this.length;
    const slots = allocate<T>(size);
    for (let i = 0; i < length; i++) slots[i] = this.itemAt(i);
    this.slots = slots;
    this.setSpan(0, length);
  }

  /** Moves `count` items from index `start` on by `distance`, run by run. */
  private move(start: number, count: number, distance: number): void {
    const slots = this.slots;
    // Begins at the leading edge, so no item is overwritten before it has moved.
    const step = distance < 0 ? 1 : -1;
    let index = distance < 0 ? start : start + count - 1;
    while (count > 0 && distance !== 0) {
      let from = this.slotOf(index);
      let to = this.slotOf(index + distance);
      let run = Math.min(
        count,
        step > 0 ? slots.length - Math.max(from, to) : Math.min(from, to) + 1,
      );
      count -= run;
      index += run * step;
      if (step > 0) { while (run-- > 0) slots[to++] = slots[from++]; }
      else while (run-- > 0) slots[to--] = slots[from--];
    }
  }
}
