// `deno test` checks this file's types before it runs it.

import { assertEquals } from "@std/assert";
import { assertType, type IsExact } from "@std/testing/types";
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
  type Saturating,
  TypedArrayDeque,
  Wrapping,
} from "../../mod.ts";

type Refusing = ArrayDeque<number, Saturating>;
type Evicting = ArrayDeque<number, Wrapping>;

Deno.test("the type of what pushBack() returns follows the mode", () => {
  type Result<M extends Mode> = ReturnType<ArrayDeque<number, M>["pushBack"]>;

  assertType<IsExact<Result<Saturating>, boolean>>(true);
  assertType<IsExact<Result<Wrapping>, number | undefined>>(true);
  assertType<IsExact<Result<Mode>, number | boolean | undefined>>(true);
});

Deno.test("each way to make a Saturating ring has that type", () => {
  const constructed = new ArrayDeque<number>(1);
  const made = ArrayDeque.saturating<number>(1);
  const cloned = ArrayDeque.from([1]).clone();

  assertType<IsExact<typeof constructed, Refusing>>(true);
  assertType<IsExact<typeof made, Refusing>>(true);
  assertType<IsExact<typeof cloned, Refusing>>(true);
});

Deno.test("each way to make a Wrapping ring has that type", () => {
  const constructed = new ArrayDeque<number, Wrapping>(1, { mode: Wrapping });
  const made = ArrayDeque.wrapping<number>(1);
  const loaded = ArrayDeque.from<number>([], { capacity: 1, mode: Wrapping });
  const inferred = ArrayDeque.from([1], {
    capacity: 1,
    mode: "wrapping",
    onEvict: (n) => n.toFixed(),
  });
  const converted = ArrayDeque.from([1]).withMode(Wrapping);

  assertType<IsExact<typeof constructed, Evicting>>(true);
  assertType<IsExact<typeof made, Evicting>>(true);
  assertType<IsExact<typeof loaded, Evicting>>(true);
  assertType<IsExact<typeof inferred, Evicting>>(true);
  assertType<IsExact<typeof converted, Evicting>>(true);
});

Deno.test("a ring's type takes its item type from a variable, or either mode", () => {
  const history: ArrayDeque<string, Wrapping> = ArrayDeque.wrapping(10);
  const either: ArrayDeque<string, Mode> = history;

  assertEquals(either.mode, Wrapping);
});

Deno.test("a type guard narrows what filter() and find() return", () => {
  const deque = new Deque([1, "a"]);
  const strings = deque.filter((item) => typeof item === "string");
  const number = deque.find((item) => typeof item === "number");

  assertType<IsExact<typeof strings, string[]>>(true);
  assertType<IsExact<typeof number, number | undefined>>(true);
});

Deno.test("Deque.from() has the item type of its callback", () => {
  const indexes = Deque.from("a", (_, i) => i);

  assertType<IsExact<typeof indexes, Deque<number>>>(true);
});

Deno.test("ReadonlyDeque takes either class", () => {
  const views: ReadonlyDeque<number>[] = [new Deque([1]), ArrayDeque.from([2])];

  assertEquals(views.flatMap((view) => view.values().toArray()), [1, 2]);
});

Deno.test("Ring has every member that Deque and ArrayDeque share", () => {
  type Shared = keyof Deque<number> & keyof ArrayDeque<number, Mode>;
  const rings: Ring<number>[] = [new Deque(), ArrayDeque.wrapping(2)];

  assertType<IsExact<Exclude<Shared, keyof Ring<number>>, never>>(true);
  assertEquals(rings.map((ring) => ring.push(1, 2, 3)), [3, 2]);
});

Deno.test("a typed ring reads into an array over any buffer", () => {
  const ring = TypedArrayDeque.wrapping(Float32Array, 8);
  const render = (out: Float32Array) => ring.write(out) + ring.read(out);
  const copy = ring.toTypedArray();

  assertEquals(render(new Float32Array(new SharedArrayBuffer(8))), 4);
  assertType<IsExact<typeof copy, Float32Array<ArrayBuffer>>>(true);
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
  // @ts-expect-error The length is read-only.
  new Deque().length = 0;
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
