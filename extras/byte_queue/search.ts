/** What a search needs of a ring of bytes. */
interface Searched {
  readonly head: number;
  readonly length: number;
  readonly capacity: number;
  readonly searcher: Searcher;
  at(index: number): number;
}

/** Bytes to look for, at indexes that are multiples of `step`. Not empty. */
export interface Pattern {
  readonly bytes: Uint8Array;
  readonly step: number;
}

/** No match of a pattern begins at an index from `start` up to `end`. */
interface Gap extends Pattern {
  start: number;
  end: number;
}

/** How many patterns have their longest gap kept. The earliest is forgotten. */
const MAX_GAPS = 16;

/** Searching fewer bytes than this again costs less than remembering them. */
const SHORT_GAP = 256;

/**
 * Searches one storage, and remembers where it found nothing. So looking for a
 * delimiter after each chunk, or for a far one after each near one, reads each byte
 * about once. What it knows is `#private`, so that a search neither changes what a
 * queue equals nor fails on a frozen one.
 */
export class Searcher {
  #slots: Uint8Array;
  #view: DataView | undefined;
  #gaps: Gap[] = [];
  /** How many of the first bytes a caller has a view of; -1 if there is no view. */
  #viewed = -1;

  constructor(slots: Uint8Array) {
    this.#slots = slots;
  }

  /** Keeps Vue from wrapping this, and lodash from copying it without its fields. */
  get [Symbol.toStringTag](): string {
    return "Searcher";
  }

  /** The slots, for reading four at a time. */
  get view(): DataView {
    return this.#view ??= new DataView(this.#slots.buffer);
  }

  /** Whether it was made for `slots`. */
  isFor(slots: Uint8Array): boolean {
    return #slots in this && this.#slots === slots;
  }

  /** Like the storage's `find`. */
  find(
    storage: Searched,
    pattern: Pattern,
    from: number,
    until: number,
  ): number {
    const end = Math.min(storage.length - pattern.bytes.length + 1, until);
    const gap = this.#gaps.find((gap) => isSame(gap, pattern));
    let index = scan(storage, pattern, from, Math.min(gap?.start ?? end, end));
    if (index < 0 && gap) {
      index = scan(storage, pattern, Math.max(from, gap.end), end);
    }
    // Bytes that a caller has a view of may still change.
    const start = Math.max(from, this.#viewed);
    const stop = index < 0 ? end : index;
    if (stop - start < SHORT_GAP) return index;
    if (gap === undefined) {
      const bytes = new Uint8Array(pattern.bytes);
      this.#gaps.push({ bytes, step: pattern.step, start, end: stop });
      if (this.#gaps.length > MAX_GAPS) this.#gaps.shift();
    } else if (start <= gap.end && stop >= gap.start) {
      gap.start = Math.min(gap.start, start);
      gap.end = Math.max(gap.end, stop);
    } else if (stop - start > gap.end - gap.start) {
      gap.start = start;
      gap.end = stop;
    }
    return index;
  }

  /** Notes that `count` bytes have left the front; a negative one, have joined it. */
  advance(count: number): void {
    if (this.#viewed > 0) this.#viewed = Math.max(this.#viewed - count, 0);
    for (const gap of this.#gaps) {
      gap.start = Math.max(gap.start - count, 0);
      // After an odd shift, the indexes that were not searched are the even ones.
      gap.end = count % gap.step === 0
        ? Math.max(gap.end - count, 0)
        : gap.start;
    }
  }

  /** Notes that a caller has a view of the first `count` bytes, and may change them. */
  trackView(count: number): void {
    this.#viewed = Math.max(this.#viewed, count);
    for (const gap of this.#gaps) {
      gap.start = Math.min(Math.max(gap.start, count), gap.end);
    }
  }

  /** Whether a caller's view shows any byte that is still queued. */
  hasLiveView(): boolean {
    return this.#viewed > 0;
  }

  /** Notes that no view is valid any longer, and returns whether there was one. */
  invalidateViews(): boolean {
    const hadView = this.#viewed >= 0;
    this.#viewed = -1;
    return hadView;
  }
}

function isSame(a: Pattern, b: Pattern): boolean {
  return a.step === b.step && a.bytes.length === b.bytes.length &&
    a.bytes.every((byte, i) => byte === b.bytes[i]);
}

/** The first match that begins from `start` up to `end`, by Knuth–Morris–Pratt. */
function scan(
  storage: Searched,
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

/** Not the storage's own `indexOf`, which would search unused slots too. */
function scanForByte(
  { searcher: { view }, head, capacity }: Searched,
  byte: number,
  start: number,
  end: number,
): number {
  const first = findByte(
    view,
    byte,
    head + start,
    Math.min(head + end, capacity),
  );
  if (first >= 0) return first - head;
  const wrapIndex = capacity - head;
  start = Math.max(start - wrapIndex, 0);
  const second = findByte(view, byte, start, end - wrapIndex);
  return second < 0 ? -1 : second + wrapIndex;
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
