import { BuiltinIterator } from "../../internal/builtin_iterator.ts";
import { setInTable } from "./large_tables.ts";

/** A key, from when it is added until it is removed. */
interface Entry<K> {
  key: K | undefined;
  /** How many keys had been added before it. */
  readonly serial: number;
  /** Where it last stands in the log, or `REMOVED`. */
  index: number;
}

/** Each write, oldest first. An entry stands here once for each time that it was written. */
interface Log<K> {
  readonly entries: Entry<K>[];
  /** For each write, the index of its entry's next one, or `LATEST`. */
  readonly movedTo: number[];
  /** No entry has its latest write before this index. */
  start: number;
  /** The long stretches of stale writes that loops have crossed, by their first index. */
  readonly gaps: Map<number, Gap>;
}

/** Every write up to the index `end` has been stale `since` the log had that length. */
interface Gap {
  readonly end: number;
  readonly since: number;
}

const REMOVED = -1;
const LATEST = 1 << 29;

/** A log may have this many stale writes more than it has keys. */
const SLACK = 32;

/**
 * The keys of a bounded map or set, in the order of their latest writes. All calls take
 * amortised O(1).
 *
 * The engine's own order will not do. It can move a key only by deleting it and adding it
 * again, and must then skip all that key's deleted entries, which is O(n) for a popular
 * one. And a loop would meet the key again at the back.
 */
export class KeyOrder<K> {
  log: Log<K> = createLog();
  /** How many keys it has ever added. */
  added = 0;
  private entries = new Map<K, Entry<K>>();

  /** How many keys it holds. */
  get size(): number {
    return this.entries.size;
  }

  /** The oldest key, of at least one. */
  get oldest(): K {
    return this.log.entries[this.start()]!.key as K;
  }

  /** Where the oldest key, of at least one, is in the log. */
  start(): number {
    const { log } = this;
    while (log.entries[log.start]!.index !== log.start) log.start++;
    return log.start;
  }

  /** Makes `key` the newest, and adds it if it is missing. */
  write(key: K): void {
    const { entries, movedTo } = this.log;
    let entry = this.entries.get(key);
    if (entry === undefined) {
      // A `Map` or `Set` turns the key -0 into 0.
      entry = { key: key === 0 ? 0 as K : key, serial: this.added++, index: 0 };
      setInTable(this.entries, key, entry);
    } else {
      movedTo[entry.index] = entries.length;
    }
    entry.index = entries.push(entry) - 1;
    movedTo.push(LATEST);
    this.compactIfStale();
  }

  /** Removes `key`, if it is there. */
  delete(key: K): void {
    const entry = this.entries.get(key);
    if (entry === undefined) return;
    this.entries.delete(key);
    remove(entry);
    this.compactIfStale();
  }

  /** Removes all keys. O(n). */
  clear(): void {
    this.entries.forEach(remove);
    this.entries.clear();
    this.compactIfStale();
  }

  /** Starts a log of just the latest writes, once half are stale. A loop keeps the old. */
  private compactIfStale(): void {
    const old = this.log;
    if (old.entries.length <= 2 * this.entries.size + SLACK) return;
    const log = this.log = createLog<K>();
    for (let i = old.start; i < old.entries.length; i++) {
      const entry = old.entries[i]!;
      if (old.movedTo[i] !== LATEST || entry.index === REMOVED) continue;
      entry.index = log.entries.push(entry) - 1;
      log.movedTo.push(LATEST);
    }
  }
}

function createLog<K>(): Log<K> {
  return { entries: [], movedTo: [], start: 0, gaps: new Map() };
}

/** The first write from `start` on that was its key's latest when the log ended at `end`. */
function skipStale<K>(log: Log<K>, start: number, end: number): number {
  const { entries, movedTo, gaps } = log;
  let i = start;
  while (i < end && (movedTo[i]! < end || entries[i]!.index === REMOVED)) {
    const gap = gaps.size > 0 ? gaps.get(i) : undefined;
    i = gap !== undefined && gap.since <= end ? gap.end : i + 1;
  }
  if (i - start > SLACK) gaps.set(start, { end: i, since: end });
  return i;
}

/** Marks an entry, and lets its key go, since a log or a loop may hold it for a while. */
function remove<K>(entry: Entry<K>): void {
  entry.key = undefined;
  entry.index = REMOVED;
}

/**
 * Yields the result of `read` for each key once, live, as a `Map`'s iterator does. A
 * _pass_ goes through the keys in the order that they had when it began. The next pass
 * takes the keys that were added meanwhile, until there are none.
 */
export class KeyIterator<K, T> extends BuiltinIterator<T> {
  /** The keys, until it is done. */
  protected source: KeyOrder<K> | undefined;
  private read: (key: K) => T;
  /** The part of a log that is left of this pass. */
  private log: Log<K> | undefined;
  private index = 0;
  private end = 0;
  /** The serials that this pass takes. */
  private firstSerial = 0;
  private endSerial = 0;

  constructor(order: KeyOrder<K>, read: (key: K) => T) {
    super();
    this.source = order;
    this.read = read;
  }

  next(): IteratorResult<T, undefined> {
    while (this.index < this.end || this.beginPass()) {
      this.index = skipStale(this.log!, this.index, this.end);
      if (this.index === this.end) continue;
      const entry = this.log!.entries[this.index++]!;
      if (entry.serial >= this.firstSerial) {
        return { value: this.read(entry.key as K), done: false };
      }
    }
    this.source = this.log = undefined;
    return { value: undefined, done: true };
  }

  /** Returns whether any key has been added since the last pass began. */
  private beginPass(): boolean {
    const order = this.source;
    if (!order?.size || order.added === this.endSerial) return false;
    const { log } = order;
    this.index = Math.max(log === this.log ? this.end : 0, order.start());
    this.log = log;
    this.end = log.entries.length;
    this.firstSerial = this.endSerial;
    this.endSerial = order.added;
    return this.index < this.end;
  }
}
