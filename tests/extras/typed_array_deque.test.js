import {
  assert,
  assertEquals,
  assertNotEquals,
  assertThrows,
} from "@std/assert";
import { Buffer } from "node:buffer";
import {
  ArrayDeque,
  Saturating,
  TypedArrayDeque,
  Wrapping,
} from "../../mod.ts";
import {
  assertRefuses,
  counter,
  ODD_INDEXES,
  outcome,
  range,
  spans,
} from "../support/helpers.js";
import { Model } from "../support/model.js";

const KINDS = [
  Int8Array,
  Uint8Array,
  Uint8ClampedArray,
  Int16Array,
  Uint16Array,
  Int32Array,
  Uint32Array,
  Float16Array,
  Float32Array,
  Float64Array,
  BigInt64Array,
  BigUint64Array,
];

function layOut(Kind, capacity, mode, start, values) {
  const ring = new TypedArrayDeque(Kind, capacity, { mode });
  ring.write(new Kind(start).fill(Kind.name.startsWith("Big") ? 99n : 99));
  ring.skip(start);
  ring.write(Kind.from(values));
  return ring;
}

class TypedModel extends Model {
  write = (source) => this.extendBack(source);
  skip = (count) => this.items.splice(0, count).length;
}

for (const Kind of KINDS) {
  Deno.test(`TypedArrayDeque agrees with the model in every layout of ${Kind.name}`, () => {
    const values = (start, end) =>
      range(start, end).map(Kind.name.startsWith("Big") ? BigInt : Number);
    const [fresh] = values(50, 51);
    const calls = [
      ["pushBack", fresh],
      ["pushFront", fresh],
      ["popBack"],
      ["pop"],
      ["shift"],
      ...range(0, 7).flatMap((n) => [
        ["push", ...values(20, 20 + n)],
        ["unshift", ...values(20, 20 + n)],
        ["resize", n],
      ]),
      ["popFront"],
      ["clear"],
      ["isFull"],
      ["isEmpty"],
      ["toJSON"],
      ...[...range(-5, 6), ...ODD_INDEXES].flatMap((
        i,
      ) => [["at", i], ["set", i, fresh]]),
      ...range(0, 10).flatMap((n) => [
        ["skip", n],
        ["write", values(20, 20 + n)],
        ["write", new Set(values(20, 20 + n))],
        ["write", Kind.from(values(19, 20 + n)).subarray(1)],
      ]),
    ];
    const kinds = [Saturating, Wrapping].flatMap((mode) =>
      range(0, 5).map((n) => [mode, n])
    );
    for (const [mode, capacity] of kinds) {
      for (const { start, length } of spans(capacity)) {
        const items = values(1, length + 1);
        const create = () => layOut(Kind, capacity, mode, start, items);
        for (const call of calls) {
          const [ring, model] = [
            create(),
            new TypedModel(items, capacity, mode),
          ];
          assertEquals(
            outcome(ring, call),
            outcome(call[0] in model ? model : model.items, call),
            call[0],
          );
          assertEquals([...ring], model.items, call[0]);
          assertEquals(ring.front, model.items[0], call[0]);
          assertEquals(ring.back, model.items.at(-1), call[0]);
          assertEquals(
            ring.available,
            model.capacity - model.items.length,
            call[0],
          );
        }
        for (const size of range(0, 6)) {
          const [ring, target] = [create(), new Kind(size + 1).subarray(1)];
          const moved = ring.read(target);
          assertEquals([...target.subarray(0, moved)], items.slice(0, size));
          assertEquals([...ring], items.slice(size));
        }
        const ring = create();
        const copy = ring.clone();
        assertEquals(ring.asSlices().flatMap((run) => [...run]), items);
        assertEquals(ring.toTypedArray(), Kind.from(items));
        ring.clear();
        assertEquals([...copy], items);
        assertEquals(copy.mode, mode);
        assertEquals(copy.capacity, capacity);
      }
    }
  });
}

