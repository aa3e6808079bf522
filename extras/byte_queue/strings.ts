// Making strings that take no more memory than their text, and no more than is allowed.

import { noRoom } from "../../internal/errors.ts";

/** The longest string that V8 makes. Other engines allow more. */
const MAX_STRING_LENGTH = 536_870_888;

/**
 * A copy of `text` in one piece. To an engine a slice is a view that keeps the whole
 * string alive, and a string built by `+=` is a tree of all its parts.
 */
export function compact(text: string): string {
  // Reading the first code, 1, makes the engine copy. Bun drops a read that is not used.
  const padded = `\x01${text}`;
  return padded.slice(padded.charCodeAt(0));
}

/** The lines of `text`, and then what follows its last line end. Each holds only itself. */
export function splitLines(text: string, lineEnds: "lf" | "any"): string[] {
  if (text.includes("\r")) {
    text = text.replaceAll("\r\n", "\n");
    if (lineEnds === "any") text = text.replaceAll("\r", "\n");
  }
  const lines: string[] = [];
  let start = 0;
  for (let end; (end = text.indexOf("\n", start)) >= 0; start = end + 1) {
    lines.push(compact(text.slice(start, end)));
  }
  lines.push(compact(text.slice(start)));
  return lines;
}

/** Returns `make()`, or throws `CapacityError` if a string of `length` is too much for it. */
export function makeString(length: number, make: () => string): string {
  try {
    return make();
  } catch (error) {
    if (length < MAX_STRING_LENGTH) throw error;
    throw noRoom("read text as one string", MAX_STRING_LENGTH, length);
  }
}
