// Lines, wherever the chunks are cut, against splitting the whole input.

import { assert, assertEquals } from "@std/assert";
import { expect } from "@std/expect";
import * as fc from "fast-check";
import { Buffer } from "node:buffer";
import { ByteQueue, CapacityError } from "../../mod.ts";
import { bytes } from "../support/byte_helpers.js";
import {
  assertRefuses,
  Boom,
  boom,
  forAll,
  range,
} from "../support/helpers.js";

/** U+0A0D and U+0D0A have the bytes of line ends in UTF-16. */
const LETTERS = [..."a\r\r\n\né€😀\uFEFF\u2028\u0A0D\u0D0A\u0A00"];
const anyText = fc.array(fc.constantFrom(...LETTERS), { maxLength: 24 })
  .map((letters) => letters.join(""));
const anyCuts = fc.array(fc.nat(6), { maxLength: 40, size: "max" });
const anyOptions = fc.record({
  lineEnds: fc.constantFrom("lf", "any"),
  maxLineLength: fc.oneof(fc.constant(Infinity), fc.nat(14)),
});

const ENCODERS = {
  "utf-8": (text) => Buffer.from(text),
  "utf-16le": (text) => Buffer.from(text, "utf16le"),
  "utf-16be": (text) => Buffer.from(text, "utf16le").swap16(),
  latin1: (text) => Buffer.from(text, "latin1"),
};

const fit = (text, encoding) =>
  encoding === "latin1" ? text.replace(/[\u0100-\uFFFF]/g, "ÿ") : text;

function cut(whole, sizes) {
  let start = 0;
  const chunks = sizes.map((size) => whole.slice(start, start += size));
  return [...chunks, whole.slice(start)];
}

/** The lines of `text`, up to an error in the place of one that is too long. */
function linesOf(text, { lineEnds, maxLineLength }, encoding) {
  const lines = text.split(lineEnds === "any" ? /\r\n|\r|\n/ : /\r?\n/);
  if (lines.at(-1) === "") lines.pop();
  const long = lines.findIndex((line) =>
    ENCODERS[encoding](line).length > maxLineLength
  );
  return long < 0
    ? lines
    : [...lines.slice(0, long), { error: "CapacityError" }];
}

/** What a loop over the lines sees, its error included. */
async function seen(source, options) {
  const lines = [];
  try {
    for await (const line of ByteQueue.lines(source, options)) lines.push(line);
  } catch (error) {
    lines.push({ error: error.name });
  }
  return lines;
}

const forAllAsync = (arbitraries, check) =>
  fc.assert(fc.asyncProperty(...arbitraries, check), {
    seed: 2026,
    numRuns: 600,
  });

const READERS = {
  readLine: (queue) => [queue.readLine() ?? []].flat(),
  readLines: (queue) => queue.readLines(),
};
for (const encoding of ["utf-8", "utf-16le", "latin1"]) {
  for (const [name, read] of Object.entries(READERS)) {
    Deno.test(`wherever the chunks are cut, ${name} yields the same lines in ${encoding}`, () => {
      forAll([anyText, anyCuts, anyOptions], (text, cuts, options) => {
        text = fit(`${text}\n`, encoding);
        const input = ENCODERS[encoding](text);
        let queue = new ByteQueue({ ...options, encoding });
        const lines = [];
        try {
          for (const chunk of cut(input, cuts)) {
            assertEquals(queue.write(chunk), chunk.length);
            for (let some; (some = read(queue)).length;) lines.push(...some);
            queue = queue.clone();
          }
          assertEquals(queue.length, 0);
        } catch (error) {
          lines.push({ error: error.name });
        }
        assertEquals(lines, linesOf(text, options, encoding));
      }, 600);
    });
  }

  Deno.test(`wherever the chunks are cut, lines yields the same in ${encoding}`, () =>
    forAllAsync(
      [anyText, anyCuts, anyOptions],
      async (text, cuts, options) => {
        text = fit(text.replace(/^\uFEFF+/, ""), encoding);
        const chunks = cut(ENCODERS[encoding](text), cuts);
        assertEquals(
          await seen(chunks, { ...options, encoding }),
          linesOf(text, options, encoding),
        );
      },
    ));

  Deno.test(`wherever the chunks are cut, lines yields the same for strings, whatever ${encoding} would do`, () =>
    forAllAsync(
      [anyText, anyCuts, anyOptions],
      async (text, cuts, options) =>
        assertEquals(
          await seen(cut(text, cuts), { ...options, encoding }),
          linesOf(text.replace(/^\uFEFF/, ""), options, "utf-8"),
        ),
    ));
}

