// The rules for lines: where one ends, and how long it may be.

import { CapacityError, MAX_CAPACITY } from "../../internal/errors.ts";
import type { Settings } from "./options.ts";
import type { Pattern } from "./search.ts";
import type { ByteStorage } from "./storage.ts";
import { CODECS } from "./text.ts";

const READ = "read from ByteQueue";

/** Finds the lines in the bytes of one queue. Nothing here removes a byte. */
export class LineFinder {
  declare private settings: Settings;
  /**
   * The index at which an LF would belong to a line that was returned at its CR;
   * negative if there is none to wait for.
   */
  declare lateLf: number;

  constructor(settings: Settings) {
    this.settings = settings;
    this.lateLf = -1;
  }

  /** Where the end of the line from `start` begins, or -1. */
  private endFrom(bytes: ByteStorage, start: number): number {
    const { lf, cr } = CODECS[this.settings.encoding];
    const end = bytes.find(lf, start);
    if (this.settings.lineEnds === "lf") {
      return end > start && bytes.isAt(cr, end - cr.step) ? end - cr.step : end;
    }
    const first = bytes.find(cr, start, end < 0 ? bytes.length : end);
    return first < 0 ? end : first;
  }

  /** Where the first line's end begins, or -1. Throws if the line is too long. */
  firstEnd(bytes: ByteStorage): number {
    const { lf, cr, crlf } = CODECS[this.settings.encoding];
    const end = this.endFrom(bytes, 0);
    const other = this.settings.lineEnds === "any" ? cr : crlf;
    this.checkLength(bytes, end, lf, other);
    return end;
  }

  /** Like `firstEnd`, but for lines that end in `delimiter`. */
  firstDelimiter(bytes: ByteStorage, delimiter: Pattern): number {
    const end = bytes.find(delimiter, 0);
    this.checkLength(bytes, end, delimiter, delimiter);
    return end;
  }

  /**
   * Where the line after the end at `index` begins. If that end is a CR and what follows
   * is not yet known, it waits for an LF.
   */
  passEnd(bytes: ByteStorage, index: number): number {
    const { lf } = CODECS[this.settings.encoding];
    const next = index + lf.step;
    if (bytes.isAt(lf, index)) return next;
    if (next + lf.step > bytes.length) this.lateLf = next;
    return bytes.isAt(lf, next) ? next + lf.step : next;
  }

  /** Like `passEnd`, for all the lines before one that is unfinished or too long. */
  passLines(bytes: ByteStorage): number {
    let start = 0;
    let end = this.firstEnd(bytes);
    for (let count = 0; end >= 0 && count < MAX_CAPACITY; count++) {
      if (end - start > this.settings.maxLineLength) break;
      start = this.passEnd(bytes, end);
      end = this.endFrom(bytes, start);
    }
    return start;
  }

  /** Throws if the first line is too long, given where it ends or else what may end it. */
  private checkLength(
    bytes: ByteStorage,
    end: number,
    one: Pattern,
    other: Pattern,
  ): void {
    const max = this.settings.maxLineLength;
    if (end < 0 ? bytes.length <= max : end <= max) return;
    const mayEnd = mayBegin(bytes, one, max) || mayBegin(bytes, other, max);
    if (end >= 0 || !mayEnd) throw lineTooLong(max);
  }
}

/** Whether the last bytes, from `max` at the latest, are the first of `pattern`. */
function mayBegin(bytes: ByteStorage, pattern: Pattern, max: number): boolean {
  const { length } = bytes;
  for (let i = Math.max(length - pattern.bytes.length + 1, 0); i <= max; i++) {
    if (i % pattern.step === 0 && bytes.isAt(pattern, i, length - i)) {
      return true;
    }
  }
  return false;
}

/** The error for a line of over `max` bytes. */
export function lineTooLong(max: number): CapacityError {
  const rule = `a line must be at most ${max} bytes (maxLineLength)`;
  return new CapacityError(`Cannot ${READ}: ${rule}, received more`, max);
}
