import { checkFunction, checkOptions } from "../../internal/checks.ts";

const GONE = {};

/** A batch is this share of the keys, so refills cost O(1) for each key taken. */
const BATCH_SHARE = 8;
const MIN_BATCH = 32;

/**
 * Finds the oldest key of a `Map` or `Set` in amortised O(1).
 *
 * A fresh `keys().next()` first skips every deleted entry, which is O(n). A kept
 * iterator does not, but it keeps the engine's outgrown tables alive, with the
 * removed items in them. So the oldest keys are read a batch at a time.
 */
export class OldestKeys<K> {
  /** The oldest keys, the very oldest last. `GONE` marks one that left early. */
  private batch: (K | typeof GONE)[] = [];
  /** Where each key is in the batch. Built only if a key does leave early. */
  private indexes: Map<unknown, number> | undefined;

  /** The oldest key of `owner`, which is not empty. */
  peek(owner: Map<K, unknown> | Set<K>): K {
    while (this.batch.at(-1) === GONE) this.batch.pop();
    if (this.batch.length === 0) this.refill(owner);
    return this.batch.at(-1) as K;
  }

  /** Like `peek`, but for an owner that is about to delete that key. */
  take(owner: Map<K, unknown> | Set<K>): K {
    const key = this.peek(owner);
    this.batch.pop();
    this.indexes?.delete(key);
    return key;
  }

  /** Notes that `key` was deleted, or is no longer old. */
  forget(key: K): void {
    if (this.indexes === undefined) {
      const indexes = this.indexes = new Map();
      for (let i = 0; i < this.batch.length; i++) indexes.set(this.batch[i], i);
    }
    const index = this.indexes.get(key);
    if (index === undefined) return;
    this.batch[index] = GONE;
    this.indexes.delete(key);
  }

  private refill(owner: Map<K, unknown> | Set<K>): void {
    const wanted = Math.max(owner.size / BATCH_SHARE, MIN_BATCH);
    for (const key of owner.keys()) if (this.batch.push(key) >= wanted) break;
    this.batch.reverse();
    this.indexes = undefined;
  }
}

/** Checks the options of a bounded collection, and returns their `onEvict`. */
export function onEvictOption<F>(
  action: string,
  options: { onEvict?: F | undefined },
): F | undefined {
  checkOptions(action, options, ["onEvict"]);
  const { onEvict } = options;
  if (onEvict !== undefined) checkFunction(action, "onEvict", onEvict);
  return onEvict;
}
