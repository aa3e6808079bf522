import { fail } from "../../../internal/errors.ts";
import { type Chunk, toBytes } from "../chunks.ts";
import {
  CODECS,
  createDecoder,
  type Decoder,
  type Encoding,
  wholeTextLength,
} from "../text.ts";
import { READ_LINES } from "./options.ts";
import { BufferedDecoder, concatBytes } from "./buffered_decoder.ts";

/**
 * The most that is handled at a time, so that a huge chunk is not held twice. Larger
 * batches make V8 grow its young heap by some 35 MB.
 */
export const PIECE = 32_768;

/** Each byte-order mark, the encoding to queue, and the label to decode first. */
const MARKS: [mark: number[], encoding: Encoding, label?: string][] = [
  [[0xef, 0xbb, 0xbf], "utf-8"],
  [[0xff, 0xfe], "utf-16le"],
  [[0xfe, 0xff], "utf-16le", "utf-16be"],
];

/**
 * Turns the chunks of one input, bytes or strings, into pieces of bytes in one encoding
 * that a queue has, with no byte-order mark.
 */
export class Transcoder {
  /** The encoding of the pieces. It is settled before the first one. */
  encoding: Encoding;
  /** For bytes that are in another encoding. */
  private decoder: BufferedDecoder | undefined;
  /** The bytes so far, while they may be the start of a mark. */
  private start: Uint8Array | undefined = new Uint8Array();
  /** Whether the input began with a string, and its bytes would not be UTF-8. */
  private refusesBytes = false;
  /** A high surrogate that ended the last string, and waits for its other half. */
  private half = "";

  constructor(encoding: Encoding, decoder: Decoder | undefined) {
    this.encoding = encoding;
    this.decoder = decoder && new BufferedDecoder(decoder);
  }

  /** The pieces of `chunk`. They must be taken before the next call. */
  pieces(chunk: Chunk): Iterable<Uint8Array> {
    return typeof chunk === "string"
      ? this.fromText(chunk)
      : this.fromBytes(toBytes(READ_LINES, chunk, CODECS[this.encoding]));
  }

  /** What was held back, once the input has ended. */
  *end(): Iterable<Uint8Array> {
    yield* this.endText();
    yield* this.endBytes();
  }

  private *fromText(chunk: string): Iterable<Uint8Array> {
    if (chunk === "") return;
    if (this.start?.length === 0) {
      this.refusesBytes = this.encoding !== "utf-8" ||
        this.decoder !== undefined;
      this.encoding = "utf-8";
      if (chunk[0] === "\uFEFF") chunk = chunk.slice(1);
    }
    yield* this.endBytes();
    for (let i = 0; i < chunk.length; i += PIECE) {
      const text = this.half + chunk.slice(i, i + PIECE);
      const length = wholeTextLength(text);
      this.half = text.slice(length);
      yield this.encode(text.slice(0, length));
    }
  }

  private *fromBytes(chunk: Uint8Array): Iterable<Uint8Array> {
    if (chunk.length === 0) return;
    yield* this.endText();
    if (this.refusesBytes) {
      const rule = "bytes that follow strings must be UTF-8";
      fail(TypeError, READ_LINES, rule, chunk);
    }
    for (let i = 0, { length } = chunk; i < length; i += PIECE) {
      let bytes: Uint8Array | undefined = chunk.subarray(i, i + PIECE);
      if (this.start) bytes = this.afterMark(concatBytes(this.start, bytes));
      if (bytes) yield this.convert(bytes);
    }
  }

  /**
   * The input's first `bytes`, without any byte-order mark; `undefined` if they are too
   * few to say.
   */
  private afterMark(bytes: Uint8Array): Uint8Array | undefined {
    this.start = undefined;
    if (this.encoding === "latin1") return bytes;
    for (const [mark, encoding, label] of MARKS) {
      if (mark.some((byte, i) => byte !== (bytes[i] ?? byte))) continue;
      if (bytes.length < mark.length) return void (this.start = bytes);
      this.encoding = encoding;
      this.decoder = label === undefined
        ? undefined
        : new BufferedDecoder(createDecoder(label));
      return bytes.subarray(mark.length);
    }
    return bytes;
  }

  /** Stops waiting for the other half of a character in a string. */
  private *endText(): Iterable<Uint8Array> {
    if (this.half) yield this.encode(this.half);
    this.half = "";
  }

  /** Stops waiting for the rest of a mark, or of a character in bytes. */
  private *endBytes(): Iterable<Uint8Array> {
    if (this.start) yield this.convert(this.start);
    this.start = undefined;
    if (this.decoder) yield this.encode(this.decoder.end());
  }

  private convert(bytes: Uint8Array): Uint8Array {
    if (this.decoder === undefined) return bytes;
    return this.encode(this.decoder.add(bytes));
  }

  private encode(text: string): Uint8Array {
    return CODECS[this.encoding].encode(text);
  }
}
