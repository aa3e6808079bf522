import {
  assert,
  assertEquals,
  assertNotEquals,
  assertThrows,
} from "@std/assert";
import * as fc from "fast-check";
import { ImmutableDeque } from "../../mod.ts";
import {
  anyCall,
  anyIndex,
  anyItem,
  asIfFull,
  assertRefuses,
  Boom,
  boom,
  forAll,
  NEEDS_GC,
  outcome,
  range,
  survivors,
} from "../support/helpers.js";
import { Model } from "../support/model.js";

const items = fc.array(anyItem, { maxLength: 40, size: "max" });
const index = fc.oneof(anyIndex, fc.integer({ min: -90, max: 90 }));

/** What the call makes of a plain array. */
function expected(array, call) {
  const model = new Model(array);
  const [method, ...args] = call;
  if (!/^(push|unshift|pop|shift|insert|removeAt)$/.test(method)) {
    return outcome(array, call);
  }
  const seen = outcome(method in model ? model : model.items, [
    method,
    ...args,
  ]);
  return typeof seen === "string" ? seen : { result: model.items };
}

/** Every object that can be reached from `root`. */
function reachable(root, seen = new Set()) {
  if (typeof root !== "object" || seen.has(root)) return seen;
  seen.add(root);
  for (const value of Object.values(root)) reachable(value, seen);
  return seen;
}

Deno.test("ImmutableDeque follows arrays under random calls on any version, and changes none", () => {
  const call = anyCall({
    push: items,
    unshift: items,
    pop: [],
    shift: [],
    with: [index, anyItem],
    insert: [index, anyItem],
    removeAt: [index],
    concat: [items, anyItem],
    slice: [index, index],
    toReversed: [],
    toSorted: [],
    map: [fc.constant((item, i) => i % 2 ? i : item)],
    filter: [fc.constant((_, i) => i % 5)],
  });
  forAll([
    items,
    fc.array(fc.tuple(fc.nat(2), call), { maxLength: 40, size: "max" }),
  ], (first, steps) => {
    const versions = [[new Proxy(ImmutableDeque.from(first), {}), first]];
    for (const [age, call] of steps) {
      const [deque, array] = versions.at(-1 - age % versions.length);
      const wanted = expected(array, call);
      if (typeof wanted === "string") {
        assertEquals(outcome(deque, call), wanted);
      } else versions.push([deque[call[0]](...call.slice(1)), wanted.result]);
    }
    for (const [deque, array] of versions) {
      assertEquals([...deque], array);
      assertEquals(deque.toArray(), array);
      assertEquals(deque.length, array.length);
    }
  });
});

Deno.test("ImmutableDeque can be filled from either end and emptied from either", () => {
  for (const add of ["push", "unshift"]) {
    for (const remove of ["pop", "shift"]) {
      const array = [];
      let deque = ImmutableDeque.from();
      for (const i of range(0, 402)) {
        const call = i < 200 ? [add, i] : [remove];
        outcome(array, call);
        deque = deque[call[0]](...call.slice(1));
        assertEquals([...deque], array);
        assertEquals(reachable(deque).size < 9 + array.length / 8, true);
      }
    }
  }
});

Deno.test("ImmutableDeque copies only a few small parts at the ends and in with", () => {
  const base = ImmutableDeque.from(range(0, 20_000));
  const deques = [base, base.push(...range(0, 16)).unshift(...range(0, 16))];
  for (const deque of deques) {
    const shared = reachable(deque);
    const nextCalls = [
      deque.push(0),
      deque.unshift(0),
      deque.pop(),
      deque.shift(),
      deque.with(9999, 0),
    ];
    for (const next of nextCalls) {
      const fresh = [...reachable(next).difference(shared)];
      assert(fresh.flatMap(Object.keys).length < 100);
    }
  }
});

Deno.test("ImmutableDeque runs transform once on each item that enters", () => {
  const deque = ImmutableDeque.from(["a"], {
    transform: (...args) => args.join() + "!",
  })
    .push("b").unshift("c").insert(1, "d").concat(new Set(["e"]), "fg").with(
      0,
      "h",
    )
    .toSorted().toReversed().slice().filter(() => true).removeAt(1).push("x")
    .pop();
  assertEquals(deque.join(""), "h!e!d!b!a!");
  assertEquals(deque.map((_, i) => i).shift().push(9).join(""), "1!2!3!4!9!");
});

Deno.test("ImmutableDeque lets transform refuse an item", () => {
  const deque = ImmutableDeque.from([1], {
    transform: (item) => item > 0 ? item : boom(),
  });
  assertThrows(() => deque.push(2, 0), Boom);
  assertEquals([...deque], [1]);
});

Deno.test("ImmutableDeque takes more items than a call takes arguments", () => {
  assertEquals(
    ImmutableDeque.from([0]).concat(range(1, 300_000)).at(-1),
    299_999,
  );
});

Deno.test("ImmutableDeque does not grow past MAX_CAPACITY", () => {
  assert(asIfFull(ImmutableDeque.from()).push().isEmpty());
  const calls = [["push", 1], ["unshift", 1], ["insert", 0, 1], ["concat", [
    1,
  ]]];
  for (const call of calls) {
    assertEquals(
      outcome(asIfFull(ImmutableDeque.from()), call),
      "CapacityError",
    );
  }
});

Deno.test("ImmutableDeque refuses bad arguments and behaves as a built-in", () => {
  for (const args of [[null], [[], { type: 1 }], [[], { transform: 1 }]]) {
    assertRefuses(() => ImmutableDeque.from(...args), TypeError);
  }
  const deque = ImmutableDeque.from([1, 2]);
  assertEquals(Deno.inspect(deque), "ImmutableDeque(2) [ 1, 2 ]");
  assertEquals(JSON.stringify(deque), "[1,2]");
  assertEquals(deque.findLast(Boolean), 2);
  assertNotEquals(deque, ImmutableDeque.from([1, 3]));
});

Deno.test(
  "ImmutableDeque does not keep what it has shifted or popped",
  NEEDS_GC,
  async () => {
    let deque = ImmutableDeque.from(range(0, 100).map((n) => ({ n })));
    const refs = deque.toArray().map((item) => new WeakRef(item));
    for (let i = 0; i < 21; i++) deque = deque.shift().pop();
    assertEquals(await survivors(refs), deque.toArray());
  },
);

Deno.test("ImmutableDeque.insert() adds and transforms all its items", () => {
  const deque = ImmutableDeque.from("ad", { transform: (s) => s.trim() });
  assertEquals(deque.insert(1, "b ", " c").join(""), "abcd");
});
