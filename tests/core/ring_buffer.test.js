import { assert, assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import {
  ArrayDeque,
  CapacityError,
  MAX_CAPACITY,
  Saturating,
  Wrapping,
} from "../../mod.ts";
import {
  assertRefuses,
  Boom,
  boom,
  counter,
  range,
} from "../support/helpers.js";
import { assertAgree, Model } from "../support/model.js";

const state = (ring) => [ring.mode, ring.capacity, ring.toArray()];

describe("creating an ArrayDeque", () => {
  it("is Saturating unless told otherwise", () => {
    assertEquals([Saturating, Wrapping], ["saturating", "wrapping"]);
    assertEquals(state(new ArrayDeque(3)), [Saturating, 3, []]);
    assertEquals(state(ArrayDeque.saturating(-0)), [Saturating, 0, []]);
    assertEquals(state(ArrayDeque.wrapping(3)), [Wrapping, 3, []]);
  });

  it("is exact above 2^25, where its storage is joined from parts", () => {
    const ring = new ArrayDeque(2 ** 25 + 1);
    ring.unshift(1);
    ring.push(2);
    assertEquals(state(ring), [Saturating, 2 ** 25 + 1, [1, 2]]);
  });

  it("refuses a bad capacity", () => {
    assertRefuses(
      () => new ArrayDeque(2.5),
      RangeError,
      "Cannot create ArrayDeque: capacity must be an integer from 0 to 67108863, received 2.5",
    );
    const ring = ArrayDeque.from([1], { capacity: 1, mode: Wrapping });
    for (
      const use of [
        (n) => new ArrayDeque(n),
        (capacity) => ArrayDeque.from([], { capacity }),
        (n) => ring.resize(n),
      ]
    ) {
      for (const bad of [-1, NaN, Infinity, MAX_CAPACITY + 1]) {
        assertRefuses(() => use(bad), RangeError);
      }
      for (const bad of ["3", null, [1]]) {
        assertRefuses(() => use(bad), TypeError);
      }
    }
    assertEquals(state(ring), [Wrapping, 1, [1]]);
  });

  it("refuses bad options before it reads any item", () => {
    const source = counter();
    for (
      const options of [null, Wrapping, { mode: "Wrapping" }, { size: 1 }, {
        onEvict() {},
      }, { mode: Wrapping, onEvict: 1 }]
    ) {
      assertRefuses(() => new ArrayDeque(1, options), TypeError);
      assertRefuses(() => ArrayDeque.from(source, options), TypeError);
    }
    assertEquals(source.pulled, 0);
    assertRefuses(
      () => ArrayDeque.wrapping(1, { mode: Saturating }),
      TypeError,
    );
    assertRefuses(() => ArrayDeque.from(5), TypeError, "iterable");
    assertRefuses(() => new ArrayDeque(1).withMode(), TypeError, "mode");
  });

  it("from() sizes it to the items, or as told", () => {
    assertEquals(state(ArrayDeque.from(new Set([1, 2]).values())), [
      Saturating,
      2,
      [1, 2],
    ]);
    assertEquals(state(ArrayDeque.from([1], { capacity: 1, mode: Wrapping })), [
      Wrapping,
      1,
      [1],
    ]);
    assertEquals(state(ArrayDeque.from([1], { capacity: 3 })), [Saturating, 3, [
      1,
    ]]);
  });

  it("from() refuses or evicts what does not fit", () => {
    const source = counter();
    const error = assertRefuses(
      () => ArrayDeque.from(source, { capacity: 2 }),
      CapacityError,
      "at most 2, would be 3",
    );
    assertEquals([error.capacity, source.pulled, source.closed], [2, 3, true]);
    const evicted = [];
    const ring = ArrayDeque.from([1, 2, 3], {
      capacity: 1,
      mode: Wrapping,
      onEvict: (item) => evicted.push(item),
    });
    assertEquals([ring.toArray(), evicted], [[3], [1, 2]]);
  });

  it("copies keep the class, the capacity and onEvict", () => {
    class Log extends ArrayDeque {}
    const evicted = [];
    const log = Log.wrapping(2, { onEvict: (item) => evicted.push(item) });
    log.push(1, 2);
    assertEquals(state(log.withMode(Saturating)), [Saturating, 2, [1, 2]]);
    assertEquals(log.withMode(Saturating).withMode(Wrapping).pushBack(3), 1);
    for (const copy of [log.clone(), log.withMode(Wrapping), log.splitOff(1)]) {
      assert(copy instanceof Log);
      copy.push(8, 9);
    }
    assertEquals([log.toArray(), evicted], [[1], [1, 2, 1, 2, 2]]);
  });
});

describe("a Saturating ArrayDeque", () => {
  it("throws a CapacityError that is a RangeError", () => {
    const error = assertRefuses(
      () => ArrayDeque.from([1, 2]).push(3),
      CapacityError,
      "Cannot add to deque: length must be at most 2",
    );
    assert(error instanceof RangeError);
    assertEquals(error.capacity, 2);
  });

  it("pulls no item that it cannot store, and leaves the iterator open", () => {
    const source = counter();
    const ring = new ArrayDeque(2);
    assertEquals([ring.extendBack(source), ring.extendFront(source)], [2, 0]);
    ring.pop();
    assertEquals(ring.extendFront(source), 1);
    assertEquals([ring.toArray(), source.pulled, source.closed], [
      [3, 1],
      3,
      false,
    ]);
  });

  it("does not silently drop an item when the iterator fills it", () => {
    const ring = new ArrayDeque(1);
    function* source() {
      ring.push("own");
      yield "pulled";
    }
    assertRefuses(
      () => ring.extendBack(source()),
      CapacityError,
      "at most 1, would be 2",
    );
    assertEquals(ring.toArray(), ["own"]);
  });
});

describe("onEvict", () => {
  it("sees a valid ring that holds the new item, and has no this", () => {
    const seen = [];
    const ring = ArrayDeque.wrapping(2, {
      onEvict(item) {
        seen.push([this, item, ring.join("")]);
      },
    });
    ring.push(1, 2, 3);
    ring.pushFront(4);
    ring.resize(1);
    assertEquals(seen, [[undefined, 1, "23"], [undefined, 3, "42"], [
      undefined,
      4,
      "2",
    ]]);
  });

  it("may use the ring, and every item is still accounted for", () => {
    for (const method of ["push", "unshift"]) {
      for (
        const use of [
          (ring) => ring.drain(),
          (ring) => (ring.resize(1), []),
          (ring) => (ring.resize(5), []),
          (ring) => [ring.shift(), ring.push(ring.pop())].slice(0, 1),
        ]
      ) {
        const gone = [];
        const ring = ArrayDeque.wrapping(3, {
          onEvict(item) {
            gone.push(item);
            gone.push(...use(ring));
          },
        });
        ring[method](...range(0, 10));
        assertEquals([...gone, ...ring].sort(), range(0, 10));
      }
    }
  });

  it("that throws stops a push, with the ring valid", () => {
    const ring = ArrayDeque.wrapping(2, { onEvict: boom });
    assertThrows(() => ring.push(1, 2, 3, 4), Boom);
    assertEquals(ring.toArray(), [2, 3]);
  });

  it("that throws is still called for all that resize evicted", () => {
    const evicted = [];
    const onEvict = (item) => {
      evicted.push(item);
      throw new Boom(`item ${item}`);
    };
    const ring = ArrayDeque.from([1, 2, 3], {
      capacity: 3,
      mode: Wrapping,
      onEvict,
    });
    assertThrows(() => ring.resize(1), Boom, "item 1");
    assertEquals([evicted, state(ring)], [[1, 2], [Wrapping, 1, [3]]]);
  });
});

describe("a Wrapping ring that was resized", () => {
  for (const listens of [false, true]) {
    it(`evicts at its new capacity, ${listens ? "with" : "without"} a listener`, () => {
      for (const [from, to] of [[2, 4], [4, 2], [0, 2], [2, 0]]) {
        for (const method of ["pushBack", "push", "pushFront", "unshift"]) {
          const heard = [];
          const onEvict = listens ? (item) => heard.push(item) : undefined;
          const ring = ArrayDeque.from(range(0, from), {
            capacity: from,
            mode: Wrapping,
            onEvict,
          });
          const model = new Model(range(0, from), from, Wrapping);
          const adds = range(10, 15).map((item) => [method, item]);
          for (const call of [["resize", to], ...adds]) {
            assertAgree(ring, model, call, listens ? heard : model.evicted);
          }
        }
      }
    });
  }

  it("fills its new room before it evicts", () => {
    const ring = ArrayDeque.from([1, 2], { capacity: 2, mode: Wrapping });
    ring.resize(4);
    const evicted = [3, 4, 5].map((item) => ring.pushBack(item));
    assertEquals([evicted, [...ring]], [[undefined, undefined, 1], [
      2,
      3,
      4,
      5,
    ]]);
  });
});

Deno.test("push returns the length that its listener leaves", () => {
  const ring = ArrayDeque.wrapping(2, { onEvict: () => ring.shift() });
  ring.push(1, 2);
  assertEquals([ring.push(3), [...ring]], [1, [3]]);
});

Deno.test("from with a capacity of 0 makes an empty Wrapping ring", () => {
  const ring = ArrayDeque.from([1, 2], { capacity: 0, mode: Wrapping });
  assertEquals(state(ring), [Wrapping, 0, []]);
});
