// Reads an endless line until it is refused, which is too slow for the test suite.
//
//   long_lines.ts LIMIT CHUNK_SIZE...     LIMIT is a maxLineLength, or "default"

import assert from "node:assert/strict";
import { ByteQueue, CapacityError } from "../../mod.ts";

function* endless(size: number): Generator<Uint8Array> {
  const chunk = new Uint8Array(size).fill(97);
  while (true) yield chunk;
}

const [limit, ...sizes] = Deno.args;
const maxLineLength = limit === "default" ? undefined : Number(limit);
for (const size of sizes) {
  const lines = ByteQueue.lines(endless(Number(size)), { maxLineLength });
  await assert.rejects(lines.next(), CapacityError);
  console.log(`In chunks of ${size} bytes, the line got CapacityError.`);
}
