// Reads lines, and skips one that is too long where `ByteQueue.lines` would throw.
//
//   deno run examples/skip_long_lines.ts

import { ByteQueue, type Chunk } from "@ringlet/deque";

const [LF, CR] = [10, 13];

/** Where the first line ends, or -1 if its end has yet to come. */
function endOfLine(input: ByteQueue): number {
  const [lf, cr] = [input.indexOf(LF), input.indexOf(CR)];
  return lf < 0 || cr < 0 ? Math.max(lf, cr) : Math.min(lf, cr);
}

/**
 * The lines that `ByteQueue.lines` yields for UTF-8, without those of over `maxBytes`.
 * `onSkip` gets the number of each of those, counted from 1.
 */
export async function* shortLines(
  chunks: AsyncIterable<Chunk> | Iterable<Chunk>,
  maxBytes: number,
  onSkip = (number: number): void => console.warn(`Skipped line ${number}`),
): AsyncIterable<string> {
  const input = new ByteQueue({ lineEnds: "any" });
  let number = 1;
  let mayHaveMark = true;
  let isSkipping = false;
  for await (const chunk of chunks) {
    input.write(chunk);
    if (mayHaveMark) {
      if (input.peekText(4) === "") continue; // Its first character is not whole yet.
      if (input.peekText(3) === "\uFEFF") input.skip(3);
      mayHaveMark = false;
    }
    for (let end; (end = endOfLine(input)) >= 0; number++) {
      const line = input.readLine()!;
      if (isSkipping || end > maxBytes) onSkip(number);
      else yield line;
      isSkipping = false;
    }
    // The rest of a long line is dropped as it comes, so it takes no memory.
    isSkipping ||= input.length > maxBytes;
    if (isSkipping) input.clear();
  }
  if (isSkipping || input.length > maxBytes) onSkip(number);
  else if (input.length > 0) yield input.flushText();
}

if (import.meta.main) {
  for await (const line of shortLines(["one\nfar too", " long\ntwo"], 5)) {
    console.log(line);
  }
}
