// Follows a growing UTF-8 file, as `tail -F` does, and reports where to resume after a
// restart.
//
//   deno run --allow-read examples/follow.ts FILE [POSITION]

import { Buffer } from "node:buffer";
import { createHash } from "node:crypto";
import { type FileHandle, open, stat } from "node:fs/promises";
import { setTimeout } from "node:timers/promises";
import { ByteQueue } from "@ringlet/deque";

const LF = 10;
const MAX_LINE = 2 ** 20;
/** How many bytes before an offset are read again, to notice a rewritten file. */
const OVERLAP = 256;

const decoder = new TextDecoder("utf-8", { fatal: true });

/** A line, and the text to pass to `follow` to resume after it. */
export interface Followed {
  line: string;
  position: string;
}

async function readAt(
  file: FileHandle,
  start: number,
  count: number,
): Promise<Buffer> {
  const block = Buffer.allocUnsafe(count);
  const { bytesRead } = await file.read(block, 0, count, start);
  return block.subarray(0, bytesRead);
}

/** An offset, with a hash of the file's inode and of the bytes just `before` it. */
function positionOf(offset: number, ino: number, before: Buffer): string {
  const hash = createHash("sha256").update(`${ino}:`)
    .update(before.subarray(-OVERLAP));
  return `${offset}:${hash.digest("hex").slice(0, 16)}`;
}

/** Follows one file, until it is truncated or replaced. */
async function* followOne(
  file: FileHandle,
  path: string,
  position: string,
  signal?: AbortSignal,
): AsyncIterable<Followed> {
  const { ino } = await file.stat();
  // `offset` is how far the file has been read, and `seen` has the bytes just before.
  let offset = parseInt(position) || 0;
  const overlap = Math.min(offset, OVERLAP);
  let seen = await readAt(file, offset - overlap, overlap);
  if (positionOf(offset, ino, seen) !== position) {
    [offset, seen] = [0, Buffer.alloc(0)];
  }
  const input = new ByteQueue();
  let lineStart = offset;

  /** The line of `bytes`, unless it is too long. It ends where `input` now begins. */
  function* complete(bytes: Uint8Array): Iterable<Followed> {
    const [start, end] = [lineStart, offset - input.length];
    lineStart = end;
    if (end - start > MAX_LINE) {
      return console.warn(`Skipped a long line at byte ${start} of ${path}`);
    }
    let line: string;
    try {
      line = decoder.decode(bytes).replace(/\r$/, "");
    } catch {
      throw new TypeError(`The line at byte ${start} of ${path} is not UTF-8`);
    }
    const before = seen.subarray(0, seen.length - input.length);
    yield { line, position: positionOf(end, ino, before) };
  }

  while (true) {
    // Asked before the read, so that the old file's last bytes are not missed.
    const now = await stat(path).catch(() => undefined);
    const known = seen.subarray(-OVERLAP);
    const block = await readAt(file, offset - known.length, 65_536);
    if (!known.equals(block.subarray(0, known.length))) break;
    seen = block;
    offset += input.write(block.subarray(known.length));
    for (let bytes; (bytes = input.readUntil(LF));) yield* complete(bytes);
    // The rest of a long line is dropped as it comes, so it takes no memory.
    if (offset - lineStart > MAX_LINE) input.clear();
    if (block.length > known.length) continue;
    if (now !== undefined && now.ino !== ino) break;
    await setTimeout(100, undefined, { signal });
  }
  if (offset > lineStart) yield* complete(input.read());
}

/**
 * Each line of the file, from a `position` that an earlier call yielded. If the file has
 * been replaced since then, it starts at the beginning of the new one.
 *
 * An unfinished last line waits for its end, or for the file to be truncated or replaced.
 * A line of over 1 MiB is skipped with a warning, and one that is not UTF-8 is an error.
 * An abort of `signal` ends the wait for more, by throwing.
 */
export async function* follow(
  path: string,
  position = "",
  signal?: AbortSignal,
): AsyncIterable<Followed> {
  for (;; position = "") {
    const file = await open(path);
    try {
      yield* followOne(file, path, position, signal);
    } finally {
      await file.close();
    }
  }
}

if (import.meta.main) {
  const [path = "LICENSE", saved] = Deno.args;
  for await (const { line, position } of follow(path, saved)) {
    console.log(position, line);
  }
}
