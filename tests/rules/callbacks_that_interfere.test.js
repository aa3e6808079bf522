// Callbacks, iterators and arguments that throw or change the collection.

import { assert, assertEquals, assertThrows } from "@std/assert";
import { ArrayDeque, Deque } from "../../mod.ts";
import {
  assertRefuses,
  Boom,
  boom,
  counter,
  LISTS,
  outcome,
  range,
  RINGS,
} from "../support/helpers.js";
import { heldBy } from "../support/internals.js";

const VISITORS = [
  "forEach",
  "map",
  "filter",
  "find",
  "findIndex",
  "findLast",
  "findLastIndex",
  "some",
  "every",
  "retain",
];
const TESTERS = ["shiftWhile", "popWhile", "removeFirst", "partitionPoint"];
const CHANGES = {
  pop: (ring) => ring.pop(),
  shift: (ring) => ring.shift(),
  clear: (ring) => ring.clear(),
  push: (ring) => ring.push(9),
  unshift: (ring) => ring.unshift(9),
  reverse: (ring) => ring.reverse(),
};

for (const [name, create] of Object.entries(LISTS)) {
  const isRing = name !== "TreeList";
  const present = (methods) => methods.filter((method) => method in create([]));

  Deno.test(`callbacks of ${name} get the item, the index, the collection and thisArg`, () => {
    for (const method of present(VISITORS)) {
      const ring = create(["a"]);
      const seen = [];
      ring[method](function (item, index, collection) {
        seen.push([this, item, index, collection === ring]);
      }, "self");
      assertEquals(seen, [["self", "a", 0, true]], method);
    }
    const ring = create([1]);
    assert(ring.reduce((_sum, _item, _index, all) => all === ring, false));
    assert(
      ring.reduceRight((_sum, _item, _index, all) => all === ring, false),
    );
  });

  Deno.test(`callbacks of ${name} need no prototype`, () => {
    const bare = Object.setPrototypeOf(function () {
      seen.push(this);
    }, null);
    const seen = [];
    for (const method of present(VISITORS)) create([1])[method](bare, method);
    assertEquals(seen, present(VISITORS));
  });

  Deno.test(`callbacks of ${name} must be functions, even when it is empty`, () => {
    const methods = present([
      ...VISITORS,
      ...TESTERS,
      "reduce",
      "reduceRight",
      "sort",
    ]);
    for (const method of methods) {
      assertRefuses(
        () => create([])[method](null, 0),
        TypeError,
        "must be a function, received null",
      );
    }
    assertRefuses(() => create([]).equals([], 1), TypeError, "function");
    assertRefuses(
      () => create([]).reduce(Math.max),
      TypeError,
      "at least 1",
    );
  });

  if (isRing) {
    Deno.test(`callbacks of ${name} that throw leave it as it was`, () => {
      for (const method of ["retain", "sort"]) {
        const ring = create([3, 2, 1]);
        let calls = 0;
        assertThrows(
          () => ring[method](() => ++calls < 2 ? -0 : boom()),
          Boom,
        );
        assertEquals(ring.toArray(), [3, 2, 1]);
      }
    });
  }

  Deno.test(`callbacks of ${name} that remove items are never shown an unused slot`, () => {
    const cases = [
      ["forEach", [1]],
      ["map", [1]],
      ["find", [1]],
      ["findLast", [4, 1]],
      ["reduce", [1]],
      ["reduceRight", [4, 1]],
    ];
    for (const [method, expected] of cases) {
      const ring = create([1, 2, 3, 4]);
      const seen = [];
      ring[method]((...args) => {
        seen.push(args.at(-3));
        ring.drain(1);
      }, 0);
      assertEquals(seen, expected, method);
    }
  });

  Deno.test(`callbacks of ${name} that push do not lengthen the loop`, () => {
    for (const method of ["forEach", "map", "filter", "some"]) {
      const ring = create([1, 2]);
      ring[method]((item) => void ring.push(item));
      assertEquals(ring.toArray(), [1, 2, 1, 2]);
    }
  });

  if (isRing) {
    Deno.test(`callbacks of ${name} that change it make retain remove only rejected items`, () => {
      for (const change of Object.values(CHANGES)) {
        for (const when of [0, 1, 3]) {
          const ring = create([1, 2, 3, 4]);
          const changed = create([1, 2, 3, 4]);
          change(changed);
          const removed = ring.retain((item, i) => {
            if (i === when) change(ring);
            return item % 2;
          });
          assertEquals(
            ring.toArray(),
            changed.filter((item) => item % 2 || ring.includes(item)),
          );
          assertEquals(removed, changed.length - ring.length);
        }
      }
      const ring = create([1, 2]);
      ring.retain((item) => item === 1 || !ring.push(3));
      assertEquals(ring.toArray(), [1, 3]);
    });
  }

  if (isRing) {
    Deno.test(`callbacks of ${name} that change it make sort throw, and keep the change`, () => {
      for (const change of Object.values(CHANGES)) {
        const ring = create([3, 1, 2]);
        const changed = create([3, 1, 2]);
        change(changed);
        let calls = 0;
        const compare = (a, b) => (calls++ || change(ring), a - b);
        assertRefuses(() => ring.sort(compare), TypeError, "must not change");
        assertEquals(ring.toArray(), changed.toArray());
      }
    });
  }

  Deno.test(`callbacks of ${name} that throw make the methods that test remove nothing`, () => {
    for (const method of present(TESTERS)) {
      const ring = create([1, 2, 3]);
      let calls = 0;
      const test = () => ++calls < 2 ? method !== "removeFirst" : boom();
      assertThrows(() => ring[method](test), Boom);
      assertEquals(ring.toArray(), [1, 2, 3]);
    }
  });

  Deno.test(`callbacks of ${name} that change it make the methods that test invent and lose nothing`, () => {
    for (const method of present(TESTERS)) {
      for (const [kind, change] of Object.entries(CHANGES)) {
        if (!(kind in create([]))) continue;
        const [ring, changed] = [create([1, 2, 3, 4]), create([1, 2, 3, 4])];
        change(changed);
        let calls = 0;
        const result = ring[method]((item, i, all) => {
          assert(item !== undefined && item === all.at(i));
          if (calls++ === 0) change(ring);
          return true;
        });
        const removed = method === "partitionPoint"
          ? []
          : [result ?? []].flat();
        assertEquals([...ring, ...removed].sort(), [...changed].sort());
      }
    }
  });

  Deno.test(`callbacks of ${name} in an index's valueOf cannot break it`, () => {
    const methods = present([
      "at",
      "wrapAt",
      "removeAt",
      "swapRemoveBack",
      "slice",
      "drain",
      "splice",
      "set",
      "insert",
      "swap",
      "fill",
      "rotate",
      "splitOff",
      "indexOf",
      "lastIndexOf",
      "includes",
    ]);
    for (const method of methods) {
      for (const position of [0, 1]) {
        const ring = create([1, 2, 3, 4]);
        let cleared = false;
        const sly = { valueOf: () => (ring.clear(), cleared = true, 2) };
        const args = (index) => position ? [1, index] : [index, 3];
        const actual = outcome(ring, [method, ...args(sly)]);
        if (!cleared) continue; // That argument is an item, or unused.
        assertEquals(actual, outcome(create([]), [method, ...args(2)]), method);
        assertEquals(ring.toArray(), [], method);
      }
    }
  });

  Deno.test(`bulk input of ${name} keeps what it took from an iterator that throws`, () => {
    function* failing() {
      yield* [1, 2];
      boom();
    }
    const ring = create([0]);
    assertThrows(() => ring.extendBack(failing()), Boom);
    assertEquals(ring.toArray(), [0, 1, 2]);
    if (!isRing) return;
    assertThrows(() => ring.extendFront(failing()), Boom);
    assertEquals(ring.toArray(), [2, 1, 0, 1, 2]);
  });

  Deno.test(`bulk input of ${name} invents no item when an array's getter throws or changes the collection`, () => {
    const ring = create([0]);
    assertThrows(
      () => ring.extendBack(Object.defineProperty([], 0, { get: boom })),
      Boom,
    );
    assertEquals(ring.toArray(), [0]);
    const trapped = Object.defineProperty([0, 8], 0, {
      get: () => (ring.clear(), 7),
    });
    assertEquals(ring.extendBack(trapped), 2);
    assertEquals(ring.toArray(), [7, 8]);
  });

  Deno.test(`bulk input of ${name} may be the collection itself, behind a Proxy too`, () => {
    for (const wrap of [(ring) => ring, (ring) => new Proxy(ring, {})]) {
      const ring = create([1, 2]);
      assertEquals(ring.clone().extendBack(ring), 2);
      assertEquals(ring.extendBack(wrap(ring)), 2);
      assertEquals(ring.drain(2), [1, 2]);
      if (!isRing) continue;
      assertEquals(wrap(ring).extendFront(ring), 2);
      assertEquals(ring.toArray(), [2, 1, 1, 2]);
    }
  });

  Deno.test(`bulk input of ${name} follows an array's own iterator, and fills its holes`, () => {
    const ring = create([]);
    ring.extendBack(
      Object.assign([1], { [Symbol.iterator]: () => ["own"].values() }),
    );
    ring.extendBack(new Array(1));
    assertEquals(Object.entries(ring.toArray()), [["0", "own"], [
      "1",
      undefined,
    ]]);
  });

  Deno.test(`bulk input of ${name} must be iterable`, () => {
    for (const method of present(["extendBack", "extendFront", "equals"])) {
      for (const bad of [undefined, null, 5, { length: 1 }]) {
        assertRefuses(
          () => create([1])[method](bad),
          TypeError,
          "must be iterable",
        );
      }
    }
  });

  Deno.test(`bulk input of ${name} is compared item by item in equals`, () => {
    const ring = create([1, NaN, undefined]);
    assert(ring.equals(ring) && ring.equals([1, NaN, undefined]));
    assert(
      !ring.equals([1, NaN]) && !ring.equals([1, NaN, undefined, undefined]),
    );
    assert(!create([0]).equals([-0]));
    assert(
      create([1]).equals(["1"], (mine, other) => mine === 1 && other === "1"),
    );
    assert(!create([]).equals([1], boom));
    const endless = counter();
    assert(!create([1, 2]).equals(endless));
    assertEquals(endless.pulled, 3);
    assertEquals(endless.closed, true);
  });
}

