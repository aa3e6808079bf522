import { assert, assertEquals, assertStrictEquals } from "@std/assert";
import { expect } from "@std/expect";
import { describe, it } from "@std/testing/bdd";
import * as fc from "fast-check";
import {
  cap,
  CapacityError,
  cappedArray,
  cloneCapped,
  isCapped,
  MAX_CAPACITY,
  Saturating,
  uncap,
  Wrapping,
} from "../../mod.ts";
import {
  anyCalls,
  anyIndex,
  anyItem,
  assertRefuses,
  forAll,
  outcome,
  range,
} from "../support/helpers.js";

describe("a capped array", () => {
  it("looks like a plain array", () => {
    const array = cap([1, 2, 3]);
    assert(Array.isArray(array));
    assertEquals(array, [1, 2, 3]);
    expect(array).toEqual([1, 2, 3]);
    assertEquals([
      Object.keys(array),
      JSON.stringify(array),
      Deno.inspect(array),
    ], [["0", "1", "2"], "[1,2,3]", "[ 1, 2, 3 ]"]);
    for (
      const derived of [
        array.map(String),
        array.filter(() => true),
        array.slice(),
        array.concat(),
        array.splice(0),
      ]
    ) {
      assertEquals([isCapped(derived), derived.push(4)], [false, 4]);
    }
  });

  it("keeps the first items of an oversized unshift", () => {
    const array = cappedArray(5);
    assertEquals(array.unshift(..."abcdef"), 5);
    assertEquals(array.join(""), "abcde");
  });

  it("trims on the next push, after something bypassed the cap", () => {
    const array = cap([1, 2]);
    array[2] = 3;
    Array.prototype.push.call(array, 4);
    assertEquals(array.length, 4);
    assertEquals([array.push(), [...array]], [2, [3, 4]]);
  });

  it("calls onEvict with the array within its cap", () => {
    const seen = [];
    const array = cappedArray(1, {
      onEvict: (item) => seen.push(item + array.join()),
    });
    array.push("a", "b", "c");
    array.push("d");
    array.unshift("e");
    assertEquals(seen, ["ac", "bc", "cd", "de"]);
  });

  it("validates its cap and options, and stays as it was", () => {
    const array = cap([1, 2]);
    for (
      const use of [
        cappedArray,
        (n) => cap(array, n),
        (n) => array.lengthCap = n,
      ]
    ) {
      for (const bad of [-1, 1.5, NaN, -Infinity, MAX_CAPACITY + 1]) {
        assertRefuses(() => use(bad), RangeError, "lengthCap");
      }
      for (const bad of ["1", null]) assertRefuses(() => use(bad), TypeError);
    }
    for (
      const options of [null, { max: 1 }, { mode: "x" }, { onRefuse() {} }, {
        onEvict: 1,
      }, { mode: Saturating, onEvict() {} }]
    ) {
      assertRefuses(() => cap(array, 9, options), TypeError);
    }
    assertRefuses(() => cappedArray(), TypeError);
    assertEquals(array.lengthCap, 2);
  });

  for (const mode of [Wrapping, Saturating, "onRefuse"]) {
    it(`follows a plain array under random calls (${mode})`, () => {
      const items = fc.array(anyItem, { maxLength: 4 });
      const calls = anyCalls({
        push: items,
        unshift: items,
        pop: [],
        shift: [],
        setCap: [fc.nat(6)],
        splice: fc.tuple(fc.array(anyIndex, { maxLength: 2 }), items).map((
          args,
        ) => args.flat()),
      });
      forAll([fc.nat(6), calls, fc.boolean()], (limit, calls, proxied) => {
        const [heard, lost, plain] = [[], [], []];
        const hear = (what) => heard.push(what);
        const options = {
          wrapping: { onEvict: hear },
          saturating: { mode },
          onRefuse: { mode: Saturating, onRefuse: hear },
        }[mode];
        const array = proxied
          ? new Proxy(cappedArray(limit, options), {})
          : cappedArray(limit, options);
        const add = (method, drop) => (...items) => {
          if (
            mode === Wrapping || !items.length ||
            plain.length + items.length <= limit
          ) plain[method](...items);
          else if (mode === Saturating) throw new CapacityError("", limit);
          else lost.push(items);
          while (mode === Wrapping && plain.length > limit) {
            lost.push(plain[drop]());
          }
          return plain.length;
        };
        const model = {
          push: add("push", "shift"),
          unshift: add("unshift", "pop"),
          pop: () => plain.pop(),
          shift: () => plain.shift(),
          splice(...args) {
            if (
              plain.toSpliced(...args).length > Math.max(limit, plain.length)
            ) throw new CapacityError("", limit);
            return plain.splice(...args);
          },
        };
        for (const call of calls) {
          if (call[0] === "setCap") array.lengthCap = limit = call[1];
          else assertEquals(outcome(array, call), outcome(model, call));
          assertEquals([[...array], heard, array.lengthCap], [
            plain,
            lost,
            limit,
          ]);
        }
      });
    });
  }
});

