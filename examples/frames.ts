// Reads frames, each after a 4-byte big-endian length, from a chunked stream.
//
//   deno run examples/frames.ts

import { ByteQueue } from "@ringlet/deque";

const HEADER = 4;

/**
 * The frames in `chunks`, wherever the chunks happen to be cut. A length over
 * `maxLength` is refused at once, so a wrong one cannot take all the memory.
 */
export async function* frames(
  chunks: AsyncIterable<Uint8Array>,
  maxLength: number = 16 * 2 ** 20,
): AsyncIterable<Uint8Array> {
  const input = new ByteQueue();
  for await (const chunk of chunks) {
    input.write(chunk);
    for (let length; (length = input.getUint32(0)) !== undefined;) {
      if (length > maxLength) {
        throw new RangeError(`A frame of ${length} bytes is over ${maxLength}`);
      }
      // A copy, which the caller may keep. `peekView` and `skip` are much faster.
      const frame = input.readExact(HEADER + length);
      if (frame === undefined) break;
      yield frame.subarray(HEADER);
    }
  }
  if (!input.isEmpty()) throw new Error("The stream ended inside a frame");
}

if (import.meta.main) {
  const chunks = [[0, 0], [0, 2, 104], [105, 0, 0, 0, 1, 33]];
  const stream = ReadableStream.from(
    chunks.map((bytes) => Uint8Array.from(bytes)),
  );
  for await (const frame of frames(stream)) {
    console.log(new TextDecoder().decode(frame));
  }
}
