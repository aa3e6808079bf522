// `ByteQueue.lines` and `stream()` on real sources. `test:package` runs the same cases
// on Node and Bun.

import { assertEquals, assertRejects } from "@std/assert";
import { stub } from "@std/testing/mock";
import { FakeTime } from "@std/testing/time";
import { once } from "node:events";
import { PassThrough, Readable } from "node:stream";
import threads from "node:worker_threads";
import { ByteQueue } from "../../mod.ts";
import { NEEDS_RUN } from "../support/helpers.js";

Deno.test("lines and streams, on real sources", NEEDS_RUN, async (test) => {
  // Loaded late, since it reads a file.
  const { CASES } = await import("../package/lines/cases.mjs");
  for (const [name, check] of Object.entries(CASES)) {
    await test.step(name, check);
  }
});

Deno.test("a destroyed stream leaves nothing pending", {
  sanitizeOps: true,
  sanitizeResources: true,
}, async () => {
  const stream = new PassThrough().destroy();
  await once(stream, "close");
  await assertRejects(() => ByteQueue.lines(stream).next(), Error, "closed");
});

function open(codeNow) {
  const stream = new PassThrough({ autoDestroy: false }).end("a");
  return Object.defineProperty(stream, "rstCode", {
    get: () => codeNow(stream),
  });
}

Deno.test("an ended stream that stays open, as in HTTP/2, fails if a cancel follows within a few turns", async () => {
  let looks = 0;
  const stream = open(({ readableEnded }) =>
    readableEnded && ++looks > 8 ? 8 : 0
  );
  await assertRejects(() => ByteQueue.lines(stream).next(), Error, "closed");
});

Deno.test("an ended stream that stays open, as in HTTP/2, is whole otherwise, and the wait closes its channel", async () => {
  const { MessageChannel } = threads;
  const closed = [];
  using _ = stub(threads, "MessageChannel", function () {
    const channel = new MessageChannel();
    closed.push(once(channel.port1, "close"));
    return channel;
  });
  assertEquals(await Array.fromAsync(ByteQueue.lines(open(() => 0))), ["a"]);
  assertEquals((await Promise.all(closed)).length, 1);
});

Deno.test("an ended stream that stays open, as in HTTP/2, is read without waiting on a timer", async () => {
  using _ = new FakeTime();
  assertEquals(await Array.fromAsync(ByteQueue.lines(open(() => 0))), ["a"]);
});

Deno.test("outside HTTP/2, an abort after the last chunk is a failure", async () => {
  const stream = new Readable({ read() {} });
  const lines = ByteQueue.lines(stream);
  stream.push("hal");
  stream.push(null);
  stream.emit("aborted");
  await assertRejects(() => lines.next(), Error, "closed");
});

Deno.test("an error that is on its way is handled after the loop is left", async () => {
  const stream = new PassThrough().destroy(new RangeError());
  ByteQueue.lines(stream).return();
  assertEquals(stream.listenerCount("error"), 1);
  await new Promise((resolve) => stream.once("close", resolve));
  assertEquals(stream.listenerCount("error"), 0);
});
