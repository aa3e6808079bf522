/** Storage up to this size, 128 KB at most, is not worth giving back. */
export const KEPT_SIZE = 16_384;

/** Under this length a burst is over, and shrinking has little to move. */
const NEARLY_EMPTY = 1024;

/**
 * Decides when a `Deque` gives storage back. Sizes are numbers of slots.
 *
 * The first burst is taken for a one-off, and its storage goes as soon as it has
 * drained. If the deque then grows straight back, the storage stays until the
 * deque has run short (under a sixteenth full) for as many removals in a row as
 * it has slots. So regrowing never costs more than the work that came between.
 */
export class ShrinkPolicy {
  /** The capacity that `initialCapacity` or `reserve` asked for. */
  reserved = 0;
  /** How many more removals may find the deque short. */
  private patience = 0;
  /** Whether a burst has ended within the present patience. */
  private expectsBursts = false;

  /** The length at or under which `noteRemoval` must hear of removals; 0 for none. */
  lowWater(size: number): number {
    return this.expectsBursts || this.canShrink(size) ? size >> 4 : 0;
  }

  /** Notes that storage of this size has just been needed. */
  noteUse(size: number): void {
    if (this.canShrink(size)) this.patience = size;
  }

  /**
   * Notes that the length falls from `before` to `after`. Gives the capacity to
   * shrink to, or `undefined` to go on as it is.
   */
  noteRemoval(size: number, before: number, after: number): number | undefined {
    if (before >= size >> 4) this.noteUse(size);
    this.patience -= before - after;
    if (this.patience > 0 && (this.expectsBursts || after >= NEARLY_EMPTY)) {
      return undefined;
    }
    this.expectsBursts = this.patience > 0;
    return Math.max(this.reserved, KEPT_SIZE - 1, after * 2);
  }

  private canShrink(size: number): boolean {
    return size > KEPT_SIZE && this.reserved < size / 2;
  }
}
