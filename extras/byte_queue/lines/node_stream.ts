// Reads a Node stream by its events. Its own async iterator begins to listen only at
// the first read, drops what is buffered at an error, and destroys a socket at the end.
//
// There is one rule. A stream is complete if `end` comes before any sign that it was
// cut short, and has failed if such a sign comes first. Whichever it is, its buffer is
// read out first. The events only wake the reader, which then checks the stream's
// state.

import type { Chunk } from "../chunks.ts";
import { READ_LINES } from "./options.ts";
import type { Source } from "./source.ts";
import { waitWhile } from "./wait.ts";

/** How many turns of the event loop to wait for a cancel. */
const TURNS = 16;

/** What is needed of a `Readable`. */
export interface NodeStream {
  readonly readableEnded: boolean;
  readonly writableEnded?: boolean;
  readonly destroyed: boolean;
  readonly closed?: boolean;
  readonly errored?: unknown;
  /** Nothing public says whether its last chunk has arrived, or its last event gone. */
  readonly _readableState?: {
    readonly ended: boolean;
    readonly closeEmitted?: boolean;
  };
  /** In HTTP, whether the exchange was broken off. */
  readonly aborted?: unknown;
  /** In HTTP/2, the code that the stream was closed with, where 0 is no error. */
  readonly rstCode?: number;
  /** The HTTP/2 stream under a server's request. */
  readonly stream?: Pick<NodeStream, "rstCode" | "closed">;
  /** The HTTP method, if this is a request that a server has received. */
  readonly method?: unknown;
  read(): Chunk | null;
  destroy(): unknown;
  on(event: string, listener: (error: unknown) => void): unknown;
  prependListener(event: string, listener: () => void): unknown;
  off(event: string, listener: (error: unknown) => void): unknown;
}

/** Whether `value` is a `Readable`, and not a look-alike with other rules. */
export function isNodeStream(value: Partial<NodeStream>): value is NodeStream {
  return typeof value.readableEnded === "boolean" &&
    typeof value.read === "function" && typeof value.on === "function";
}

/** The code of an HTTP/2 stream or request, and `undefined` for any other. */
function codeOf(stream: NodeStream): number | undefined {
  return stream.rstCode ?? stream.stream?.rstCode;
}

/** HTTP/2 emits `end` on a stream that was cut short too, so that event is not enough. */
function isInterrupted(stream: NodeStream): boolean {
  return stream.destroyed || Boolean(stream.errored || codeOf(stream));
}

/**
 * To cancel in HTTP/2, Node's `close` sends a clean end, and the code just behind it.
 * So while the stream is open, the event loop gets some turns in which to read that.
 * This is a best effort: a cancel from another process may come later.
 */
async function isCancelled(stream: NodeStream): Promise<boolean> {
  const isOpen = (): boolean => !(stream.stream ?? stream).closed;
  await waitWhile(() => codeOf(stream) === 0 && isOpen(), TURNS);
  return Boolean(codeOf(stream));
}

/** With the code that Node uses for the same failure. */
function closedEarly(): Error {
  const message = `Cannot ${READ_LINES}: the stream was closed before its end`;
  return Object.assign(new Error(message), {
    code: "ERR_STREAM_PREMATURE_CLOSE",
  });
}

/** Listens to `stream` until it is released, and has no error left to emit. */
export function fromNodeStream(stream: NodeStream): Source {
  let isComplete = stream.readableEnded;
  /** Whether it has said that it was cut short, and the first error in an event. */
  let isCut = stream.aborted === true;
  let emitted: unknown;
  let isReleased = false;
  let hasClosed = stream.destroyed &&
    (isComplete || stream._readableState?.closeEmitted);
  let wake = (): void => {};

  const listeners = {
    // While this one listens, the stream fills its buffer and does not flow.
    readable: () => wake(),
    aborted(): void {
      // In HTTP/2, a reset with no error after the last chunk stops only our own sending.
      if (codeOf(stream) !== 0 || !stream._readableState?.ended) cut();
    },
    error(error: unknown): void {
      emitted ??= error;
      cut();
    },
    close(): void {
      hasClosed = stream.destroyed;
      // A request of HTTP/2 closes once it has all come, and ends once it is read.
      if (!stream._readableState?.ended) isCut = true;
      wake();
      if (isReleased) release();
    },
  };

  function cut(): void {
    isCut = true;
    wake();
  }

  function end(): void {
    isComplete ||= !isCut && !isInterrupted(stream);
    cut();
  }

  function release(): void {
    isReleased = true;
    // A stream that is closing may have an error on its way, as for a late reply.
    if ((stream.destroyed || stream.writableEnded) && !hasClosed) return;
    for (const [event, listener] of Object.entries({ ...listeners, end })) {
      stream.off(event, listener);
    }
  }

  function destroy(): void {
    if (stream.destroyed) return;
    // As Node does when a loop is left: the connection stays open for the response.
    if (typeof stream.method === "string") Reflect.set(stream, "socket", null);
    stream.destroy();
  }

  for (const [event, listener] of Object.entries(listeners)) {
    stream.on(event, listener);
  }
  // Before the others, which may destroy a stream because it has ended.
  stream.prependListener("end", end);

  return {
    async read() {
      while (!isComplete) {
        const value = stream.read();
        if (value !== null) return { value };
        if (isCut || isInterrupted(stream)) {
          destroy();
          throw emitted ?? stream.errored ?? closedEarly();
        }
        await new Promise<void>((resolve) => wake = resolve);
      }
      if (await isCancelled(stream)) throw closedEarly();
      return { done: true };
    },
    close() {
      destroy();
      release();
    },
    release,
    failure: () => stream.errored,
  };
}
