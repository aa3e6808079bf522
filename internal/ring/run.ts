import type { Sized } from "../indexes.ts";
import type { Slots } from "../slots.ts";

/** A ring, as a run sees it. */
interface Source<T> extends Sized {
  readonly $head: number;
  readonly $evicted: number;
  readonly $layout: object | null;
  $page(index: number): Slots<T>;
  $slot(index: number): number;
}

/**
 * Leads a loop that runs a caller's code from the front of a ring to where its back was.
 * It keeps to one run of items until that ends or the ring changes: finding the page
 * once a run, and not once an item, halves the loop's time.
 *
 * Behind a Proxy that wraps each object afresh, the ring always seems to have changed.
 * Each item is then a run of its own.
 *
 * @internal
 */
export class Run<T> {
  declare private ring: Source<T>;
  /** The index at which the run ends. */
  declare private end: number;
  declare private page: Slots<T> | undefined;
  /** An item's slot minus its index. */
  declare private offset: number;
  /** The ring, as it was when the run began. */
  declare private head: number;
  declare private length: number;
  declare private evicted: number;
  declare private layout: object | null;
  /** The place at which the loop ends. */
  declare private stop: number;

  constructor(items: Sized) {
    const ring = this.ring = items as Source<T>;
    this.end = 0;
    this.page = undefined;
    this.offset = this.head = this.length = 0;
    this.evicted = ring.$evicted;
    this.layout = null;
    this.stop = ring.$evicted + ring.length;
  }

  /** Begins a run at what was `index`, and returns its index now; -1 if none is left. */
  from(index: number): number {
    const ring = this.ring;
    index = Math.max(this.placeOf(index) - ring.$evicted, 0);
    const length = ring.length;
    const end = Math.min(length, this.stop - ring.$evicted);
    if (index >= end) return -1;
    this.head = ring.$head;
    this.length = length;
    this.evicted = ring.$evicted;
    this.layout = ring.$layout;
    this.page = ring.$page(index);
    this.offset = ring.$slot(index) - index;
    this.end = Math.min(this.page.length - this.offset, end);
    return index;
  }

  /** The index to visit after `index`, or -1. */
  after(index: number): number {
    const ring = this.ring;
    const goesOn = index + 1 < this.end && ring.length === this.length &&
      ring.$head === this.head && ring.$evicted === this.evicted &&
      ring.$layout === this.layout;
    return goesOn ? index + 1 : this.from(index + 1);
  }

  /** The item at the index that was last returned. */
  item(index: number): T {
    return this.page![index + this.offset] as T;
  }

  /** The place of that item, which no eviction changes. */
  placeOf(index: number): number {
    return index + this.evicted;
  }
}