for (const marked of ["utf-8", "utf-16le", "utf-16be"]) {
  Deno.test(`wherever the chunks are cut, lines drops the mark of ${marked}`, () =>
    forAllAsync(
      [anyText, anyCuts, anyOptions],
      async (text, cuts, options) => {
        const chunks = cut(ENCODERS[marked](`\uFEFF${text}`), cuts);
        assertEquals(
          await seen(chunks, { ...options, encoding: marked }),
          linesOf(text, options, marked),
        );
      },
    ));
}

Deno.test("wherever the chunks are cut, lines yields the same for broken bytes, under any maxLength", () => {
  const byte = fc.constantFrom(0, 10, 13, 0xef, 0xbb, 0xbf, 0xff, 0xfe, 0xd8);
  return forAllAsync(
    [fc.array(byte), anyCuts, anyOptions, fc.nat(9)],
    async (values, cuts, options, maxLength) => {
      const [input, all] = [bytes(...values), { ...options, maxLength }];
      assertEquals(await seen(cut(input, cuts), all), await seen(input, all));
    },
  );
});

Deno.test("wherever the chunks are cut, readUntil throws just when no delimiter can come in time", () => {
  const word = (minLength, maxLength) =>
    fc.string({ unit: fc.constantFrom("a", "b"), minLength, maxLength });
  forAll([word(0, 9), word(1, 4), fc.nat(6)], (text, end, maxLineLength) => {
    const queue = new ByteQueue({ maxLineLength });
    queue.write(text);
    const mayFit = range(0, maxLineLength + 1).some((i) =>
      end.startsWith(text.slice(i, i + end.length))
    );
    if (mayFit) {
      assertEquals(queue.readUntil(end)?.length ?? -1, text.indexOf(end));
    } else {
      assertRefuses(() => queue.readUntil(end), CapacityError);
      assertEquals(queue.peekText(), text);
    }
  }, 1000);
});

Deno.test("a line that is too long is refused after the good ones, as soon as that is known, and stays", () => {
  const queue = new ByteQueue({ maxLineLength: 3 });
  queue.write("a\nabc\r");
  assertEquals(queue.readLines(), ["a"]);
  assertEquals(queue.readLines(), []);
  queue.write("\nb\nabcd");
  assertEquals(queue.readLines(), ["abc", "b"]);
  for (const method of ["readLine", "readLines"]) {
    const error = assertRefuses(
      () => queue[method](),
      CapacityError,
      "3 bytes",
    );
    assertEquals(error.capacity, 3);
    assertEquals(queue.peekText(), "abcd");
  }
});

Deno.test("a line that is too long ends an endless source at 64 MiB", async () => {
  let given = 0;
  const chunk = new Uint8Array(2 ** 20);
  function* endless() {
    for (;; given++) yield chunk;
  }
  assertEquals(await seen(endless()), [{ error: "CapacityError" }]);
  assertEquals(given, 64);
});

function afterCr() {
  const queue = new ByteQueue({ lineEnds: "any" });
  queue.write("2\r");
  assertEquals(queue.readLine(), "2");
  return queue;
}

