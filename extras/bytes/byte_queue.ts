import { isCollection } from "../../internal/callbacks.ts";
import {
  checkCount,
  checkInteger,
  checkNotItems,
  checkOptions,
} from "../../internal/checks.ts";
import { Collection } from "../../internal/collection.ts";
import { fail, MAX_CAPACITY, noRoom } from "../../internal/errors.ts";
import {
  clamp,
  locate,
  locateOrThrow,
  toInteger,
  toRange,
} from "../../internal/indexes.ts";
import { IndexIterator } from "../shared/index_iterator.ts";
import { kindOf, MAX_TYPED_CAPACITY } from "../shared/typed_runs.ts";
import { type Chunk, toBytes, toPattern } from "./chunks.ts";
import { findLast, Searcher } from "./search.ts";
import { ByteStorage } from "./storage.ts";
import { streamsOver } from "./streams.ts";
import {
  type Codec,
  CODECS,
  type Encoding,
  type EncodingName,
  toEncoding,
  utf8BreakAt,
  withoutCr,
} from "./text.ts";

export type { Chunk } from "./chunks.ts";
export type { Encoding, EncodingName } from "./text.ts";

/** Options for {@linkcode ByteQueue}. */
export interface ByteQueueOptions {
  /** How many bytes to make room for at once. The default is 0. */
  initialCapacity?: number | undefined;
  /** The most bytes it may hold, up to 2^31 − 1. The default is 1 GiB. */
  maxLength?: number | undefined;
  /** How strings are written and text is read. The default is `"utf-8"`. */
  encoding?: EncodingName | undefined;
}

const CREATE = "create ByteQueue";
const READ = "read from ByteQueue";
const WRITE = "write to ByteQueue";
const SEARCH = "search ByteQueue";

