// Pipes 1 GiB through a ByteQueue to a slow reader: it must arrive intact, in
// bounded memory.

import assert from "node:assert/strict";
import { createHash, randomBytes } from "node:crypto";
import process from "node:process";
import { ByteQueue } from "@ringlet/deque";

const [sent, received] = [createHash("sha1"), createHash("sha1")];
const noise = randomBytes(2 ** 17);

async function* chunks() {
  for (let left = 2 ** 30, i = 1; left > 0; i++) {
    const chunk = noise.subarray(
      i % 999,
      i % 999 + Math.min(left, 1 + i * 7919 % 100_000),
    );
    left -= chunk.length;
    sent.update(chunk);
    yield chunk;
  }
}

const queue = new ByteQueue();
let [reads, peak] = [0, 0];
for await (
  const chunk of ReadableStream.from(chunks()).pipeThrough(queue.stream())
) {
  received.update(chunk);
  if (++reads % 16 > 0) continue;
  await new Promise((resolve) => setTimeout(resolve, 1));
  peak = Math.max(peak, process.memoryUsage().rss);
}
assert.equal(received.digest("hex"), sent.digest("hex"));
assert(
  queue.capacity < 2 ** 19 && peak < 2 ** 29,
  `Capacity ${queue.capacity}, peak ${peak}`,
);
console.log(
  `1 GiB intact; capacity ${queue.capacity} bytes, peak memory ${
    Math.round(peak / 2 ** 20)
  } MiB`,
);