Deno.test("the LF after a line's CR reaches no reader", () => {
  const queue = afterCr();
  for (const chunk of ["", "\n", "\nb"]) queue.write(chunk);
  assertEquals(queue.readExactText(2), "\nb");
});

Deno.test("the LF after a line's CR is distinguished from what was put back", () => {
  const queue = afterCr();
  queue.unread("\nab");
  assertEquals(queue.readLine(), "");
  queue.write("\nc");
  assertEquals(queue.flushText(), "abc");
});

Deno.test("the LF after a line's CR is no longer expected after clear", () => {
  const queue = afterCr();
  queue.clear();
  queue.write("\n");
  assertEquals(queue.readLines(), [""]);
});

/** A stream that is not async iterable, and the record of its use. */
function streamOf(...chunks) {
  const log = [];
  const stream = new ReadableStream({
    pull(controller) {
      const chunk = chunks.shift();
      log.push(chunk);
      if (chunk instanceof Error) controller.error(chunk);
      else if (chunk === undefined) controller.close();
      else controller.enqueue(chunk);
    },
    cancel: () => void log.push("cancelled"),
  }, { highWaterMark: 0 });
  stream[Symbol.asyncIterator] = undefined;
  return { stream, log };
}

Deno.test("ByteQueue.lines reads a file with a mark and CRs", async () => {
  assertEquals(await seen(Buffer.from("\uFEFFid\rname\r")), ["id", "name"]);
});

Deno.test("ByteQueue.lines takes one chunk of any kind, or null", async () => {
  const { buffer } = bytes(97, 10, 98);
  for (const source of ["a\nb", buffer, new DataView(buffer)]) {
    assertEquals(await seen(source), ["a", "b"]);
  }
  assertEquals(await seen(null), []);
  assertEquals(await seen(""), []);
  assertEquals(await seen("\n"), [""]);
});

Deno.test("ByteQueue.lines looks for no mark in latin1", async () => {
  assertEquals(await seen(bytes(0xff, 0xfe), { encoding: "latin1" }), ["ÿþ"]);
});

Deno.test("ByteQueue.lines yields the good lines of windows-1252, and then names the bad one", async () => {
  const lines = ByteQueue.lines(Buffer.from("id\nKöln", "latin1"));
  assertEquals((await lines.next()).value, "id");
  await expect(lines.next()).rejects.toThrow(
    /line 2 is not valid utf-8.*option encoding/,
  );
});

Deno.test("ByteQueue.lines refuses UTF-16 unless it is named, in the right byte order", async () => {
  const marked = ENCODERS["utf-16be"]("\uFEFFa\nb");
  for (const encoding of [undefined, "utf-16le", "utf-16"]) {
    assertEquals(await seen(marked, { encoding }), [{ error: "TypeError" }]);
  }
});

Deno.test("ByteQueue.lines refuses a last line that ends in the middle of a character", async () => {
  assertEquals(await seen(bytes(97, 10, 0xe2, 0x82)), ["a", {
    error: "TypeError",
  }]);
});

Deno.test("ByteQueue.lines reads invalid bytes as U+FFFD if fatal is false", async () => {
  const options = { fatal: false };
  assertEquals(await seen(bytes(0xf6, 10, 0xe2), options), [
    "\uFFFD",
    "\uFFFD",
  ]);
  assertRefuses(
    () => ByteQueue.lines("", { fatal: "no" }),
    TypeError,
    "fatal",
  );
});

Deno.test("ByteQueue.lines finds an invalid byte deep in a large chunk", async () => {
  const good = range(0, 20_000).map(String);
  const input = Buffer.from(`${good.join("\n")}\nö\nlater\n`, "latin1");
  assertEquals(await seen(input), [...good, { error: "TypeError" }]);
});

Deno.test("ByteQueue.lines takes strings among bytes", async () => {
  const chunks = ["a", bytes(98, 0), "c"];
  assertEquals(await seen(chunks, { encoding: "utf-16le" }), ["abc"]);
  assertEquals(await seen([bytes(0xe2), "a"]), [{ error: "TypeError" }]);
});