Deno.test("TypedArrayDeque copies long runs across the end of its storage, from its own storage too", () => {
  for (const [capacity, length] of [[4, 3], [4, 4], [200, 150], [200, 200]]) {
    for (const start of range(0, capacity)) {
      const picks = [
        (ring) => ring.asSlices()[0],
        (ring) => ring.asSlices()[1],
        (ring) => ring,
      ];
      for (const pick of picks) {
        const ring = layOut(
          Float64Array,
          capacity,
          Wrapping,
          start,
          range(0, length),
        );
        const expected = [...ring, ...pick(ring)].slice(-capacity);
        ring.write(pick(ring));
        const target = new Float64Array(ring.length);
        ring.read(target);
        assertEquals([...target], expected);
      }
    }
  }
});

Deno.test("TypedArrayDeque converts as its kind does, from other kinds and Buffers too", () => {
  const ring = new TypedArrayDeque(Uint8Array, 5);
  ring.pushBack(257);
  ring.write(Float64Array.of(2.5));
  ring.write(Buffer.from("abc").subarray(1));
  assertEquals([...ring], [1, 2, 98, 99]);
  const target = Buffer.alloc(4);
  assertEquals(ring.read(target), 4);
  assertEquals(target.toString("hex"), "01026263");
});

Deno.test("TypedArrayDeque writes through its slices", () => {
  const ring = layOut(Int8Array, 3, Saturating, 2, [1, 2]);
  ring.asSlices()[1][0] = 9;
  assertEquals([...ring], [1, 9]);
});

Deno.test("TypedArrayDeque pulls no value that it cannot store", () => {
  assertEquals(new TypedArrayDeque(Int8Array, 1).write([1, "unread"]), 1);
  const source = counter();
  assertEquals(layOut(Int8Array, 3, Saturating, 0, [0]).write(source), 2);
  assertEquals(source.pulled, 2);
  assertEquals(source.closed, false);
});

Deno.test("TypedArrayDeque stores nothing of a value of the wrong type", () => {
  const cases = [
    [Float64Array, 1, 1n],
    [BigInt64Array, 1n, 1],
    [Float64Array, 1, "1"],
    [Int8Array, 1, undefined],
  ];
  for (const [Kind, good, bad] of cases) {
    for (const capacity of [1, 3]) {
      const ring = layOut(Kind, capacity, Wrapping, 0, [good]);
      const other = typeof good === "number" ? BigInt64Array : Int8Array;
      const calls = [
        ["pushBack", bad],
        ["pushFront", bad],
        ["set", 0, bad],
        ["write", [good + good, bad]],
        ["write", new other(2)],
        ["write", 5],
      ];
      for (const call of calls) {
        assertEquals(outcome(ring, call), "TypeError", call[0]);
        assertEquals([...ring], [good], call[0]);
      }
    }
  }
});

Deno.test("TypedArrayDeque refuses bad arguments", () => {
  const argumentLists = [
    [Array, 1],
    [undefined, 1],
    [DataView, 1],
    [Int8Array],
    [
      Int8Array,
      1,
      { mode: "x" },
    ],
    [Int8Array, 1, { onEvict() {} }],
  ];
  for (const args of argumentLists) {
    assertRefuses(() => new TypedArrayDeque(...args), TypeError);
  }
  assertRefuses(
    () => new TypedArrayDeque(Int8Array, 2 ** 31),
    RangeError,
    "2147483647",
  );
  const ring = layOut(Int16Array, 2, Saturating, 0, [300]);
  for (const target of [[], null, new Int8Array(1), ring.asSlices()[0]]) {
    assertRefuses(() => ring.read(target), TypeError, "Int16Array");
  }
  assertThrows(() => ring.skip(-1), RangeError);
  assertRefuses(() => ring.write(5), TypeError, "iterable");
  assertEquals([...ring], [300]);
});

