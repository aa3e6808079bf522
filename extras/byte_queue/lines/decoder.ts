// Decoding that loses no line before an invalid byte. A strict decoder that throws returns
// none of its text, and decoding line by line is seven times as slow.

import { createDecoder, type Decoder } from "../text.ts";

/**
 * The text of the next `bytes` of an input, in parts, and `undefined` at an invalid byte.
 *
 * It goes in small steps only up to the first line end. From there a new decoder can take
 * over, and does if the rest fails. A step takes `room()` bytes at most, so that the line
 * cannot become too long in it: of two faults, the first must be the one that is found.
 */
export function* decodeParts(
  decoder: Decoder,
  bytes: Uint8Array,
  room: () => number,
): Iterable<string | undefined> {
  // This one encoding has a state that outlasts a line.
  const canTakeOver = decoder.encoding !== "iso-2022-jp";
  let start = 0;
  while (decoder.fatal && start < bytes.length) {
    const end = nextCut(bytes, start, Math.min(start + room(), bytes.length));
    const text = tryDecode(decoder, bytes.subarray(start, end));
    yield text;
    start = end;
    if (canTakeOver && isLineEnd(text?.charCodeAt(text.length - 1))) break;
  }
  const text = tryDecode(decoder, bytes.subarray(start));
  if (text !== undefined || !decoder.fatal) return yield text;
  const second = createDecoder(decoder.encoding, true);
  for (let i = start; i < bytes.length; i++) {
    yield tryDecode(second, bytes.subarray(i, i + 1));
  }
  yield undefined;
}

/** The text of `bytes`, or `undefined` if they are invalid. */
export function tryDecode(
  decoder: Decoder,
  bytes: Uint8Array,
  stream = true,
): string | undefined {
  try {
    return decoder.decode(bytes, { stream });
  } catch (error) {
    if ((error as Error).name !== "TypeError") throw error;
  }
}

function isLineEnd(code: number | undefined): boolean {
  return code === 0x0a || code === 0x0d;
}

/** Where to cut `bytes`, by `limit`, so that no line ends before the cut's last byte. */
function nextCut(bytes: Uint8Array, start: number, limit: number): number {
  // In UTF-16LE, a line's end has a second byte.
  const mayEndLine = start === 0 || isLineEnd(bytes[start - 1]);
  if (mayEndLine && bytes[start] === 0) return start + 1;
  let last = start;
  while (last + 1 < limit && !isLineEnd(bytes[last])) last++;
  return last + 1;
}
