import type { Sized } from "../indexes.ts";
import type { Slots } from "../slots.ts";

/** A ring, as a run sees it. */
interface Source<T> extends Sized {
  readonly $head: number;
  readonly $layout: object | null;
  $page(index: number): Slots<T>;
  $slot(index: number): number;
}

/**
 * Items that are stored contiguously in one page, for a loop that runs a caller's code
 * between them. Finding the page once a run, and not once an item, halves the loop's
 * time.
 *
 * A loop takes the first item without asking `has`. Behind a Proxy that wraps each
 * object afresh, `has` is never true, and the loop must still make progress.
 *
 * @internal
 */
export class Run<T> {
  declare private ring: Source<T>;
  declare private head: number;
  declare private length: number;
  declare private layout: object | null;
  declare private page: Slots<T>;
  /** An item's slot minus its index. */
  declare private offset: number;
  declare private end: number;

  /** The run from an index that exists, up to `end` at most. */
  constructor(items: Sized, index: number, end: number) {
    const ring = this.ring = items as Source<T>;
    this.head = ring.$head;
    this.length = ring.length;
    this.layout = ring.$layout;
    this.page = ring.$page(index);
    this.offset = ring.$slot(index) - index;
    this.end = Math.min(this.page.length - this.offset, this.length, end);
  }

  /** Whether the run reaches `index`, and the ring's layout is still as it was. */
  has(index: number): boolean {
    const ring = this.ring;
    return index < this.end && ring.length === this.length &&
      ring.$head === this.head && ring.$layout === this.layout;
  }

  /** The item at an index that it has. */
  item(index: number): T {
    return this.page[index + this.offset] as T;
  }
}
