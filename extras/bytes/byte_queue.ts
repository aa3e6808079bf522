import { streamsOver } from "./streams.ts";
import {
  checkCount,
  checkInteger,
  checkNotItems,
  checkOptions,
} from "../../internal/checks.ts";
import { Collection } from "../../internal/collection.ts";
import { CODECS, type Encoding } from "./text.ts";
import { fail, noRoom } from "../../internal/errors.ts";
import { findByte } from "./search.ts";
import {
  clamp,
  locate,
  locateOrThrow,
  toInteger,
  toRange,
} from "../../internal/indexes.ts";
import { IndexIterator } from "../../internal/index_iterator.ts";
import { wrap } from "../../internal/slots.ts";
import {
  kindOf,
  MAX_TYPED_CAPACITY,
  readRuns,
  writeRuns,
} from "../../internal/typed_runs.ts";

export type { Encoding } from "./text.ts";

/** Options for {@linkcode ByteQueue}. */
export interface ByteQueueOptions {
  /** How many bytes to make room for at once. The default is 0. */
  initialCapacity?: number | undefined;
  /** The most bytes it may hold, up to 2^31 − 1. The default is 1 GiB. */
  maxLength?: number | undefined;
  /** How strings are written and text is read. The default is `"utf-8"`. */
  encoding?: Encoding | undefined;
}

const CREATE = "create ByteQueue";
const READ = "read from ByteQueue";
const WRITE = "write to ByteQueue";
const SEARCH = "search ByteQueue";

/**
 * A growing queue of bytes, for parsing streams. It copies what goes in and what
 * comes out, so no chunk is ever shared. Each call costs the bytes it touches.
 * A count is an integer from 0 or `Infinity`; any other throws.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { ByteQueue } from "@ringlet/deque";
 *
 * const input = new ByteQueue();
 * input.write("GET / HT");
 * input.write("TP/1.1\r\nHost");
 * assertEquals(input.readText(input.indexOf("\r\n")), "GET / HTTP/1.1");
 * ```
 */
