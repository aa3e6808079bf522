// `ByteQueue.lines` and `stream()` on real sources. `test:package` runs the same cases
// on Node and Bun.

import { assertEquals, assertRejects } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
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

describe("a stream that ends, and stays open as an HTTP/2 stream may", () => {
  function open(codeNow) {
    const stream = new PassThrough({ autoDestroy: false }).end("a");
    return Object.defineProperty(stream, "rstCode", {
      get: () => codeNow(stream),
    });
  }

  it("fails if a cancel follows within a few turns", async () => {
    let looks = 0;
    const stream = open(({ readableEnded }) =>
      readableEnded && ++looks > 8 ? 8 : 0
    );
    await assertRejects(() => ByteQueue.lines(stream).next(), Error, "closed");
  });

  it("is whole otherwise, and the wait closes its channel", async () => {
    const { MessageChannel } = threads;
    const closed = [];
    threads.MessageChannel = function () {
      const channel = new MessageChannel();
      closed.push(once(channel.port1, "close"));
      return channel;
    };
    try {
      assertEquals(await Array.fromAsync(ByteQueue.lines(open(() => 0))), [
        "a",
      ]);
      assertEquals((await Promise.all(closed)).length, 1);
    } finally {
      threads.MessageChannel = MessageChannel;
    }
  });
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
