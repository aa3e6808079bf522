// A log that is bounded by its size in bytes, not by its number of lines.
//
//   deno run examples/byte_log.ts

import { Deque } from "@ringlet/deque";

const encoder = new TextEncoder();

/**
 * Keeps the latest complete lines that fit `maxBytes` of UTF-8, line ends included. For
 * a line that could never fit, `add` returns `false` and changes nothing.
 */
export function byteLog(
  maxBytes: number,
): { add(line: string): boolean; text(): string } {
  // Each line knows where it begins among all the bytes ever logged.
  const lines = new Deque<{ text: string; start: number }>();
  let end = 0;
  return {
    add(line) {
      const text = `${line}\n`;
      const size = encoder.encode(text).length;
      if (size > maxBytes) return false;
      lines.push({ text, start: end });
      end += size;
      lines.shiftWhile(({ start }) => end - start > maxBytes);
      return true;
    },
    text: () => lines.map(({ text }) => text).join(""),
  };
}

if (import.meta.main) {
  const log = byteLog(16);
  for (const line of ["starting", "ready", "5 € due"]) log.add(line);
  console.log(log.text());
}
