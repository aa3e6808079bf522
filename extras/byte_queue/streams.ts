import { checkCount, checkOptions } from "../../internal/checks.ts";
import { fail } from "../../internal/errors.ts";
import { type Chunk, joinHalves } from "./chunks.ts";
import type { Contents } from "./contents.ts";
import { checkGlobal } from "./globals.ts";
import { CODECS } from "./text.ts";

const STREAM = "stream ByteQueue";
const WRITE = "write to ByteQueue";

/** The methods that lock a readable stream to a new reader. */
const LOCKERS = [
  "getReader",
  "pipeTo",
  "pipeThrough",
  "tee",
  "values",
  Symbol.asyncIterator,
];

/** Calls `listener` just before `readable` gets a new reader. */
function beforeLock(readable: ReadableStream, listener: () => void): void {
  for (const name of LOCKERS) {
    const method = Reflect.get(readable, name);
    if (method === undefined) continue;
    const value = (...args: unknown[]): unknown => {
      if (!readable.locked) listener();
      return method.apply(readable, args);
    };
    Object.defineProperty(readable, name, {
      value,
      writable: true,
      configurable: true,
    });
  }
}

/** A writable that fills `contents` and a readable that empties it. */
export function createStreams(
  contents: Contents,
  options: { highWaterMark?: number | undefined },
): TransformStream<Chunk, Uint8Array<ArrayBuffer>> {
  checkOptions(STREAM, options, ["highWaterMark"]);
  const { highWaterMark = 65_536 } = options;
  checkCount(STREAM, "highWaterMark", highWaterMark);
  checkGlobal("ReadableStream", "node:stream/web");
  checkGlobal("WritableStream", "node:stream/web");
  const { bytes: queue, settings: { maxLength, encoding } } = contents;
  const codec = CODECS[encoding];
  let source: ReadableStreamDefaultController;
  let sink: WritableStreamDefaultController;
  let isClosing = false;
  /** Whether the readable has been closed. */
  let isOver = false;
  let failure: { reason: unknown } | undefined;
  /** Whether the readable's latest reader has asked for a chunk. */
  let isWanted = false;
  let isServing = false;

  /** Fails the readable and any held write. What is queued stays in the queue. */
  function stop(reason: unknown): void {
    failure ??= { reason };
    source.error(failure.reason);
    contents.wake();
  }

  function stopAndThrow(error: unknown): never {
    stop(error);
    throw error;
  }

  /** Waits for `isReady`, and throws if the streams are stopped first. */
  async function until(isReady: () => boolean): Promise<void> {
    while (!failure && !isReady()) await contents.changed();
    if (failure) throw failure.reason;
  }

  /** Stores `chunk` in pieces, so that a long one waits for room. */
  async function store(chunk: Chunk): Promise<void> {
    const { bytes, half } = joinHalves(WRITE, contents.half, chunk, codec);
    contents.half = "";
    for (let start = 0, { length } = bytes; start < length;) {
      if (failure || (maxLength > 0 && queue.length === maxLength)) {
        await until(() => queue.length < maxLength);
      } else if (bytes.length < length) {
        const rule = "a waiting chunk must not be transferred";
        fail(TypeError, WRITE, rule, chunk);
      } else {
        const room = Math.max(maxLength - queue.length, 1);
        start += contents.add(bytes.subarray(start, start + room), false);
      }
    }
    contents.half = half;
  }

  async function write(chunk: Chunk): Promise<void> {
    await store(chunk);
    await until(() => queue.length <= highWaterMark);
  }

  async function close(): Promise<void> {
    isClosing = true;
    const { half } = contents;
    contents.half = "";
    if (half) await store(CODECS["utf-8"].encode(half));
    finish(); // Not awaited: the writable closes before its bytes are read.
  }

  /** Closes the readable once the queue is empty, whether or not a read waits. */
  async function finish(): Promise<void> {
    while (queue.length > 0 && !failure) await contents.changed();
    if (failure) return;
    isOver = true;
    source.close();
    contents.wake();
  }

  /**
   * Resolves a read, once it can, unless the read has been abandoned by then. A chunk
   * that no reader takes would wait inside the stream, and a cancel or an error would
   * throw it away.
   */
  async function serve(): Promise<void> {
    isServing = true;
    while (queue.length === 0 && !isOver && !failure) await contents.changed();
    isServing = false;
    if (isOver || failure || !isWanted || !readable.locked) return;
    isWanted = false;
    const chunk = queue.copy(0, queue.length);
    contents.drop(chunk.length);
    source.enqueue(chunk);
  }

  const readable = new ReadableStream<Uint8Array<ArrayBuffer>>({
    start: (controller) => void (source = controller),
    // It returns at once, so that the read of a later reader calls it again.
    pull() {
      isWanted = true;
      if (!isServing) serve().catch(cancel);
    },
    cancel,
    // The queue is the only buffer: nothing is taken until a reader asks.
  }, { highWaterMark: 0 });
  beforeLock(readable, () => isWanted = false);

  function cancel(reason: unknown): void {
    sink.error(reason);
    stop(reason);
  }

  const writable = new WritableStream<Chunk>({
    start(controller) {
      sink = controller;
      // `abort` below waits for the very write that is held back; the signal does
      // not. But it also fires once a close has begun, and then the close wins.
      const { signal } = controller as { signal?: AbortSignal }; // Bun's types lack it.
      signal?.addEventListener("abort", () => {
        if (!isClosing) stop(signal.reason);
      });
    },
    write: (chunk) => write(chunk).catch(stopAndThrow),
    close: () => close().catch(stopAndThrow),
    abort: stop,
  });

  return { readable, writable };
}
