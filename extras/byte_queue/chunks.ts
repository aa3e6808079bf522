// What callers may pass as bytes, and as something to search for.

import { checkInteger } from "../../internal/checks.ts";
import { describe, fail } from "../../internal/errors.ts";
import { kindOf } from "../shared/typed_runs.ts";
import type { Pattern } from "./search.ts";
import { type Codec, CODECS } from "./text.ts";

/** Bytes, or a string to encode. */
export type Chunk = Uint8Array | ArrayBufferLike | DataView | string;

function isBuffer(value: unknown): boolean {
  return /^\[object (Shared)?ArrayBuffer]$/.test(describe(value));
}

/** Whether `value` is meant as one chunk. `toBytes` may still refuse its kind. */
export function isChunk(value: unknown): value is Chunk {
  return typeof value === "string" || ArrayBuffer.isView(value) ||
    isBuffer(value);
}

/** The bytes of `chunk`, not copied. Reads kinds by tag, which works across realms. */
export function toBytes(
  action: string,
  chunk: Chunk,
  codec: Codec,
): Uint8Array {
  if (typeof chunk === "string") return codec.encode(chunk);
  if (kindOf(chunk) === "Uint8Array") {
    const bytes = chunk as Uint8Array;
    if (bytes.length === 0) checkAttached(action, bytes.buffer);
    return bytes;
  }
  if (ArrayBuffer.isView(chunk) && kindOf(chunk) === undefined) {
    checkAttached(action, chunk.buffer);
    return new Uint8Array(chunk.buffer, chunk.byteOffset, chunk.byteLength);
  }
  if (isBuffer(chunk)) {
    checkAttached(action, chunk as ArrayBufferLike);
    return new Uint8Array(chunk as ArrayBufferLike);
  }
  const rule =
    "bytes must be a Uint8Array, an ArrayBuffer, a DataView or a string";
  fail(TypeError, action, rule, chunk);
}

/**
 * The bytes of `half` and then of `chunk`, and the next `half`: a high surrogate that
 * ends a string. UTF-8 cannot encode that until its other half has come.
 */
export function joinHalves(
  action: string,
  half: string,
  chunk: Chunk,
  codec: Codec,
): { bytes: Uint8Array; half: string } {
  const utf8 = CODECS["utf-8"];
  if (typeof chunk === "string" && codec === utf8) {
    const text = half + chunk;
    half = text.charCodeAt(text.length - 1) >> 10 === 0xd800 >> 10
      ? text.at(-1)!
      : "";
    return { bytes: utf8.encode(half ? text.slice(0, -1) : text), half };
  }
  const bytes = toBytes(action, chunk, codec);
  if (half === "" || bytes.length === 0) return { bytes, half };
  return { bytes: Uint8Array.from([...utf8.encode(half), ...bytes]), half: "" };
}

/** A transferred buffer would be mistaken for an empty one. */
function checkAttached(action: string, buffer: ArrayBufferLike): void {
  try {
    new Uint8Array(buffer, 0, 0);
  } catch {
    fail(TypeError, action, "its buffer must not be transferred", buffer);
  }
}

/** The pattern for each byte that has been searched for. */
const BYTE_PATTERNS: Pattern[] = [];

/** A byte, bytes or a string as a pattern, which may be empty. */
export function toPattern(
  action: string,
  value: number | Chunk,
  codec: Codec,
): Pattern {
  if (typeof value === "number") {
    const byte = checkInteger(action, "a byte", value, 255);
    return BYTE_PATTERNS[byte] ??= { bytes: Uint8Array.of(byte), step: 1 };
  }
  const step = typeof value === "string" ? codec.lf.step : 1;
  return { bytes: toBytes(action, value, codec), step };
}
