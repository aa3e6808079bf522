import type { Chunk } from "../chunks.ts";
import { Contents } from "../contents.ts";
import { lineTooLong } from "../line_finder.ts";
import type { Settings } from "../options.ts";
import type { LinesSettings } from "./options.ts";
import { PIECE, Transcoder } from "./transcoder.ts";

/**
 * Cuts the chunks of one input into batches of lines. The batches of one call must be
 * taken before the next call.
 */
export class Splitter {
  private settings: Settings;
  private transcoder: Transcoder;
  /** The unfinished line. It is made once the encoding is settled. */
  private queue: Contents | undefined;

  constructor({ queue, decoder }: LinesSettings) {
    this.settings = queue;
    this.transcoder = new Transcoder(queue.encoding, decoder);
  }

  /** The lines that `chunk` completes. */
  *add(chunk: Chunk): IterableIterator<string[]> {
    for (const piece of this.transcoder.pieces(chunk)) yield* this.split(piece);
  }

  /** The lines that are left when the input has ended. */
  *end(): IterableIterator<string[]> {
    for (const piece of this.transcoder.end()) yield* this.split(piece);
    if (!this.queue?.bytes.length) return;
    const max = this.settings.maxLineLength;
    if (this.queue.bytes.length > max) throw lineTooLong(max);
    yield [this.queue.takeRest()];
  }

  /** Queues as much of `bytes` as fits at a time. If no byte does, the queue throws. */
  private *split(bytes: Uint8Array): Iterable<string[]> {
    const queue = this.queue ??= this.createQueue();
    for (let start = 0; start < bytes.length;) {
      const room = Math.max(this.settings.maxLength - queue.bytes.length, 1);
      queue.add(bytes.subarray(start, start += Math.min(room, PIECE)), false);
      // A second call throws, if the first stopped at a line that is too long.
      for (let lines; (lines = queue.takeLines()).length > 0;) yield lines;
    }
  }

  private createQueue(): Contents {
    const { initialCapacity, maxLength, maxLineLength } = this.settings;
    // With room for just a line, its end and a piece, the storage grows no further.
    const needed = Math.max(maxLineLength + 4 + PIECE, initialCapacity);
    return new Contents({
      ...this.settings,
      encoding: this.transcoder.encoding,
      maxLength: Math.min(maxLength, needed),
    });
  }
}
