import { type Chunk, toBytes } from "../chunks.ts";
import { lineTooLong } from "../line_finder.ts";
import { compact, makeString, splitLines } from "../strings.ts";
import { CODECS } from "../text.ts";
import { decodeParts, tryDecode } from "./decoder.ts";
import { type LinesSettings, READ_LINES } from "./options.ts";

/**
 * The most that is handled at a time, so that a huge chunk is not held twice. Larger
 * batches make V8 grow its young heap by some 35 MB.
 */
const PIECE = 32_768;

/** The least length of a block. Until then, each small chunk takes some 50 bytes. */
const BLOCK = 4096;

/** How many bytes `text` has in `encoding`; in UTF-8 unless that is latin1 or UTF-16. */
function sizeOf(text: string, encoding: string): number {
  if (encoding === "latin1") return text.length;
  if (encoding.startsWith("utf-16")) return 2 * text.length;
  let size = text.length;
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (code >= 0x80) size++;
    if (code >= 0x800 && code >> 11 !== 0xd800 >> 11) size++; // A pair has four.
  }
  return size;
}

/**
 * Cuts the chunks of one input into batches of lines. The batches of one call must be
 * taken before the next call.
 */
export class Splitter {
  private settings: LinesSettings;
  /** Whether the latest chunk was bytes, and not a string. */
  private inBytes = false;
  /** The last character so far, and how many lines have been completed. */
  private last = "";
  private count = 0;
  /** The unfinished line is `rest`, in compact blocks, and then `latest`. */
  private rest = "";
  private latest = "";
  /** Its size in bytes. */
  private restSize = 0;

  constructor(settings: LinesSettings) {
    this.settings = settings;
  }

  /** The lines that `chunk` completes. */
  *add(chunk: Chunk): IterableIterator<string[]> {
    const { decoder, maxLineLength } = this.settings;
    if (typeof chunk === "string") {
      if (chunk !== "") yield* this.endBytes();
      for (let i = 0; i < chunk.length; i += PIECE) {
        yield* this.split(chunk.slice(i, i + PIECE));
      }
      return;
    }
    const bytes = toBytes(READ_LINES, chunk, CODECS.latin1);
    // A byte counts as three at most, and may complete a character that counts as four.
    const room = () =>
      Math.max(Math.floor((maxLineLength - this.restSize) / 4), 1);
    for (let i = 0; i < bytes.length; i += PIECE) {
      this.inBytes = true;
      // A copy, since browsers decode no buffer that is shared or resizable.
      const piece = new Uint8Array(bytes.subarray(i, i + PIECE));
      for (const text of decodeParts(decoder, piece, room)) {
        yield* this.split(text);
      }
    }
  }

  /** The line that is left when the input has ended. */
  *end(): IterableIterator<string[]> {
    yield* this.endBytes();
    const max = this.settings.maxLineLength;
    if (this.restSize > max) throw lineTooLong(max);
    if (this.restSize > 0) yield [this.complete("")];
  }

  /** Returns the unfinished line with `ending`, and begins the next. */
  private complete(ending: string): string {
    const { rest, latest } = this;
    this.rest = this.latest = "";
    this.restSize = 0;
    const length = rest.length + latest.length + ending.length;
    return makeString(length, () => compact(rest + latest + ending));
  }

  /** Adds `text`, of `size` bytes, to the unfinished line. */
  private append(text: string, size: number): void {
    this.restSize += size;
    this.latest += text;
    const { rest, latest } = this;
    if (latest.length < BLOCK) return;
    const length = rest.length + latest.length;
    this.rest = makeString(length, () => rest + compact(latest));
    this.latest = "";
  }

  /** Stops waiting for the rest of a character. */
  private *endBytes(): Iterable<string[]> {
    if (!this.inBytes) return;
    yield* this.split(
      tryDecode(this.settings.decoder, new Uint8Array(), false),
    );
    this.inBytes = false;
  }

  /** The lines that `text` completes. It is `undefined` where the bytes were invalid. */
  private *split(text: string | undefined): Iterable<string[]> {
    const { decoder, lineEnds, maxLineLength: max } = this.settings;
    const encoding = this.inBytes ? decoder.encoding : "utf-8";
    // The mark of UTF-16, read in the wrong byte order.
    const isSwapped = this.last === "" && text?.[0] === "\uFFFE" &&
      encoding.startsWith("utf-16");
    if (text === undefined || isSwapped && decoder.fatal) {
      const fault = `line ${this.count + 1} is not valid ${decoder.encoding}`;
      const remedy = "set the option encoding, or fatal: false";
      throw new TypeError(`Cannot ${READ_LINES}: ${fault} (${remedy})`);
    }
    if (text === "") return;
    const isMark = this.last === "" && text[0] === "\uFEFF";
    const isLateLf = this.last === "\r" && text[0] === "\n";
    this.last = text.at(-1)!;
    if (isMark || isLateLf && lineEnds === "any") text = text.slice(1);

    const lines = splitLines(text, lineEnds);
    const unfinished = lines.pop()!;
    if (lines.length > 0) {
      const mayBeLong = 3 * (this.restSize + text.length) > max;
      lines[0] = this.complete(lines[0]!);
      if (isLateLf && lineEnds === "lf") lines[0] = lines[0].slice(0, -1);
      const isLong = (line: string) =>
        3 * line.length > max && sizeOf(line, encoding) > max;
      const long = mayBeLong ? lines.findIndex(isLong) : -1;
      this.count += lines.length;
      yield long < 0 ? lines : lines.slice(0, long);
      if (long >= 0) throw lineTooLong(max);
    }
    this.append(unfinished, sizeOf(unfinished, encoding));
    // A last CR may turn out to be part of the line's end.
    const slack = this.last === "\r" ? sizeOf("\r", encoding) : 0;
    if (this.restSize > max + slack) throw lineTooLong(max);
  }
}
