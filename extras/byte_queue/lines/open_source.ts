// Opens each kind of source behind one interface.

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

/** Opens `value`, unless it is no source. If it is locked, the first read rejects. */
export function openSource(value: unknown): Source {
  const source = Object(isChunk(value) ? [value] : value === null ? [] : value);
  try {
    if (typeof source.getReader === "function") return fromWebStream(source);
    if (isNodeStream(source)) return fromNodeStream(source);
    const iterate = source[Symbol.asyncIterator] ?? source[Symbol.iterator];
    if (iterate) return fromIterator(iterate.call(source));
  } catch (error) {
    return { read: () => Promise.reject(error), close: ignore };
  }
  let rule =
    "source must be a ReadableStream, an iterable of chunks or a chunk";
  if ("bodyUsed" in source) rule += " (pass its .body)";
  else if (typeof source.stream === "function") rule += " (pass its .stream())";
  fail(TypeError, READ_LINES, rule, value);
}
