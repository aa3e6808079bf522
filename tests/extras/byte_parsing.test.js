// However the input is cut and wherever the storage wraps, ByteQueue's lines, frames
// and text are what TextDecoder and DataView return for the whole input.

import { assert, assertEquals } from "@std/assert";
import { Buffer } from "node:buffer";
import * as fc from "fast-check";
import { ByteQueue, CapacityError, TypedArrayDeque } from "../../mod.ts";
import { bytes, layOut } from "../support/byte_helpers.js";
import { anyCalls, assertRefuses, forAll, range } from "../support/helpers.js";

const encodings = fc.constantFrom("utf-8", "utf-16le", "latin1");
// Line ends in each encoding, and whole, cut and invalid characters.
const input = fc.array(
  fc.constantFrom(
    ...[
      "0a",
      "0d",
      "0d0a",
      "0a00",
      "0d000a00",
      "00",
      "41",
      "e282ac",
      "e282",
      "f09f9880",
    ],
    ...[
      "f09f98",
      "80",
      "c3",
      "eda080",
      "ff",
      "efbbbf",
      "3dd800de",
      "3dd8",
      "00dc",
      "000a",
    ],
  ),
  { maxLength: 24, size: "max" },
).map((parts) => Buffer.from(parts.join(""), "hex"));
const sizes = fc.array(fc.integer({ min: 1, max: 9 }), { minLength: 1 });

const decode = (all, encoding) =>
  encoding === "latin1"
    ? all.toString("latin1")
    : new TextDecoder(encoding, { ignoreBOM: true }).decode(all);

/** Writes `all` in chunks of `sizes`, from slot `start` on, and calls `step` after each. */
function feed(all, sizes, start, encoding, step) {
  const queue = layOut(16, start, [...all.subarray(0, 1)], encoding);
  for (let at = 1, i = 0; at <= all.length; i++) {
    queue.write(all.subarray(at, at += sizes[i % sizes.length]));
    step(queue, i);
  }
  return queue;
}

Deno.test("lines are those of the whole text", () => {
  forAll(
    [input, sizes, fc.nat(15), encodings, fc.boolean()],
    (all, sizes, start, encoding, singly) => {
      const lines = [];
      const queue = feed(all, sizes, start, encoding, (queue) => {
        if (!singly) return lines.push(...queue.readLines());
        for (let line; (line = queue.readLine()) !== undefined;) {
          lines.push(line);
        }
      });
      assertEquals(
        [...lines, queue.flushText()],
        decode(all, encoding).split(/\r?\n/),
      );
      assertEquals(queue.length, 0);
    },
    2000,
  );
});

Deno.test("text does not depend on where writes and reads are cut", () => {
  forAll(
    [input, sizes, fc.nat(15), encodings, sizes],
    (all, sizes, start, encoding, limits) => {
      let text = "";
      const read = (queue, i) => {
        const [limit, before] = [limits[i % limits.length] % 5, queue.length];
        const peeked = queue.peekText(limit);
        assertEquals(queue.readText(limit), peeked);
        assert(before - queue.length <= limit);
        text += peeked;
      };
      const queue = feed(all, sizes, start, encoding, read);
      for (const i of range(0, 20)) read(queue, i);
      assertEquals(text + queue.clone().flushText(), decode(all, encoding));
    },
    3000,
  );
});

Deno.test("delimited pieces are those of a split", () => {
  const letters = (minLength, maxLength) =>
    fc.string({
      unit: fc.constantFrom("a", "b"),
      minLength,
      maxLength,
      size: "max",
    });
  forAll(
    [letters(0, 60), letters(1, 6), sizes, fc.nat(15), encodings],
    (text, delimiter, sizes, start, encoding) => {
      const pieces = [];
      const queue = feed(
        Buffer.from(text, encoding),
        sizes,
        start,
        encoding,
        (queue) => {
          for (let piece; (piece = queue.readUntil(delimiter));) {
            pieces.push(Buffer.from(piece).toString(encoding));
          }
        },
      );
      assertEquals([...pieces, queue.flushText()], text.split(delimiter));
    },
    1000,
  );
});

