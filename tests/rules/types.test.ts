// `deno test` checks this file's types before it runs it.

import { assertEquals } from "@std/assert";
import {
  ArrayDeque,
  ByteQueue,
  type ByteQueueOptions,
  cappedArray,
  Deque,
  type LinesOptions,
  type Mode,
  type ReadonlyDeque,
  type Ring,
  Saturating,
  TypedArrayDeque,
  Wrapping,
} from "../../mod.ts";

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends
  <T>() => T extends B ? 1 : 2 ? true : false;

/** `typed<E>()(value)` compiles only if the type of `value` is exactly `E`. */
function typed<Expected>() {
  return <Actual>(
    value: Actual,
    ..._: Same<Actual, Expected> extends true ? [] : [never]
  ) => value;
}

Deno.test("the result of pushBack follows the mode", () => {
  const stored = typed<boolean>();
  const evicted = typed<number | undefined>();
  assertEquals(stored(new ArrayDeque<number>(1).pushBack(1)), true);
  assertEquals(stored(ArrayDeque.saturating<number>(0).pushFront(1)), false);
  assertEquals(stored(ArrayDeque.from([1]).clone().pushBack(2)), false);
  assertEquals(
    evicted(
      new ArrayDeque<number, Wrapping>(0, { mode: Wrapping }).pushBack(1),
    ),
    1,
  );
  assertEquals(evicted(ArrayDeque.wrapping<number>(1).pushFront(1)), undefined);
  assertEquals(
    evicted(
      ArrayDeque.from<number>([1], { capacity: 1, mode: Wrapping }).pushBack(2),
    ),
    1,
  );
  assertEquals(
    evicted(
      ArrayDeque.from([1], {
        capacity: 1,
        mode: "wrapping",
        onEvict: (n) => n.toFixed(),
      }).pushBack(2),
    ),
    1,
  );
  assertEquals(evicted(ArrayDeque.from([1]).withMode(Wrapping).pushBack(2)), 1);
  assertEquals(
    typed<Wrapping>()(new ArrayDeque(1, { mode: Wrapping }).mode),
    Wrapping,
  );
  const either = new ArrayDeque<number, Mode>(1, { mode: Saturating });
  assertEquals(typed<number | boolean | undefined>()(either.pushBack(1)), true);
});

Deno.test("item types are inferred and narrowed", () => {
  const deque = new Deque([1, "a"]);
  assertEquals(
    typed<string[]>()(deque.filter((item) => typeof item === "string")),
    ["a"],
  );
  assertEquals(
    typed<number | undefined>()(deque.find((item) => typeof item === "number")),
    1,
  );
  assertEquals(typed<Deque<number>>()(Deque.from("a", (_, i) => i)).front, 0);
  const views: ReadonlyDeque<number>[] = [new Deque([1]), ArrayDeque.from([2])];
  assertEquals(views.flatMap((view) => view.values().toArray()), [1, 2]);
});

Deno.test("a typed ring reads into an array over any buffer", () => {
  const ring = TypedArrayDeque.wrapping(Float32Array, 8);
  const render = (out: Float32Array) => ring.write(out) + ring.read(out);
  assertEquals(render(new Float32Array(new SharedArrayBuffer(8))), 4);
  typed<Float32Array<ArrayBuffer>>()(ring.toTypedArray());
});

Deno.test("lines takes either type of options, and can be disposed of", async () => {
  const plain: ByteQueueOptions = { encoding: "utf8" };
  const own: LinesOptions = { encoding: "shift_jis", signal: undefined };
  for (const options of [plain, own]) {
    await using lines = ByteQueue.lines("a", options);
    assertEquals((await lines.next()).value, "a");
  }
});

// Never called: each line must fail to compile.
function _mistakes(view: ReadonlyDeque<number>) {
  // @ts-expect-error A mode type needs its option.
  new ArrayDeque<number, Wrapping>(3);
  // @ts-expect-error Empty options are not enough.
  new ArrayDeque<number, Wrapping>(3, {});
  // @ts-expect-error The same goes for `from`.
  ArrayDeque.from<number, Wrapping>([1]);
  // @ts-expect-error A Wrapping ring needs its capacity.
  ArrayDeque.from([1], { mode: Wrapping });
  // @ts-expect-error It must be a number.
  ArrayDeque.from([1], { capacity: undefined, mode: Wrapping });
  // @ts-expect-error Another kind of array will not do.
  TypedArrayDeque.wrapping(Float32Array, 8).read(new Float64Array(1));
  // @ts-expect-error The option must match the type.
  new ArrayDeque<number>(3, { mode: Wrapping });
  // @ts-expect-error Only Wrapping evicts.
  new ArrayDeque<number>(3, { onEvict() {} });
  // @ts-expect-error One mode is not the other.
  const _ring: ArrayDeque<number, Wrapping> = ArrayDeque.saturating<number>(1);
  // @ts-expect-error Only Saturating refuses.
  cappedArray(3, { onRefuse() {} });
  // @ts-expect-error `capacity` is denque's option.
  new Deque<number>({ capacity: 3 });
  // @ts-expect-error A view cannot change the deque.
  view.consume();
  // @ts-expect-error Nor can its callbacks.
  view.forEach((_item, _index, all) => all.pop());
}

Deno.test("a ring's type names its mode, or takes either", () => {
  const history: ArrayDeque<string, Wrapping> = ArrayDeque.wrapping(10);
  const either: ArrayDeque<string, Mode> = history;
  class Jobs extends Deque<number> {}
  const jobs: Jobs = new Jobs([1]);
  assertEquals([either.mode, jobs.front], [Wrapping, 1]);
});

Deno.test("the forms that the manual describes for a Wrapping ring and for shared options", () => {
  const ring: ArrayDeque<string, Wrapping> = ArrayDeque.wrapping<string>(5);
  const options: ByteQueueOptions = { maxLineLength: 9 };
  const lines = ByteQueue.lines(null, options);
  assertEquals([ring.mode, new ByteQueue(options).length, "next" in lines], [
    Wrapping,
    0,
    true,
  ]);
});

Deno.test("Ring has every member that Deque and ArrayDeque share", () => {
  type Shared = keyof Deque<number> & keyof ArrayDeque<number, Mode>;
  typed<never[]>()([] as Exclude<Shared, keyof Ring<number>>[]);
  const results = [0, 2].map((max) => {
    const queue: Ring<number> = max ? ArrayDeque.wrapping(max) : new Deque();
    return [queue.push(1, 2, 3), queue.unshift(0), queue.pop()];
  });
  assertEquals(results, [[3, 4, 3], [2, 2, 2]]);
});
