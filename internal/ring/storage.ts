import { Collection } from "../collection.ts";
import type { Slots } from "../slots.ts";

/** Up to this many items, a loop beats the cost of calling a built-in. */
const SHORT_LOOP = 32;

/** The `$layout` of every new ring. */
export const FIRST_LAYOUT: object = {};

/**
 * How a ring's items are found, copied and moved. Nothing here checks its arguments
 * or runs a caller's code.
 *
 * An _index_ is the caller's position, 0 at the front. Its item is stored in a _slot_
 * of a _page_, which is a plain array. The next items are in the next slots, up to
 * where the page ends: that stretch is a _run_. `ArrayDeque` has one page, and so at
 * most two runs; `Deque` has the picture for several. An item's _place_ is its index
 * plus `$evicted`. No eviction changes it, so a loop that runs a caller's code goes by it.
 *
 * @internal
 */
export abstract class RingStorage<T> extends Collection<T> {
  // The fields are only declared, so that the engine skips this constructor. A `Run`
  // compares all four, to learn that a callback has changed the ring.
  //
  //   Field     In `Deque`                    In `ArrayDeque` and `TypedArrayDeque`
  //   -------   ---------------------------   ----------------------------------------
  //   $head     the first item's position     the first item's slot
  //   $tail     the position after the last   the index after the last, and so the length
  //   $origin   always 0                      if it wraps, its evictions minus `$head`
  //   $layout   a token for its pages         a token for its slots; not in the typed ring
  declare protected $head: number;
  declare protected $tail: number;
  declare protected $origin: number;
  /**
   * A new empty object whenever a page is put in or replaced.
   * A counter would make rings with the same items differ under deep equality. It is
   * `null` only for a moment, as the mark by which a ring knows itself behind a Proxy.
   */
  declare protected $layout: object | null;

  /** The length. Bun inlines a method at a site that has met two classes, but no getter. */
  protected abstract $length(): number;

  /** How many items it has ever evicted from the front. */
  protected abstract $evicted(): number;

  /** The page of an index from 0 to the length. */
  protected abstract $page(index: number): Slots<T>;

  /** The slot of that index, in its page. */
  protected abstract $slot(index: number): number;

  /** The item at an index that exists. */
  protected abstract $item(index: number): T;

  /** Makes sure that `count` more items fit, or throws `CapacityError`. */
  protected abstract $makeRoom(count: number): void;

  /**
   * Moves the two ends: the items are now the `length` from the old index `start` on,
   * which may be negative. They must fit, and the slots that they leave must be empty.
   */
  protected abstract $setSpan(start: number, length: number): void;

  /** Removes the item at `index`. */
  protected abstract $remove(index: number): void;

  /** Moves `steps` items from the back to the front, or the other way if negative. */
  protected abstract $rotate(steps: number): void;

  /**
   * Throws if the ring is frozen. Its pages stay writable then, so a change must write
   * a field, or call this, before it overwrites an item.
   */
  protected $checkWritable(): void {
    const head = this.$head;
    this.$head = head;
  }

  /** Stores `item` at an index that exists, and returns what was there. */
  protected $replace(index: number, item: T): T {
    this.$checkWritable();
    const page = this.$page(index);
    const slot = this.$slot(index);
    const old = page[slot] as T;
    page[slot] = item;
    return old;
  }

  /** Copies `count` items from `index` on to a plain array. */
  protected $copyOut(index: number, count: number): T[] {
    if (count <= SHORT_LOOP) {
      const items = new Array<T>(count | 0); // On Bun a double would be slow.
      for (let i = 0; i < count; i++) items[i] = this.$item(index + i);
      return items;
    }
    const runs: Slots<T>[] = [];
    for (const end = index + count; index < end;) {
      const page = this.$page(index);
      const slot = this.$slot(index);
      const run = Math.min(page.length - slot, end - index);
      if (run === count) return page.slice(slot, slot + run) as T[];
      runs.push(run === page.length ? page : page.slice(slot, slot + run));
      index += run;
    }
    return ([] as Slots<T>).concat(...runs) as T[];
  }

  /** Stores `items` from `index` on. */
  protected $copyIn(index: number, items: T[]): void {
    this.$checkWritable();
    for (let i = 0, count = items.length; i < count;) {
      const page = this.$page(index + i);
      const offset = this.$slot(index + i) - i;
      const end = Math.min(count, page.length - offset);
      for (; i < end; i++) page[offset + i] = items[i];
    }
  }

