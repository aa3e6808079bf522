// Turns the bytes of a text file into lines, whichever program saved it.
// `ByteQueue.lines` alone does that for UTF-8, UTF-16 and latin1. A decoder in front
// of it adds the other encodings, and refuses what is not text.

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

function decodeOrThrow(decoder: TextDecoder, chunk?: Uint8Array): string {
  let text: string;
  try {
    text = decoder.decode(chunk, { stream: chunk !== undefined });
  } catch {
    throw new NotTextError(
      `is not valid ${decoder.encoding.toUpperCase()}. If it is text, name its encoding with --encoding LABEL, such as windows-1252`,
    );
  }
  if (!text.includes("\0")) return text;
  throw new NotTextError(
    "holds NUL bytes, so it is binary. If it is UTF-16 text, use --encoding utf-16le or utf-16be",
  );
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
    decoder ??= new TextDecoder(declaredBy(chunk) ?? encoding, { fatal: true });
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
    yield tidy(line);
  }
}
