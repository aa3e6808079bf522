// Reads a Node stream by its events. Its own async iterator begins to listen only at
// the first read, drops what is buffered at an error, and destroys a socket at the end.

import type { Chunk } from "../bytes/chunks.ts";
import { READ_LINES } from "./options.ts";
import type { Source } from "./source.ts";

/** What is needed of a `Readable`. */
export interface NodeStream {
  readonly readableEnded: boolean;
  readonly destroyed: boolean;
  readonly closed?: boolean;
  readonly errored?: unknown;
  /** The HTTP method, if this is a request that a server has received. */
  readonly method?: unknown;
  read(): Chunk | null;
  destroy(): unknown;
  on(event: string, listener: (error: unknown) => void): unknown;
  off(event: string, listener: (error: unknown) => void): unknown;
}

/** Whether `value` is a `Readable`, and not a look-alike with other rules. */
export function isNodeStream(value: Partial<NodeStream>): value is NodeStream {
  return typeof value.readableEnded === "boolean" &&
    typeof value.read === "function" && typeof value.on === "function";
}

/** With the code that Node gives the same failure. */
function closedEarly(): Error {
  const message =
    `Cannot ${READ_LINES}: the stream was destroyed before its end`;
  return Object.assign(new Error(message), {
    code: "ERR_STREAM_PREMATURE_CLOSE",
  });
}

/** Listens to `stream` until it has ended or closed. */
export function holdNodeStream(stream: NodeStream): Source {
  let failure: unknown;
  let wake = (): void => {};
  const listeners = Object.entries({
    // While this one listens, the stream fills its buffer and does not flow.
    readable: () => wake(),
    error(error: unknown): void {
      failure ??= error;
      wake();
    },
    end: letGo,
    close: letGo,
  });

  function letGo(): void {
    for (const [event, listener] of listeners) stream.off(event, listener);
    wake();
  }

  function close(): void {
    // As Node does when a loop is left: the connection stays open for the response.
    if (typeof stream.method === "string") Reflect.set(stream, "socket", null);
    stream.destroy();
  }

  if (!stream.readableEnded) {
    for (const [event, listener] of listeners) stream.on(event, listener);
    // Its last events may be still to come, or long past.
    if (stream.closed) setTimeout(letGo);
  }

  return {
    async read() {
      for (;;) {
        const value = stream.read();
        if (value !== null) return { value };
        if (stream.readableEnded) return { done: true };
        if (failure ?? (stream.errored || stream.destroyed)) {
          if (!stream.destroyed) close();
          throw failure ?? stream.errored ?? closedEarly();
        }
        await new Promise<void>((resolve) => wake = resolve);
      }
    },
    close,
  };
}
