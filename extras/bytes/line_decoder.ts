// Turns the chunks of one input into batches of lines.

import { fail } from "../../internal/errors.ts";
import { type Chunk, toBytes } from "./chunks.ts";
import { lineTooLong } from "./lines.ts";
import type { Settings } from "./options.ts";
import { CODECS, type Encoding, wholeTextLength } from "./text.ts";

/** What the decoder needs of a `ByteQueue`. */
export interface LineQueue {
  readonly length: number;
  write(bytes: Uint8Array): unknown;
  readLines(): string[];
  flushText(): string;
}

const READ = "read lines";
const NO_BYTES = /* @__PURE__ */ new Uint8Array();

/**
 * The most that is queued at a time, so that a huge chunk is not held twice. Larger
 * batches make V8 grow its young heap by some 35 MB.
 */
const PIECE = 32_768;

const MARKS: [mark: number[], encoding: Encoding, isSwapped: boolean][] = [
  [[0xef, 0xbb, 0xbf], "utf-8", false],
  [[0xff, 0xfe], "utf-16le", false],
  [[0xfe, 0xff], "utf-16le", true],
];

function joined(first: Uint8Array, second: Uint8Array): Uint8Array {
  const bytes = new Uint8Array(first.length + second.length);
  bytes.set(first);
  bytes.set(second, first.length);
  return bytes;
}

/** Each batch that it yields must be taken before the next call. */
export class LineDecoder {
  private settings: Settings;
  private create: (settings: Settings) => LineQueue;
  /** Made once it is known whether there is a mark. */
  private queue: LineQueue | undefined;
  /** That of the queue. UTF-16BE is swapped on its way in. */
  private encoding: Encoding;
  private isSwapped = false;
  /** Whether the input began with a string, and so is taken as UTF-8. */
  private isText = false;
  /** What may be the start of a mark, or half a code unit that is to be swapped. */
  private held: Uint8Array = NO_BYTES;
  /** A high surrogate that ended the last string, and waits for its other half. */
  private half = "";

  constructor(settings: Settings, create: (settings: Settings) => LineQueue) {
    this.settings = settings;
    this.create = create;
    this.encoding = settings.encoding;
  }

  /** The lines that `chunk` completes. */
  *add(chunk: Chunk): Iterable<string[]> {
    if (typeof chunk === "string") {
      for (let i = 0; i < chunk.length; i += PIECE) {
        const text = this.half + chunk.slice(i, i + PIECE);
        const length = wholeTextLength(text);
        this.half = text.slice(length);
        yield* this.addText(text.slice(0, length));
      }
      return;
    }
    const bytes = toBytes(READ, chunk, CODECS[this.encoding]);
    if (bytes.length === 0) return;
    yield* this.addHalf();
    if (this.isText && this.settings.encoding !== "utf-8") {
      fail(TypeError, READ, "bytes that follow strings must be UTF-8", chunk);
    }
    for (let i = 0, { length } = bytes; i < length; i += PIECE) {
      yield* this.addBytes(bytes.subarray(i, i + PIECE));
    }
  }

  /** The lines that are left when the input has ended. */
  *end(): Iterable<string[]> {
    yield* this.addHalf();
    const queue = yield* this.release();
    const max = this.settings.maxLineLength;
    if (queue.length > max) throw lineTooLong(max);
    if (queue.length > 0) yield [queue.flushText()];
  }

  private *addHalf(): Iterable<string[]> {
    const half = this.half;
    this.half = "";
    if (half) yield* this.addText(half);
  }

  private *addText(text: string): Iterable<string[]> {
    if (text === "") return;
    if (this.queue === undefined && this.held.length === 0) {
      this.isText = true;
      this.encoding = "utf-8";
      if (text[0] === "\uFEFF") text = text.slice(1);
    }
    const queue = yield* this.release();
    yield* this.store(queue, CODECS[this.encoding].encode(text));
  }

  private *addBytes(bytes: Uint8Array): Iterable<string[]> {
    if (this.queue === undefined || this.isSwapped) {
      bytes = joined(this.held, bytes); // A copy, which may be kept or changed.
      this.held = NO_BYTES;
    }
    if (this.queue === undefined && this.encoding !== "latin1") {
      for (const [mark, encoding, isSwapped] of MARKS) {
        if (mark.some((byte, i) => byte !== (bytes[i] ?? byte))) continue;
        if (bytes.length < mark.length) return void (this.held = bytes);
        bytes = bytes.subarray(mark.length);
        this.encoding = encoding;
        this.isSwapped = isSwapped;
        break;
      }
    }
    if (this.isSwapped) bytes = this.swap(bytes);
    yield* this.store(this.open(), bytes);
  }

  /** Swaps each pair of `bytes` in place, and holds an odd one back. */
  private swap(bytes: Uint8Array): Uint8Array {
    const end = bytes.length - bytes.length % 2;
    for (let i = 0; i < end; i += 2) {
      const first = bytes[i]!;
      bytes[i] = bytes[i + 1]!;
      bytes[i + 1] = first;
    }
    this.held = bytes.subarray(end);
    return bytes.subarray(0, end);
  }

  /** Stores the held bytes as they are, and gives the queue. */
  private *release(): Generator<string[], LineQueue> {
    const held = this.held;
    this.held = NO_BYTES;
    yield* this.store(this.open(), held);
    return this.open();
  }

  private open(): LineQueue {
    if (this.queue !== undefined) return this.queue;
    const { initialCapacity, maxLength, maxLineLength } = this.settings;
    // With room for just a line, its end and a piece, the storage grows no further.
    const needed = Math.max(maxLineLength + 4 + PIECE, initialCapacity);
    return this.queue = this.create({
      ...this.settings,
      encoding: this.encoding,
      maxLength: Math.min(maxLength, needed),
    });
  }

  /** Writes as much as fits at a time. If no byte does, the queue throws. */
  private *store(queue: LineQueue, bytes: Uint8Array): Iterable<string[]> {
    for (let start = 0; start < bytes.length;) {
      const room = Math.max(this.settings.maxLength - queue.length, 1);
      queue.write(bytes.subarray(start, start += Math.min(room, PIECE)));
      // A second call throws, if the first stopped at a line that is too long.
      for (let lines; (lines = queue.readLines()).length > 0;) yield lines;
    }
  }
}