Deno.test("TypedArrayDeque behaves as a built-in", () => {
  const create = (...values) => layOut(Int8Array, 2, Saturating, 1, values);
  const ring = new Proxy(create(1), {});
  assert(ring.pushBack(2));
  assertEquals(Deno.inspect(ring), "TypedArrayDeque(2) [ 1, 2 ]");
  assertEquals(JSON.stringify(ring.clone()), "[1,2]");
  assertNotEquals(create(1), create(2));
});

Deno.test("TypedArrayDeque with ArrayDeque's names reads as an ArrayDeque does, in every layout", () => {
  const trace = (text, value, i) => `${text} ${value}@${i}`;
  const calls = [
    ["join"],
    ["join", "-"],
    ["reduce", trace],
    ["reduce", trace, undefined],
    ["reduce", null, 0],
    ["forEach", 1],
    ...[3, NaN, -0, "3", 99].flatMap((value) =>
      [-2, 1, ...ODD_INDEXES].flatMap((
        from,
      ) => [["includes", value, from], ["indexOf", value, from]])
    ),
  ];
  const visits = (ring) => {
    const seen = [[...ring.values()], [...ring.keys()], [...ring.entries()]];
    ring.forEach(function (value, i, all) {
      seen.push([this, value, i, all === ring, ring.pop()]);
    }, "self");
    return seen;
  };
  for (const { start, length } of spans(4)) {
    const values = [3, NaN, 0, 3].slice(0, length);
    const [typed, plain] = [
      layOut(Float64Array, 4, Wrapping, start, values),
      ArrayDeque.from(values),
    ];
    for (const call of calls) {
      assertEquals(outcome(typed, call), outcome(plain, call), call[0]);
    }
    assertEquals(visits(typed), visits(plain));
  }
});

Deno.test("TypedArrayDeque with ArrayDeque's names is made in either mode, by a subclass too", () => {
  class Samples extends TypedArrayDeque {}
  const rings = [
    Samples.wrapping(Int8Array, 1),
    Samples.saturating(Int8Array, 1),
  ];
  assertEquals(rings.map((ring) => [ring instanceof Samples, ring.mode]), [[
    true,
    Wrapping,
  ], [true, Saturating]]);
});

Deno.test("TypedArrayDeque with ArrayDeque's names adds no value if one is of the wrong type", () => {
  const cases = [[Int8Array, 1, 1n], [BigInt64Array, 1n, 1], [
    Int8Array,
    1,
    "1",
  ]];
  for (const [Kind, good, bad] of cases) {
    const ring = TypedArrayDeque.wrapping(Kind, 3);
    assertRefuses(() => ring.push(good, bad), TypeError);
    assertRefuses(() => ring.unshift(bad, good), TypeError);
    assertRefuses(() => ring.resize(-1), RangeError);
    assertEquals(ring.length, 0);
    assertEquals(ring.capacity, 3);
  }
});

Deno.test("writing a Set allocates in proportion to its values", () => {
  let allocated = 0;
  class Counted extends Float64Array {
    constructor(...args) {
      super(...args);
      allocated += this.length;
    }
  }
  for (const mode of ["saturating", "wrapping"]) {
    for (const count of [2, 8, 1000]) {
      const ring = TypedArrayDeque[mode](Counted, 1_000_000);
      allocated = 0;
      assertEquals(ring.write(new Set(range(0, count))), count);
      assertEquals(allocated <= 8 * count, true);
      assertEquals(ring.toArray(), range(0, count));
    }
  }
});

Deno.test("write takes another view of the ring's whole buffer as it was", () => {
  const ring = TypedArrayDeque.wrapping(Uint8Array, 4);
  ring.push(1, 2, 3, 4, 5);
  ring.write(new Uint8Array(ring.asSlices()[0].buffer));
  assertEquals([...ring], [5, 2, 3, 4]);
});
