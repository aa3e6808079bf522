// Opens each kind of source behind one interface.

import { isIterable } from "../../../internal/checks.ts";
import { fail } from "../../../internal/errors.ts";
import { type Chunk, isChunk } from "../chunks.ts";
import { fromNodeStream, isNodeStream } from "./node_stream.ts";
import { READ_LINES } from "./options.ts";
import type { Source } from "./source.ts";

function ignore(): void {}

/** Goes by the reader, since not every browser's streams are async iterable. */
function fromWebStream(stream: ReadableStream<Chunk>): Source {
  const reader = stream.getReader();
  return {
    async read() {
      try {
        const result = await reader.read();
        if (result.done) reader.releaseLock();
        return result;
      } catch (error) {
        reader.releaseLock();
        throw error;
      }
    },
    close(reason) {
      // On a branch of a tee, this settles only once the other is cancelled too.
      reader.cancel(reason).catch(ignore);
      reader.releaseLock();
    },
  };
}

function fromIterator(
  iterator: Iterator<Chunk> | AsyncIterator<Chunk>,
): Source {
  const leave = async (): Promise<unknown> => await iterator.return?.();
  return {
    read: async () => await iterator.next(),
    close: () => void leave().catch(ignore),
  };
}

/** The function that opens `value`. Throws `TypeError` if it is no source. */
function openerOf(value: unknown): () => Source {
  if (value === null) value = [];
  else if (isChunk(value)) value = [value];
  const source = Object(value);
  if (typeof source.getReader === "function") {
    return () => fromWebStream(source);
  }
  if (isNodeStream(source)) return () => fromNodeStream(source);
  if (Symbol.asyncIterator in source) {
    return () => fromIterator(source[Symbol.asyncIterator]());
  }
  if (isIterable<Chunk>(source)) {
    return () => fromIterator(source[Symbol.iterator]());
  }
  let rule =
    "source must be a ReadableStream, an iterable of chunks or a chunk";
  if ("bodyUsed" in source) rule += " (pass its .body)";
  else if (typeof source.stream === "function") rule += " (pass its .stream())";
  fail(TypeError, READ_LINES, rule, value);
}

/** Opens `value`. If that fails, as when it is locked, the first read rejects. */
export function openSource(value: unknown): Source {
  const open = openerOf(value);
  try {
    return open();
  } catch (error) {
    return { read: () => Promise.reject(error), close: ignore };
  }
}
