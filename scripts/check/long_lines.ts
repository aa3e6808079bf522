// Reads an endless line until it is refused, which is too slow for the test suite.
//
//   long_lines.ts CHUNK_SIZE...

import assert from "node:assert/strict";
import { ByteQueue, CapacityError } from "../../mod.ts";

function* endless(size: number): Generator<Uint8Array> {
  const chunk = new Uint8Array(size).fill(97);
  while (true) yield chunk;
}

for (const size of Deno.args) {
  const lines = ByteQueue.lines(endless(Number(size)));
  await assert.rejects(lines.next(), CapacityError);
  console.log(`In chunks of ${size} bytes, the line got CapacityError.`);
}
