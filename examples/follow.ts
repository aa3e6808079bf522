// Follows a growing file, as `tail -F` does, and reports where to resume after a
// restart.
//
//   deno run --allow-read examples/follow.ts FILE [POSITION]

import { Buffer } from "node:buffer";
import { type FileHandle, open, stat } from "node:fs/promises";
import { setTimeout } from "node:timers/promises";
import { ByteQueue } from "@ringlet/deque";

const MAX_LINE = 2 ** 20;
/** How many bytes before the position are read again, to notice a rewritten file. */
const OVERLAP = 256;

async function readAt(
  file: FileHandle,
  start: number,
  count: number,
): Promise<Buffer> {
  const block = Buffer.allocUnsafe(count);
  const { bytesRead } = await file.read(block, 0, count, start);
  return block.subarray(0, bytesRead);
}

/** The file's bytes from `position` on, until it is truncated or replaced. */
async function* blocks(
  path: string,
  position: number,
  signal?: AbortSignal,
): AsyncIterable<Uint8Array> {
  const file = await open(path);
  try {
    const { ino, size } = await file.stat();
    if (size < position) return;
    const overlap = Math.min(position, OVERLAP);
    let seen = await readAt(file, position - overlap, overlap);
    for (;;) {
      // Asked before the read, so that the old file's last bytes are not missed.
      const isReplaced = await stat(path).then(
        (now) => now.ino !== ino,
        () => false,
      );
      const block = await readAt(file, position - seen.length, 65_536);
      if (!seen.equals(block.subarray(0, seen.length))) return;
      const fresh = block.subarray(seen.length);
      position += fresh.length;
      seen = block.subarray(-OVERLAP);
      if (fresh.length > 0) yield fresh;
      else if (isReplaced) return;
      else await setTimeout(100, undefined, { signal });
    }
  } finally {
    await file.close();
  }
}

/**
 * Each complete line of the file from the byte `position` on, with the position after
 * it. An unfinished last line waits for its end, and one of over 1 MiB is skipped with
 * a warning. A file that is truncated or replaced is read again from its start. An
 * abort of `signal` ends the wait for more, by throwing.
 */
export async function* follow(
  path: string,
  position = 0,
  signal?: AbortSignal,
): AsyncIterable<{ line: string; position: number }> {
  for (;; position = 0) {
    const input = new ByteQueue();
    let start = position;
    for await (const block of blocks(path, position, signal)) {
      position += input.write(block);
      for (let line; (line = input.readLine()) !== undefined;) {
        if (start === 0) line = line.replace(/^\uFEFF/, "");
        const end = position - input.length;
        if (end - start <= MAX_LINE) yield { line, position: end };
        else console.warn(`Skipped a long line at byte ${start} of ${path}`);
        start = end;
      }
      // The rest of a long line is dropped as it comes, so it takes no memory.
      if (position - start > MAX_LINE) input.clear();
    }
  }
}

if (import.meta.main) {
  const [path = "LICENSE", start = "0"] = Deno.args;
  for await (const { line, position } of follow(path, Number(start))) {
    console.log(position, line);
  }
}
