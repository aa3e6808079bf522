import type { Chunk } from "../chunks.ts";
import { openSource } from "./open_source.ts";
import type { LinesSettings } from "./options.ts";
import type { Source } from "./source.ts";
import { Splitter } from "./splitter.ts";

/**
 * What `await using` needs, in a program whose `lib` has `Symbol.asyncDispose`.
 *
 * @internal
 */
export type AsyncDisposal = SymbolConstructor extends
  { asyncDispose: infer Key extends symbol } ? Record<Key, () => Promise<void>>
  : unknown;

type Result = IteratorResult<string, undefined>;

/** A call of `next` that is still pending. */
interface Call {
  resolve(result: Result): void;
  reject(error: unknown): void;
}

/**
 * What an abort rejects with. Node's `pipeline` destroys its streams with one
 * `AbortError`, then aborts a signal of its own for another reason, and reports an
 * `AggregateError` unless it gets the first one back.
 */
function abortReason({ reason }: AbortSignal, failure: unknown): unknown {
  const { name, cause } = Object(failure);
  const cameFirst = name === "AbortError" && reason?.name === name &&
    cause !== reason;
  return cameFirst ? failure : reason;
}

/**
 * The async iterator of `ByteQueue.lines`. It is no async generator, because that
 * begins only at its first `next`, queues `return` behind a `next` that waits, and
 * takes twice as long for each line.
 */
export class LineIterator implements AsyncIterableIterator<string> {
  /** The source, until the reading is over, and whether it has ended or failed. */
  private source: Source | undefined;
  private isExhausted = false;
  /** The splitter, until the reading is over. */
  private splitter: Splitter | undefined;
  /** The batches of the latest chunk, and the index in the present one. */
  private batches: Iterator<string[]> = [].values();
  private batch: string[] = [];
  private index = 0;
  private waiting: Call[] = [];
  /** The signal, unless the reading ended in another way before it aborted. */
  private signal: AbortSignal | undefined;

  constructor(source: unknown, settings: LinesSettings) {
    // Not a method, whose computed key would keep this class in every bundle. Where the
    // runtime lacks the symbol, the registered one is what bundlers look for.
    const dispose = Reflect.get(Symbol, "asyncDispose") ??
      Symbol.for("Symbol.asyncDispose");
    Reflect.set(this, dispose, async () => void await this.return());
    this.splitter = new Splitter(settings);
    this.source = openSource(source);
    this.signal = settings.signal;
    if (this.signal?.aborted) this.abort();
    else this.signal?.addEventListener("abort", this.abort);
  }

  next(): Promise<Result> {
    // Calls wait only while the batch is used up, so this one overtakes none.
    if (this.index < this.batch.length) return Promise.resolve(this.take());
    if (this.signal?.aborted) return Promise.reject(this.signal.reason);
    return new Promise((resolve, reject) => {
      if (this.waiting.push({ resolve, reject }) === 1) this.serve();
    });
  }

  return(): Promise<Result> {
    this.finish();
    return Promise.resolve({ value: undefined, done: true });
  }

  throw(error?: unknown): Promise<Result> {
    this.finish(error);
    return Promise.reject(error);
  }

  [Symbol.asyncIterator](): this {
    return this;
  }

  private take(): Result {
    return { value: this.batch[this.index++]!, done: false };
  }

  /** Resolves the pending calls, in order. It reads only when no line is left. */
  private async serve(): Promise<void> {
    try {
      while (this.waiting.length > 0) {
        if (this.index < this.batch.length) {
          this.waiting.shift()!.resolve(this.take());
          continue;
        }
        const { done, value } = this.batches.next();
        this.batch = done ? [] : value;
        this.index = 0;
        if (!done) continue;
        if (this.isExhausted || !this.source) return this.finish();
        await this.readFrom(this.source);
      }
    } catch (error) {
      if (this.splitter === undefined) return; // Closing made the read fail.
      this.waiting.shift()!.reject(error);
      this.finish(error);
    }
  }

  /** Reads one chunk. The reading may be over by the time that it comes. */
  private async readFrom(source: Source): Promise<void> {
    const { done, value } = await source.read().catch((error) => {
      this.isExhausted = true;
      throw error;
    });
    if (done) this.isExhausted = true;
    if (this.splitter === undefined) return;
    this.batches = done
      ? this.splitter.end()
      : this.splitter.add(value as Chunk);
  }

  private abort = (): void => {
    const signal = this.signal!;
    const reason = abortReason(signal, this.source?.failure?.());
    for (const call of this.waiting.splice(0)) call.reject(reason);
    this.finish(signal.reason);
    this.signal = signal;
  };

  /** Drops what is left, releases the source and the signal, and ends each call. */
  private finish(reason?: unknown): void {
    const { source, signal } = this;
    this.source = this.splitter = this.signal = undefined;
    this.batches = [].values();
    this.batch = [];
    signal?.removeEventListener("abort", this.abort);
    for (const call of this.waiting.splice(0)) {
      call.resolve({ value: undefined, done: true });
    }
    if (this.isExhausted) source?.release?.();
    else source?.close(reason);
  }
}
