// What callers may pass as bytes, and as something to search for.

import { checkInteger } from "../../internal/checks.ts";
import { describe, fail } from "../../internal/errors.ts";
import { kindOf } from "../shared/typed_runs.ts";
import type { Pattern } from "./search.ts";
import { type Codec, CODECS } from "./text.ts";

/** Bytes, or a string to encode. */
export type Chunk = Uint8Array | ArrayBufferLike | DataView | string;

/** Whether `value` is meant as one chunk. `toBytes` may still refuse its kind. */
export function isChunk(value: unknown): value is Chunk {
  return typeof value === "string" || ArrayBuffer.isView(value) ||
    /^\[object (Shared)?ArrayBuffer]$/.test(describe(value));
}

/** The bytes of `chunk`, not copied. Reads kinds by tag, which works across realms. */
export function toBytes(
  action: string,
  chunk: Chunk,
  codec: Codec,
): Uint8Array {
  if (typeof chunk === "string") return codec.encode(chunk);
  const kind = kindOf(chunk);
  const view = ArrayBuffer.isView(chunk) ? chunk : undefined;
  if (kind === "Uint8Array" && view!.byteLength > 0) return chunk as Uint8Array;
  if (!isChunk(chunk) || (kind ?? "Uint8Array") !== "Uint8Array") {
    const rule =
      "bytes must be a Uint8Array, an ArrayBuffer, a DataView or a string";
    fail(TypeError, action, rule, chunk);
  }
  const buffer = view?.buffer ?? chunk as ArrayBufferLike;
  try {
    return new Uint8Array(buffer, view?.byteOffset, view?.byteLength);
  } catch {
    // It would otherwise be mistaken for an empty one.
    fail(TypeError, action, "its buffer must not be transferred", buffer);
  }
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
  const before = utf8.encode(half);
  const joined = new Uint8Array(before.length + bytes.length);
  joined.set(before);
  joined.set(bytes, before.length);
  return { bytes: joined, half: "" };
}

/** How many patterns a codec keeps, and how many bytes each may have. */
const KEPT_PATTERNS = 256;

/** A byte, bytes or a string as a pattern. Encoding costs more than a short search. */
export function toPattern(
  action: string,
  value: number | Chunk,
  codec: Codec,
): Pattern {
  if (typeof value !== "string" && typeof value !== "number") {
    return { bytes: toBytes(action, value, codec), step: 1 };
  }
  const known = codec.patterns.get(value);
  if (known !== undefined) return known;
  const pattern = typeof value === "string"
    ? { bytes: codec.encode(value), step: codec.lf.step }
    : {
      bytes: Uint8Array.of(checkInteger(action, "a byte", value, 255)),
      step: 1,
    };
  if (codec.patterns.size === KEPT_PATTERNS) codec.patterns.clear();
  if (pattern.bytes.length <= KEPT_PATTERNS) codec.patterns.set(value, pattern);
  return pattern;
}