  /**
   * Adds `items` at the back, a run at a time, and returns how many: all, or it throws.
   * A getter in them must not be able to reach this ring, so pass a copy unless it is new.
   */
  protected $append(items: T[]): number {
    const length = this.$length();
    const count = items.length;
    this.$makeRoom(count);
    this.$setSpan(0, length + count);
    this.$copyIn(length, items);
    return count;
  }

  /** Stores `item` at `count` indexes from `index` on. */
  protected $fill(index: number, count: number, item: T | undefined): void {
    this.$checkWritable();
    for (const end = index + count; index < end;) {
      const page = this.$page(index);
      let slot = this.$slot(index);
      const stop = Math.min(page.length, slot + end - index);
      index += stop - slot;
      while (slot < stop) page[slot++] = item;
    }
  }

  /**
   * Moves `count` items from index `from` on to index `to`. It begins at the leading
   * edge, so no item is overwritten before it has moved.
   */
  protected $move(from: number, to: number, count: number): void {
    this.$checkWritable();
    const step = to < from ? 1 : -1;
    let offset = step > 0 ? 0 : count - 1;
    while (count > 0 && from !== to) {
      const source = this.$page(from + offset);
      const target = this.$page(to + offset);
      let i = this.$slot(from + offset);
      const j = this.$slot(to + offset);
      const room = step > 0
        ? source.length - Math.max(i, j)
        : Math.min(i, j) + 1;
      const run = Math.min(count, room);
      // V8's `copyWithin` is some 30 times slower than this loop.
      for (const shift = j - i, end = i + run * step; i !== end; i += step) {
        target[i + shift] = source[i];
      }
      offset += run * step;
      count -= run;
    }
  }

  /** The first index of `item` (by `===`) from `index` on, or -1. */
  protected $search(item: T, index: number): number {
    for (const length = this.$length(); index < length;) {
      const page = this.$page(index);
      const slot = this.$slot(index);
      const end = Math.min(page.length, slot + length - index);
      let found = slot;
      // The engine's search is several times as fast, but runs on to the page's end,
      // and skips holes.
      if (item !== undefined && (end - slot) * 4 > page.length - slot) {
        found = page.indexOf(item, slot);
      } else {
        while (found < end && page[found] !== item) found++;
      }
      if (found >= 0 && found < end) return index + found - slot;
      index += end - slot;
    }
    return -1;
  }

  /** Removes `count` items from one end. */
  protected $drop(count: number, atFront: boolean): void {
    const length = this.$length() - count;
    this.$fill(atFront ? 0 : length, count, undefined);
    this.$setSpan(atFront ? count : 0, length);
  }

  /**
   * Makes `count` empty slots before `index`, by moving the shorter side.
   *
   *     [ . . a b c d e . ]  →  [ a b _ _ c d e . ]
   */
  protected $openGap(index: number, count: number): void {
    this.$makeRoom(count);
    const length = this.$length();
    const atFront = index < length - index;
    this.$setSpan(atFront ? -count : 0, length + count);
    if (atFront) this.$move(count, 0, index);
    else this.$move(index, index + count, length - index);
  }

  /**
   * Removes `count` items from `index` on, by moving the shorter side.
   *
   *     [ a b X X c d e . ]  →  [ . . a b c d e . ]
   */
  protected $closeGap(index: number, count: number): void {
    const after = this.$length() - count - index;
    const atFront = index < after;
    if (atFront && index > 0) this.$move(0, count, index);
    if (!atFront && after > 0) this.$move(index + count, index, after);
    this.$drop(count, atFront);
  }

  /** Reverses the items from `start` up to `end`. */
  protected $reverse(start: number, end: number): void {
    this.$checkWritable();
    while (end - start > 1) {
      const low = this.$page(start);
      const high = this.$page(end - 1);
      let i = this.$slot(start);
      let j = this.$slot(end - 1);
      const run = Math.min((end - start) >> 1, low.length - i, j + 1);
      for (const stop = i + run; i < stop; i++, j--) {
        const item = low[i];
        low[i] = high[j];
        high[j] = item;
      }
      start += run;
      end -= run;
    }
  }
}