for (const [name, create] of Object.entries(RINGS)) {
  Deno.test(`${name}: retain does not remove again what its callback popped`, () => {
    for (const pops of [1, 2, 3]) {
      const list = create([1, undefined, 2, undefined, undefined]);
      const removed = list.retain((item, i) => {
        if (i === 4) range(0, pops).forEach(() => list.pop());
        return item !== undefined;
      });
      const left = pops === 3 ? [1] : [1, 2];
      assertEquals(list.toArray(), left);
      assertEquals(list.length, left.length);
      assertEquals(removed, pops === 1 ? 2 : 1);
    }
  });
}

for (const [name, create] of Object.entries(RINGS)) {
  Deno.test(`popWhile on a ${name} leaves an item that its test pushes`, () => {
    const ring = create([1, 2, 3]);
    const popped = ring.popWhile((item) => item === 3 && ring.push(9));
    assertEquals(popped, [3]);
    assertEquals([...ring], [1, 2, 9]);
  });

  Deno.test(`map on a ${name} has no holes if its callback pops`, () => {
    const ring = create([1, 2, 3]);
    const results = ring.map((item) => (ring.pop(), item));
    assertEquals(results, [1, 2]);
    assertEquals(results.length, 2);
  });
}

Deno.test("a getter that lengthens its array adds no item to a new ring", () => {
  for (
    const create of [
      (items) => new Deque(items),
      ArrayDeque.from.bind(ArrayDeque),
    ]
  ) {
    const items = [0, 2];
    Object.defineProperty(items, 0, { get: () => (items.push(3), 1) });
    const ring = create(items);
    assertEquals([...ring], [1, 2]);
    assertEquals(heldBy(ring), 2);
  }
});