/**
 * A growing queue of bytes, for cutting a stream into lines and frames. It copies
 * what goes in and, but for `peekView`, what comes out. Each call costs the bytes
 * it touches. A count is an integer from 0 or `Infinity`; any other throws.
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
  private $bytes: ByteStorage;
  private $searcher = new Searcher();
  private $maxLength: number;
  private $encoding: Encoding;
  /** How many of the first bytes end a broken UTF-8 character that was read already. */
  private $spent = 0;
  /** The streams that wait for the length to change. */
  private $waiters: (() => void)[] = [];

  /**
   * Creates an empty queue.
   *
   * @throws {RangeError} For a bad size, or `initialCapacity` over `maxLength`.
   * @throws {TypeError} For an unknown option or encoding.
   */
  constructor(options: ByteQueueOptions = {}) {
    super();
    checkNotItems(CREATE, "options", options, "write(bytes) afterwards");
    checkOptions(CREATE, options, ["initialCapacity", "maxLength", "encoding"]);
    const { initialCapacity = 0, maxLength = 2 ** 30, encoding = "utf-8" } =
      options;
    this.$encoding = toEncoding(CREATE, encoding);
    this.$maxLength = checkInteger(
      CREATE,
      "maxLength",
      maxLength,
      MAX_TYPED_CAPACITY,
    );
    this.$bytes = new ByteStorage(
      checkInteger(CREATE, "initialCapacity", initialCapacity, maxLength),
    );
  }

  /** Always `"ByteQueue"`. */
  get [Symbol.toStringTag](): string {
    return "ByteQueue";
  }

  /** How many bytes it holds. */
  get length(): number {
    return this.$bytes.length;
  }

  /** How many bytes fit before the next allocation. Only `shrinkToFit` lowers it. */
  get capacity(): number {
    return this.$bytes.capacity;
  }

  /**
   * Adds `chunk` at the back, in another encoding if it is a string.
   *
   * @throws {TypeError} For an unknown encoding.
   */
  write(chunk: Chunk, encoding: EncodingName | undefined): number;
  /**
   * Adds `chunk` at the back, and gives its length in bytes. It is a `Uint8Array`,
   * an `ArrayBuffer`, a `DataView`, or a string in the queue's encoding.
   *
   * @throws {CapacityError} If the length would pass `maxLength`.
   * @throws {RangeError} For a string that `latin1` cannot encode.
   */
  write(chunk: Chunk): number;
  write(chunk: Chunk, encoding?: unknown, from?: unknown): number {
    return this.$add(this.$encode(chunk, encoding, from), false);
  }

  /** As `write`, at the front, in another encoding. */
  unread(chunk: Chunk, encoding: EncodingName | undefined): number;
  /** As `write`, at the front: the next read gives `chunk` first. */
  unread(chunk: Chunk): number;
  unread(chunk: Chunk, encoding?: unknown, from?: unknown): number {
    return this.$add(this.$encode(chunk, encoding, from), true);
  }

  /** Removes and gives up to `count` bytes from the front; by default all. */
  read(count?: number): Uint8Array<ArrayBuffer> {
    const bytes = this.peek(count);
    this.$drop(bytes.length);
    return bytes;
  }

  /** Removes and gives `count` bytes; `undefined`, taking none, if it has fewer. */
  readExact(count: number): Uint8Array<ArrayBuffer> | undefined {
    return this.$limit(count) < count ? undefined : this.read(count);
  }

  /**
   * Removes and gives the bytes before the first `delimiter`, and drops that too;
   * `undefined`, taking nothing, if there is none yet. It searches as `indexOf` does.
   *
   * @throws {RangeError} For an empty delimiter, or a number that is not a byte.
   */
  readUntil(delimiter: number | Chunk): Uint8Array<ArrayBuffer> | undefined {
    const pattern = toPattern(SEARCH, delimiter, this.$codec());
    if (pattern.bytes.length === 0) {
      fail(RangeError, SEARCH, "the delimiter must not be empty", delimiter);
    }
    const end = this.$searcher.find(this.$bytes, pattern, 0);
    if (end < 0) return undefined;
    const bytes = this.$bytes.copy(0, end);
    this.$drop(end + pattern.bytes.length);
    return bytes;
  }

  /** As `read`, but removes nothing. */
  peek(count: number = Infinity): Uint8Array<ArrayBuffer> {
    return this.$bytes.copy(0, this.$limit(count));
  }

  /**
   * As `peek`, but a view of the storage, unless the bytes wrap round its end. It
   * is good until the next call that adds bytes or moves the storage, so it
   * outlasts `skip`. Never transfer its buffer.
   */
  peekView(count: number = Infinity): Uint8Array<ArrayBuffer> {
    count = this.$limit(count);
    this.$searcher.lend(count);
    return this.$bytes.run(0, count);
  }

  /** Copies the bytes from `start` up to `end`, as Array's `slice` does. */
  slice(start?: number, end?: number): Uint8Array<ArrayBuffer> {
    const range = toRange(this, start, end);
    return this.$bytes.copy(range.start, range.count);
  }

  /** Drops up to `count` bytes from the front, and gives how many. O(1). */
  skip(count: number): number {
    count = this.$limit(count);
    this.$drop(count);
    return count;
  }

  /**
   * Removes and gives the next whole line, without its LF or CRLF; `undefined`,
   * taking nothing, until one is complete. A lone CR is part of the line.
   */
  readLine(): string | undefined {
    const codec = this.$codec();
    const end = this.$searcher.find(this.$bytes, codec.lineFeed, 0);
    if (end < 0) return undefined;
    const line = withoutCr(this.$decode(end, codec));
    this.$drop(end + codec.lineFeed.step);
    return line;
  }

  /**
   * Removes and gives all the whole lines, as `readLine` would. It is several
   * times as fast, since it decodes them in one go.
   *
   * @throws {CapacityError} If there are more than `MAX_CAPACITY`.
   */
  readLines(): string[] {
    const codec = this.$codec();
    if (this.$searcher.find(this.$bytes, codec.lineFeed, 0) < 0) return [];
    const end = findLast(this.$bytes, codec.lineFeed);
    const text = this.$decode(end, codec);
    const lines = text.split("\n", MAX_CAPACITY + 1);
    if (lines.length > MAX_CAPACITY) {
      throw noRoom(READ, MAX_CAPACITY, lines.length);
    }
    this.$drop(end + codec.lineFeed.step);
    return text.includes("\r") ? lines.map(withoutCr) : lines;
  }

  /** Removes and decodes up to `maxBytes` bytes, in another encoding. */
  readText(
    maxBytes: number | undefined,
    encoding: EncodingName | undefined,
  ): string;
  /**
   * Removes and decodes up to `maxBytes` bytes; by default all. It never splits
   * a character: the first bytes of one stay queued, so a limit under 4 can give
   * `""`. Invalid bytes read as U+FFFD, and U+FEFF is kept.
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
    const count = codec.wholeLength(this.$bytes, this.$limit(maxBytes));
    const text = this.$decode(count, codec);
    if (codec === CODECS["utf-8"] && count > 0) {
      // So that a limit inside a broken character does not turn it into two.
      this.$spent = Math.max(this.$spent, utf8BreakAt(this.$bytes, 0));
    }
    this.$drop(count);
    return text;
  }

  /** As `readText` in another encoding, but removes nothing. */
  peekText(
    maxBytes: number | undefined,
    encoding: EncodingName | undefined,
  ): string;
  /** As `readText`, but removes nothing. */
  peekText(maxBytes?: number): string;
  peekText(maxBytes = Infinity, encoding?: unknown, from?: unknown): string {
    const codec = this.$codec(READ, encoding, from);
    const count = codec.wholeLength(this.$bytes, this.$limit(maxBytes));
    return this.$decode(count, codec);
  }

  /** Removes and decodes all that is left. A character cut short reads as U+FFFD. */
  flushText(): string {
    const text = this.$decode(this.length, this.$codec());
    this.$drop(this.length);
    return text;
  }

  /** The byte at `index`, from the back if negative; `undefined` if missing. */
  at(index: number): number | undefined {
    index = locate(toInteger(index), this.length);
    return index < 0 ? undefined : this.$bytes.at(index);
  }

  /** The signed byte at `index`, read as `getUint32` reads. */
  getInt8(index: number): number | undefined {
    const at = this.$gather(index, 1);
    return at < 0 ? undefined : this.$bytes.view.getInt8(at);
  }

  /** The byte at `index`, read as `getUint32` reads. */
  getUint8(index: number): number | undefined {
    const at = this.$gather(index, 1);
    return at < 0 ? undefined : this.$bytes.view.getUint8(at);
  }

  /** The signed 16-bit integer at `index`, read as `getUint32` reads. */
  getInt16(index: number, littleEndian?: boolean): number | undefined {
    const at = this.$gather(index, 2);
    return at < 0 ? undefined : this.$bytes.view.getInt16(at, littleEndian);
  }

  /** The unsigned 16-bit integer at `index`, read as `getUint32` reads. */
  getUint16(index: number, littleEndian?: boolean): number | undefined {
    const at = this.$gather(index, 2);
    return at < 0 ? undefined : this.$bytes.view.getUint16(at, littleEndian);
  }

  /** The signed 32-bit integer at `index`, read as `getUint32` reads. */
  getInt32(index: number, littleEndian?: boolean): number | undefined {
    const at = this.$gather(index, 4);
    return at < 0 ? undefined : this.$bytes.view.getInt32(at, littleEndian);
  }

  /**
   * The unsigned 32-bit integer at `index` from the front, big-endian by default,
   * as in a `DataView`. It takes nothing, and gives `undefined` unless all the
   * bytes are there.
   */
  getUint32(index: number, littleEndian?: boolean): number | undefined {
    const at = this.$gather(index, 4);
    return at < 0 ? undefined : this.$bytes.view.getUint32(at, littleEndian);
  }

  /** The signed 64-bit integer at `index`, read as `getUint32` reads. */
  getBigInt64(index: number, littleEndian?: boolean): bigint | undefined {
    const at = this.$gather(index, 8);
    return at < 0 ? undefined : this.$bytes.view.getBigInt64(at, littleEndian);
  }

  /** The unsigned 64-bit integer at `index`, read as `getUint32` reads. */
  getBigUint64(index: number, littleEndian?: boolean): bigint | undefined {
    const at = this.$gather(index, 8);
    return at < 0 ? undefined : this.$bytes.view.getBigUint64(at, littleEndian);
  }

  /** The 32-bit float at `index`, read as `getUint32` reads. */
  getFloat32(index: number, littleEndian?: boolean): number | undefined {
    const at = this.$gather(index, 4);
    return at < 0 ? undefined : this.$bytes.view.getFloat32(at, littleEndian);
  }

  /** The 64-bit float at `index`, read as `getUint32` reads. */
  getFloat64(index: number, littleEndian?: boolean): number | undefined {
    const at = this.$gather(index, 8);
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
    return this.$searcher.find(this.$bytes, wanted, from);
  }

  /**
   * Copies the bytes from `start` up to `end` into `target` at `targetStart`, as
   * many as fit, and gives how many. It removes nothing.
   *
   * @throws {RangeError} If `targetStart` lies outside `target`.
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
    this.$bytes.copyTo(target, targetStart, index, count);
    return count;
  }

  /** Removes all bytes and keeps the capacity. O(1). */
  clear(): void {
    this.$drop(this.length);
  }

  /** Lowers the capacity to the length. */
  shrinkToFit(): void {
    this.$bytes.relocate(this.length);
    this.$searcher.endLoans();
  }

  /** A copy of the same class, with the same options and capacity, and no streams. */
  clone(): this {
    const copy = new (this.constructor as typeof ByteQueue)({
      initialCapacity: this.capacity,
      maxLength: this.$maxLength,
      encoding: this.$encoding,
    });
    copy.$add(this.$bytes.run(0, this.length), false);
    copy.$spent = this.$spent;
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
    checkOptions("stream ByteQueue", options, ["highWaterMark"]);
    const { highWaterMark = 65_536 } = options;
    return streamsOver(this, {
      highWaterMark: checkCount(
        "stream ByteQueue",
        "highWaterMark",
        highWaterMark,
      ),
      maxLength: this.$maxLength,
      encoding: this.$encoding,
      changed: () => new Promise((resolve) => this.$waiters.push(resolve)),
      wake: () => this.$wake(),
    });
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
  private $limit(count: number): number {
    return Math.min(checkCount(READ, "count", count), this.$bytes.length);
  }

  /** The rules for one call. The index or key that `forEach` passes is no encoding. */
  private $codec(action = READ, encoding?: unknown, from?: unknown): Codec {
    const isNamed = typeof encoding === "string" && !isCollection(from);
    return CODECS[isNamed ? toEncoding(action, encoding) : this.$encoding];
  }

  /** The bytes of `chunk`. An encoding matters only for a string. */
  private $encode(chunk: Chunk, encoding: unknown, from: unknown): Uint8Array {
    if (typeof chunk !== "string") encoding = undefined;
    return toBytes(WRITE, chunk, this.$codec(WRITE, encoding, from));
  }

  /** Adds `bytes` at one end, and gives their number. */
  private $add(bytes: Uint8Array, atFront: boolean): number {
    if (bytes.length === 0) return 0;
    const needed = this.length + bytes.length;
    if (needed > this.$maxLength) throw noRoom(WRITE, this.$maxLength, needed);
    if (this.$searcher.endLoans() && bytes.buffer === this.$bytes.view.buffer) {
      bytes = new Uint8Array(bytes); // The write might overtake its own source.
    }
    this.$bytes.add(bytes, atFront, this.$maxLength);
    if (atFront) {
      this.$searcher.advance(-bytes.length);
      this.$spent = 0;
    }
    this.$wake();
    return bytes.length;
  }

  /** Removes `count` bytes that are known to be there. */
  private $drop(count: number): void {
    this.$bytes.drop(count);
    this.$searcher.advance(count);
    this.$spent = Math.max(this.$spent - count, 0);
    this.$wake();
  }

  /** The text of the first `count` bytes. */
  private $decode(count: number, codec: Codec): string {
    const start = codec === CODECS["utf-8"] ? Math.min(this.$spent, count) : 0;
    return codec.decode(this.$bytes.run(start, count - start));
  }

  /** Where the storage's `view` has the `size` bytes at `index`; -1 if any is missing. */
  private $gather(index: number, size: number): number {
    index = Math.trunc(index) || 0;
    if (index < 0 || index + size > this.$bytes.length) return -1;
    return this.$bytes.gather(index, size);
  }

  /** Lets the waiting streams look again. */
  private $wake(): void {
    if (this.$waiters.length === 0) return;
    for (const resume of this.$waiters.splice(0)) resume();
  }
}
