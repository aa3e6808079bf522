import {
  checkCount,
  checkNotItems,
  checkOptions,
} from "../../internal/checks.ts";
import { Collection } from "../../internal/collection.ts";
import { fail } from "../../internal/errors.ts";
import {
  clamp,
  locate,
  locateOrThrow,
  toInteger,
  toRange,
} from "../../internal/indexes.ts";
import { setUpClass } from "../../internal/set_up_class.ts";
import { type AsyncDisposal, LineIterator } from "./lines/iterator.ts";
import { type LinesOptions, toLinesSettings } from "./lines/options.ts";
import { IndexIterator } from "../shared/index_iterator.ts";
import { kindOf } from "../shared/typed_runs.ts";
import { type Chunk, joinHalves, toBytes, toPattern } from "./chunks.ts";
import { Contents } from "./contents.ts";
import { type ByteQueueOptions, DEFAULTS, toSettings } from "./options.ts";
import type { ByteStorage } from "./storage.ts";
import { createStreams } from "./streams.ts";
import { splitLines } from "./strings.ts";
import { type Codec, CODECS, type EncodingName, toEncoding } from "./text.ts";

export type { LinesOptions } from "./lines/options.ts";
export type { Chunk } from "./chunks.ts";
export type { ByteQueueOptions } from "./options.ts";
export type { Encoding, EncodingName } from "./text.ts";

const CREATE = "create ByteQueue";
const READ = "read from ByteQueue";
const WRITE = "write to ByteQueue";
const SEARCH = "search ByteQueue";

/** Where the bytes of a number are put together. */
const NUMBER = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

/**
 * An encoding, by itself or in an object.
 *
 * @internal
 */
type EncodingArgument = EncodingName | { encoding?: EncodingName | undefined };

/**
 * A growing queue of bytes, for cutting a stream into lines and frames. It copies what
 * goes in and, except for `peekView`, what comes out. Each call costs the bytes it
 * touches. A count is an integer from 0 or `Infinity`; any other throws.
 *
 * It inherits `isEmpty`, `toJSON`, `toLocaleString` and `toString` from {@linkcode Collection}.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { ByteQueue } from "@ringlet/deque";
 *
 * const input = new ByteQueue();
 * input.write("LENGTH ");
 * assertEquals(input.readLine(), undefined); // not yet
 * input.write("2\r\nhi!");
 * assertEquals(input.readLine(), "LENGTH 2");
 * assertEquals(input.readExact(2), Uint8Array.of(104, 105));
 * assertEquals(input.flushText(), "!");
 * ```
 */
export class ByteQueue extends Collection<number> {
  private $contents: Contents;

  /**
   * Creates an empty queue.
   *
   * @throws {RangeError} For a bad size, or `initialCapacity` over `maxLength`.
   * @throws {TypeError} For an unknown option, encoding or `lineEnds`.
   */
  constructor(options: ByteQueueOptions = {}) {
    super();
    checkNotItems(CREATE, "options", options, "write(bytes) afterwards");
    checkOptions(CREATE, options, Object.keys(DEFAULTS));
    this.$contents = new Contents(toSettings(CREATE, options));
  }

