// The rules for lines: where one ends, and how long it may be.

import { CapacityError, MAX_CAPACITY, noRoom } from "../../internal/errors.ts";
import type { Settings } from "./options.ts";
import type { Pattern } from "./search.ts";
import { ByteStorage } from "./storage.ts";
import { CODECS } from "./text.ts";

const READ = "read from ByteQueue";

function withoutCr(line: string): string {
  return line.endsWith("\r") ? line.slice(0, -1) : line;
}

/** A storage, and the lines in it. Nothing here removes a byte. */
export class LineFinder {
  declare readonly bytes: ByteStorage;
  declare readonly settings: Settings;
  /**
   * The index at which an LF would belong to a line that was returned at its CR;
   * negative if there is none to wait for.
   */
  declare lateLf: number;

  constructor(settings: Settings) {
    this.bytes = new ByteStorage(settings.initialCapacity);
    this.settings = settings;
    this.lateLf = -1;
  }

  /** Where the first line's end begins, or -1. Throws if the line is too long. */
  firstEnd(): number {
    const { bytes, settings } = this;
    const { searcher } = bytes;
    const { lf, cr, crlf } = CODECS[settings.encoding];
    const isAny = settings.lineEnds === "any";
    let end = searcher.find(bytes, lf, 0);
    if (isAny) {
      const first = searcher.find(bytes, cr, 0, end < 0 ? bytes.length : end);
      if (first >= 0) end = first;
    } else if (end > 0 && this.isAt(cr, end - cr.step)) {
      end -= cr.step;
    }
    this.checkLength(end, lf, isAny ? cr : crlf);
    return end;
  }

  /** Like `firstEnd`, but for lines that end in `delimiter`. */
  firstDelimiter(delimiter: Pattern): number {
    const end = this.bytes.searcher.find(this.bytes, delimiter, 0);
    this.checkLength(end, delimiter, delimiter);
    return end;
  }

  /**
   * The index of the last LF, or CR that ends a line, before any line that is too
   * long. The first line must be whole, and fit.
   */
  lastEnd(): number {
    const { encoding, maxLineLength: max } = this.settings;
    const { crlf } = CODECS[encoding];
    const { step } = crlf;
    const last = this.endBetween(0, this.bytes.length - step);
    // The lines before `start` fit, and so do all that end within `max` of it.
    for (let start = 0; last - start > max;) {
      const limit = start + max - max % step;
      const end = this.isAt(crlf, limit)
        ? limit + step
        : this.endBetween(start, limit);
      if (end < 0) return start - step;
      start = end + step;
    }
    return last;
  }

  /** The lines of `text`, whose last character ends one. */
  split(text: string): string[] {
    const hasCr = text.includes("\r");
    const isAny = this.settings.lineEnds === "any";
    const lines = hasCr && isAny
      ? text.split(/\r\n?|\n/, MAX_CAPACITY + 2)
      : text.split("\n", MAX_CAPACITY + 2);
    lines.pop();
    if (lines.length > MAX_CAPACITY) {
      throw noRoom(READ, MAX_CAPACITY, lines.length);
    }
    return hasCr && !isAny ? lines.map(withoutCr) : lines;
  }

  /**
   * How many bytes to drop for the lines up to the end at `index`. If that is a CR
   * and what follows is not yet known, it waits for an LF.
   */
  consumeEnd(index: number): number {
    const { lf } = CODECS[this.settings.encoding];
    const next = index + lf.step;
    if (this.isAt(lf, index)) return next;
    if (next + lf.step > this.bytes.length) this.lateLf = next;
    return this.isAt(lf, next) ? next + lf.step : next;
  }

  /** Notes that `count` bytes have left the front; a negative one, have joined it. */
  advance(count: number): void {
    this.bytes.searcher.advance(count);
    if (this.lateLf >= 0) this.lateLf -= count;
  }

  /** After a write: the index of the LF that it waited for, if that has come; or -1. */
  takeLateLf(): number {
    const index = this.lateLf;
    if (index < 0) return -1;
    const { lf } = CODECS[this.settings.encoding];
    if (index + lf.step > this.bytes.length) return -1;
    this.lateLf = -1;
    return this.isAt(lf, index) ? index : -1;
  }

  /** Throws if the first line is too long, given where it ends or else what may end it. */
  private checkLength(end: number, one: Pattern, other: Pattern): void {
    const max = this.settings.maxLineLength;
    if (end < 0 ? this.bytes.length <= max : end <= max) return;
    if (end < 0 && (this.mayBegin(one, max) || this.mayBegin(other, max))) {
      return;
    }
    throw lineTooLong(max);
  }

  /** Whether the last bytes, from `limit` at the latest, are the first of `pattern`. */
  private mayBegin(pattern: Pattern, limit: number): boolean {
    const length = this.bytes.length;
    const start = Math.max(length - pattern.bytes.length + 1, 0);
    for (let i = start; i <= limit; i++) {
      if (i % pattern.step === 0 && this.isAt(pattern, i, length - i)) {
        return true;
      }
    }
    return false;
  }

  /** The last index from `start` to `limit` of a character that ends a line, or -1. */
  private endBetween(start: number, limit: number): number {
    const { bytes, settings } = this;
    const { searcher } = bytes;
    const { lf, cr } = CODECS[settings.encoding];
    const end = searcher.findLast(bytes, lf, start, limit + 1);
    if (settings.lineEnds !== "any") return end;
    const from = Math.max(start, end + 1);
    return Math.max(end, searcher.findLast(bytes, cr, from, limit + 1));
  }

  /** Whether the first `count` bytes of `pattern` are at `index`. */
  private isAt(
    { bytes }: Pattern,
    index: number,
    count = bytes.length,
  ): boolean {
    if (index + count > this.bytes.length) return false;
    for (let i = 0; i < count; i++) {
      if (this.bytes.at(index + i) !== bytes[i]) return false;
    }
    return true;
  }
}

/** The error for a line of over `max` bytes. */
export function lineTooLong(max: number): CapacityError {
  const rule = `a line must be at most ${max} bytes (maxLineLength)`;
  return new CapacityError(`Cannot ${READ}: ${rule}, received more`, max);
}
