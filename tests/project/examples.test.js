import { assertEquals, assertThrows } from "@std/assert";
import { expect } from "@std/expect";
import { FakeTime } from "@std/testing/time";
import * as fc from "fast-check";
import { byteLog } from "../../examples/byte_log.ts";
import { frames } from "../../examples/frames.ts";
import { lastBytes } from "../../examples/last_bytes.ts";
import { movingAverage } from "../../examples/moving_average.ts";
import { rateLimiter } from "../../examples/rate_limiter.ts";
import { touch } from "../../examples/recent.ts";
import { shortLines } from "../../examples/skip_long_lines.ts";
import { lastLines } from "../../examples/tail.ts";
import { windowMax } from "../../examples/window_max.ts";
import { ByteQueue, cappedArray } from "../../mod.ts";
import { forAll, range } from "../support/helpers.js";

Deno.test("the example tail keeps the last lines byte for byte, however the input is cut", async () => {
  const CASES = [
    ["a\nb\nc\n", 2, "b\nc\n"],
    ["a\r\nb\r\nc", 2, "b\r\nc"],
    ["\xff\n\xe9\xfe\n", 1, "\xe9\xfe\n"],
    ["a\n\n\n", 2, "\n\n"],
    ["a\nb", 9, "a\nb"],
    ["a\nb", 0, ""],
    ["", 3, ""],
  ];
  for (const [text, count, expected] of CASES) {
    const bytes = Uint8Array.from(text, (char) => char.charCodeAt(0));
    for (const cut of range(0, bytes.length + 1)) {
      const pieces = await lastLines(
        [bytes.slice(0, cut), bytes.slice(cut)],
        count,
      );
      assertEquals(
        String.fromCharCode(...pieces.flatMap((piece) => [...piece])),
        expected,
      );
    }
  }
});

Deno.test("the example windowMax agrees with a search of each window", () => {
  forAll(
    [
      fc.array(fc.constantFrom(NaN, ...range(0, 9))),
      fc.integer({ min: 1, max: 5 }),
    ],
    (values, size) => {
      assertEquals(
        values.map(windowMax(size)),
        values.map((_, i) => Math.max(...values.slice(0, i + 1).slice(-size))),
      );
    },
  );
});

Deno.test("the example movingAverage returns the mean, and recovers from a huge sample", () => {
  assertEquals([2, 4, 6, 8, 10].map(movingAverage(3)), [2, 3, 4, 6, 8]);
  assertEquals([1e300, 1, 1, 1].map(movingAverage(2)).at(-1), 1);
  for (const odd of [1e17, NaN, Infinity]) {
    for (const before of range(0, 5)) {
      const samples = [...range(0, before), odd, 1, 1, 1, 1];
      assertEquals(samples.map(movingAverage(4)).at(-1), 1);
    }
  }
});

Deno.test("the example frames finds each frame, however the stream is cut", async () => {
  const bytes = Uint8Array.of(0, 0, 0, 2, 7, 8, 0, 0, 0, 0, 0, 0, 0, 1, 9);
  for (const cut of range(0, bytes.length)) {
    assertEquals(
      await Array.fromAsync(
        frames([bytes.slice(0, cut), bytes.slice(cut)]),
        (frame) => [...frame],
      ),
      [[7, 8], [], [9]],
    );
  }
  await expect(Array.fromAsync(frames([bytes.slice(0, 5)]))).rejects.toThrow(
    "inside a frame",
  );
});

Deno.test("the example frames refuses a length at its header, and takes legal ones in any chunk", async () => {
  function* endless() {
    yield Uint8Array.of(0, 0, 0, 0, 255, 255, 255, 255);
    throw new Error("It read on");
  }
  const iterator = frames(endless());
  assertEquals((await iterator.next()).value.length, 0);
  await expect(iterator.next()).rejects.toThrow("4294967295 bytes is over");
  const chunk = new Uint8Array(2 * (2 ** 24 + 4));
  chunk[0] = chunk[2 ** 24 + 4] = 1;
  assertEquals(
    await Array.fromAsync(frames([chunk]), ({ length }) => length),
    [2 ** 24, 2 ** 24],
  );
});

Deno.test("the example rateLimiter pays no heed to a change of the date", () => {
  using time = new FakeTime();
  const mayCall = rateLimiter(1, 60_000);
  assertEquals(mayCall(), true);
  time.tick(3_600_000);
  assertEquals(mayCall(), false);
});

Deno.test("the example rateLimiter allows a call once an earlier one is a whole period old", () => {
  assertEquals(
    [0, 400, 800, 999, 1000, 1399, 1400, 9000].map(rateLimiter(2, 1000)),
    [true, true, false, false, true, false, true, true],
  );
});

Deno.test("the example rateLimiter refuses a time that would never expire", () => {
  const mayCall = rateLimiter(1, 1000);
  assertThrows(() => mayCall(NaN), RangeError);
  assertEquals(mayCall(0), true);
});

Deno.test("the example byteLog keeps the latest lines that fit, counting bytes", () => {
  const log = byteLog(6);
  assertEquals(
    ["a", "b", "c", "€", "too long", "d"].map((
      line,
    ) => (log.add(line), log.text())),
    ["a\n", "a\nb\n", "a\nb\nc\n", "c\n€\n", "c\n€\n", "€\nd\n"],
  );
});

Deno.test("the example shortLines yields what lines does, and reports the rest, however the input is cut", async () => {
  for (const first of ["\uFEFF€€\n", "😀\r", "\uFEFF\uFEFF\n"]) {
    for (const last of ["end", "too long", ""]) {
      const bytes = new TextEncoder().encode(
        `${first}far too long\r\n\n123456\r\nb\r€€a\r${last}`,
      );
      const all = await Array.fromAsync(ByteQueue.lines(bytes));
      const isLong = (line) => new Blob([line]).size > 6;
      for (const size of range(1, bytes.length + 1)) {
        const chunks = range(0, bytes.length).map((i) =>
          bytes.subarray(i * size, (i + 1) * size)
        );
        const skipped = [];
        const lines = shortLines(chunks, 6, (n) => skipped.push(all[n - 1]));
        assertEquals(
          await Array.fromAsync(lines),
          all.filter((line) => !isLong(line)),
        );
        assertEquals(skipped, all.filter(isLong));
      }
    }
  }
});

Deno.test("the example lastBytes keeps the complete characters that fit, however they are written", () => {
  const text = "aé€😀b";
  for (const maxBytes of range(0, 13)) {
    const [whole, byByte] = [lastBytes(maxBytes), lastBytes(maxBytes)];
    whole.add(text);
    for (const byte of new TextEncoder().encode(text)) {
      byByte.add(Uint8Array.of(byte));
    }
    const expected = [...text, ""].map((_, i) => [...text].slice(i).join(""))
      .find((end) => new Blob([end]).size <= maxBytes);
    assertEquals(whole.text(), expected);
    assertEquals(byByte.text(), expected);
  }
});

Deno.test("the example touch keeps the newest items, once each", () => {
  const recent = cappedArray(3);
  for (const item of "abacd") touch(recent, item);
  assertEquals(recent.join(""), "dca");
});
