// A subclass may use any everyday name: Ringlet's internals all begin with `$`.

import { assertEquals } from "@std/assert";
import * as lib from "../../mod.ts";
import { boom, NEEDS_RUN, PAGE, range } from "../support/helpers.js";

const { ArrayDeque, Deque } = lib;

Deno.test("a subclass may have methods named replace and extend", () => {
  class Jobs extends Deque {
    replace(old, item) {
      this.set(this.indexOf(old), item);
    }
    extend(items) {
      return this.extendBack(items);
    }
  }
  const jobs = new Jobs();
  for (const job of range(0, 9)) jobs.push(job);
  assertEquals(jobs.extend([9, 10]), 2);
  assertEquals([...jobs], range(0, 11));
});

Deno.test("a subclass may have fields named count and head", () => {
  class Log extends ArrayDeque {
    count = 3;
    head = 2;
  }
  const log = Log.wrapping(5);
  log.push("a");
  assertEquals([...log], ["a"]);
  assertEquals(log.count, 3);
  assertEquals(log.head, 2);
});

Deno.test("size is not mistaken for the length", () => {
  assertEquals(ArrayDeque.from([1], { capacity: 5 }).size, undefined);
  assertEquals(new lib.TypedArrayDeque(Int8Array, 5).size, undefined);
});

Deno.test("removals in the middle do not go through an overridden end", () => {
  class Watched extends Deque {
    shift = () => assertEquals("shift", "not called");
    pop = () => assertEquals("pop", "not called");
  }
  const deque = new Watched(range(0, 6));
  assertEquals(deque.removeAt(1), 1);
  assertEquals(deque.removeAt(-2), 4);
  assertEquals(deque.drain(0, 2), [0, 2]);
});

Deno.test("every name is in api.txt or begins with $", NEEDS_RUN, () => {
  const api = Deno.readTextFileSync(new URL("../../api.txt", import.meta.url));
  const collections = [
    new Deque(range(0, 20_000)),
    new ArrayDeque(1),
    new lib.BoundedMap(1),
    new lib.BoundedSet(1),
    new lib.ByteQueue(),
    new lib.Denque(),
    lib.ImmutableDeque.from([]),
    new lib.PriorityQueue(() => 0),
    new lib.TreeList(),
    new lib.TypedArrayDeque(Int8Array, 1),
  ];
  for (const collection of collections) {
    const { name } = collection.constructor;
    const listed = api.split(/^(?=\S)/m).find((entry) =>
      new RegExp(`^class ${name}\\b`).test(entry)
    );
    const names = [];
    const ends = [Object.prototype, Map.prototype, Set.prototype];
    for (let o = collection; !ends.includes(o); o = Object.getPrototypeOf(o)) {
      names.push(...Object.getOwnPropertyNames(o));
    }
    const strays = names.filter((key) =>
      !/^(\$|constructor$)/.test(key) &&
      !new RegExp(`^  (readonly )?${key}\\b`, "m").test(listed)
    );
    assertEquals(strays, [], name);
  }
});

Deno.test("growing reads no public member but length", () => {
  class Strict extends Deque {}
  const readers = ["front", "back", "capacity", "at", "isEmpty"];
  for (const name of [...readers, "push", "unshift", "reserve"]) {
    Object.defineProperty(Strict.prototype, name, { get: boom });
  }
  for (const length of [8, 3 * PAGE]) {
    const deque = new Strict(range(0, length), { initialCapacity: 100 });
    deque.extendFront(range(0, length).values());
    deque.shrinkToFit();
    assertEquals(deque.length, 2 * length);
  }
});

for (
  const [kind, items] of [["an array", [1, 2]], ["a Set", new Set([1, 2])]]
) {
  Deno.test(`a subclass whose methods use its own field can be made from ${kind}`, () => {
    class Counted extends Deque {
      #calls = 0;
      push(...items) {
        return this.#calls++, super.push(...items);
      }
      unshift(...items) {
        return this.#calls++, super.unshift(...items);
      }
      reserve(count) {
        return this.#calls++, super.reserve(count);
      }
    }
    assertEquals([...new Counted(items, { initialCapacity: 100 })], [1, 2]);
  });
}

/** A subclass of `Base` that records each call of `names` in `calls`. */
function recording(Base, names, calls) {
  class Recording extends Base {}
  for (const name of names) {
    Recording.prototype[name] = function (...args) {
      calls.push(name);
      return Base.prototype[name].apply(this, args);
    };
  }
  return Recording;
}

Deno.test("a subclass of ArrayDeque sees bulk input in its pushBack", () => {
  const calls = [];
  const ring = recording(ArrayDeque, ["pushBack"], calls).from([1], {
    capacity: 3,
  });
  assertEquals(calls.length, 1);
  ring.extendBack([2]);
  assertEquals(calls.length, 2);
});

Deno.test("from makes a subclass of Deque, through its push", () => {
  const calls = [];
  const Sub = recording(Deque, ["push"], calls);
  assertEquals(Sub.from([1, 2]).constructor, Sub);
  assertEquals(calls, ["push", "push"]);
});

Deno.test("a rotation does not go through an overridden end", () => {
  const ends = {
    Deque: ["pop", "shift"],
    ArrayDeque: ["pushBack", "pushFront"],
  };
  for (const [name, methods] of Object.entries(ends)) {
    const calls = [];
    const ring = recording(lib[name], methods, calls).from(range(0, 2 * PAGE));
    calls.length = 0;
    ring.rotate(1).rotate(-2);
    assertEquals(calls, []);
  }
});

Deno.test("bulk input follows the iterator of a subclass", () => {
  class Reversed extends Deque {
    [Symbol.iterator]() {
      return this.reversed();
    }
  }
  assertEquals([...new Deque(new Reversed([1, 2]))], [2, 1]);
});

Deno.test("bulk input calls no constructor of a subclass of Array", () => {
  class Pair extends Array {
    constructor(a, b) {
      super(a.id, b.id);
    }
  }
  const deque = new Deque();
  deque.extendBack(new Pair({ id: 1 }, { id: 2 }));
  assertEquals([...deque], [1, 2]);
});
