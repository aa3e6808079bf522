import { fail } from "../../internal/errors.ts";
import { checkGlobal } from "./globals.ts";

/** How a `ByteQueue` turns text into bytes. In `latin1`, byte = code point. */
export type Encoding = "utf-8" | "utf-16le" | "latin1";

/** The bytes that wait to be decoded. */
interface Bytes {
  readonly length: number;
  at(index: number): number | undefined;
}

/** One encoding's rules. */
export interface Codec {
  encode(text: string): Uint8Array;
  decode(bytes: Uint8Array): string;
  /** How many of the first `end` bytes can be decoded without cutting a character. */
  wholeLength(bytes: Bytes, end: number): number;
}

/** A decoder that keeps U+FEFF, made on first use. */
function decoderFor(label: string): Codec["decode"] {
  let decoder: InstanceType<typeof TextDecoder> | undefined;
  return (bytes) => {
    if (decoder === undefined) {
      checkGlobal("TextDecoder", "node:util");
      decoder = new TextDecoder(label, { ignoreBOM: true });
    }
    return decoder.decode(bytes);
  };
}

/** The bytes that may come second after `lead`; others make overlong forms or surrogates. */
function secondByteRange(lead: number): [number, number] {
  return [
    lead === 0xe0 ? 0xa0 : lead === 0xf0 ? 0x90 : 0x80,
    lead === 0xed ? 0x9f : lead === 0xf4 ? 0x8f : 0xbf,
  ];
}

function wholeUtf8Length(bytes: Bytes, end: number): number {
  let start = end - 1;
  while (start > 0 && start > end - 3 && bytes.at(start)! >> 6 === 0b10) {
    start--;
  }
  const lead = start < 0 ? 0 : bytes.at(start)!;
  const needed = lead < 0xc2 || lead > 0xf4
    ? 1
    : lead < 0xe0
    ? 2
    : lead < 0xf0
    ? 3
    : 4;
  if (start + needed <= end) return end;
  for (let i = start + 1; i < Math.min(start + needed, bytes.length); i++) {
    const [min, max] = i === start + 1 ? secondByteRange(lead) : [0x80, 0xbf];
    // Broken, so no later byte can mend it. It is cut only if it comes first,
    // where holding it back would stall the reader.
    if (bytes.at(i)! < min || bytes.at(i)! > max) {
      return i <= end || start === 0 ? end : start;
    }
  }
  return start;
}

function wholeUtf16Length(bytes: Bytes, end: number): number {
  end -= end % 2;
  if (end === 0 || bytes.at(end - 1)! >> 2 !== 0xd8 >> 2) return end;
  // It ends in a high surrogate: wait, unless what follows is no low one.
  const isLone = bytes.length >= end + 2 &&
    bytes.at(end + 1)! >> 2 !== 0xdc >> 2;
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

// Made on first use, so that importing Ringlet needs no web API.
let encoder: InstanceType<typeof TextEncoder> | undefined;

function encodeUtf8(text: string): Uint8Array {
  if (encoder === undefined) {
    checkGlobal("TextEncoder", "node:util");
    encoder = new TextEncoder();
  }
  return encoder.encode(text);
}

/** The rules of each encoding. */
export const CODECS: Record<Encoding, Codec> = {
  "utf-8": {
    encode: encodeUtf8,
    decode: decoderFor("utf-8"),
    wholeLength: wholeUtf8Length,
  },
  "utf-16le": {
    encode: encodeUtf16,
    decode: decoderFor("utf-16le"),
    wholeLength: wholeUtf16Length,
  },
  latin1: {
    encode: encodeLatin1,
    decode: decodeLatin1,
    wholeLength: (_, end) => end,
  },
};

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
