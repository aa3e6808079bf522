import type { ByteStorage } from "./storage.ts";

/** Bytes to look for, at indexes that are multiples of `step`. Not empty. */
export interface Pattern {
  readonly bytes: Uint8Array;
  readonly step: number;
}

/** A failed search: no match begins at an index from `start` up to `end`. */
interface Miss extends Pattern {
  start: number;
  end: number;
}

/** How many patterns may be tried in turn before the first is forgotten. */
const MAX_MISSES = 8;

/**
 * Searches one storage, and remembers where it found nothing. So looking for a
 * delimiter after each chunk reads each byte once.
 */
export class Searcher {
  private misses: Miss[] = [];

  /** The first index of `pattern` from `from` on, or -1. */
  find(storage: ByteStorage, pattern: Pattern, from: number): number {
    const end = storage.length - pattern.bytes.length + 1;
    const miss = this.missOf(pattern);
    let index: number;
    if (miss === undefined || from > miss.end) {
      index = scan(storage, pattern, from, end);
    } else {
      index = scan(storage, pattern, from, Math.min(miss.start, end));
      if (index < 0) index = scan(storage, pattern, miss.end, end);
    }
    // Bytes that a caller has a view of may still change.
    const start = Math.max(from, storage.lent);
    if (index < 0 && start < end) this.remember(pattern, miss, start, end);
    return index;
  }

  /** Notes that `count` bytes have left the front; a negative one, have joined it. */
  advance(count: number): void {
    if (this.misses.length === 0) return;
    this.misses = this.misses.filter((miss) => {
      miss.start = Math.max(miss.start - count, 0);
      miss.end -= count;
      return miss.start < miss.end && count % miss.step === 0;
    });
  }

  /** Notes that the first `count` bytes may change. */
  distrust(count: number): void {
    for (const miss of this.misses) {
      miss.start = Math.min(Math.max(miss.start, count), miss.end);
    }
  }

  private missOf({ bytes, step }: Pattern): Miss | undefined {
    if (this.misses.length === 0) return undefined;
    return this.misses.find((miss) =>
      miss.step === step && miss.bytes.length === bytes.length &&
      miss.bytes.every((byte, i) => byte === bytes[i])
    );
  }

  private remember(
    { bytes, step }: Pattern,
    old: Miss | undefined,
    start: number,
    end: number,
  ): void {
    if (old === undefined) {
      this.misses.push({ bytes: new Uint8Array(bytes), step, start, end });
      if (this.misses.length > MAX_MISSES) this.misses.shift();
    } else {
      old.start = start;
      old.end = end;
    }
  }
}

/** The last index of a short `pattern`, given that there is one. */
export function findLast(
  storage: ByteStorage,
  { bytes, step }: Pattern,
): number {
  let index = storage.length - bytes.length;
  index -= index % step;
  for (let i = 0; i < bytes.length;) {
    if (storage.at(index + i) === bytes[i]) {
      i++;
    } else {
      index -= step;
      i = 0;
    }
  }
  return index;
}

/** The first match that begins from `start` up to `end`, by Knuth–Morris–Pratt. */
function scan(
  storage: ByteStorage,
  { bytes, step }: Pattern,
  start: number,
  end: number,
): number {
  if (bytes.length === 1) return scanForByte(storage, bytes[0]!, start, end);
  let borders: number[] | undefined;
  // The `matched` bytes from `start` on agree with the pattern's first ones.
  for (let matched = 0; start < end;) {
    if (matched === 0) {
      start = scanForByte(storage, bytes[0]!, start, end);
      if (start < 0) break;
    }
    while (
      matched < bytes.length && storage.at(start + matched) === bytes[matched]
    ) {
      matched++;
    }
    if (matched === bytes.length && start % step === 0) return start;
    const border = (borders ??= bordersOf(bytes))[matched - 1]!;
    start += matched - border;
    matched = border;
  }
  return -1;
}

/** For each prefix of `bytes`, the length of the longest shorter one that ends it. */
function bordersOf(bytes: Uint8Array): number[] {
  const borders = [0];
  for (let i = 1, border = 0; i < bytes.length; i++) {
    while (border > 0 && bytes[i] !== bytes[border]) {
      border = borders[border - 1]!;
    }
    if (bytes[i] === bytes[border]) border++;
    borders.push(border);
  }
  return borders;
}

/** Not the storage's own `indexOf`, which would search vacated slots too. */
function scanForByte(
  { view, head, capacity }: ByteStorage,
  byte: number,
  start: number,
  end: number,
): number {
  const seam = capacity - head;
  let slot = findByte(
    view,
    byte,
    head + Math.min(start, seam),
    head + Math.min(end, seam),
  );
  if (slot >= 0) return slot - head;
  slot = findByte(view, byte, Math.max(start - seam, 0), end - seam);
  return slot < 0 ? -1 : slot + seam;
}

/** The first position of `byte` from `start` up to `end`, or -1. */
function findByte(
  bytes: DataView,
  byte: number,
  start: number,
  end: number,
): number {
  // A position that arrives as a double makes the loops ten times slower on Bun.
  start |= 0;
  end |= 0;
  const repeated = Math.imul(byte, 0x01010101);
  // Four bytes at a time, which is three times as fast. After the XOR a match is
  // a zero byte, and only a word with one borrows into a top bit that was clear.
  for (; start + 4 <= end; start += 4) {
    const word = bytes.getInt32(start, true) ^ repeated;
    if ((word - 0x01010101) & ~word & 0x80808080) break;
  }
  for (; start < end; start++) if (bytes.getUint8(start) === byte) return start;
  return -1;
}