Deno.test("ByteQueue.lines takes a chunk of any size, if its lines fit", async () => {
  const lines = range(0, 30_000).map((n) => `😀${n}`);
  for (const chunk of [lines.join("\r\n"), Buffer.from(lines.join("\r\n"))]) {
    for (const options of [{}, { maxLength: 10 }, { maxLineLength: 9 }]) {
      assertEquals(await seen(chunk, options), lines);
    }
  }
  assertEquals(await seen("a\nlong\n", { maxLength: 3 }), ["a", {
    error: "CapacityError",
  }]);
});

Deno.test("ByteQueue.lines reads only as lines are taken, and cancels when the loop is left", async () => {
  const { stream, log } = streamOf("\r", "b\nc\n", "d\n");
  const counts = [];
  for await (const line of ByteQueue.lines(stream)) {
    counts.push(log.length);
    if (line === "c") break;
  }
  assertEquals(counts, [1, 2, 2]);
  assertEquals(log.at(-1), "cancelled");
  assertEquals(stream.locked, false);
});

Deno.test("ByteQueue.lines closes a source that it has not begun to read", async () => {
  const { stream, log } = streamOf("a\n");
  const generator = (function* () {
    yield "a\n";
  })();
  for (const source of [stream, generator]) {
    const lines = ByteQueue.lines(source);
    await lines.return();
    assert((await lines.next()).done);
  }
  assertEquals(log, ["cancelled"]);
  assertEquals(generator.next().done, true);
});

Deno.test("ByteQueue.lines cancels the source at an error of its own, without reading on", async () => {
  const cases = [["b\nlong", "CapacityError"], [5, "TypeError"]];
  for (const [bad, error] of cases) {
    const { stream, log } = streamOf("a\n", bad, "c\n");
    const lines = await seen(stream, { maxLineLength: 3 });
    assertEquals(lines[0], "a");
    assertEquals(lines.at(-1), { error });
    assertEquals(log, ["a\n", bad, "cancelled"]);
    assertEquals(stream.locked, false);
  }
});

Deno.test("ByteQueue.lines yields the complete lines of a source that fails, then its error", async () => {
  const { stream } = streamOf("a\nb", "\nhalf", new Boom());
  assertEquals(await seen(stream), ["a", "b", { error: "Boom" }]);
  assert(!stream.locked);
});

Deno.test("ByteQueue.lines resolves calls that overlap in order", async () => {
  const lines = ByteQueue.lines(
    streamOf("a\nb\nc", "\nd\n", new Boom()).stream,
  );
  const first = lines.next();
  const late = first.then(() => lines.next());
  const calls = [first, ...range(0, 4).map(() => lines.next()), late];
  assertEquals(
    (await Promise.allSettled(calls)).map(({ value, reason }) =>
      reason?.name ?? value.value
    ),
    ["a", "b", "c", "d", "Boom", undefined],
  );
});

Deno.test("ByteQueue.lines reads any label of TextDecoder, as UTF-8 for its limit", async () => {
  const options = { encoding: "windows-1252" };
  assertEquals(await seen(bytes(0x80, 0xef), options), ["€ï"]);
  assertEquals(await seen([bytes(0xef), bytes(0xbb)], options), ["ï»"]);
  assertEquals(await seen(bytes(0x80), { encoding: "ASCII" }), ["\x80"]);
  assertEquals(
    await seen(bytes(0x80, 10, 0x80, 97), { ...options, maxLineLength: 3 }),
    ["€", { error: "CapacityError" }],
  );
});

Deno.test("ByteQueue.lines closes the source at once for a signal that has aborted", async () => {
  const { stream, log } = streamOf("a\n");
  const lines = ByteQueue.lines(stream, {
    signal: AbortSignal.abort(new Boom()),
  });
  assertEquals(log, ["cancelled"]);
  assertEquals(stream.locked, false);
  await expect(lines.next()).rejects.toThrow(Boom);
});