Deno.test("frames come out whole, as copies or as views", () => {
  const frames = fc.array(fc.array(fc.nat(255), { maxLength: 12 }));
  forAll(
    [frames, sizes, fc.nat(15), fc.boolean()],
    (sent, sizes, start, asViews) => {
      const all = Buffer.from(
        sent.flatMap((frame) => [frame.length, 0, ...frame]),
      );
      const received = [];
      feed(all, sizes, start, undefined, (queue) => {
        for (let size; (size = queue.getUint16(0, true) + 2) <= queue.length;) {
          const frame = asViews ? queue.peekView(size) : queue.readExact(size);
          if (asViews) queue.skip(size);
          received.push([...frame.subarray(2)]);
        }
        assertEquals(queue.readExact(queue.length + 1), undefined);
      });
      assertEquals(received, sent);
    },
    500,
  );
});

Deno.test("the number readers are DataView's, wherever the bytes wrap", () => {
  const values = range(0, 10).map((i) => 0x81 + i * 7);
  const view = new DataView(bytes(...values).buffer);
  const kinds =
    "Int8 Uint8 Int16 Uint16 Int32 Uint32 BigInt64 BigUint64 Float32 Float64";
  for (const name of kinds.split(" ").map((kind) => `get${kind}`)) {
    const size = name.match(/\d+/) / 8;
    for (const start of range(0, 11)) {
      const queue = layOut(11, start, values);
      for (const index of [undefined, 1.5, Infinity, ...range(-2, 12)]) {
        const isMissing = index < 0 || index + size > 10;
        for (const little of [undefined, true]) {
          assertEquals(
            queue[name](index, little),
            isMissing ? undefined : view[name](index, little),
          );
        }
      }
      assertEquals([...queue], values);
    }
  }
});

Deno.test("remembering failed searches never changes a result", () => {
  // Only a long stretch without a match is remembered.
  const chunk = fc.oneof(
    fc.uint8Array({ maxLength: 6, max: 1 }),
    fc.nat(400).map((length) => new Uint8Array(length)),
  );
  const place = fc.oneof(fc.nat(9), fc.nat(900));
  const pattern = fc.oneof(
    fc.constantFrom("\u0101", "\u0001\u0100", bytes(1, 1), bytes(1, 0, 1), 1),
    fc.uint8Array({ minLength: 1, maxLength: 5, max: 1 }),
  );
  const calls = anyCalls({
    write: [chunk],
    unread: [chunk],
    skip: [place],
    peekView: [place],
    scribble: [place],
    indexOf: [pattern, place],
  });
  forAll([calls], (calls) => {
    const queue = new ByteQueue({ encoding: "utf-16le" });
    let view = [];
    for (const [method, ...args] of calls) {
      if (method === "scribble") {
        for (const i of [0, 1]) view[args[0] + i] ^= 1;
      } else if (method === "peekView") view = queue.peekView(...args);
      else queue[method](...args);
      if (/write|unread/.test(method) && args[0].length > 0) view = [];
      const held = queue.peek();
      const cases = [
        ["\u0101", 0],
        [bytes(1, 1), 0],
        ...method === "indexOf" ? [args] : [],
      ];
      for (const [wanted, from] of cases) {
        const isText = typeof wanted === "string";
        const needle = isText
          ? Buffer.from(wanted, "utf16le")
          : wanted === 1
          ? [1]
          : wanted;
        const expected = held.findIndex((_, i) =>
          i >= from && !(isText && i % 2) &&
          needle.every((byte, k) => held[i + k] === byte)
        );
        assertEquals(queue.indexOf(wanted, from), expected);
      }
    }
  }, 500);
});

