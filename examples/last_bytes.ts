// Keeps the last bytes of a log, cut at a whole character.
//
//   deno run examples/last_bytes.ts

import { ByteQueue, type Chunk } from "@ringlet/deque";

/** A log that keeps at most `maxBytes` of UTF-8. */
export function lastBytes(
  maxBytes: number,
): { add(chunk: Chunk): void; text(): string } {
  const bytes = new ByteQueue();
  return {
    add(chunk) {
      bytes.write(chunk);
      bytes.skip(Math.max(bytes.length - maxBytes, 0));
      // The later bytes of a character have the form 10xxxxxx.
      while ((bytes.at(0) ?? 0) >> 6 === 0b10) bytes.skip(1);
    },
    // This leaves out a last character whose end has yet to come.
    text: () => bytes.peekText(),
  };
}

if (import.meta.main) {
  const log = lastBytes(6);
  log.add("5 € due");
  console.log(log.text());
}
