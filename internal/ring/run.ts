import type { Slots } from "../slots.ts";
import type { RingStorage } from "./storage.ts";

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
  declare private ring: RingStorage<T>;
  declare private head: number;
  declare private tail: number;
  declare private origin: number;
  declare private evicted: number;
  declare private layout: object | null;
  declare private page: Slots<T>;
  /** An item's slot minus its place. */
  declare private offset: number;
  declare private end: number;

  /** The run from a place that has an item, up to the place `end` at most. */
  constructor(ring: RingStorage<T>, place: number, end: number) {
    this.ring = ring;
    const evicted = this.evicted = ring["$evicted"]();
    this.head = ring["$head"];
    this.origin = ring["$origin"];
    this.tail = ring["$tail"];
    this.layout = ring["$layout"];
    this.page = ring["$page"](place - evicted);
    this.offset = ring["$slot"](place - evicted) - place;
    this.end = Math.min(
      this.page.length - this.offset,
      evicted + ring["$length"](),
      end,
    );
  }

  /** Whether the run reaches `place`, and the ring is still as it was. */
  has(place: number): boolean {
    const ring = this.ring;
    return place < this.end && ring["$tail"] === this.tail &&
      ring["$head"] === this.head && ring["$origin"] === this.origin &&
      ring["$layout"] === this.layout;
  }

  /** The item at a place that it has. */
  item(place: number): T {
    return this.page[place + this.offset] as T;
  }

  /** The index of a place that it has. */
  index(place: number): number {
    return place - this.evicted;
  }
}
