import { assert, assertEquals } from "@std/assert";
import { Duplex, Readable } from "node:stream";
import { ByteQueue } from "../../mod.ts";
import { range } from "../support/helpers.js";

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

Deno.test("ByteQueue's streams carry every byte to a slow reader, in bounded space", async () => {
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

Deno.test("ByteQueue's streams hold a write back over the mark, until any read makes room", async () => {
  const { queue, writer } = open(2);
  assertEquals(await status(writer.write("ab")), "done");
  const held = writer.write("c");
  assertEquals(await status(held), "waiting");
  queue.skip(1);
  assertEquals(await status(held), "done");
});

Deno.test("ByteQueue's streams wake a reader for a direct write", async () => {
  const { queue, reader } = open();
  const reading = reader.read();
  assertEquals(await status(reading), "waiting");
  queue.unread("a");
  assertEquals(text(await reading), "a");
});

Deno.test("ByteQueue's streams deliver what is queued after a close", async () => {
  const { reader, writer } = open();
  await writer.write("ab");
  await writer.close();
  assertEquals(text(await reader.read()), "ab");
  assertEquals((await reader.read()).done, true);
});

Deno.test("ByteQueue's streams end a waiting read on close, abort or cancel", async () => {
  const cases = [[({ writer }) => writer.close(), "done"], [
    ({ writer }) => writer.abort("why"),
    "why",
  ], [({ reader }) => reader.cancel("why"), "done"]];
  for (const [end, expected] of cases) {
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

Deno.test("ByteQueue's streams end a held write on abort or cancel, and keep the bytes", async () => {
  const ends = [
    ({ writer }) => writer.abort("why"),
    ({ reader }) => reader.cancel("why"),
  ];
  for (const end of ends) {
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

Deno.test("ByteQueue's streams fail an idle writer on cancel", async () => {
  const { reader, writer } = open();
  await reader.cancel("why");
  assertEquals(await status(writer.closed), "why");
});

Deno.test("ByteQueue's streams fail both sides for a chunk that can never be stored", async () => {
  for (const [chunk, name] of [[5, "TypeError"], ["a", "CapacityError"]]) {
    const { reader, writer } = open(1, { maxLength: 0 });
    assertEquals(
      await Promise.all([writer.write(chunk), reader.read()].map(status)),
      [name, name],
    );
  }
});

const GIVE_UPS = {
  async releaseLock(readable) {
    const reader = readable.getReader();
    const reading = status(reader.read());
    await idle();
    reader.releaseLock();
    await reading;
  },
  async "an aborted pipe"(readable) {
    const stopper = new AbortController();
    const options = { signal: stopper.signal, preventCancel: true };
    const piping = readable.pipeTo(new WritableStream(), options).catch(
      () => {},
    );
    await idle();
    stopper.abort();
    await piping;
  },
};

for (const [name, giveUp] of Object.entries(GIVE_UPS)) {
  Deno.test(`ByteQueue's streams lose nothing when a read is given up by ${name}`, async () => {
    for (const next of ["cancel", "lock, then cancel", "read"]) {
      const queue = new ByteQueue();
      const { readable } = queue.stream();
      await giveUp(readable);
      const reader = next === "cancel" ? readable : readable.getReader();
      queue.write("kept");
      await idle();
      const read = next === "read" ? text(await reader.read()) : "";
      await reader.cancel();
      assertEquals(read + queue.flushText(), "kept", String(next));
    }
  });
}

Deno.test("ByteQueue's streams lose nothing when several reads wait at once", async () => {
  const { reader, writer } = open();
  const reads = [reader.read(), reader.read(), reader.read()];
  for (const chunk of "ab") await writer.write(chunk).then(idle);
  await writer.close();
  assertEquals((await Promise.all(reads)).map(text), ["a", "b", ""]);
});

Deno.test("ByteQueue's streams lose nothing to an abort once a close has begun, as a TransformStream does not", async () => {
  const streams = [
    new ByteQueue().stream(),
    new TransformStream({}, {}, { highWaterMark: 9 }),
  ];
  for (const { readable, writable } of streams) {
    const writer = writable.getWriter();
    await writer.write(Uint8Array.of(97));
    await Promise.all([writer.close(), writer.abort("late")]);
    assertEquals(await new Response(readable).text(), "a");
  }
});

Deno.test("ByteQueue's streams lose nothing of a surrogate pair that is split, as TextEncoderStream does not", async () => {
  const parts = ["\uD83D", "\uDE00", "a", ""];
  const carried = async (
    chunks,
    pair,
  ) => [
    ...await new Response(ReadableStream.from(chunks).pipeThrough(pair))
      .bytes(),
  ];
  for (const n of range(0, 64)) {
    const chunks = [parts[n & 3], parts[n >> 2 & 3], parts[n >> 4]];
    assertEquals(
      await carried(chunks, new ByteQueue({ maxLength: 2 }).stream()),
      await carried(chunks, new TextEncoderStream()),
    );
  }
});

Deno.test("ByteQueue's streams lose nothing of half a pair that bytes or an abort follow", async () => {
  const { queue, writer } = open();
  for (const chunk of ["\uD83D", Uint8Array.of(97).buffer, "\uD83D"]) {
    await writer.write(chunk);
  }
  await writer.abort();
  assertEquals(queue.flushText(), "\uFFFDa\uFFFD");
});

Deno.test("ByteQueue's streams lose nothing of half a pair that an abort finds no room for", async () => {
  const { queue, reader, writer } = open(9, { maxLength: 3 });
  await writer.write("ab\uD83D");
  await writer.abort("why");
  assertEquals(await status(reader.read()), "why");
  assertEquals(queue.flushText(), "ab\uFFFD");
});

Deno.test("ByteQueue's streams lose nothing without a word, when a waiting chunk is transferred", async () => {
  const { queue, writer } = open(9, { maxLength: 2 });
  const chunk = new Uint8Array(5);
  const held = writer.write(chunk);
  await idle();
  structuredClone(chunk, { transfer: [chunk.buffer] });
  queue.skip(1);
  assertEquals(await status(held), "TypeError");
  assertEquals(queue.length, 1);
});

Deno.test("ByteQueue's streams lose nothing on the way through a Node stream", async () => {
  const duplex = Duplex.fromWeb(new ByteQueue({ maxLength: 4 }).stream());
  const chunks = await Readable.from(["ring", "let"]).pipe(duplex).toArray();
  assertEquals(chunks.join(""), "ringlet");
});

Deno.test("the readable closes once all is taken, with no further read", async () => {
  const TAKERS = {
    "": () => {},
    read: (reader) => reader.read(),
    skipped: (_, queue) => queue.clear(),
  };
  for (const [text, take] of Object.entries(TAKERS)) {
    const queue = new ByteQueue();
    const { readable, writable } = queue.stream();
    const [reader, writer] = [readable.getReader(), writable.getWriter()];
    await writer.write(text);
    await writer.close();
    assertEquals(queue.peekText(), text);
    await take(reader, queue);
    assertEquals(await reader.closed, undefined);
  }
});
