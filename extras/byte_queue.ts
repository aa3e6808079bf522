import { isCollection } from "../internal/callbacks.ts";
import { checkCount } from "../internal/checks.ts";
import { Collection } from "../internal/collection.ts";
import { fail } from "../internal/errors.ts";
import {
  clamp,
  locate,
  locateOrThrow,
  toInteger,
  toRange,
} from "../internal/indexes.ts";
import { type AsyncDisposal, LineIterator } from "./lines/iterator.ts";
import { type LinesOptions, toLinesSettings } from "./lines/options.ts";
import { IndexIterator } from "./shared/index_iterator.ts";
import { kindOf } from "./shared/typed_runs.ts";
import { type Chunk, toBytes, toPattern } from "./bytes/chunks.ts";
import { Contents } from "./bytes/contents.ts";
import { type ByteQueueOptions, toSettings } from "./bytes/options.ts";
import type { ByteStorage } from "./bytes/storage.ts";
import { createStreams } from "./bytes/streams.ts";
import {
  type Codec,
  CODECS,
  type EncodingName,
  toEncoding,
} from "./bytes/text.ts";

export type { LinesOptions } from "./lines/options.ts";
export type { Chunk } from "./bytes/chunks.ts";
export type { ByteQueueOptions } from "./bytes/options.ts";
export type { Encoding, EncodingName } from "./bytes/text.ts";

const READ = "read from ByteQueue";
const WRITE = "write to ByteQueue";
const SEARCH = "search ByteQueue";

/** The encoding that an argument names: by itself, or as `{ encoding }`. */
function encodingIn(argument: unknown): unknown {
  if (typeof argument === "string") return argument;
  return (argument as { encoding?: unknown } | undefined)?.encoding;
}

