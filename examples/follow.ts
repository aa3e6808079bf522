// Follows a growing file, as `tail -f` does, and tells where to resume after a restart.
//
//   deno run --allow-read examples/follow.ts FILE [POSITION]

import { open } from "node:fs/promises";
import { setTimeout } from "node:timers/promises";
import { ByteQueue } from "@ringlet/deque";

/**
 * Each whole line of the file from the byte `position` on, with the position after it.
 * An unfinished last line waits for its end. It does not notice a file that is
 * truncated or replaced. An abort of `signal` ends the wait for more, by throwing.
 */
export async function* follow(
  path: string,
  position = 0,
  signal?: AbortSignal,
): AsyncIterable<{ line: string; position: number }> {
  const input = new ByteQueue({ maxLineLength: 2 ** 20 });
  const block = new Uint8Array(65_536);
  const file = await open(path);
  try {
    for (;;) {
      const { bytesRead } = await file.read(block, 0, block.length, position);
      if (bytesRead === 0) await setTimeout(100, undefined, { signal });
      position += input.write(block.subarray(0, bytesRead));
      for (let line; (line = input.readLine()) !== undefined;) {
        yield { line, position: position - input.length };
      }
    }
  } finally {
    await file.close();
  }
}

if (import.meta.main) {
  const [path = "LICENSE", start = "0"] = Deno.args;
  for await (const { line, position } of follow(path, Number(start))) {
    console.log(position, line);
  }
}
