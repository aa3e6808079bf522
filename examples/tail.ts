// Prints the last lines of a UTF-8 file, or of standard input, as `tail -n` does.
//
//   deno run --allow-read examples/tail.ts [file] [lines]

import { ArrayDeque } from "@ringlet/deque";

const NEWLINE = 10;

/**
 * The last `count` lines of `chunks`, in pieces. They stay bytes, so line ends come
 * through untouched. It cuts at each LF byte, which suits UTF-8 but not UTF-16.
 */
export async function lastLines(
  chunks: AsyncIterable<Uint8Array>,
  count: number,
): Promise<Uint8Array[]> {
  const lines = ArrayDeque.wrapping<Uint8Array[]>(count);
  let atLineStart = true;
  for await (const chunk of chunks) {
    for (let start = 0, end; start < chunk.length; start = end) {
      end = chunk.indexOf(NEWLINE, start) + 1 || chunk.length;
      const piece = chunk.subarray(start, end);
      if (atLineStart) lines.pushBack([piece]);
      else lines.back?.push(piece);
      atLineStart = chunk[end - 1] === NEWLINE;
    }
  }
  return lines.toArray().flat();
}

if (import.meta.main) {
  const [path = "-", count = "10"] = Deno.args;
  try {
    const input = path === "-" ? Deno.stdin : await Deno.open(path);
    const pieces = await lastLines(input.readable, Number(count));
    await ReadableStream.from(pieces).pipeTo(Deno.stdout.writable);
  } catch (error) {
    console.error(`tail: ${(error as Error).message}`);
    Deno.exit(1);
  }
}
