import type { Decoder } from "../text.ts";

/** The most bytes that any decoder keeps of an unfinished character. */
const UNFINISHED = 3;

export function concatBytes(first: Uint8Array, second: Uint8Array): Uint8Array {
  const bytes = new Uint8Array(first.length + second.length);
  bytes.set(first);
  bytes.set(second, first.length);
  return bytes;
}

/** Whether a decoder keeps one byte at most after this one: a line's end, or a letter. */
function isSafeBoundary(byte: number): boolean {
  return byte <= 0x0d || (byte >= 0x40 && byte < 0x80);
}

/**
 * A decoder for chunks of any size. Node's throws if a chunk decodes to over twice as
 * many characters as it has bytes, as a short one can that ends a broken character. So
 * bytes that may be an unfinished character wait here, and go in with the next ones.
 */
export class BufferedDecoder {
  private decoder: Decoder;
  private pending: Uint8Array = new Uint8Array();

  constructor(decoder: Decoder) {
    this.decoder = decoder;
  }

  /** The text of `chunk`, without a few bytes at its end that complete no line. */
  add(chunk: Uint8Array): string {
    const bytes = this.pending.length > 0
      ? concatBytes(this.pending, chunk)
      : chunk;
    const least = Math.max(bytes.length - UNFINISHED, 0);
    let end = bytes.length;
    while (end > least && !isSafeBoundary(bytes[end - 1]!)) end--;
    if (end <= UNFINISHED && !bytes.subarray(0, end).some(isSafeBoundary)) {
      end = 0;
    }
    this.pending = new Uint8Array(bytes.subarray(end));
    return this.decoder.decode(bytes.subarray(0, end), { stream: true });
  }

  /** The text of the bytes that are left. */
  end(): string {
    const rest = this.decoder.decode(this.pending, { stream: true });
    this.pending = new Uint8Array();
    return rest + this.decoder.decode();
  }
}
