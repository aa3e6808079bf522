// The rules for lines: where one ends, and how long it may be.

import { CapacityError, MAX_CAPACITY } from "../../internal/errors.ts";
import type { Settings } from "./options.ts";
import type { Pattern } from "./search.ts";
import { ByteStorage } from "./storage.ts";
import { CODECS } from "./text.ts";

const READ = "read from ByteQueue";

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

  /** Where the end of the line from `start` begins, or -1. */
  private endFrom(start: number): number {
    const { bytes, settings } = this;
    const { lf, cr } = CODECS[settings.encoding];
    const end = bytes.find(lf, start);
    if (settings.lineEnds === "lf") {
      return end > start && this.isAt(cr, end - cr.step) ? end - cr.step : end;
    }
    const first = bytes.find(cr, start, end < 0 ? bytes.length : end);
    return first < 0 ? end : first;
  }

  /** Where the first line's end begins, or -1. Throws if the line is too long. */
  firstEnd(): number {
    const { lf, cr, crlf } = CODECS[this.settings.encoding];
    const end = this.endFrom(0);
    this.checkLength(end, lf, this.settings.lineEnds === "any" ? cr : crlf);
    return end;
  }

  /** Like `firstEnd`, but for lines that end in `delimiter`. */
  firstDelimiter(delimiter: Pattern): number {
    const end = this.bytes.find(delimiter, 0);
    this.checkLength(end, delimiter, delimiter);
    return end;
  }

  /**
   * Where the line after the end at `index` begins. If that end is a CR and what follows
   * is not yet known, it waits for an LF.
   */
  passEnd(index: number): number {
    const { lf } = CODECS[this.settings.encoding];
    const next = index + lf.step;
    if (this.isAt(lf, index)) return next;
    if (next + lf.step > this.bytes.length) this.lateLf = next;
    return this.isAt(lf, next) ? next + lf.step : next;
  }

  /** Like `passEnd`, for all the lines before one that is unfinished or too long. */
  passLines(): number {
    let start = 0;
    let end = this.firstEnd();
    for (let count = 0; end >= 0 && count < MAX_CAPACITY; count++) {
      if (end - start > this.settings.maxLineLength) break;
      start = this.passEnd(end);
      end = this.endFrom(start);
    }
    return start;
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

  /** Whether the first `count` bytes of `pattern` are at `index`. */
  protected isAt(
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
