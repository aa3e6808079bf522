/** @jest-environment jsdom */

const { BoundedMap, BoundedSet, ByteQueue, Deque } = require("@ringlet/deque");

test("a failing toEqual shows the items", () => {
  expect(() => expect(new Deque(["left"])).toEqual(new Deque(["right"])))
    .toThrow(/left/);
});

test("snapshots show what a bounded collection holds", () => {
  const { format } = require("pretty-format");
  expect(format(new BoundedMap(2, [["a", 1]]))).toContain('"a"');
  expect(format(new BoundedSet(2, ["held"]))).toContain('"held"');
  expect(new BoundedSet(2, [1, 2])).toEqual(new BoundedSet(2, [1, 2]));
  expect(new BoundedSet(2, [1])).not.toEqual(new BoundedSet(2, [2]));
});

test("jsdom's missing globals get the remedy, which works", () => {
  const bytes = new ByteQueue();
  expect(() => bytes.write("é")).toThrow(/jsdom.*globalThis.TextEncoder/);
  bytes.write(Uint8Array.of(33));
  expect(() => bytes.readText()).toThrow(/jsdom.*globalThis.TextDecoder/);
  expect(() => bytes.stream()).toThrow(/jsdom.*globalThis.ReadableStream/);
  require("./jest.setup.js");
  bytes.write("é");
  expect(bytes.readText()).toBe("!é");
  expect(bytes.stream().readable).toBeInstanceOf(ReadableStream);
});

test("the equality tester compares the items", () => {
  const pair = [{ q: new Deque([[1], 2]) }, {
    q: new Deque([2, [1]]).rotate(),
  }];
  expect(pair[0]).not.toEqual(pair[1]);
  require("./equality.js");
  expect(pair[0]).toEqual(pair[1]);
  expect(pair[0]).not.toEqual({ q: new Deque([[1], 3]) });
});

require("./fake_timers.cjs")({ ByteQueue, clock: jest, expect, test });
