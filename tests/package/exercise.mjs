// Uses each type once. Runs in every runtime, so it imports nothing.

function expect(actual, expected) {
  if (JSON.stringify(actual) !== JSON.stringify(expected)) {
    throw new Error(
      `Expected ${JSON.stringify(expected)}, got ${JSON.stringify(actual)}`,
    );
  }
}

export default async function exercise(lib) {
  const deque = new Proxy(lib.Deque.from({ length: 100_000 }, (_, i) => i), {});
  while (deque.length > 3) deque.shift();
  expect([
    [...deque.rotate()],
    deque.capacity < 30_000,
    deque.findLast((n) => n % 2),
  ], [
    [99_999, 99_997, 99_998],
    true,
    99_997,
  ]);
  expect(lib.ArrayDeque.from([1, 2, 3], { capacity: 2, mode: lib.Wrapping }), [
    2,
    3,
  ]);
  expect(lib.cap([1, 2]).push(3), 2);
  expect(new lib.Denque([1, 2, 3]).removeOne(-2), 2);
  expect(new lib.TypedArrayDeque(Uint8Array, 2).write([1, 2, 3]), 2);
  expect([...new lib.BoundedMap(1, [["a", 1], ["b", 2]])], [["b", 2]]);
  expect([...new lib.BoundedSet(2, "abc")], ["b", "c"]);
  expect(lib.circularArray(3).fill(7)[-4], 7);
  expect(new lib.PriorityQueue((a, b) => a - b, [2, 1]), [1, 2]);
  expect(lib.ImmutableDeque.from([1]).unshift(0), [0, 1]);
  expect(new lib.TreeList("abc").splice(1, 1), ["b"]);
  const store = lib.observe(new lib.Deque([1]), { sync: true });
  const heard = [];
  store.subscribe(() => heard.push(store.getSnapshot()));
  store.update((deque) => deque.push(2));
  expect(heard, [[1, 2]]);

  for (const encoding of ["utf-8", "utf-16le"]) {
    const bytes = new lib.ByteQueue({ encoding });
    bytes.write("\uFEFFé😀");
    expect(bytes.readText(bytes.length - 1), "\uFEFFé");
  }

  const lines = [];
  const marked = Uint8Array.of(0xfe, 0xff, 0, 97, 0, 13, 0, 98);
  const options = { encoding: "utf-16be" };
  for await (const line of lib.ByteQueue.lines(marked, options)) {
    lines.push(line);
  }
  expect(lines, ["a", "b"]);

  // A browser's own decoder refuses both. A page has the second only if it is isolated.
  const Shared = globalThis.SharedArrayBuffer ??
    new WebAssembly.Memory({ initial: 0, maximum: 0, shared: true }).buffer
      .constructor;
  for (
    const buffer of [new ArrayBuffer(1, { maxByteLength: 8 }), new Shared(1)]
  ) {
    new Uint8Array(buffer)[0] = 97;
    expect((await lib.ByteQueue.lines(buffer).next()).value, "a");
  }

  // A read that is given up takes nothing.
  const kept = new lib.ByteQueue();
  const source = kept.stream().readable;
  const reader = source.getReader();
  reader.read().catch(() => {});
  await new Promise((resolve) => setTimeout(resolve));
  reader.releaseLock();
  kept.write("a\r\nb");
  await new Promise((resolve) => setTimeout(resolve));
  await source.cancel();
  expect([kept.readLines(), kept.flushText()], [["a"], "b"]);

  // An abort must get past a write that is held back.
  const { readable, writable } = new lib.ByteQueue().stream({
    highWaterMark: 1,
  });
  const writer = writable.getWriter();
  const held = writer.write("abc").catch((reason) => reason);
  await new Promise((resolve) => setTimeout(resolve));
  await writer.abort("stop");
  expect([
    await held,
    await readable.getReader().read().catch((reason) => reason),
  ], ["stop", "stop"]);
}
