// Faults that users have met in other deque libraries, each with its right value.

import { assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { ArrayDeque, Deque, Wrapping } from "../../mod.ts";
import { Boom, boom, range, RINGS } from "../support/helpers.js";

for (const [name, create] of Object.entries(RINGS)) {
  describe(`${name} is right about`, () => {
    it("a negative index", () => {
      const ring = create([1, 2, 3, 4, 5]);
      assertEquals([ring.removeAt(-2), [...ring]], [4, [1, 2, 3, 5]]);
    });

    it("a count past the end", () => {
      const ring = create([1, 2]);
      assertEquals([ring.splice(1, 3, "x"), [...ring]], [[2], [1, "x"]]);
    });

    it("a throwing callback", () => {
      const ring = create([1, 2, 3]);
      assertThrows(
        () => ring.retain((item) => item === 3 ? boom() : item !== 1),
        Boom,
      );
      assertEquals([...ring], [1, 2, 3]);
    });

    it("undefined as an item", () => {
      assertEquals([...create([1, undefined, 2]).consume()], [1, undefined, 2]);
    });
  });
}

describe("the rings are right about", () => {
  it("unused slots in a sort", () => {
    assertEquals([
      ...ArrayDeque.from([3, 1, 2], { capacity: 8 }).rotate(1).sort(),
    ], [1, 2, 3]);
  });

  it("their own items as input", () => {
    const ring = ArrayDeque.from("ab", { capacity: 3, mode: Wrapping });
    ring.extendBack(ring);
    assertEquals([...ring], ["b", "a", "b"]);
  });

  it("an oversized write", () => {
    const ring = ArrayDeque.wrapping(4);
    ring.push(...range(1, 11));
    assertEquals([...ring], [7, 8, 9, 10]);
  });

  it("more items than a call takes arguments", () => {
    const items = range(0, 500_000);
    for (
      const ring of [
        new Deque(),
        new ArrayDeque(500_000),
        ArrayDeque.wrapping(500_000),
      ]
    ) {
      assertEquals(ring.extendBack(items), 500_000);
      assertEquals(
        ring.drain().filter((item, i) => item === i).length,
        500_000,
      );
    }
  });

  it("as many arguments as an array takes", () => {
    const items = range(0, 100_000);
    for (const ring of [new Deque(), ArrayDeque.wrapping(300_000)]) {
      ring.push(...items);
      ring.unshift(...items);
      ring.splice(1, 0, ...items);
      assertEquals(ring.length, 300_000);
    }
  });
});
