import { checkGlobal } from "./globals.ts";

/** What the streams need of a `ByteQueue`. */
export interface StreamedQueue {
  readonly length: number;
  write(bytes: Uint8Array): unknown;
  read(): Uint8Array<ArrayBuffer>;
}

/** How the streams reach into the queue. */
export interface StreamSettings {
  highWaterMark: number;
  maxLength: number;
  toBytes(chunk: Uint8Array | string): Uint8Array;
  /** Settles when the length next changes, or when `wake` is called. */
  changed(): Promise<void>;
  wake(): void;
}

/** A writable that fills `queue` and a readable that empties it. */
export function streamsOver(
  queue: StreamedQueue,
  { highWaterMark, maxLength, toBytes, changed, wake }: StreamSettings,
): {
  readable: ReadableStream<Uint8Array<ArrayBuffer>>;
  writable: WritableStream<Uint8Array | string>;
} {
  checkGlobal("ReadableStream", "node:stream/web");
  checkGlobal("WritableStream", "node:stream/web");
  let source: ReadableStreamDefaultController;
  let sink: WritableStreamDefaultController;
  let closed = false;
  let failure: { reason: unknown } | undefined;

  /** Fails the readable and any held write. What is queued stays in the queue. */
  function stop(reason: unknown): void {
    failure ??= { reason };
    source.error(failure.reason);

    wake();
  }

  /** Waits for `isReady`, and throws if the streams are stopped first. */
  async function until(isReady: () => boolean): Promise<void> {
    while (!failure && !isReady()) await changed();
    if (failure) throw failure.reason;
  }

  async function write(chunk: Uint8Array | string): Promise<void> {
    // In pieces, so that a long chunk waits for room instead of being refused.
    for (let rest = toBytes(chunk); rest.length > 0;) {
      if (maxLength > 0 && queue.length === maxLength) {
        await until(() => queue.length < maxLength);
        continue;
      }
      const room = Math.max(maxLength - queue.length, 1);
      queue.write(rest.subarray(0, room));
      rest = rest.subarray(room);
    }
    await until(() => queue.length <= highWaterMark);
  }

  const readable = new ReadableStream<Uint8Array<ArrayBuffer>>({
    start: (controller) => void (source = controller),
    async pull() {
      while (queue.length === 0 && !closed && !failure) await changed();
      if (failure) return;
      if (queue.length > 0) source.enqueue(queue.read());
      else source.close();
    },
    cancel(reason) {
      sink.error(reason);
      stop(reason);
    },
    // The queue is the only buffer: nothing is taken until a reader asks.
  }, { highWaterMark: 0 });

  const writable = new WritableStream<Uint8Array | string>({
    start(controller) {
      sink = controller;
      // A sink's `abort` would wait for the very write that is held back.
      sink.signal.addEventListener("abort", () => stop(sink.signal.reason));
    },
    write: (chunk) =>
      write(chunk).catch((error) => {
        stop(error);
        throw error;
      }),
    close() {
      closed = true;
      wake();
    },
  });

  return { readable, writable };
}
