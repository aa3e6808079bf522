import {
  assert,
  assertEquals,
  assertNotEquals,
  assertThrows,
} from "@std/assert";
import * as fc from "fast-check";
import { BoundedMap, BoundedSet } from "../../mod.ts";
import {
  anyCall,
  assertRefuses,
  Boom,
  boom,
  forAll,
  NEEDS_GC,
  range,
  survivors,
} from "../support/helpers.js";

const KINDS = [
  [BoundedMap, Map, (map, key) => map.set(key, key)],
  [BoundedSet, Set, (set, key) => set.add(key)],
];

for (const [Bounded, Base, add] of KINDS) {
  Deno.test(`${Bounded.name} follows a list of keys under random calls`, () => {
    const key = fc.oneof(
      { weight: 9, arbitrary: fc.nat(60) },
      fc.constantFrom(undefined, NaN, "a"),
    );
    const capacity = fc.oneof(
      { weight: 9, arbitrary: fc.nat(50) },
      fc.constant(Infinity),
    );
    const call = fc.oneof(
      { weight: 60, arbitrary: anyCall({ add: [key] }) },
      { weight: 20, arbitrary: anyCall({ delete: [key], has: [key] }) },
      anyCall({ resize: [capacity], clear: [] }),
    );
    forAll(
      [capacity, fc.array(call, { maxLength: 300, size: "max" })],
      (limit, calls) => {
        const [heard, lost] = [[], []];
        const bounded = new Bounded(limit, null, {
          onEvict: (key) => heard.push(key),
        });
        let keys = [];
        for (const [method, arg] of calls) {
          const result = method === "add"
            ? add(bounded, arg) === bounded
            : bounded[method](arg);
          assertEquals(
            result,
            {
              add: true,
              has: keys.includes(arg),
              delete: keys.includes(arg),
            }[method],
          );
          if (method === "add" || method === "delete") {
            keys = keys.filter((key) => !Object.is(key, arg));
          }
          if (method === "add") {
            keys.push(arg);
          }
          if (method === "clear") keys = [];
          if (method === "resize") limit = arg;
          while (keys.length > limit) lost.push(keys.shift());
          assertEquals([...bounded.keys()], keys);
          assertEquals(heard, lost);
          assertEquals(bounded.capacity, limit);
        }
      },
      100,
    );
  });

  Deno.test(`${Bounded.name} is a real subclass that logs and compares`, () => {
    const [one, two] = [1, 2].map((key) => add(new Bounded(1), key));
    assert(
      one instanceof Base &&
        Deno.inspect(one).startsWith(`${Bounded.name}(1) { 1`),
    );
    assertEquals({}.toString.call(one), `[object ${Bounded.name}]`);
    assertNotEquals(one, two);
  });

  Deno.test(`${Bounded.name} lets onEvict use it, or throw`, () => {
    const heard = [];
    const bounded = new Bounded(2, [], {
      onEvict(key) {
        heard.push([key, bounded.size]);
        if (key === 1) add(bounded, "again");
        if (key > 2) boom();
      },
    });
    for (const key of [1, 2, 3]) add(bounded, key);
    assertThrows(() => bounded.resize(0), Boom);
    assertEquals(heard, [[1, 2], [2, 2], [3, 0], ["again", 0]]);
  });

  Deno.test(`${Bounded.name} refuses bad arguments`, () => {
    const argumentLists = [[], [1, 5], [1, [], { size: 1 }], [1, [], {
      onEvict: 1,
    }]];
    for (const args of argumentLists) {
      assertRefuses(() => new Bounded(...args), TypeError);
    }
    const bounded = add(new Bounded(1), 1);
    for (const bad of [-1, 0.5, NaN, 2 ** 26]) {
      assertRefuses(() => bounded.resize(bad), RangeError);
    }
    assertEquals(bounded.size, 1);
    assertEquals(bounded.capacity, 1);
  });

  Deno.test(
    `${Bounded.name} releases what it evicts, deletes and clears`,
    NEEDS_GC,
    async () => {
      const [deleting, clearing] = [new Bounded(40), new Bounded(40)];
      const refs = range(0, 50).map(() => {
        const key = {};
        for (const bounded of [deleting, clearing]) add(bounded, key);
        return new WeakRef(key);
      });
      refs.slice(0, -1).forEach((ref) => deleting.delete(ref.deref()));
      clearing.clear();
      assertEquals((await survivors(refs)).length, 1);
      assertEquals(deleting.size, 1);
      assertEquals(clearing.size, 0);
    },
  );
}

Deno.test("BoundedMap's entries reach onEvict with their latest value, and an update evicts nothing", () => {
  const heard = [];
  const map = new BoundedMap(2, [["a", 1], ["b", 2]], {
    onEvict: (...entry) => heard.push(entry),
  });
  assertEquals(map.set("a", 3).get("a"), 3);
  assertEquals(map.get("b"), 2);
  assertEquals(heard, []);
  map.set("c", 4).set("d", 5);
  assertEquals(heard, [["b", 2], ["a", 3]]);
  assertRefuses(() => new BoundedMap(1, ["ab"]), TypeError, "pair");
});

Deno.test("BoundedMap's entries keep the bound through getOrInsert and getOrInsertComputed", () => {
  const map = new BoundedMap(2, [["a", undefined], ["b", 2]]);
  assertEquals(map.getOrInsert("a", 9), undefined);
  assertEquals(map.getOrInsert("c", 3), 3);
  assertEquals(map.getOrInsertComputed(-0, (key) => key), 0);
  assertEquals([...map], [["c", 3], [0, 0]]);
  assertRefuses(() => map.getOrInsertComputed("c", 1), TypeError);
});

Deno.test("BoundedMap's entries can be added by no inherited method", () => {
  const READERS =
    /^(get|has|size|keys|values|entries|forEach|union|intersection|(symmetricD|d)ifference|is\w+)$/;
  for (const [Bounded, Base] of KINDS) {
    const inherited = Object.getOwnPropertyNames(Base.prototype).filter((
      name,
    ) => !Object.hasOwn(Bounded.prototype, name));
    assertEquals(inherited.filter((name) => !READERS.test(name)), []);
  }
});

for (const [Bounded, , add] of KINDS) {
  Deno.test(`${Bounded.name}'s front and shift return the oldest, without onEvict`, () => {
    const call = fc.tuple(
      fc.constantFrom("add", "add", "add", "delete", "shift"),
      fc.nat(50),
    );
    forAll([fc.array(call, { maxLength: 300, size: "max" })], (calls) => {
      const bounded = new Bounded(99, null, { onEvict: boom });
      for (const [method, key] of calls) {
        const [oldest, ...rest] = bounded;
        assertEquals(bounded.front, oldest);
        if (method === "add") add(bounded, key);
        else if (method === "delete") bounded.delete(key);
        else {
          assertEquals(bounded.shift(), oldest);
          assertEquals([...bounded], rest);
        }
      }
    }, 100);
  });
}