Deno.test("readExactText takes a field whole, and decodes it on its own", () => {
  const queue = layOut(4, 3, [0x61, 0xc3]);
  assertEquals(queue.readExactText(3), undefined);
  assertEquals(queue.length, 2);
  assertRefuses(() => queue.readExactText(3, "hex"), TypeError);
  assertRefuses(() => queue.readExactText(), TypeError);
  assertRefuses(() => queue.readExactText(-1), RangeError);
  assertEquals(queue.clone().readExactText(2, "latin1"), "aÃ");
  assertEquals(queue.readExactText(2), "a\uFFFD");
  assertEquals(queue.length, 0);
  queue.write("é");
  assertEquals([0, 1, 1].map((count) => queue.readExactText(count)), [
    "",
    "\uFFFD",
    "\uFFFD",
  ]);
});

Deno.test("an endless line ends in CapacityError, with its bytes queued", () => {
  const queue = new ByteQueue({ maxLength: 100 });
  assertRefuses(() => {
    while (queue.readLine() === undefined) queue.write("0123456789");
  }, CapacityError);
  assertEquals(queue.flushText(), "0123456789".repeat(10));
});

Deno.test("in UTF-16 a string is not found inside two characters", () => {
  const queue = new ByteQueue({ encoding: "UTF-16LE" });
  queue.write("“一” x");
  assertEquals(queue.indexOf(" "), 6);
  assertEquals(queue.indexOf(bytes(0x20, 0)), 1);
});

Deno.test("an encoding is named per call, in any spelling", () => {
  const queue = new ByteQueue({ encoding: "utf8" });
  assertEquals(queue.write("é", "Latin-1"), 1);
  assertEquals(queue.unread("é", "utf16le"), 2);
  assertEquals(queue.readText(2, "UTF16LE"), "é");
  assertEquals(queue.peekText(1, "latin1"), "é");
  const cases = [["write", "ff"], ["unread", "ff"], [
    "readText",
    1,
  ], ["peekText", 1]];
  for (const [method, first] of cases) {
    assertRefuses(() => queue[method](first, "hex"), TypeError, '"hex"');
  }
  assertRefuses(() => queue.write("a", "buffer"), TypeError);
  queue.write("ab");
  queue.write(bytes(99), "buffer");
  assertEquals([...queue], [0xe9, 97, 98, 99]);
});

Deno.test("Node's names for latin1 work, and bytes need no encoding", () => {
  const queue = new ByteQueue();
  queue.write("GET", "ascii");
  queue.write("é", "binary");
  for (const name of ["binary", "hex"]) queue.write(bytes(1), name);
  queue.unread(bytes(2), "base64");
  assertEquals([...queue], [2, 71, 69, 84, 0xe9, 1, 1]);
});

Deno.test("a view outlasts a write of no bytes", () => {
  for (const method of ["write", "unread"]) {
    for (const length of [3, 3000]) {
      const queue = new ByteQueue();
      queue.write("a".repeat(length));
      const view = queue.peekView();
      queue[method]("");
      assertEquals(queue.indexOf(10), -1);
      view[1] = 10;
      assertEquals(queue.indexOf(10), 1);
    }
  }
});

Deno.test("a chunk may be a buffer, a DataView, or a view of the queue itself", () => {
  const queue = new ByteQueue();
  const { buffer } = bytes(1, 2, 3);
  queue.write(buffer);
  queue.unread(new DataView(buffer, 1, 1));
  queue.write(new SharedArrayBuffer(1));
  assertEquals([...queue], [2, 1, 2, 3, 0]);

  const ring = layOut(6, 0, [1, 2, 3, 4, 5]);
  const view = ring.peekView(4);
  ring.skip(4);
  ring.write(view);
  assertEquals([...ring], [5, 1, 2, 3, 4]);
  const other = layOut(6, 0, [1, 2, 3, 4, 5]);
  const front = other.peekView(3);
  other.skip(4);
  other.unread(front);
  assertEquals([...other], [1, 2, 3, 5]);
});