  /**
   * The lines of a `ReadableStream`, of an iterable or async iterable of chunks such
   * as a Node stream, or of one chunk. `null`, the body of an empty response, has
   * none. The lines never depend on where the chunks are cut.
   *
   * Bytes are decoded as `encoding`, by default UTF-8, and its own byte-order mark is
   * dropped. At invalid bytes the loop throws `TypeError`, after the lines before them,
   * unless `fatal` is `false`. By default `lineEnds` is `"any"` and `maxLineLength` 64 MiB.
   *
   * It owns the source from the call on, and reads only as fast as lines are taken:
   *
   * - If the source ends, a last line that has no line ending is yielded too. The
   *   source is left to close by itself, so a socket stays open for a reply.
   * - If it fails, or is cut short, its complete lines come first, then an error.
   * - Leaving the loop, `return`, `throw`, `await using`, an abort of `signal` or a
   *   line that is too long closes the source, without waiting for it.
   *
   * @example
   * ```ts
   * import { assertEquals } from "@std/assert";
   * import { ByteQueue } from "@ringlet/deque";
   *
   * const response = new Response("id\rname\r\nage");
   * const seen = [];
   * for await (const line of ByteQueue.lines(response.body)) seen.push(line);
   * assertEquals(seen, ["id", "name", "age"]);
   * ```
   *
   * @throws {TypeError} For a bad source, signal or encoding. It also throws as `new`
   * does, and the loop throws `CapacityError` at a line that is too long.
   */
  static lines(
    source:
      | ReadableStream<Chunk>
      | AsyncIterable<Chunk>
      | Iterable<Chunk>
      | Chunk
      | null,
    options: LinesOptions = {},
  ): AsyncIterableIterator<string> & AsyncDisposal {
    const lines = new LineIterator(source, toLinesSettings(options));
    return lines as LineIterator & AsyncDisposal;
  }

  /** @ignore */
  private static $setUp = /* @__PURE__ */ setUpClass(this, "ByteQueue");

  /** How many bytes it holds. */
  get length(): number {
    return this.$bytes.length;
  }

  /**
   * How many bytes fit before the next allocation. Once a large message has been
   * read, it falls back to 2 MiB or to `initialCapacity`.
   */
  get capacity(): number {
    return this.$bytes.capacity;
  }

  /**
   * Adds `chunk` at the back, and returns how many bytes that added. It is a
   * `Uint8Array`, an `ArrayBuffer`, a `DataView`, or a string in `encoding`, which by
   * default is the queue's. If a string in UTF-8 ends with half of a surrogate pair, that
   * waits for the next write, or for `flushText`.
   *
   * @throws {CapacityError} If the length would exceed `maxLength`.
   * @throws {RangeError} For a string that `latin1` cannot encode.
   * @throws {TypeError} For an unknown encoding.
   */
  write(chunk: Chunk, encoding?: EncodingArgument): number {
    const contents = this.$contents;
    const codec = this.$codecFor(chunk, encoding);
    const { bytes, half } = joinHalves(WRITE, contents.half, chunk, codec);
    contents.add(bytes, false);
    contents.half = half;
    return bytes.length;
  }

  /** Like `write`, but at the front: the next read returns `chunk` first. */
  unread(chunk: Chunk, encoding?: EncodingArgument): number {
    const bytes = toBytes(WRITE, chunk, this.$codecFor(chunk, encoding));
    return this.$contents.add(bytes, true);
  }

  /** Removes and returns up to `count` bytes from the front; by default all. */
  read(count?: number): Uint8Array<ArrayBuffer> {
    const bytes = this.peek(count);
    this.$contents.drop(bytes.length);
    return bytes;
  }

  /**
   * Removes and returns `count` bytes; if it has fewer, it removes none and returns
   * `undefined`.
   */
  readExact(count: number): Uint8Array<ArrayBuffer> | undefined {
    return this.$clampCount(count) < count ? undefined : this.read(count);
  }

  /**
   * Removes and returns the bytes before the first `delimiter`, and drops that too; if
   * there is none yet, it removes nothing and returns `undefined`. It searches as
   * `indexOf` does.
   *
   * @throws {RangeError} For an empty delimiter, or a number that is not a byte.
   * @throws {CapacityError} Once there are known to be more than `maxLineLength`.
   */
  readUntil(delimiter: number | Chunk): Uint8Array<ArrayBuffer> | undefined {
    const pattern = toPattern(SEARCH, delimiter, this.$codec());
    if (pattern.bytes.length === 0) {
      fail(RangeError, SEARCH, "the delimiter must not be empty", delimiter);
    }
    const end = this.$contents.lines.firstDelimiter(this.$bytes, pattern);
    if (end < 0) return undefined;
    const bytes = this.$bytes.copy(0, end);
    this.$contents.drop(end + pattern.bytes.length);
    return bytes;
  }

