import { noRoom } from "../../internal/errors.ts";
import { LineFinder } from "./line_finder.ts";
import type { Settings } from "./options.ts";
import { type Codec, CODECS, utf8BreakAt } from "./text.ts";

/**
 * The bytes of a queue, with all that is known about them. Every change goes through
 * here, so that the knowledge stays true. It trusts its arguments.
 */
export class Contents extends LineFinder {
  /** A high surrogate that ended the last string, and waits for its other half. */
  declare half: string;
  /** How many of the first bytes end a broken UTF-8 character that was read already. */
  declare private decodedAhead: number;
  /** The streams that wait for the length to change. */
  declare private waiters: (() => void)[];

  constructor(settings: Settings) {
    super(settings);
    this.half = "";
    this.decodedAhead = 0;
    this.waiters = [];
  }

  /** Adds `chunk` at one end, and returns its length. Throws if it does not fit. */
  add(chunk: Uint8Array, atFront: boolean): number {
    if (chunk.length === 0) return 0;
    const { bytes, settings: { maxLength } } = this;
    const needed = bytes.length + chunk.length;
    if (needed > maxLength) {
      throw noRoom("write to ByteQueue", maxLength, needed);
    }
    if (
      bytes.searcher.invalidateViews() && chunk.buffer === bytes.slots.buffer
    ) {
      chunk = new Uint8Array(chunk); // The write might overtake its own source.
    }
    bytes.add(chunk, atFront, maxLength);
    if (atFront) {
      this.advance(-chunk.length);
      this.decodedAhead = 0;
    } else {
      this.dropLateLf();
    }
    this.wake();
    return chunk.length;
  }

  /** Removes `count` bytes that are known to be there, and keeps room for `room`. */
  drop(count: number, room = count > 0 ? 0 : Infinity): void {
    const bytes = this.bytes;
    bytes.drop(count);
    this.advance(count);
    this.decodedAhead = Math.max(this.decodedAhead - count, 0);
    bytes.shrink(room);
    this.wake();
  }

  /** Removes all bytes, and keeps room for as many. */
  clear(): void {
    this.lateLf = -1;
    this.half = "";
    this.drop(this.bytes.length, this.bytes.length);
  }

  /** Lowers the capacity to the length. */
  shrinkToFit(): void {
    this.bytes.relocate(this.bytes.length);
    this.bytes.reserved = 0;
  }

  /** Makes these empty contents a copy of `other`. */
  copy(other: Contents): void {
    this.add(other.bytes.run(0, other.bytes.length), false);
    this.bytes.reserved = other.bytes.reserved;
    this.half = other.half;
    this.decodedAhead = other.decodedAhead;
    this.lateLf = other.lateLf;
  }

  /** The text of the first `count` bytes. */
  decode(count: number, codec: Codec): string {
    const start = codec === CODECS["utf-8"]
      ? Math.min(this.decodedAhead, count)
      : 0;
    return codec.decode(this.bytes.run(start, count - start));
  }

  /** Removes and decodes the complete characters in the first `limit` bytes. */
  takeText(limit: number, codec: Codec): string {
    const count = codec.wholeLength(this.bytes, limit);
    const text = this.decode(count, codec);
    if (codec === CODECS["utf-8"] && count > 0) {
      // So that a limit inside a broken character does not turn it into two.
      this.decodedAhead = Math.max(
        this.decodedAhead,
        utf8BreakAt(this.bytes, 0),
      );
    }
    this.drop(count);
    return text;
  }

  /** Removes and decodes all that is left. */
  takeRest(): string {
    const text = this.decode(this.bytes.length, CODECS[this.settings.encoding]);
    this.drop(this.bytes.length);
    const cut = this.half && "\uFFFD";
    this.half = "";
    return text + cut;
  }

  /** Removes and returns the first complete line, if there is one. */
  takeLine(): string | undefined {
    const end = this.firstEnd();
    if (end < 0) return undefined;
    const line = this.decode(end, CODECS[this.settings.encoding]);
    this.drop(this.consumeEnd(end));
    return line;
  }

  /** Removes and returns the complete lines, up to one that is too long. */
  takeLines(): string[] {
    if (this.firstEnd() < 0) return [];
    const codec = CODECS[this.settings.encoding];
    const end = this.lastEnd();
    const lines = this.split(this.decode(end + codec.lf.step, codec));
    this.drop(this.consumeEnd(end));
    return lines;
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
    const index = this.takeLateLf();
    if (index < 0) return;
    const before = this.bytes.copy(0, index);
    this.drop(index + CODECS[this.settings.encoding].lf.step);
    this.add(before, true);
  }
}
