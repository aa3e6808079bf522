// 1 GiB of lines to a slow reader must arrive whole, in bounded memory.

import assert from "node:assert/strict";
import process from "node:process";
import { ByteQueue } from "@ringlet/deque";

const LINE = "x".repeat(126);
const chunk = new TextEncoder().encode(`${LINE}\r\n`.repeat(512));

function* chunks() {
  for (let left = 2 ** 30; left > 0; left -= chunk.length) yield chunk;
}

let [count, peak] = [0, 0];
for await (const line of ByteQueue.lines(ReadableStream.from(chunks()))) {
  assert(line === LINE);
  if (++count % 8192 > 0) continue;
  await new Promise((resolve) => setTimeout(resolve, 1));
  peak = Math.max(peak, process.memoryUsage().rss);
}
assert.equal(count, 2 ** 23);
assert(peak < 2 ** 28, `Peak ${peak}`);
console.log(`1 GiB of lines intact; peak memory ${Math.round(peak / 1e6)} MB`);
