// The rings iterate, log, serialise and compare as built-ins do.

import { assertEquals, assertNotEquals, assertThrows } from "@std/assert";
import { expect } from "@std/expect";
import { inspect } from "node:util";
import {
  ArrayDeque,
  ByteQueue,
  cap,
  Denque,
  Deque,
  ImmutableDeque,
  PriorityQueue,
  TypedArrayDeque,
} from "../../mod.ts";
import { Boom, boom, LISTS, range, RINGS } from "../support/helpers.js";

for (const [name, create] of Object.entries(LISTS)) {
  const tag = name.split(" ").at(-1);

  Deno.test(`${name} returns a JSON array`, () => {
    assertEquals(JSON.stringify({ q: create([1, "a"]) }), '{"q":[1,"a"]}');
  });

  Deno.test(`${name} logs its name, length and items`, () => {
    for (const show of [Deno.inspect, inspect]) {
      assertEquals(show(create([1, 2, 3])), `${tag}(3) [ 1, 2, 3 ]`);
      assertEquals(show(new Proxy(create([]), {})), `${tag}(0) []`);
      expect(show(create(range(0, 1000)))).toContain("... 900 more items");
      expect(show(create([[[["deep"]]]]), { depth: 1 })).not.toContain(
        "deep",
      );
    }
  });

  Deno.test(`${name} logs and joins when it contains itself`, () => {
    const ring = create([1]);
    ring.push(ring);
    assertEquals(
      inspect(ring, { depth: null }),
      `${tag}(2) [ 1, [Circular] ]`,
    );
    assertEquals(`${ring}`, "1,");
  });

  Deno.test(`${name} joins again after an item's toString threw`, () => {
    const ring = create([1, { toString: boom }]);
    assertThrows(() => ring.join(), Boom);
    ring.pop();
    assertEquals(ring.join(), "1");
  });

  Deno.test(`${name} has iterators with the iterator helpers`, () => {
    const methods = ["values", "keys", "entries", "reversed", "consume"];
    for (const method of methods) {
      assertEquals(
        create([5, 6, 7])[method]().drop(1).map(() => 0).toArray(),
        [0, 0],
      );
    }
  });

  Deno.test(`${name} has live iterators that stay done, as an array has`, () => {
    for (const method of [Symbol.iterator, "values", "keys", "entries"]) {
      const trace = (items) => {
        const iterator = items[method]();
        return ["at", "shift", "push", "at", "at", "push", "push"].map((
          change,
        ) => (items[change](9), iterator.next()));
      };
      assertEquals(trace(create([1, 2, 3])), trace([1, 2, 3]));
    }
  });

  Deno.test(`${name} ends reversed() at a missing index`, () => {
    const ring = create([1, 2, 3]);
    const iterator = ring.reversed();
    assertEquals(iterator.next().value, 3);
    ring.drain(1);
    assertEquals([...iterator], []);
  });

  Deno.test(`${name} shifts one item per step of consume()`, () => {
    const ring = create([1, 2]);
    const iterator = ring.consume();
    assertEquals(iterator.next().value, 1);
    assertEquals(ring.toArray(), [2]);
    ring.push(undefined, 3);
    assertEquals([...iterator], [2, undefined, 3]);
    ring.push(4);
    assertEquals(iterator.next(), {
      value: undefined,
      done: true,
    });
    assertEquals(ring.length, 1);
  });

  Deno.test(`${name} is never deeply equal to one with other items`, () => {
    for (const [a, b] of [[[1], [2]], [[], [undefined]], [[1, 2], [2, 1]]]) {
      assertNotEquals(create(a), create(b));
      expect(create(a)).not.toEqual(create(b));
    }
  });

  Deno.test(`${name} refuses a BigInt or Symbol index, as an array does`, () => {
    assertThrows(() => create([1]).at(0n), TypeError);
    assertThrows(() => create([1]).removeAt(Symbol()), TypeError);
  });
}

Deno.test("rings that hold the same items in the same slots are deeply equal in a clone", () => {
  const resized = ArrayDeque.from([1, 2, 3]);
  resized.resize(9);
  const grown = new Deque([1]);
  grown.push(...range(0, 9));
  grown.push(...range(0, 90));
  for (const ring of [ArrayDeque.from([1, 2, 3]), resized, grown]) {
    assertEquals(ring.clone(), ring);
  }
});

Deno.test("rings that hold the same items in the same slots are deeply equal after clear", () => {
  for (const create of Object.values(RINGS)) {
    const ring = create([1, 2]);
    ring.shift();
    ring.clear();
    ring.push(7, 8);
    assertEquals(ring, create([7, 8]));
  }
});

Deno.test("the stored form is a JSON array, front to back, that opens again", () => {
  const stored = '[1,"two",{"three":3},null]';
  assertEquals(new Deque(JSON.parse(stored)).at(1), "two");
  assertEquals(JSON.stringify(LISTS.TreeList(JSON.parse(stored))), stored);
  for (const create of Object.values(RINGS)) {
    assertEquals(
      JSON.stringify(create(JSON.parse(stored)).rotate(1).rotate(3)),
      stored,
    );
  }
});

Deno.test("String shows the items of a typed ring and of a priority queue", () => {
  const floats = new TypedArrayDeque(Float64Array, 3);
  floats.push(1, 2);
  const queue = new PriorityQueue((a, b) => a - b, [2, 1]);
  assertEquals(String(floats), "1,2");
  assertEquals(String(queue), "1,2");
  const nested = new PriorityQueue(() => 0, [1]);
  nested.push(nested);
  assertEquals(String(nested), "1,");
});

Deno.test("what the first release stored opens in each type", () => {
  const stored =
    '{"deque":[{"id":1},2,"three",null,[4]],"empty":[],"ring":[3,4,5],"capped":["b","c"],' +
    '"typed":[1.5,2.5],"bytes":[104,105],"denque":[1,2],"immutable":[1,2],"priority":[1,2,3]}';
  const saved = JSON.parse(stored);
  const typed = TypedArrayDeque.wrapping(Float64Array, 2);
  const bytes = new ByteQueue();
  typed.write(saved.typed);
  bytes.write(Uint8Array.from(saved.bytes));
  const opened = {
    deque: new Deque(saved.deque),
    empty: new Deque(saved.empty),
    ring: ArrayDeque.from(saved.ring, { capacity: 3, mode: "wrapping" }),
    capped: cap(saved.capped, 2),
    typed,
    bytes,
    denque: new Denque(saved.denque),
    immutable: ImmutableDeque.from(saved.immutable),
    priority: new PriorityQueue((a, b) => a - b, saved.priority),
  };
  assertEquals(JSON.stringify(opened), stored);
});
