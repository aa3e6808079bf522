import { assert, assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { ByteQueue } from "../mod.ts";
import { range } from "./helpers.js";

const idle = () => new Promise((resolve) => setTimeout(resolve));
const text = ({ value }) => new TextDecoder().decode(value);

/** How `promise` stands once everything that can run has run. */
const status = (promise) =>
  Promise.race([
    promise.then(() => "done", (reason) => reason?.name ?? reason),
    idle().then(() => "waiting"),
  ]);

function open(highWaterMark, options) {
  const queue = new ByteQueue(options);
  const { readable, writable } = queue.stream({ highWaterMark });
  return { queue, reader: readable.getReader(), writer: writable.getWriter() };
}

describe("ByteQueue's streams", () => {
  it("carry every byte to a slow reader, in bounded space", async () => {
    const chunks = range(0, 60).map((n) => new Uint8Array(n).fill(n));
    for (const [options, bound] of [[{}, 10 + 59], [{ maxLength: 7 }, 7]]) {
      const received = [];
      for await (
        const chunk of ReadableStream.from(chunks).pipeThrough(
          new ByteQueue(options).stream({ highWaterMark: 10 }),
        )
      ) {
        assert(chunk.length > 0 && chunk.length <= bound);
        received.push(...chunk);
        if (received.length % 5 === 0) await idle();
      }
      assertEquals(received, chunks.flatMap((chunk) => [...chunk]));
    }
  });

  it("hold a write back over the mark, until any read makes room", async () => {
    const { queue, writer } = open(2);
    assertEquals(await status(writer.write("ab")), "done");
    const held = writer.write("c");
    assertEquals(await status(held), "waiting");
    queue.skip(1);
    assertEquals(await status(held), "done");
  });

  it("wake a reader for a direct write", async () => {
    const { queue, reader } = open();
    const reading = reader.read();
    assertEquals(await status(reading), "waiting");
    queue.unread("a");
    assertEquals(text(await reading), "a");
  });

  it("deliver what is queued after a close", async () => {
    const { reader, writer } = open();
    await writer.write("ab");
    await writer.close();
    assertEquals([text(await reader.read()), (await reader.read()).done], [
      "ab",
      true,
    ]);
  });

  it("end a waiting read on close, abort or cancel", async () => {
    for (
      const [end, expected] of [[({ writer }) => writer.close(), "done"], [
        ({ writer }) => writer.abort("why"),
        "why",
      ], [({ reader }) => reader.cancel("why"), "done"]]
    ) {
      const pair = open();
      const reading = pair.reader.read();
      await idle();
      assertEquals(await Promise.all([status(end(pair)), status(reading)]), [
        "done",
        expected,
      ]);
      pair.queue.write("a");
      await idle();
      assertEquals(pair.queue.length, 1);
    }
  });

  it("end a held write on abort or cancel, and keep the bytes", async () => {
    for (
      const end of [
        ({ writer }) => writer.abort("why"),
        ({ reader }) => reader.cancel("why"),
      ]
    ) {
      const pair = open(1);
      const writes = [pair.writer.write("ab"), pair.writer.write("c")];
      await idle();
      assertEquals(
        await Promise.all(
          [end(pair), ...writes, pair.writer.closed].map(status),
        ),
        ["done", "why", "why", "why"],
      );
      assertEquals(pair.queue.readText(), "ab");
    }
  });

  it("fail an idle writer on cancel", async () => {
    const { reader, writer } = open();
    await reader.cancel("why");
    assertEquals(await status(writer.closed), "why");
  });

  it("fail both sides for a chunk that can never be stored", async () => {
    for (const [chunk, name] of [[5, "TypeError"], ["a", "CapacityError"]]) {
      const { reader, writer } = open(1, { maxLength: 0 });
      assertEquals(
        await Promise.all([writer.write(chunk), reader.read()].map(status)),
        [name, name],
      );
    }
  });
});