/**
 * A growing queue of bytes, for cutting a stream into lines and frames. It copies what
 * goes in and, except for `peekView`, what comes out. Each call costs the bytes it
 * touches. A count is an integer from 0 or `Infinity`; any other throws.
 *
 * It inherits `isEmpty`, `toJSON` and `toLocaleString` from {@linkcode Collection}.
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
  /** The storage of the contents, for reading. */
  private $bytes: ByteStorage;

  /**
   * Creates an empty queue.
   *
   * @throws {RangeError} For a bad size, or `initialCapacity` over `maxLength`.
   * @throws {TypeError} For an unknown option, encoding or `lineEnds`.
   */
  constructor(options: ByteQueueOptions = {}) {
    super();
    this.$contents = new Contents(toSettings(options));
    this.$bytes = this.$contents.bytes;
  }

  /**
   * The lines of a `ReadableStream`, of an iterable or async iterable of chunks such
   * as a Node stream, or of one chunk. `null`, the body of an empty response, has
   * none. The lines never depend on where the chunks are cut.
   *
   * By default `lineEnds` is `"any"` and `maxLineLength` 64 MiB. A chunk may be larger
   * than `maxLength`. Unless `encoding` is `latin1`, a byte-order mark overrules it
   * with UTF-8, UTF-16LE or UTF-16BE. The mark is dropped.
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

  /** Always `"ByteQueue"`. */
  get [Symbol.toStringTag](): string {
    return "ByteQueue";
  }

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
   * Adds `chunk` at the back, in another encoding if it is a string. Here and in the
   * other methods, an encoding is a name or `{ encoding }`.
   *
   * @throws {TypeError} For an unknown encoding.
   */
  write(
    chunk: Chunk,
    encoding:
      | EncodingName
      | { encoding?: EncodingName | undefined }
      | undefined,
  ): number;
  /**
   * Adds `chunk` at the back, and returns its length in bytes. It is a `Uint8Array`, an
   * `ArrayBuffer`, a `DataView`, or a string in the queue's encoding.
   *
   * @throws {CapacityError} If the length would exceed `maxLength`.
   * @throws {RangeError} For a string that `latin1` cannot encode.
   */
  write(chunk: Chunk): number;
  write(chunk: Chunk, encoding?: unknown, from?: unknown): number {
    return this.$contents.add(this.$encode(chunk, encoding, from), false);
  }

  /** Like `write`, but at the front, in another encoding. */
  unread(
    chunk: Chunk,
    encoding:
      | EncodingName
      | { encoding?: EncodingName | undefined }
      | undefined,
  ): number;
  /** Like `write`, but at the front: the next read returns `chunk` first. */
  unread(chunk: Chunk): number;
  unread(chunk: Chunk, encoding?: unknown, from?: unknown): number {
    return this.$contents.add(this.$encode(chunk, encoding, from), true);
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
    const end = this.$contents.lines.firstDelimiter(pattern);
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
    this.$contents.searcher.trackView(count);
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
    return this.$contents.takeLine();
  }

  /**
   * Removes and returns all the complete lines, as `readLine` would. It is several
   * times as fast, since it decodes them in one go. It stops before a line that exceeds
   * `maxLineLength`, and the next call throws.
   *
   * @throws {CapacityError} As `readLine` does, or for over `MAX_CAPACITY` lines.
   */
  readLines(): string[] {
    return this.$contents.takeLines();
  }

  /**
   * Removes exactly `count` bytes and decodes them on their own, so a character cut
   * short reads as U+FFFD; if it has fewer, it removes none and returns `undefined`. It
   * is for a field whose length is given in bytes.
   */
  readExactText(
    count: number,
    encoding?: EncodingName | { encoding?: EncodingName | undefined },
  ): string | undefined;
  readExactText(
    count: number,
    encoding?: unknown,
    from?: unknown,
  ): string | undefined {
    const codec = this.$codec(READ, encoding, from);
    if (this.$clampCount(count) < count) return undefined;
    const text = codec.decode(this.$bytes.run(0, count));
    this.$contents.drop(count);
    return text;
  }

  /** Removes and decodes up to `maxBytes` bytes, in another encoding. */
  readText(
    maxBytes: number | undefined,
    encoding:
      | EncodingName
      | { encoding?: EncodingName | undefined }
      | undefined,
  ): string;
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
  readText(maxBytes?: number): string;
  readText(maxBytes = Infinity, encoding?: unknown, from?: unknown): string {
    const codec = this.$codec(READ, encoding, from);
    return this.$contents.takeText(this.$clampCount(maxBytes), codec);
  }

  /** Like `readText` with another encoding, but removes nothing. */
  peekText(
    maxBytes: number | undefined,
    encoding:
      | EncodingName
      | { encoding?: EncodingName | undefined }
      | undefined,
  ): string;
  /** Like `readText`, but removes nothing. */
  peekText(maxBytes?: number): string;
  peekText(maxBytes = Infinity, encoding?: unknown, from?: unknown): string {
    const codec = this.$codec(READ, encoding, from);
    const count = codec.wholeLength(this.$bytes, this.$clampCount(maxBytes));
    return this.$contents.decode(count, codec);
  }

  /** Removes and decodes all that is left. A character cut short reads as U+FFFD. */
  flushText(): string {
    return this.$contents.takeRest();
  }

  /** The byte at `index`, from the back if negative, or `undefined` if it is missing. */
  at(index: number): number | undefined {
    index = locate(toInteger(index), this.length);
    return index < 0 ? undefined : this.$bytes.at(index);
  }

  /** The signed byte at `index`, read as `getUint32` reads. */
  getInt8(index: number): number | undefined {
    const at = this.$viewOffset(index, 1);
    return at < 0 ? undefined : this.$bytes.view.getInt8(at);
  }

  /** The byte at `index`, read as `getUint32` reads. */
  getUint8(index: number): number | undefined {
    const at = this.$viewOffset(index, 1);
    return at < 0 ? undefined : this.$bytes.view.getUint8(at);
  }

  /** The signed 16-bit integer at `index`, read as `getUint32` reads. */
  getInt16(index: number, littleEndian?: boolean): number | undefined {
    const at = this.$viewOffset(index, 2);
    return at < 0 ? undefined : this.$bytes.view.getInt16(at, littleEndian);
  }

  /** The unsigned 16-bit integer at `index`, read as `getUint32` reads. */
  getUint16(index: number, littleEndian?: boolean): number | undefined {
    const at = this.$viewOffset(index, 2);
    return at < 0 ? undefined : this.$bytes.view.getUint16(at, littleEndian);
  }

  /** The signed 32-bit integer at `index`, read as `getUint32` reads. */
  getInt32(index: number, littleEndian?: boolean): number | undefined {
    const at = this.$viewOffset(index, 4);
    return at < 0 ? undefined : this.$bytes.view.getInt32(at, littleEndian);
  }

  /**
   * The unsigned 32-bit integer at `index` from the front, big-endian by default, as in
   * a `DataView`. It removes nothing, and returns `undefined` unless all the bytes are
   * there.
   */
  getUint32(index: number, littleEndian?: boolean): number | undefined {
    const at = this.$viewOffset(index, 4);
    return at < 0 ? undefined : this.$bytes.view.getUint32(at, littleEndian);
  }

  /** The signed 64-bit integer at `index`, read as `getUint32` reads. */
  getBigInt64(index: number, littleEndian?: boolean): bigint | undefined {
    const at = this.$viewOffset(index, 8);
    return at < 0 ? undefined : this.$bytes.view.getBigInt64(at, littleEndian);
  }

  /** The unsigned 64-bit integer at `index`, read as `getUint32` reads. */
  getBigUint64(index: number, littleEndian?: boolean): bigint | undefined {
    const at = this.$viewOffset(index, 8);
    return at < 0 ? undefined : this.$bytes.view.getBigUint64(at, littleEndian);
  }

  /** The 32-bit float at `index`, read as `getUint32` reads. */
  getFloat32(index: number, littleEndian?: boolean): number | undefined {
    const at = this.$viewOffset(index, 4);
    return at < 0 ? undefined : this.$bytes.view.getFloat32(at, littleEndian);
  }

  /** The 64-bit float at `index`, read as `getUint32` reads. */
  getFloat64(index: number, littleEndian?: boolean): number | undefined {
    const at = this.$viewOffset(index, 8);
    return at < 0 ? undefined : this.$bytes.view.getFloat64(at, littleEndian);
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
    return this.$contents.searcher.find(this.$bytes, wanted, from);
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
    targetStart = locateOrThrow(READ, target, targetStart, 1);
    const { start: index, count: wanted } = toRange(this, start, end);
    const count = Math.min(wanted, target.length - targetStart);
    const isOwnView = this.$contents.searcher.hasLiveView() &&
      target.buffer === this.$bytes.view.buffer;
    if (isOwnView) target.set(this.$bytes.copy(index, count), targetStart);
    else this.$bytes.copyTo(target, targetStart, index, count);
    return count;
  }

  /** Removes all bytes, forgets a line's last CR, and keeps the capacity. O(1). */
  clear(): void {
    this.$contents.clear();
  }

  /** Lowers the capacity to the length. */
  shrinkToFit(): void {
    this.$contents.shrinkToFit();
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
    return createStreams(this, this.$contents, options);
  }

  /** Copies the bytes to a plain array, front to back. */
  toArray(): number[] {
    return Array.from(this.peek());
  }

  /** Iterates the bytes, front to back. Live and by index, as an array is. */
  [Symbol.iterator](): IteratorObject<number, undefined> {
    return new IndexIterator(this, (index) => this.$bytes.at(index));
  }

  /** Checks a caller's count, and lowers it to the length. */
  private $clampCount(count: number): number {
    const isPlain = Number.isInteger(count) && count > 0;
    if (!isPlain) count = checkCount(READ, "count", count);
    return Math.min(count, this.$bytes.length);
  }

  /** The rules for one call. The index or key that `forEach` passes is no encoding. */
  private $codec(action = READ, encoding?: unknown, from?: unknown): Codec {
    const name = isCollection(from) ? undefined : encodingIn(encoding);
    return CODECS[
      name == null ? this.$contents.settings.encoding : toEncoding(action, name)
    ];
  }

  /** The bytes of `chunk`. An encoding matters only for a string. */
  private $encode(chunk: Chunk, encoding: unknown, from: unknown): Uint8Array {
    if (typeof chunk !== "string") encoding = undefined;
    return toBytes(WRITE, chunk, this.$codec(WRITE, encoding, from));
  }

  /** Where the storage's `view` has the `size` bytes at `index`; -1 if any is missing. */
  private $viewOffset(index: number, size: number): number {
    index = Math.trunc(index) || 0;
    if (index < 0 || index + size > this.$bytes.length) return -1;
    return this.$bytes.viewOffset(index, size);
  }
}