  /** Like `read`, but removes nothing. */
  peek(count: number = Infinity): Uint8Array<ArrayBuffer> {
    return this.$bytes.copy(0, this.$clampCount(count));
  }

  /**
   * Like `peek`, but returns a view of the storage, unless the bytes wrap around its
   * end. It is valid until the next call that adds bytes or moves the storage, so it
   * outlasts `skip`. Never transfer its buffer. The bytes in a view may change, so each
   * search reads them afresh: peek only what you need.
   */
  peekView(count: number = Infinity): Uint8Array<ArrayBuffer> {
    count = this.$clampCount(count);
    this.$bytes.searcher.trackView(count);
    return this.$bytes.run(0, count);
  }

  /** Copies the bytes from `start` up to `end`, as Array's `slice` does. */
  slice(start?: number, end?: number): Uint8Array<ArrayBuffer> {
    const range = toRange(this, start, end);
    return this.$bytes.copy(range.start, range.count);
  }

  /** Drops up to `count` bytes from the front, and returns how many. */
  skip(count: number): number {
    count = this.$clampCount(count);
    this.$contents.drop(count);
    return count;
  }

  /**
   * Removes and returns the next complete line, without its line ending. Until one is
   * complete, it removes nothing and returns `undefined`. The option `lineEnds` says
   * what ends one. By default that is LF or CRLF, and a lone CR stays in its line.
   *
   * @throws {CapacityError} Once the line is known to exceed `maxLineLength`, complete
   * or not. It stays queued.
   */
  readLine(): string | undefined {
    const { bytes, lines } = this.$contents;
    const end = lines.firstEnd(bytes);
    if (end < 0) return undefined;
    const line = this.$codec().decode(bytes.run(0, end));
    this.$contents.drop(lines.passEnd(bytes, end));
    return line;
  }

  /**
   * Removes and returns all the complete lines, as `readLine` would. It is several
   * times as fast, since it decodes them in one go. It stops before a line that exceeds
   * `maxLineLength`, and the next call throws.
   *
   * @throws {CapacityError} As `readLine` does.
   */
  readLines(): string[] {
    const { bytes, lines, settings } = this.$contents;
    const text = this.$takeText(lines.passLines(bytes), this.$codec());
    return splitLines(text, settings.lineEnds).slice(0, -1);
  }

  /**
   * Removes exactly `count` bytes and decodes them on their own, so a character cut
   * short reads as U+FFFD; if it has fewer, it removes none and returns `undefined`. It
   * is for a field whose length is given in bytes.
   */
  readExactText(
    count: number,
    encoding?: EncodingArgument,
  ): string | undefined {
    const codec = this.$codec(READ, encoding);
    if (this.$clampCount(count) < count) return undefined;
    return this.$takeText(count, codec);
  }

  /**
   * Removes and decodes up to `maxBytes` bytes; by default all. It never splits a
   * character: the first bytes of one stay queued, so a limit under 4 can return `""`.
   * Invalid bytes read as U+FFFD, and U+FEFF is kept.
   *
   * @example
   * ```ts
   * import { assertEquals } from "@std/assert";
   * import { ByteQueue } from "@ringlet/deque";
   *
   * const input = new ByteQueue();
   * input.write(Uint8Array.of(0x35, 0xe2, 0x82));
   * assertEquals(input.readText(), "5");
   * input.write(Uint8Array.of(0xac));
   * assertEquals(input.readText(), "€");
   * ```
   */
  readText(maxBytes: number = Infinity, encoding?: EncodingArgument): string {
    const codec = this.$codec(READ, encoding);
    const count = codec.wholeLength(this.$bytes, this.$clampCount(maxBytes));
    return this.$takeText(count, codec);
  }

  /** Like `readText`, but removes nothing. */
  peekText(maxBytes: number = Infinity, encoding?: EncodingArgument): string {
    const codec = this.$codec(READ, encoding);
    const count = codec.wholeLength(this.$bytes, this.$clampCount(maxBytes));
    return codec.decode(this.$bytes.run(0, count));
  }

