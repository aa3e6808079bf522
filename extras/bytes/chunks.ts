// What callers may pass as bytes, and as something to search for.

import { checkInteger } from "../../internal/checks.ts";
import { describe, fail } from "../../internal/errors.ts";
import { kindOf } from "../shared/typed_runs.ts";
import type { Pattern } from "./search.ts";
import type { Codec } from "./text.ts";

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
