import * as chai from "chai";
import { expect, test } from "vitest";
import { BoundedMap, BoundedSet, Deque } from "@ringlet/deque";

test("a failing assertion shows the items", () => {
  const [left, right] = [new Deque([1, 2]), new Deque([3])];
  const message = "expected Deque(2) [ 1, 2 ] to deeply equal Deque(1) [ 3 ]";
  expect(() => expect(left).toEqual(right)).toThrow(message);
  expect(() => chai.expect(left).to.deep.equal(right)).toThrow(message);
  expect(() => chai.expect(new BoundedSet(1, [7])).to.equal(0)).toThrow(
    "BoundedSet(1) { 7 }",
  );
});

test("a snapshot shows what a bounded map holds", () => {
  expect(new BoundedMap(2, [["a", 1]])).toMatchInlineSnapshot(`
    [
      [
        "a",
        1,
      ],
    ]
  `);
});

test("the equality tester compares the items", async () => {
  const pair = [{ q: new Deque([[1], 2]) }, {
    q: new Deque([2, [1]]).rotate(),
  }];
  expect(pair[0]).not.toEqual(pair[1]);
  await import("./equality.mjs");
  expect(pair[0]).toEqual(pair[1]);
  expect(pair[0]).not.toEqual({ q: new Deque([[1], 3]) });
});
