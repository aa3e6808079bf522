// Turns the bytes of a text file into lines, whichever program saved it.
// `ByteQueue.lines` alone reads bytes that are not text as U+FFFD. A strict decoder in
// front of it refuses them, and says what is likely to be wrong.

import { ByteQueue } from "@ringlet/deque";

/** The file is not text in the encoding that it was read in. */
export class NotTextError extends Error {}

const MARKS: [encoding: string, mark: number[]][] = [
  ["utf-8", [0xef, 0xbb, 0xbf]],
  ["utf-16le", [0xff, 0xfe]],
  ["utf-16be", [0xfe, 0xff]],
];

/** The encoding that a byte-order mark at the start of `bytes` declares. */
function declaredBy(bytes: Uint8Array): string | undefined {
  return MARKS.find(([, mark]) => mark.every((byte, i) => bytes[i] === byte))
    ?.[0];
}

/** Passes `chunks` on, with the first one long enough to hold a whole mark. */
async function* withWholeMark(
  chunks: AsyncIterable<Uint8Array>,
): AsyncIterable<Uint8Array> {
  let start: Uint8Array | undefined = new Uint8Array();
  for await (let chunk of chunks) {
    if (start) start = chunk = Uint8Array.from([...start, ...chunk]);
    if (start && start.length < 3) continue;
    start = undefined;
    yield chunk;
  }
  if (start) yield start;
}

/** UTF-16 has a NUL in each ASCII character, and always on the same side. */
function refuseUnmarkedUtf16(bytes: Uint8Array): void {
  const start = bytes.findIndex((byte) => byte !== 0);
  const end = bytes.findLastIndex((byte) => byte !== 0);
  let [even, odd] = [0, 0];
  for (let i = start; i < end; i++) {
    if (bytes[i] === 0) i % 2 ? odd++ : even++;
  }
  const isOneSided = odd > 2 * even || even > 2 * odd;
  // In other scripts they are rare, but the line ends still have them.
  const areCommon = (odd + even) * 8 > end - start;
  const lf = bytes.indexOf(0x0a);
  const isAtLineEnd = lf >= 0 && bytes[odd > even ? lf + 1 : lf - 1] === 0;
  if (!isOneSided || !(areCommon || isAtLineEnd)) return;
  const label = odd > even ? "utf-16le" : "utf-16be";
  throw new NotTextError(
    `looks like UTF-16 with no byte-order mark, unless it is binary. Try --encoding ${label}`,
  );
}

function decoderFor(start: Uint8Array, encoding: string): TextDecoder {
  const decoder = new TextDecoder(declaredBy(start) ?? encoding, {
    fatal: true,
  });
  if (!decoder.encoding.startsWith("utf-16")) refuseUnmarkedUtf16(start);
  return decoder;
}

function decodeOrThrow(decoder: TextDecoder, chunk?: Uint8Array): string {
  try {
    return decoder.decode(chunk, { stream: chunk !== undefined });
  } catch {
    throw new NotTextError(
      `is not valid ${decoder.encoding.toUpperCase()}. If it is text, name its encoding with --encoding LABEL, such as windows-1252 or shift_jis`,
    );
  }
}

/** Drops the NULs at either end, with which a file may have been padded. */
function unpad(line: string): string {
  let [start, end] = [0, line.length];
  while (line[start] === "\0") start++;
  while (end > start && line[end - 1] === "\0") end--;
  const text = line.slice(start, end);
  if (!text.includes("\0")) return text;
  throw new NotTextError("has NUL bytes inside a line, so it is binary");
}

/** Composes accents, and replaces control codes, which a terminal would obey. */
function tidy(line: string): string {
  return line.normalize().replace(/[^\P{Cc}\t]/gu, "\uFFFD");
}

async function* decode(
  chunks: AsyncIterable<Uint8Array>,
  encoding: string,
): AsyncIterable<string> {
  let decoder: TextDecoder | undefined;
  for await (const chunk of withWholeMark(chunks)) {
    decoder ??= decoderFor(chunk, encoding);
    yield decodeOrThrow(decoder, chunk);
  }
  yield decodeOrThrow(decoder!);
}

/**
 * The lines of `chunks`, fit to print. A byte-order mark overrules `encoding`.
 *
 * @throws {NotTextError} For a binary file, or bytes that the encoding lacks.
 */
export async function* decodeLines(
  chunks: AsyncIterable<Uint8Array>,
  encoding = "utf-8",
): AsyncIterable<string> {
  for await (const line of ByteQueue.lines(decode(chunks, encoding))) {
    const text = unpad(line);
    if (text !== "" || line === "") yield tidy(text);
  }
}