  /** Removes and decodes all that is left. A character cut short reads as U+FFFD. */
  flushText(): string {
    const cut = this.$contents.half && "\uFFFD";
    this.$contents.half = "";
    return this.$takeText(this.length, this.$codec()) + cut;
  }

  /** The byte at `index`, from the back if negative, or `undefined` if it is missing. */
  at(index: number): number | undefined {
    index = locate(toInteger(index), this.length);
    return index < 0 ? undefined : this.$bytes.at(index);
  }

  /** The signed byte at `index`, read as `getUint32` reads. */
  getInt8(index: number): number | undefined {
    return this.$number(index, 1)?.getInt8(0);
  }

  /** The byte at `index`, read as `getUint32` reads. */
  getUint8(index: number): number | undefined {
    return this.$number(index, 1)?.getUint8(0);
  }

  /** The signed 16-bit integer at `index`, read as `getUint32` reads. */
  getInt16(index: number, littleEndian?: boolean): number | undefined {
    return this.$number(index, 2)?.getInt16(0, littleEndian);
  }

  /** The unsigned 16-bit integer at `index`, read as `getUint32` reads. */
  getUint16(index: number, littleEndian?: boolean): number | undefined {
    return this.$number(index, 2)?.getUint16(0, littleEndian);
  }

  /** The signed 32-bit integer at `index`, read as `getUint32` reads. */
  getInt32(index: number, littleEndian?: boolean): number | undefined {
    return this.$number(index, 4)?.getInt32(0, littleEndian);
  }

  /**
   * The unsigned 32-bit integer at `index` from the front, big-endian by default, as in
   * a `DataView`. It removes nothing, and returns `undefined` unless all the bytes are
   * there.
   */
  getUint32(index: number, littleEndian?: boolean): number | undefined {
    return this.$number(index, 4)?.getUint32(0, littleEndian);
  }

  /** The signed 64-bit integer at `index`, read as `getUint32` reads. */
  getBigInt64(index: number, littleEndian?: boolean): bigint | undefined {
    return this.$number(index, 8)?.getBigInt64(0, littleEndian);
  }

  /** The unsigned 64-bit integer at `index`, read as `getUint32` reads. */
  getBigUint64(index: number, littleEndian?: boolean): bigint | undefined {
    return this.$number(index, 8)?.getBigUint64(0, littleEndian);
  }

  /** The 32-bit float at `index`, read as `getUint32` reads. */
  getFloat32(index: number, littleEndian?: boolean): number | undefined {
    return this.$number(index, 4)?.getFloat32(0, littleEndian);
  }

  /** The 64-bit float at `index`, read as `getUint32` reads. */
  getFloat64(index: number, littleEndian?: boolean): number | undefined {
    return this.$number(index, 8)?.getFloat64(0, littleEndian);
  }

  /**
   * The first index, from `from` on, of a byte, of bytes, or of an encoded
   * string; -1 if there is none. In UTF-16 a string is found only at an even
   * index. O(n + pattern), and a search that failed goes on where it stopped.
   *
   * @throws {RangeError} For a number that is not a byte.
   */
  indexOf(pattern: number | Chunk, from?: number): number {
    from = clamp(toInteger(from), this.length);
    const wanted = toPattern(SEARCH, pattern, this.$codec());
    if (wanted.bytes.length === 0) return from;
    return this.$bytes.find(wanted, from);
  }

  /**
   * Copies the bytes from `start` up to `end` into `target` at `targetStart`, as many
   * as fit, and returns how many. It removes nothing.
   *
   * @throws {RangeError} If `targetStart` is outside `target`.
   */
  copyTo(
    target: Uint8Array,
    targetStart = 0,
    start?: number,
    end?: number,
  ): number {
    if (kindOf(target) !== "Uint8Array") {
      fail(TypeError, READ, "target must be a Uint8Array", target);
    }
    targetStart = locateOrThrow(READ, target, toInteger(targetStart), 1);
    const { start: index, count: wanted } = toRange(this, start, end);
    const count = Math.min(wanted, target.length - targetStart);
    const isOwnView = this.$bytes.searcher.hasLiveView() &&
      target.buffer === this.$bytes.slots.buffer;
    if (isOwnView) target.set(this.$bytes.copy(index, count), targetStart);
    else this.$bytes.copyTo(target, targetStart, index, count);
    return count;
  }

