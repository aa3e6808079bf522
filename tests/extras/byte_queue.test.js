import { assertEquals, assertNotEquals } from "@std/assert";
import { Buffer } from "node:buffer";
import * as fc from "fast-check";
import { ByteQueue, CapacityError } from "../../mod.ts";
import { bytes, layOut } from "../support/byte_helpers.js";
import {
  anyCalls,
  anyIndex,
  assertRefuses,
  forAll,
  outcome,
  range,
  spans,
} from "../support/helpers.js";

function modelOf(array, maxLength = Infinity) {
  const add = (method) => (chunk) => {
    if (array.length + chunk.length > maxLength) {
      throw new CapacityError("", maxLength);
    }
    array[method](...chunk);
    return chunk.length;
  };
  return {
    write: add("push"),
    unread: add("unshift"),
    read: (count = Infinity) => bytes(...array.splice(0, count)),
    peek: (count) => bytes(...array.slice(0, count)),
    slice: (start, end) => bytes(...array.slice(start, end)),
    skip: (count) => array.splice(0, count).length,
    at: (index) => array.at(index),
    clear: () => void array.splice(0),
    shrinkToFit() {},
    indexOf(pattern, from) {
      const start = array.length - array.slice(from).length;
      return Buffer.from(array).indexOf(pattern, start);
    },
  };
}

function assertAgrees(queue, array, call, maxLength) {
  assertEquals(
    outcome(queue, call),
    outcome(modelOf(array, maxLength), call),
    call[0],
  );
  assertEquals([...queue], array, call[0]);
}

Deno.test("ByteQueue agrees with an array in every small layout", () => {
  const indexes = [undefined, ...range(-7, 8)];
  const patterns = [
    0,
    1,
    2,
    bytes(),
    bytes(1, 2),
    bytes(2, 1, 1),
    bytes(1, 1, 3),
    bytes(3, 1),
  ];
  const calls = [
    ...range(0, 8).flatMap((
      n,
    ) => [["read", n], ["peek", n], ["skip", n], [
      "write",
      bytes(...range(9, 9 + n)),
    ], ["unread", bytes(...range(9, 9 + n))]]),
    ...indexes.flatMap((
      i,
    ) => [
      ["at", i],
      ...indexes.map((j) => ["slice", i, j]),
      ...patterns.map((pattern) => ["indexOf", pattern, i]),
    ]),
    ["read"],
    ["peek"],
    ["clear"],
    ["shrinkToFit"],
  ];
  for (const capacity of range(0, 7)) {
    for (const { start, length } of spans(capacity)) {
      const values = [1, 2, 1, 1, 1, 3].slice(0, length);
      for (const call of calls) {
        assertAgrees(layOut(capacity, start, values), [...values], call);
      }
      for (const [at, from] of [[0, 0], [1, 1], [3, 0], [-1, -2]]) {
        const target = bytes(7, 7, 7);
        const copied = values.slice(from, -1).slice(
          0,
          3 - (at < 0 ? at + 3 : at),
        );
        assertEquals(
          layOut(capacity, start, values).copyTo(target, at, from, -1),
          copied.length,
        );
        assertEquals(
          [...target],
          [7, 7, 7].toSpliced(at, copied.length, ...copied),
        );
      }
    }
  }
});

Deno.test("ByteQueue agrees with an array under random calls, behind a Proxy", () => {
  const chunk = fc.uint8Array({ maxLength: 90, max: 3, size: "max" });
  const calls = anyCalls({
    write: [chunk],
    unread: [chunk],
    read: [fc.nat(70)],
    skip: [fc.nat(20)],
    slice: [anyIndex, anyIndex],
    at: [anyIndex],
    shrinkToFit: [],
    indexOf: [fc.uint8Array({ maxLength: 4, max: 3 }), anyIndex],
  });
  forAll([calls], (calls) => {
    const [queue, array] = [
      new Proxy(new ByteQueue({ maxLength: 300 }), {}),
      [],
    ];
    for (const call of calls) assertAgrees(queue, array, call, 300);
  });
});

Deno.test("ByteQueue finds each byte value at each position, among any other", () => {
  for (const byte of range(0, 256)) {
    for (const other of [byte ^ 1, byte ^ 128, byte ^ 255]) {
      const queue = new ByteQueue();
      for (const index of range(0, 10)) {
        queue.unread(bytes(index === 0 ? byte : other));
        queue.write(bytes(other));
        assertEquals(queue.indexOf(byte), index);
        assertEquals(queue.indexOf(byte, index + 1), -1);
      }
    }
  }
});

Deno.test("ByteQueue shares no memory with what goes in or comes out", () => {
  const queue = new ByteQueue();
  const chunk = Buffer.from("xabc").subarray(1);
  queue.write(chunk);
  for (const shared of [chunk, queue.peek(), queue.slice()]) shared.fill(0);
  assertEquals(queue.readText(), "abc");
});