Deno.test("peekView shares the storage, and clone does not", () => {
  class Input extends ByteQueue {}
  const queue = new Input({ encoding: "latin1", maxLength: 2 });
  queue.write("éa");
  const copy = queue.clone();
  queue.peekView()[1]++;
  assertRefuses(() => copy.write("c"), CapacityError);
  assertEquals(queue.flushText(), "éb");
  assertEquals(copy.flushText(), "éa");
  assertEquals(copy.constructor, Input);
});

Deno.test("a bad delimiter or count takes nothing", () => {
  const queue = layOut(2, 0, [1]);
  const cases = [
    ["readUntil", ""],
    ["readUntil", bytes()],
    ["readUntil", 256],
    ["readExact", -1],
    ["peekView", 0.5],
  ];
  for (const [method, bad] of cases) {
    assertRefuses(() => queue[method](bad), RangeError);
  }
  assertRefuses(() => queue.readUntil(), TypeError);
  assertRefuses(() => queue.readExact(), TypeError);
  assertEquals(queue.readExact(Infinity), undefined);
  assertEquals(queue.readExact(0), bytes());
  assertEquals([...queue], [1]);
});

Deno.test("a transferred buffer is an error, and is not silently ignored", () => {
  const transfer = (
    view,
  ) => (structuredClone(view.buffer, { transfer: [view.buffer] }), view);
  const queue = layOut(2, 0, [1]);
  const gone = transfer(bytes(1));
  const chunks = [
    gone,
    gone.buffer,
    transfer(new DataView(new ArrayBuffer(1))),
  ];
  for (const chunk of chunks) {
    assertRefuses(() => queue.write(chunk), TypeError, "transferred");
  }
  transfer(queue.peekView());
  const ring = new TypedArrayDeque(Uint8Array, 4);
  ring.push(1, 2);
  transfer(ring.asSlices()[0]);
  const uses = [
    () => queue.write("a"),
    () => queue.read(),
    () => ring.pushBack(1),
    () => ring.write(bytes(1)),
    () => queue.at(0),
    () => [...queue],
    () => ring.resize(8),
    () => ring.read(bytes(0)),
    () => ring.front,
    () => ring.back,
    () => [...ring],
    ...["toArray", "asSlices", "clone", "shift", "pop"].map((method) => () =>
      ring[method]()
    ),
  ];
  for (const use of uses) {
    assertRefuses(use, TypeError, "transferred");
  }
  assertEquals(ring.length, 2);
  assertEquals(ring.capacity, 4);
});

Deno.test("large chunks keep their order, wherever the last one ended", () => {
  const sizes = fc.tuple(fc.integer({ min: 900, max: 2100 }), fc.nat(2500));
  forAll([fc.array(sizes)], (steps) => {
    const queue = new ByteQueue({ initialCapacity: 4096 });
    let [written, read] = [0, 0];
    for (const [size, count] of steps) {
      queue.write(new Uint8Array(size).map(() => written++ % 251));
      assert(queue.read(count).every((byte) => byte === read++ % 251));
    }
    assertEquals(queue.length, written - read);
  });
});

Deno.test("write() joins the halves of a character that two strings cut", () => {
  const queue = new ByteQueue();
  assertEquals(queue.write("a\uD83D"), 1);
  assertEquals(queue.readText(), "a");
  assertEquals(queue.write("\uDE00"), 4);
  assertEquals(queue.readText(), "😀");
});

Deno.test("half a character that is never completed reads as U+FFFD", () => {
  const queue = new ByteQueue();
  queue.write("\uD83D");
  queue.write(bytes(97));
  queue.write("\uD83D");
  assertEquals(queue.clone().flushText(), "\uFFFDa\uFFFD");
  queue.clear();
  assertEquals(queue.flushText(), "");
});
