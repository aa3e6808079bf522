// Reads lines, and skips one that is too long where `ByteQueue.lines` would throw.
//
//   deno run examples/skip_long_lines.ts

import { ByteQueue, type Chunk } from "@ringlet/deque";

const LF = 10;

/** The lines of `chunks` that have at most `maxBytes` of UTF-8 before their LF. */
export async function* shortLines(
  chunks: AsyncIterable<Chunk> | Iterable<Chunk>,
  maxBytes: number,
): AsyncIterable<string> {
  const input = new ByteQueue();
  let isSkipping = false;
  for await (const chunk of chunks) {
    input.write(chunk);
    for (let end; (end = input.indexOf(LF)) >= 0; isSkipping = false) {
      if (isSkipping || end > maxBytes) input.skip(end + 1);
      else yield input.readLine()!;
    }
    // The rest of a long line is dropped as it comes, so it takes no memory.
    isSkipping ||= input.length > maxBytes;
    if (isSkipping) input.clear();
  }
  if (input.length > 0) yield input.flushText();
}

if (import.meta.main) {
  for await (const line of shortLines(["one\nfar too", " long\ntwo"], 5)) {
    console.log(line);
  }
}