  /** Removes all bytes, and forgets a line's last CR. It keeps room for as many again. */
  clear(): void {
    this.$contents.clear();
  }

  /** Lowers the capacity to the length. */
  shrinkToFit(): void {
    this.$bytes.relocate(this.length);
    this.$bytes.reserved = 0;
  }

  /** A copy of the same class, with the same options and capacity, and no streams. */
  clone(): this {
    const copy = new (this.constructor as typeof ByteQueue)({
      ...this.$contents.settings,
      initialCapacity: this.capacity,
    });
    copy.$contents.copy(this.$contents);
    return copy as this;
  }

  /**
   * Web Streams over the queue. A write is held back while more than
   * `highWaterMark` bytes (by default 64 KiB) are queued, or `maxLength` is
   * reached. Closing delivers what is queued. An abort, a cancel or a bad chunk
   * fails the other side with its reason, and leaves the bytes in the queue. Once a
   * close has begun, an abort does nothing. Node's `Duplex.fromWeb` takes the pair.
   *
   * @example
   * ```ts
   * import { assertEquals } from "@std/assert";
   * import { ByteQueue } from "@ringlet/deque";
   *
   * const body = new Blob(["hello"]).stream().pipeThrough(new ByteQueue().stream());
   * assertEquals(await new Response(body).text(), "hello");
   * ```
   */
  stream(options: { highWaterMark?: number | undefined } = {}): {
    readable: ReadableStream<Uint8Array<ArrayBuffer>>;
    writable: WritableStream<Chunk>;
  } {
    return createStreams(this.$contents, options);
  }

  /** Copies the bytes to a plain array, front to back. */
  toArray(): number[] {
    return Array.from(this.peek());
  }

  /** Iterates the bytes, front to back. Live and by index, as an array is. */
  [Symbol.iterator](): IteratorObject<number, undefined> {
    return new IndexIterator(this, (index) => this.$bytes.at(index));
  }

  /** The storage of the contents, for reading. */
  private get $bytes(): ByteStorage {
    return this.$contents.bytes;
  }

  /** Checks a caller's count, and lowers it to the length. */
  private $clampCount(count: number): number {
    const isPlain = Number.isInteger(count) && count > 0;
    if (!isPlain) count = checkCount(READ, "count", count);
    return Math.min(count, this.$bytes.length);
  }

  /** Removes and decodes `count` bytes that are known to be there. */
  private $takeText(count: number, codec: Codec): string {
    const text = codec.decode(this.$bytes.run(0, count));
    this.$contents.drop(count);
    return text;
  }

  /** The rules for one call. */
  private $codec(action = READ, encoding?: EncodingArgument): Codec {
    const name = typeof encoding === "object" ? encoding?.encoding : encoding;
    return CODECS[
      name == null ? this.$contents.settings.encoding : toEncoding(action, name)
    ];
  }

  /** The rules for `chunk`. Node's streams pass the encoding "buffer" with bytes. */
  private $codecFor(chunk: Chunk, encoding?: EncodingArgument): Codec {
    return this.$codec(WRITE, typeof chunk === "string" ? encoding : undefined);
  }

  /** A view that begins with the `size` bytes at `index`, unless any is missing. */
  private $number(index: number, size: number): DataView | undefined {
    const bytes = this.$bytes;
    index = Math.trunc(index) || 0;
    if (index < 0 || index + size > bytes.length) return undefined;
    for (let i = 0; i < size; i++) NUMBER.setUint8(i, bytes.at(index + i));
    return NUMBER;
  }
}
