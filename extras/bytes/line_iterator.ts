// The async iterator of `ByteQueue.lines`, and the sources that it takes.

import { isIterable } from "../../internal/checks.ts";
import { fail } from "../../internal/errors.ts";
import { type Chunk, isChunk } from "./chunks.ts";
import type { LineDecoder } from "./line_decoder.ts";

type Chunks = Iterable<Chunk> | AsyncIterable<Chunk>;
type Source = Chunks | ReadableStream<Chunk>;
type Result = IteratorResult<string, undefined>;

function isStream(value: unknown): value is ReadableStream<Chunk> {
  return typeof (value as ReadableStream)?.getReader === "function";
}

function toSource(value: unknown): Source {
  if (value === null) return [];
  if (isChunk(value)) return [value];
  const isAsync = Symbol.asyncIterator in Object(value);
  if (isStream(value) || isAsync || isIterable(value)) return value as Source;
  const rule =
    "source must be a ReadableStream, an iterable of chunks or a chunk";
  fail(TypeError, "read lines", rule, value);
}

/** Not every browser's streams are async iterable. */
async function* chunksOf(stream: ReadableStream<Chunk>): AsyncIterable<Chunk> {
  const reader = stream.getReader();
  try {
    for (let read; !(read = await reader.read()).done;) yield read.value;
  } finally {
    // A failure has been thrown already, or lies past the lines that were wanted.
    await reader.cancel().catch(() => {});
    reader.releaseLock();
  }
}

async function* batchesOf(
  source: Source,
  decoder: LineDecoder,
): AsyncGenerator<string[], void> {
  for await (const chunk of isStream(source) ? chunksOf(source) : source) {
    yield* decoder.add(chunk);
  }
  yield* decoder.end();
}

/**
 * Hands out the lines of each batch. It is written out because an async generator
 * takes twice as long for each line.
 */
export class LineIterator implements AsyncIterableIterator<string> {
  /** The source, until the first read. */
  private unread: Source | undefined;
  private batches: AsyncGenerator<string[], void>;
  private batch: string[] = [];
  private index = 0;
  /** How many calls have yet to be answered, and the end of the last one. */
  private waiting = 0;
  private last: Promise<unknown> = Promise.resolve();

  constructor(source: unknown, decoder: LineDecoder) {
    this.unread = toSource(source);
    this.batches = batchesOf(this.unread, decoder);
  }

  next(): Promise<Result> {
    if (this.waiting > 0 || this.index === this.batch.length) {
      return this.inTurn(() => this.read());
    }
    return Promise.resolve({ value: this.batch[this.index++]!, done: false });
  }

  return(): Promise<Result> {
    return this.inTurn(() => this.close());
  }

  [Symbol.asyncIterator](): this {
    return this;
  }

  /** Runs `work` once the earlier calls are answered. */
  private inTurn(work: () => Promise<Result>): Promise<Result> {
    this.waiting++;
    const result = this.last.then(work);
    const leave = (): number => this.waiting--;
    this.last = result.then(leave, leave);
    return result;
  }

  private async read(): Promise<Result> {
    this.unread = undefined;
    if (this.index === this.batch.length) {
      const { done, value } = await this.batches.next();
      this.batch = value ?? [];
      this.index = 0;
      if (done) return { value: undefined, done };
    }
    return { value: this.batch[this.index++]!, done: false };
  }

  private async close(): Promise<Result> {
    const source = this.unread;
    this.unread = undefined;
    this.batch = [];
    this.index = 0;
    await this.batches.return();
    // A generator that has not begun runs no `finally`.
    if (isStream(source)) await source.cancel();
    else await (source as Partial<AsyncIterator<Chunk>>)?.return?.();
    return { value: undefined, done: true };
  }
}
