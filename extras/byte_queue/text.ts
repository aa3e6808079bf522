// The three encodings: their names, and how each turns text into bytes and back.

import { fail } from "../../internal/errors.ts";
import { checkGlobal } from "./globals.ts";
import type { Pattern } from "./search.ts";
import type { ByteStorage } from "./storage.ts";
import { makeString } from "./strings.ts";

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
  /** The latest short strings and bytes that were searched for. */
  readonly patterns: Map<string | number, Pattern>;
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

/** What is needed of a `TextDecoder`. */
export interface Decoder {
  readonly encoding: string;
  readonly fatal: boolean;
  decode(bytes: Uint8Array, options?: { stream: boolean }): string;
}

/** A decoder that keeps U+FEFF. It throws for a label that `TextDecoder` does not know. */
export function createDecoder(label: string, fatal = false): Decoder {
  if (label === "latin1") {
    return { encoding: label, fatal: false, decode: decodeLatin1 };
  }
  checkGlobal("TextDecoder", "node:util");
  // Bun's types list the labels.
  return new TextDecoder(label as "utf-8", { fatal, ignoreBOM: true });
}

// Made on first use, so that importing Ringlet needs no web API.
let encoder: InstanceType<typeof TextEncoder> | undefined;

function encodeUtf8(text: string): Uint8Array {
  if (encoder === undefined) checkGlobal("TextEncoder", "node:util");
  return (encoder ??= new TextEncoder()).encode(text);
}

function wholeUtf8Length(bytes: ByteStorage, end: number): number {
  for (let start = end - 1; start >= Math.max(end - 3, 0); start--) {
    const byte = bytes.at(start);
    // A first byte begins with as many ones as its character has bytes, a later with one.
    const ones = Math.clz32(~(byte << 24));
    if (ones !== 1) return ones <= 4 && start + ones > end ? start : end;
  }
  return end;
}

function wholeUtf16Length(bytes: ByteStorage, end: number): number {
  end -= end % 2;
  const endsInHighSurrogate = end > 0 && bytes.at(end - 1) >> 2 === 0xd8 >> 2;
  return endsInHighSurrogate ? end - 2 : end;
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
  const wide = text.match(/[^\0-\xff]/u)?.[0];
  const rule = "a character must be at most U+00FF";
  if (wide) fail(RangeError, "encode as latin1", rule, wide);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return bytes;
}

/** `TextDecoder`'s own "latin1" is windows-1252, so it will not do. */
function decodeLatin1(bytes: Uint8Array): string {
  const perCall = 8192; // Well under any engine's limit on arguments.
  let text = "";
  for (let i = 0; i < bytes.length; i += perCall) {
    const codes = bytes.subarray(i, i + perCall);
    text += Reflect.apply(String.fromCharCode, undefined, codes);
  }
  return text;
}

function codec(
  encoding: Encoding,
  encode: Codec["encode"],
  wholeLength: Codec["wholeLength"],
): Codec {
  const step = encoding === "utf-16le" ? 2 : 1;
  const [lf, cr, crlf] = ["\n", "\r", "\r\n"].map((text) => ({
    bytes: step === 1 ? encodeLatin1(text) : encodeUtf16(text),
    step,
  })) as [Pattern, Pattern, Pattern];
  let decoder: Decoder | undefined;
  const decode = (bytes: Uint8Array) =>
    makeString(
      bytes.length,
      () => (decoder ??= createDecoder(encoding)).decode(bytes),
    );
  return { lf, cr, crlf, patterns: new Map(), encode, decode, wholeLength };
}

/** The rules of each encoding. */
export const CODECS: Record<Encoding, Codec> = {
  "utf-8": /* @__PURE__ */ codec("utf-8", encodeUtf8, wholeUtf8Length),
  "utf-16le": /* @__PURE__ */ codec("utf-16le", encodeUtf16, wholeUtf16Length),
  latin1: /* @__PURE__ */ codec("latin1", encodeLatin1, (_, end) => end),
};