Deno.test("ByteQueue refuses bad arguments and loses nothing", () => {
  const optionSets = [null, { size: 1 }, { encoding: "hex" }, {
    encoding: "toString",
  }];
  for (const options of optionSets) {
    assertRefuses(() => new ByteQueue(options), TypeError);
  }
  const optionsCases = [{ maxLength: 2 ** 31 }, {
    initialCapacity: 2,
    maxLength: 1,
  }];
  for (const options of optionsCases) {
    assertRefuses(() => new ByteQueue(options), RangeError);
  }
  const queue = layOut(2, 0, [1], "latin1");
  const cases = [
    ["write", [1]],
    ["unread", new Int8Array(1)],
    ["indexOf", null],
    ["copyTo", []],
    ["skip"],
    ["read", "1"],
    ["stream", { size: 1 }],
  ];
  for (const [method, ...args] of cases) {
    assertRefuses(() => queue[method](...args), TypeError);
  }
  const methodCases = [
    ["read", -1],
    ["readText", NaN],
    ["indexOf", 256],
    ["copyTo", bytes(), 1],
    ["write", "a\u0100"],
    ["stream", { highWaterMark: -1 }],
  ];
  for (const [method, ...args] of methodCases) {
    assertRefuses(() => queue[method](...args), RangeError);
  }
  assertEquals([...queue], [1]);
});

Deno.test("ByteQueue behaves as a built-in", () => {
  assertEquals(Deno.inspect(layOut(2, 1, [1, 2])), "ByteQueue(2) [ 1, 2 ]");
  assertEquals(JSON.stringify(layOut(2, 1, [1, 2])), "[1,2]");
  assertNotEquals(layOut(2, 0, [1]), layOut(2, 0, [2]));
});

const UNICODE = "\uFEFFa\u0080\u07FF\u0800€\uD7FF\uFEFF😀\u{10000}\u{10FFFF}z";
const CASES = [["utf-8", UNICODE], ["utf-16le", UNICODE], [
  "latin1",
  "a\u0080\u009Féÿ",
]];
for (const [encoding, text] of CASES) {
  Deno.test(`ByteQueue's text comes back whole in ${encoding}, wherever it is cut`, () => {
    const encoded = [...Buffer.from(text, encoding)];
    for (const cut of range(0, encoded.length + 1)) {
      const whole = [...text].filter((_, i, all) =>
        Buffer.byteLength(all.slice(0, i + 1).join(""), encoding) <= cut
      ).join("");
      const arriving = layOut(64, 55, encoded.slice(0, cut), encoding);
      assertEquals(arriving.peekText(), whole);
      assertEquals(arriving.readText(), whole);
      arriving.write(bytes(...encoded.slice(cut)));
      assertEquals(whole + arriving.readText(), text);

      const complete = new ByteQueue({ encoding });
      assertEquals(complete.write(text), encoded.length);
      assertEquals([...complete], encoded);
      assertEquals(
        complete.indexOf(text.slice(-1)),
        Buffer.byteLength(text.slice(0, -1), encoding),
      );
      assertEquals(complete.readText(cut), whole);
    }
  });
}

Deno.test("ByteQueue's text reads long latin1 text", () => {
  const queue = new ByteQueue({ encoding: "latin1" });
  queue.write("aÿb".repeat(100_000));
  assertEquals(queue.readText(), "aÿb".repeat(100_000));
});

Deno.test("ByteQueue's text decodes invalid bytes as TextDecoder does, however they are cut", () => {
  const tricky = fc.constantFrom(
    0,
    0x41,
    0x80,
    0x8f,
    0x90,
    0x9f,
    0xa0,
    0xbf,
    0xc0,
    0xc1,
    0xc2,
    0xd8,
    0xdb,
    0xdc,
    0xdf,
    0xe0,
    0xe1,
    0xed,
    0xf0,
    0xf4,
    0xf5,
  );
  forAll([
    fc.constantFrom("utf-8", "utf-16le"),
    fc.array(tricky, { maxLength: 30, size: "max" }),
    fc.integer({ min: 4, max: 7 }),
  ], (encoding, values, limit) => {
    const decoder = new TextDecoder(encoding, { ignoreBOM: true });
    const [byByte, byLimit] = [
      new ByteQueue({ encoding }),
      layOut(32, 20, values, encoding),
    ];
    const text = decoder.decode(bytes(...values));
    const parts = values.map((
      value,
    ) => (byByte.write(bytes(value)), byByte.readText()));
    assertEquals(parts.join("") + byByte.flushText(), text);
    const limited = values.map(() => byLimit.readText(limit));
    assertEquals(byLimit.length < 4, true);
    assertEquals(limited.join("") + byLimit.flushText(), text);
  }, 2000);
});

Deno.test("copyTo a view of the queue's own bytes moves them, as Buffer's copy does", () => {
  for (const length of [4, 100]) {
    const [queue, bytes] = [new ByteQueue(), Uint8Array.from(range(0, length))];
    queue.write(bytes);
    queue.copyTo(queue.peekView(), 1);
    assertEquals(queue.peek(), bytes.copyWithin(1, 0));
  }
});

Deno.test("an encoding may be given as { encoding }", () => {
  const [queue, latin1] = [new ByteQueue(), { encoding: "latin1" }];
  assertEquals(queue.write("é", latin1), 1);
  assertEquals(queue.unread("ü", latin1), 1);
  assertEquals(queue.peekText(2, latin1), "üé");
  assertEquals(queue.readExactText(1, latin1), "ü");
  assertEquals(queue.readText(1, latin1), "é");
  assertRefuses(() => queue.write("é", { encoding: "hex" }), TypeError);
  assertEquals(queue.length, 0);
  assertEquals(queue.write("é", {}), 2);
});

Deno.test("the bytes that were read can be transferred", () => {
  const input = new ByteQueue();
  input.write("hi!");
  const bytes = input.read(2);
  const sent = structuredClone(bytes, { transfer: [bytes.buffer] });
  assertEquals([...sent], [104, 105]);
  assertEquals(input.readText(), "!");
});
