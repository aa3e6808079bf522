// What the collections keep alive, in whichever runtime this is. On Deno and Node it needs
// the flag --expose-gc.

import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import process from "node:process";
import {
  ArrayDeque,
  ByteQueue,
  Denque,
  Deque,
  PriorityQueue,
} from "@ringlet/deque";

const MIB = 2 ** 20;
const jsc = globalThis.Bun && await import("bun:jsc");

/** The bytes that are alive after a collection. */
async function heap() {
  for (let i = 0; i < 3; i++) {
    await new Promise((resolve) => setTimeout(resolve));
    jsc ? globalThis.Bun.gc(true) : globalThis.gc();
  }
  const { heapUsed, external } = process.memoryUsage();
  return jsc ? jsc.heapStats().heapSize : heapUsed + external;
}

const held = [];
const figures = [];

/** Fails if the result of `work` holds over `limit` MiB. */
async function check(name, limit, work) {
  const before = await heap();
  held.push(await work());
  const kept = (await heap() - before) / MIB;
  assert(kept <= limit, `${name} holds ${kept} MiB`);
  figures.push(`${name} ${kept.toFixed(1)}`);
}

const TEXT = Buffer.from(
  `${"x".repeat(63)}\n`.repeat(499) + "é€ ends in CRLF\r\n",
);
const INPUT = new Array(Math.ceil(50 * MIB / TEXT.length)).fill(TEXT);

await check("one line in 500 of lines", 2, async () => {
  const [kept, lines] = [[], ByteQueue.lines(INPUT)];
  let count = 0;
  for await (const line of lines) if (count++ % 500 === 7) kept.push(line);
  return kept;
});

await check("one line in 500 of readLines", 2, () => {
  const queue = new ByteQueue();
  return INPUT.map((chunk) => (queue.write(chunk), queue.readLines()[7]));
});

await check(
  "an unfinished line of 1 MiB, in chunks of 4 bytes",
  2,
  () =>
    new Promise((resolve) => {
      async function* chunks() {
        const chunk = Buffer.from("abcd");
        for (let i = 0; i < MIB / 4; i++) yield chunk;
        resolve(lines);
        await new Promise(() => {});
      }
      const lines = ByteQueue.lines(chunks());
      lines.next();
    }),
);

for (const Queue of [Deque, Denque]) {
  await check(`a cleared ${Queue.name} that is used from the front`, 1, () => {
    const queue = new Queue();
    for (let i = 0; i < 4_000_000; i++) queue.push(i);
    queue.clear();
    for (let i = 0; i < 100_000; i++) queue.unshift(i), queue.shift();
    return queue;
  });
}

await check(
  "1,000 rings of 10,000 that are not preallocated",
  0.45,
  () =>
    Array.from(
      { length: 1000 },
      () =>
        ArrayDeque.from([1, 2, 3], { capacity: 10_000, preallocate: false }),
    ),
);

// Two arrays, each of which may have half as many slots again as items.
await check("1,000,000 infinite priorities", 26, () => {
  const [queue, job] = [new PriorityQueue((a, b) => a.due - b.due), {
    due: Infinity,
  }];
  for (let i = 0; i < 1_000_000; i++) queue.push(job);
  return queue;
});

// A line that is too long for a string is refused, whatever limit was asked for.
const endless = new Array(1100).fill("x".repeat(MIB));
await assert.rejects(
  ByteQueue.lines(endless, { maxLineLength: Infinity }).next(),
  { name: "CapacityError" },
);

console.log(`MiB held: ${figures.join("; ")}`);