describe("the capping helpers", () => {
  it("cap works in place and removes nothing", () => {
    const array = range(0, 4);
    assertStrictEquals(cap(array), array);
    assertEquals(array.lengthCap, 4);
    assertEquals([cap(array, 2).length, cap(array).lengthCap], [4, 2]);
  });

  it("cap keeps the options unless it is given new ones", () => {
    const array = cap(cap([1], 2, { mode: Saturating }), 1);
    assertEquals(assertRefuses(() => array.push(2), CapacityError).capacity, 1);
    cap(array, undefined, {}).push(2);
    assertEquals([...array], [2]);
  });

  it("uncap leaves a plain array", () => {
    const array = cap([1]);
    assertStrictEquals(uncap(array), array);
    assertEquals([array.push(2), Reflect.ownKeys(array)], [2, [
      "0",
      "1",
      "length",
    ]]);
    assertEquals(uncap(Object.assign([], { lengthCap: 1 })).lengthCap, 1);
  });

  it("cloneCapped returns an independent copy with the same options", () => {
    const evicted = [];
    const array = cap([1, 2], 2, { onEvict: (item) => evicted.push(item) });
    const copy = cloneCapped(array);
    copy.push(3);
    copy.lengthCap = 9;
    assertEquals([[...array], array.lengthCap, [...copy], evicted], [
      [1, 2],
      2,
      [2, 3],
      [1],
    ]);
  });

  it("isCapped knows only capped arrays", () => {
    assertEquals(
      [cap([1]), [], null, { lengthCap: 1 }, Object.create(cap([1]))].map(
        isCapped,
      ),
      [true, false, false, false, false],
    );
  });

  it("refuse what is not a suitable array", () => {
    for (const helper of [cap, uncap, cloneCapped]) {
      for (const bad of [null, "abc", { length: 0 }, Object.freeze([])]) {
        assertRefuses(() => helper(bad), TypeError);
      }
    }
  });
});

Deno.test("a cap of Infinity lifts the bound until it is set again", () => {
  for (
    const list of [
      cappedArray(Infinity),
      cap([], Infinity, { mode: Saturating }),
    ]
  ) {
    assertEquals([list.push(1, 2), list.unshift(0), list.splice(0, 0, 9)], [
      2,
      3,
      [],
    ]);
  }
  const list = cap([1]);
  list.lengthCap = Infinity;
  assertEquals([list.push(2), cloneCapped(list).lengthCap], [2, Infinity]);
  list.lengthCap = 1;
  assertEquals([list.push(3), [...list]], [1, [3]]);
});

Deno.test("capping again keeps a cap of 0", () => {
  assertEquals(cap(cap([1, 2], 0)).lengthCap, 0);
});

describe("a capped array whose methods a library has deleted", () => {
  // tests/tools has the same cases with Chart.js itself.
  function released(key) {
    const evicted = [];
    const array = cappedArray(3, { onEvict: (item) => evicted.push(item) });
    delete array[key];
    return { array, evicted };
  }

  for (const key of ["push", "unshift", "splice"]) {
    it(`is not capped without ${key}, until cap restores it and its options`, () => {
      const { array, evicted } = released(key);
      assertRefuses(() => cap(array, -1), RangeError);
      assertEquals([isCapped(array), cloneCapped(array).lengthCap], [false, 3]);
      cap(array, 2).push(1, 2, 3);
      assertEquals([isCapped(array), [...array], evicted], [true, [2, 3], [1]]);
    });
  }

  it("is still cleaned up by uncap", () => {
    assertEquals(Reflect.ownKeys(uncap(released("push").array)), ["length"]);
  });
});

Deno.test("capping again leaves a library's wrapper in place", () => {
  const array = cappedArray(1);
  const { push } = array;
  const wrapper = array.push = (...items) => push.apply(array, items);
  assertStrictEquals(cap(array, 2).push, wrapper);
  assertEquals(array.push(1, 2, 3), 2);
});

Deno.test("a capped array that cannot grow loses nothing", () => {
  for (const add of ["push", "unshift"]) {
    const array = Object.preventExtensions(cap([1, 2]));
    assertEquals([outcome(array, [add, 3]), [...array]], ["TypeError", [1, 2]]);
  }
});
