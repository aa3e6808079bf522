import { noRoom } from "../../internal/errors.ts";
import { LineFinder } from "./line_finder.ts";
import type { Settings } from "./options.ts";
import { ByteStorage } from "./storage.ts";
import { CODECS } from "./text.ts";

/**
 * The bytes of a queue, with all that is known about them. Every change goes through
 * here, so that the knowledge stays true. It trusts its arguments.
 */
export class Contents {
  declare readonly bytes: ByteStorage;
  declare readonly settings: Settings;
  declare readonly lines: LineFinder;
  /** A high surrogate that ended the last string, and waits for its other half. */
  declare half: string;
  /** The streams that wait for the length to change. */
  declare private waiters: (() => void)[];

  constructor(settings: Settings) {
    this.bytes = new ByteStorage(settings.initialCapacity);
    this.settings = settings;
    this.lines = new LineFinder(settings);
    this.half = "";
    this.waiters = [];
  }

  /** Adds `chunk` at one end, and returns its length. Throws if it does not fit. */
  add(chunk: Uint8Array, atFront: boolean): number {
    if (chunk.length === 0) return 0;
    const { bytes, lines, settings: { maxLength } } = this;
    const needed = bytes.length + chunk.length;
    if (needed > maxLength) {
      throw noRoom("write to ByteQueue", maxLength, needed);
    }
    bytes.add(chunk, atFront, maxLength);
    if (lines.lateLf >= 0 && atFront) lines.lateLf += chunk.length;
    else if (lines.lateLf >= 0) this.dropLateLf();
    this.wake();
    return chunk.length;
  }

  /** Removes `count` bytes that are known to be there, and keeps room for `room`. */
  drop(count: number, room = count > 0 ? 0 : Infinity): void {
    this.bytes.drop(count);
    this.bytes.shrink(room);
    if (this.lines.lateLf >= 0) this.lines.lateLf -= count;
    this.wake();
  }

  /** Removes all bytes, and keeps room for as many. */
  clear(): void {
    this.lines.lateLf = -1;
    this.half = "";
    this.drop(this.bytes.length, this.bytes.length);
  }

  /** Makes these empty contents a copy of `other`. */
  copy(other: Contents): void {
    this.add(other.bytes.run(0, other.bytes.length), false);
    this.bytes.reserved = other.bytes.reserved;
    this.half = other.half;
    this.lines.lateLf = other.lines.lateLf;
  }

  /** Settles when the length next changes, or when `wake` is called. */
  changed(): Promise<void> {
    return new Promise((resolve) => this.waiters.push(resolve));
  }

  /** Wakes the streams that are waiting. */
  wake(): void {
    if (this.waiters.length === 0) return;
    for (const resume of this.waiters.splice(0)) resume();
  }

  /** Drops an LF whose line was returned at its CR. Only `unread` puts bytes before it. */
  private dropLateLf(): void {
    const index = this.lines.lateLf;
    const { lf } = CODECS[this.settings.encoding];
    if (index + lf.step > this.bytes.length) return;
    this.lines.lateLf = -1;
    if (!this.bytes.isAt(lf, index)) return;
    const before = this.bytes.copy(0, index);
    this.drop(index + lf.step);
    this.add(before, true);
  }
}
