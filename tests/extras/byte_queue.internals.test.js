// How much of its storage a ByteQueue reads, and its exact capacities.

import { assert, assertEquals } from "@std/assert";
import { ByteQueue, CapacityError } from "../../mod.ts";
import { bytes } from "../support/byte_helpers.js";
import { assertRefuses, outcome } from "../support/helpers.js";

/** Counts the reads of a queue's storage, to measure work without a clock. */
function countReads(queue) {
  const counter = { reads: 0 };
  const { searcher: { view }, at } = queue.$bytes;
  const counted =
    (read, target) => (...args) => (counter.reads++, read.apply(target, args));
  view.getInt32 = counted(view.getInt32, view);
  view.getUint8 = counted(view.getUint8, view);
  queue.$bytes.at = counted(at, queue.$bytes);
  return counter;
}

Deno.test("a far match is not looked for afresh after each near one", () => {
  const queue = new ByteQueue({ lineEnds: "any" });
  queue.write("x,".repeat(20_000) + "|");
  const counter = countReads(queue);
  for (let left = 20_000; left > 0; left--) {
    assertEquals(queue.indexOf(","), 1);
    assertEquals(queue.indexOf("|"), 2 * left);
    queue.skip(2);
  }
  assert(counter.reads < 200_000, `${counter.reads} reads`);
});

Deno.test("a search after each chunk reads each byte about once", () => {
  const searches = [
    (queue) => queue.readLine(),
    (queue) => queue.readLines()[0],
    (queue) => queue.readUntil("\r\n") ?? queue.readUntil(0),
    (queue) => void queue.indexOf(10),
    (queue) => (queue.unread(queue.read(2)), queue.readLine()),
    (queue) => (queue.indexOf(10, -50), queue.readLine()),
  ];
  for (const search of searches) {
    const queue = new ByteQueue({ initialCapacity: 20_000 });
    const counter = countReads(queue);
    for (let i = 0; i < 200; i++) {
      queue.write("x".repeat(100));
      assertEquals(search(queue), undefined);
    }
    assert(
      counter.reads > 0 && counter.reads < 20_000,
      `${counter.reads} reads`,
    );
  }
});

Deno.test("a pattern that nearly matches everywhere costs only the bytes", () => {
  const queue = new ByteQueue();
  queue.write("a".repeat(20_000) + "b");
  const counter = countReads(queue);
  assertEquals(queue.indexOf("a".repeat(7000) + "b"), 13_000);
  assert(counter.reads < 60_000);
});

Deno.test("the storage for a large message goes once that is read", () => {
  const message = new Uint8Array(50_000_000);
  for (const initialCapacity of [0, 5_000_000]) {
    const original = new ByteQueue({ initialCapacity });
    original.write(message);
    original.write("next");
    for (const queue of [original.clone(), original]) {
      queue.skip(message.length);
      assertEquals(queue.capacity, Math.max(initialCapacity, 2 ** 21));
      assertEquals(queue.flushText(), "next");
    }
  }
});

Deno.test("large storage stays for a view of what is left, and after clear", () => {
  const queue = new ByteQueue();
  queue.write(new Uint8Array(2 ** 22));
  queue.clear();
  assertEquals(queue.read().length, 0);
  assertEquals(queue.capacity, 2 ** 22);
  queue.write(new Uint8Array(2 ** 22));
  const view = queue.peekView();
  queue.skip(view.length - 1);
  view[view.length - 1] = 7;
  assertEquals(queue.read(), bytes(7));
  assertEquals(queue.capacity, 2 ** 21);
});

Deno.test("a ByteQueue doubles its capacity up to maxLength, and lowers it only when told", () => {
  const queue = new ByteQueue({ initialCapacity: 4, maxLength: 12 });
  const after = (...call) => (outcome(queue, call), queue.capacity);
  assertEquals(after("write", "abcd"), 4);
  assertEquals(after("write", "e"), 8);
  assertEquals(after("write", "fghi"), 12);
  assertEquals(after("skip", 7), 12);
  assertEquals(after("shrinkToFit"), 2);
  assertEquals(
    assertRefuses(() => queue.unread(new Uint8Array(11)), CapacityError)
      .capacity,
    12,
  );
  assertEquals(
    assertRefuses(
      () => new ByteQueue().write(new Uint8Array(2 ** 30 + 1)),
      CapacityError,
    )
      .capacity,
    2 ** 30,
  );
});

Deno.test("lines that are put back before a long unfinished one cost only themselves", () => {
  for (const lineEnds of ["lf", "any"]) {
    for (const encoding of ["utf-8", "utf-16le"]) {
      for (const lines of [["a"], new Array(40).fill("b".repeat(300))]) {
        const queue = new ByteQueue({
          lineEnds,
          encoding,
          initialCapacity: 5_000_000,
        });
        queue.write("x".repeat(2_000_000));
        assertEquals(queue.readLines(), []);
        const counter = countReads(queue);
        for (let i = 0; i < 10; i++) {
          queue.unread(lines.join("\n") + "\n");
          assertEquals(queue.readLines(), lines);
          assertEquals(queue.readLines(), []);
        }
        assert(
          counter.reads > 0 && counter.reads < 200_000,
          `${counter.reads} reads`,
        );
      }
    }
  }
});

Deno.test("clear() keeps room for as much as it cleared, and frees the rest", () => {
  const queue = new ByteQueue();
  queue.write(new Uint8Array(24_000_000));
  queue.clear();
  assert(queue.capacity >= 24_000_000);
  queue.write("0123456789");
  queue.clear();
  assertEquals(queue.capacity, 2 ** 21);
});