export class ByteQueue extends Collection<number> {
  // The bytes fill `count` slots from `head` on, and wrap at the end.
  private $slots: Uint8Array;
  /** The same storage, for searching. */
  private $view: DataView;
  private $head = 0;
  private $count = 0;
  private $maxLength: number;
  private $encoding: Encoding;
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
    const encodings = Object.keys(CODECS);
    if (!encodings.includes(encoding)) {
      fail(
        TypeError,
        CREATE,
        `encoding must be ${encodings.join(" or ")}`,
        encoding,
      );
    }
    this.$encoding = encoding;
    this.$maxLength = checkInteger(
      CREATE,
      "maxLength",
      maxLength,
      MAX_TYPED_CAPACITY,
    );
    this.$slots = new Uint8Array(
      checkInteger(CREATE, "initialCapacity", initialCapacity, maxLength),
    );
    this.$view = new DataView(this.$slots.buffer);
  }

  /** Always `"ByteQueue"`. */
  get [Symbol.toStringTag](): string {
    return "ByteQueue";
  }

  /** How many bytes it holds. */
  get length(): number {
    return this.$count;
  }

  /** How many bytes fit before the next allocation. Only `shrinkToFit` lowers it. */
  get capacity(): number {
    return this.$slots.length;
  }

  /**
   * Adds `chunk` at the back, and gives its length in bytes.
   *
   * @throws {CapacityError} If the length would pass `maxLength`.
   * @throws {RangeError} For a string that `latin1` cannot encode.
   */
  write(chunk: Uint8Array | string): number {
    const bytes = this.$admit(chunk);
    writeRuns(this.$slots, this.$slotOf(this.$count), bytes.length, bytes);
    this.$setSpan(this.$head, this.$count + bytes.length);
    return bytes.length;
  }

  /** As `write`, at the front: the next read gives `chunk` first. */
  unread(chunk: Uint8Array | string): number {
    const bytes = this.$admit(chunk);
    const head = this.$slotOf(this.capacity - bytes.length);
    writeRuns(this.$slots, head, bytes.length, bytes);
    this.$setSpan(head, this.$count + bytes.length);
    return bytes.length;
  }

  /** Removes and gives up to `count` bytes from the front; by default all. */
  read(count?: number): Uint8Array<ArrayBuffer> {
    const bytes = this.peek(count);
    this.$drop(bytes.length);
    return bytes;
  }

  /** As `read`, but removes nothing. */
  peek(count: number = Infinity): Uint8Array<ArrayBuffer> {
    return this.$copyOut(0, this.$limit(count));
  }

  /** Copies the bytes from `start` up to `end`, as Array's `slice` does. */
  slice(start?: number, end?: number): Uint8Array<ArrayBuffer> {
    const range = toRange(this, start, end);
    return this.$copyOut(range.start, range.count);
  }

  /** Drops up to `count` bytes from the front, and gives how many. O(1). */
  skip(count: number): number {
    count = this.$limit(count);
    this.$drop(count);
    return count;
  }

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
  readText(maxBytes: number = Infinity): string {
    const count = this.$textLength(maxBytes);
    const text = this.$decode(count);
    this.$drop(count);
    return text;
  }

  /** As `readText`, but removes nothing. */
  peekText(maxBytes: number = Infinity): string {
    return this.$decode(this.$textLength(maxBytes));
  }

  /** The byte at `index`, from the back if negative; `undefined` if missing. */
  at(index: number): number | undefined {
    index = locate(toInteger(index), this.$count);
    return index < 0 ? undefined : this.$slots[this.$slotOf(index)];
  }

  /**
   * The first index, from `from` on, of a byte, of bytes, or of an encoded
   * string; -1 if there is none. O(n × pattern) at worst.
   *
   * @throws {RangeError} For a number that is not a byte.
   */
  indexOf(pattern: number | Uint8Array | string, from?: number): number {
    from = clamp(toInteger(from), this.$count);
    if (typeof pattern === "number") {
      return this.$indexOfByte(
        checkInteger(SEARCH, "a byte", pattern, 255),
        from,
      );
    }
    const bytes = this.$toBytes(SEARCH, pattern);
    if (bytes.length === 0) return from;
    let index = this.$indexOfByte(bytes[0]!, from);
    while (index >= 0 && index + bytes.length <= this.$count) {
      if (this.$matchesAt(index, bytes)) return index;
      index = this.$indexOfByte(bytes[0]!, index + 1);
    }
    return -1;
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
    readRuns(this.$slots, this.$slotOf(index), count, target, targetStart);
    return count;
  }

  /** Removes all bytes and keeps the capacity. O(1). */
  clear(): void {
    this.$drop(this.$count);
  }

  /** Lowers the capacity to the length. */
  shrinkToFit(): void {
    this.$relocate(this.$count);
  }

  /**
   * Web Streams over the queue. A write is held back while more than
   * `highWaterMark` bytes (by default 64 KiB) are queued, or `maxLength` is
   * reached. Closing delivers what is queued. An abort, a cancel or a bad chunk
   * fails the other side with its reason, and leaves the bytes in the queue.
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
    writable: WritableStream<Uint8Array | string>;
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
      toBytes: (chunk) => this.$toBytes(WRITE, chunk),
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
    return new IndexIterator(
      this,
      (index) => this.$slots[this.$slotOf(index)]!,
    );
  }

  /** The slot of an index from 0 to the capacity. */
  private $slotOf(index: number): number {
    return wrap(this.$head + index, this.$slots.length);
  }

  /** Checks a caller's count, and lowers it to the length. */
  private $limit(count: number): number {
    return Math.min(checkCount(READ, "count", count), this.$count);
  }

  /** Checks a chunk, and encodes it if it is a string. */
  private $toBytes(action: string, chunk: Uint8Array | string): Uint8Array {
    if (typeof chunk === "string") return CODECS[this.$encoding].encode(chunk);
    if (kindOf(chunk) === "Uint8Array") return chunk;
    fail(TypeError, action, "bytes must be a Uint8Array or a string", chunk);
  }

  /** Gives the bytes of `chunk`, once there is room for them. */
  private $admit(chunk: Uint8Array | string): Uint8Array {
    const bytes = this.$toBytes(WRITE, chunk);
    const needed = this.$count + bytes.length;
    if (needed > this.$maxLength) throw noRoom(WRITE, this.$maxLength, needed);
    if (needed > this.capacity) {
      this.$relocate(
        Math.min(Math.max(needed, this.capacity * 2), this.$maxLength),
      );
    }
    return bytes;
  }

  /** Moves the bytes to the start of new storage. */
  private $relocate(capacity: number): void {
    const slots = new Uint8Array(capacity);
    readRuns(this.$slots, this.$head, this.$count, slots);
    this.$slots = slots;
    this.$view = new DataView(slots.buffer);
    this.$head = 0;
  }

  /** Copies `count` bytes from index `start` on. */
  private $copyOut(start: number, count: number): Uint8Array<ArrayBuffer> {
    const bytes = new Uint8Array(count);
    readRuns(this.$slots, this.$slotOf(start), count, bytes);
    return bytes;
  }

  /** How many bytes, up to `maxBytes`, make whole characters. */
  private $textLength(maxBytes: number): number {
    return CODECS[this.$encoding].wholeLength(this, this.$limit(maxBytes));
  }

  /** Decodes the first `count` bytes, without a copy if they are one run. */
  private $decode(count: number): string {
    const run = this.$slots.subarray(this.$head, this.$head + count);
    return CODECS[this.$encoding].decode(
      run.length === count ? run : this.$copyOut(0, count),
    );
  }

  /** Not the storage's own `indexOf`, which would search vacated slots too. */
  private $indexOfByte(byte: number, from: number): number {
    const { $view: view, $head: head, $count: count, capacity } = this;
    let slot = findByte(
      view,
      byte,
      Math.min(head + from, capacity),
      Math.min(head + count, capacity),
    );
    if (slot >= 0) return slot - head;
    slot = findByte(
      view,
      byte,
      Math.max(head + from - capacity, 0),
      head + count - capacity,
    );
    return slot < 0 ? -1 : slot + capacity - head;
  }

  /** Whether `bytes`, which are known to fit there, stand at `index`. */
  private $matchesAt(index: number, bytes: Uint8Array): boolean {
    for (let i = 0; i < bytes.length; i++) {
      if (this.$slots[this.$slotOf(index + i)] !== bytes[i]) return false;
    }
    return true;
  }

  /** Removes `count` bytes that are known to be there. */
  private $drop(count: number): void {
    this.$setSpan(this.$slotOf(count), this.$count - count);
  }

  /** Records where the bytes are. An empty queue starts over, to avoid the seam. */
  private $setSpan(head: number, count: number): void {
    this.$head = count === 0 ? 0 : head;
    this.$count = count;
    if (this.$waiters.length > 0) this.$wake();
  }

  /** Lets the waiting streams look again. */
  private $wake(): void {
    for (const resume of this.$waiters.splice(0)) resume();
  }
}
