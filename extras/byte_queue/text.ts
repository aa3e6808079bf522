// The three encodings: their names, and how each turns text into bytes and back.

import { fail } from "../../internal/errors.ts";
import { checkGlobal } from "./globals.ts";
import type { Pattern } from "./search.ts";
import type { ByteStorage } from "./storage.ts";

/** How a `ByteQueue` turns text into bytes. In `latin1`, byte = code point. */
export type Encoding = "utf-8" | "utf-16le" | "latin1";

/**
 * An {@linkcode Encoding}, in any letter case and with or without its hyphen.
 * `ascii` and `binary` are Node's names for `latin1`.
 */
export type EncodingName =
  | Encoding
  | "utf8"
  | "utf16le"
  | "latin-1"
  | "ascii"
  | "binary"
  | Uppercase<Encoding | "utf8" | "utf16le" | "latin-1" | "ascii" | "binary">;

/** One encoding's rules. */
export interface Codec {
  /** The line ends. Their `step` is the size of a code unit. */
  readonly lf: Pattern;
  readonly cr: Pattern;
  readonly crlf: Pattern;
  encode(text: string): Uint8Array;
  decode(bytes: Uint8Array): string;
  /** How many of the first `end` bytes can be decoded without cutting a character. */
  wholeLength(bytes: ByteStorage, end: number): number;
}

/** The usual name of an encoding; `undefined` if it is none of the three. */
export function findEncoding(name: string): Encoding | undefined {
  if (/^utf-?8$/i.test(name)) return "utf-8";
  if (/^utf-?16le$/i.test(name)) return "utf-16le";
  return /^(latin-?1|ascii|binary)$/i.test(name) ? "latin1" : undefined;
}

/** Like `findEncoding`, but throws `TypeError` for any other value. */
export function toEncoding(action: string, name: unknown): Encoding {
  const encoding = typeof name === "string" && findEncoding(name);
  if (encoding) return encoding;
  fail(TypeError, action, "encoding must be utf-8, utf-16le or latin1", name);
}

/** The length of `text`, without a high surrogate at its end. */
export function wholeTextLength(text: string): number {
  const isCut = text.charCodeAt(text.length - 1) >> 10 === 0xd800 >> 10;
  return isCut ? text.length - 1 : text.length;
}

/** What is needed of a `TextDecoder`. */
export interface Decoder {
  decode(bytes?: Uint8Array, options?: { stream: boolean }): string;
}

/** A `TextDecoder` that keeps U+FEFF. It throws for a label that it does not know. */
export function createDecoder(label: string): Decoder {
  checkGlobal("TextDecoder", "node:util");
  // Bun's types list the labels.
  return new TextDecoder(label as "utf-8", { ignoreBOM: true });
}

/** Decodes with a decoder that is made on first use. */
function decoderFor(label: string): Codec["decode"] {
  let decoder: Decoder | undefined;
  return (bytes) => (decoder ??= createDecoder(label)).decode(bytes);
}

// Made on first use, so that importing Ringlet needs no web API.
let encoder: InstanceType<typeof TextEncoder> | undefined;

function encodeUtf8(text: string): Uint8Array {
  if (encoder === undefined) {
    checkGlobal("TextEncoder", "node:util");
    encoder = new TextEncoder();
  }
  return encoder.encode(text);
}

/** How many bytes the UTF-8 character that begins with `lead` has. */
function utf8Length(lead: number): number {
  if (lead < 0xc2 || lead > 0xf4) return 1;
  return lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
}

/**
 * The index of the byte that breaks the UTF-8 character at `start`, or -1. The
 * bytes before it read as one U+FFFD.
 */
export function utf8BreakAt(bytes: ByteStorage, start: number): number {
  const lead = bytes.at(start);
  const end = Math.min(start + utf8Length(lead), bytes.length);
  // Other second bytes would make an overlong form, a surrogate or too high a code.
  let min = lead === 0xe0 ? 0xa0 : lead === 0xf0 ? 0x90 : 0x80;
  let max = lead === 0xed ? 0x9f : lead === 0xf4 ? 0x8f : 0xbf;
  for (let i = start + 1; i < end; i++, min = 0x80, max = 0xbf) {
    if (bytes.at(i) < min || bytes.at(i) > max) return i;
  }
  return -1;
}

function wholeUtf8Length(bytes: ByteStorage, end: number): number {
  if (end === 0) return 0;
  let start = end - 1;
  while (start > 0 && start > end - 3 && bytes.at(start) >> 6 === 0b10) start--;
  if (start + utf8Length(bytes.at(start)) <= end) return end;
  const breakAt = utf8BreakAt(bytes, start);
  // No later byte can repair a broken character. It is cut only if it comes first,
  // where holding it back would stall the reader.
  return breakAt >= 0 && (breakAt <= end || start === 0) ? end : start;
}

function wholeUtf16Length(bytes: ByteStorage, end: number): number {
  end -= end % 2;
  if (end === 0 || bytes.at(end - 1) >> 2 !== 0xd8 >> 2) return end;
  // It ends in a high surrogate: wait, unless what follows is no low one.
  const isLone = bytes.length >= end + 2 &&
    bytes.at(end + 1) >> 2 !== 0xdc >> 2;
  return isLone ? end : end - 2;
}

function encodeUtf16(text: string): Uint8Array {
  const bytes = new Uint8Array(text.length * 2);
  for (let i = 0; i < text.length; i++) {
    bytes[2 * i] = text.charCodeAt(i);
    bytes[2 * i + 1] = text.charCodeAt(i) >> 8;
  }
  return bytes;
}

function encodeLatin1(text: string): Uint8Array {
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) {
    const code = text.codePointAt(i)!;
    if (code > 0xff) {
      fail(
        RangeError,
        "encode as latin1",
        "a character must be at most U+00FF",
        String.fromCodePoint(code),
      );
    }
    bytes[i] = code;
  }
  return bytes;
}

/** `TextDecoder`'s own "latin1" is windows-1252, so it will not do. */
function decodeLatin1(bytes: Uint8Array): string {
  const perCall = 8192; // Well under any engine's limit on arguments.
  let text = "";
  for (let i = 0; i < bytes.length; i += perCall) {
    text += Reflect.apply(
      String.fromCharCode,
      undefined,
      bytes.subarray(i, i + perCall),
    );
  }
  return text;
}

function withLineEnds(
  step: number,
  rules: Omit<Codec, "lf" | "cr" | "crlf">,
): Codec {
  const encode = step === 1 ? encodeLatin1 : encodeUtf16;
  const pattern = (text: string): Pattern => ({ bytes: encode(text), step });
  return {
    lf: pattern("\n"),
    cr: pattern("\r"),
    crlf: pattern("\r\n"),
    ...rules,
  };
}

/** The rules of each encoding. */
export const CODECS: Record<Encoding, Codec> = {
  "utf-8": /* @__PURE__ */ withLineEnds(1, {
    encode: encodeUtf8,
    decode: /* @__PURE__ */ decoderFor("utf-8"),
    wholeLength: wholeUtf8Length,
  }),
  "utf-16le": /* @__PURE__ */ withLineEnds(2, {
    encode: encodeUtf16,
    decode: /* @__PURE__ */ decoderFor("utf-16le"),
    wholeLength: wholeUtf16Length,
  }),
  latin1: /* @__PURE__ */ withLineEnds(1, {
    encode: encodeLatin1,
    decode: decodeLatin1,
    wholeLength: (_, end) => end,
  }),
};