Deno.test("ByteQueue.lines drops the lines of a source that has ended, at an abort", async () => {
  const controller = new AbortController();
  const lines = ByteQueue.lines("a\nb\nc", { signal: controller.signal });
  await lines.next();
  controller.abort(new Boom());
  await expect(lines.next()).rejects.toThrow(Boom);
});

Deno.test("ByteQueue.lines is closed by await using", async () => {
  const { stream, log } = streamOf("a\nb\n");
  {
    await using lines = ByteQueue.lines(stream);
    assertEquals((await lines.next()).value, "a");
  }
  assertEquals(log.at(-1), "cancelled");
  assertEquals(stream.locked, false);
});

Deno.test("ByteQueue.lines runs a generator's finally block before the loop is left, and ignores its error", async () => {
  const log = [];
  async function* generate() {
    try {
      yield "a\n";
    } finally {
      boom(log.push("closed"));
    }
  }
  for await (const line of ByteQueue.lines(generate())) {
    if (log.push(line)) break;
  }
  assertEquals(log, ["a", "closed"]);
});

Deno.test("ByteQueue.lines names the remedy for a Response or a Blob, and a bad label or signal", () => {
  const cases = [
    [[new Response("a")], ".body"],
    [[new Blob(["a"])], ".stream()"],
    [["a", { encoding: "klingon" }], '"klingon"'],
    [["a", { signal: new AbortController() }], "AbortSignal"],
  ];
  for (const [args, text] of cases) {
    assertRefuses(() => ByteQueue.lines(...args), TypeError, text);
  }
  assertRefuses(() => new ByteQueue({ encoding: "shift_jis" }), TypeError);
});

Deno.test("ByteQueue.lines refuses a bad source or option before it reads", async () => {
  for (const source of [undefined, 5, {}, new Response("a")]) {
    assertRefuses(() => ByteQueue.lines(source), TypeError, "source must be");
  }
  const { stream, log } = streamOf("a");
  const cases = [
    [{ lineEnds: "cr" }, TypeError],
    [{ limit: 1 }, TypeError],
    [{ maxLineLength: null }, TypeError],
    [{ maxLineLength: -1 }, RangeError],
  ];
  for (const [options, Class] of cases) {
    assertRefuses(() => ByteQueue.lines(stream, options), Class);
    assertRefuses(() => new ByteQueue(options), Class);
  }
  assertEquals(log, []);
  stream.getReader();
  await expect(ByteQueue.lines(stream).next()).rejects.toThrow("locked");
});

Deno.test("bytes that look like a CR across two UTF-16 units count as text", () => {
  const queue = new ByteQueue({ encoding: "utf-16le", maxLineLength: 2 });
  queue.write(Uint8Array.of(0x41, 0x0d, 0));
  assertRefuses(() => queue.readLine(), CapacityError);
});

Deno.test("U+FFFE begins a line like any other character, except in UTF-16", async () => {
  assertEquals(await seen(Uint8Array.of(0xef, 0xbf, 0xbe, 0x61)), ["\uFFFEa"]);
  assertEquals(await seen("\uFFFEa", { encoding: "utf-16le" }), ["\uFFFEa"]);
});

Deno.test("lines refuses initialCapacity, as any option that it does not have", () => {
  const options = { initialCapacity: 9 };
  assertRefuses(
    () => ByteQueue.lines("", options),
    TypeError,
    "initialCapacity",
  );
});

Deno.test("a line of several blocks is whole, wherever its CRLF is cut", async () => {
  for (const length of [4094, 4095, 4096, 10_000]) {
    const line = range(0, length).map((i) => i % 10).join("");
    const chunks = [...`${line}\r\n${line}`];
    assertEquals(await seen(chunks, { lineEnds: "lf" }), [line, line]);
  }
});
