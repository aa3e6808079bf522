// A deep copy of a list is whole and independent, or the copier throws. Vue tracks each.

import { assert, assertEquals, assertThrows } from "@std/assert";
import { cloneDeep } from "es-toolkit";
import { klona } from "klona";
import _ from "lodash";
import { clone } from "ramda";
import SuperJSON from "superjson";
import * as lib from "../../mod.ts";
import { assertRefuses, NEEDS_ENV, PAGE, range } from "../support/helpers.js";

/** Each list that can change, as an empty queue. */
const TYPES = {
  Deque: () => new lib.Deque(),
  ArrayDeque: (room) => lib.ArrayDeque.wrapping(room),
  TypedArrayDeque: (room) => lib.TypedArrayDeque.wrapping(Int32Array, room),
  TreeList: () => new lib.TreeList(),
  Denque: () => new lib.Denque(),
  PriorityQueue: () => new lib.PriorityQueue(() => 0),
  ByteQueue: (room) => new lib.ByteQueue({ initialCapacity: room }),
};

/** How many items have passed through, and how many are left. */
const LAYOUTS = {
  short: [0, 3],
  wrapped: [6, 5],
  "long in one page": [2 * PAGE + 5, 3],
  long: [5, 2 * PAGE + 9],
};

const bytes = (start, end) => range(start, end).map((n) => n % 251);

function add(list, items) {
  if (list.write) list.write(Uint8Array.from(items));
  else for (const item of items) list.push(item);
}

const take = (list) => list.shift ? list.shift() : list.read(1)[0];

function layOut(create, [gone, length]) {
  const list = create(Math.max(gone, length) + 3);
  add(list, bytes(0, gone + 1));
  for (let i = 0; i < gone; i++) take(list);
  add(list, bytes(gone + 1, gone + length));
  list.indexOf?.(255); // Fills any cache.
  return list;
}

/** Changes one of two lists that held `items`, and then the other. */
function assertIndependent(original, copy) {
  const items = [...original];
  assertEquals([...copy], items);
  take(copy);
  add(copy, [255, 254]);
  assertEquals([...original], items);
  add(original, [253]);
  assertEquals([...copy], [...items.slice(1), 255, 254]);
  assertEquals(copy.indexOf?.(255) ?? items.length - 1, items.length - 1);
  assertEquals(copy.getUint8?.(items.length) ?? 254, 254);
  assertEquals(items.map(() => take(copy)), [...items.slice(1), 255]);
  assertEquals([...original], [...items, 253]);
}

const json = new SuperJSON();
json.registerClass(lib.Deque);
json.registerClass(lib.ArrayDeque);

/** Each copier, with the types that it copies. */
const COPIERS = {
  lodash: [_.cloneDeep, Object.keys(TYPES)],
  "es-toolkit": [cloneDeep, Object.keys(TYPES)],
  Ramda: [clone, Object.keys(TYPES)],
  klona: [klona, ["Deque", "Denque"]],
  superjson: [(state) => json.parse(json.stringify(state)), [
    "Deque",
    "ArrayDeque",
  ]],
};

for (const [copier, [copy, names]] of Object.entries(COPIERS)) {
  for (const name of names) {
    Deno.test(`${copier} makes an independent copy of a ${name}`, () => {
      for (const layout of Object.values(LAYOUTS)) {
        const list = layOut(TYPES[name], layout);
        assertIndependent(list, copy({ list }).list);
      }
    });
  }
}

const NAMES = ["ArrayDeque", "TypedArrayDeque", "PriorityQueue", "ByteQueue"];
for (const name of NAMES) {
  Deno.test(`klona throws for a ${name}, since it calls bare constructors`, () => {
    assertThrows(() => klona(layOut(TYPES[name], LAYOUTS.short)), TypeError);
  });
}

Deno.test("klona copies a short TreeList, and throws for a long one", () => {
  const list = layOut(TYPES.TreeList, LAYOUTS.wrapped);
  assertIndependent(list, klona(list));
  assertThrows(() => klona(layOut(TYPES.TreeList, LAYOUTS.long)), TypeError);
});

for (const name of ["Deque", "ArrayDeque", "PriorityQueue"]) {
  Deno.test(
    `immer drafts a ${name} that is marked for it`,
    NEEDS_ENV,
    async () => {
      const { immerable, produce } = await import("immer");
      for (const layout of Object.values(LAYOUTS)) {
        const list = Object.assign(layOut(TYPES[name], layout), {
          [immerable]: true,
        });
        const items = [...list];
        const next = produce(list, (draft) => {
          draft.shift();
          draft.push(255, 254);
        });
        assertEquals([...next], [...items.slice(1), 255, 254]);
        assertEquals([...list], items);
      }
    },
  );
}

for (const [name, create] of Object.entries(TYPES)) {
  Deno.test(`Vue tracks a ${name}`, NEEDS_ENV, async () => {
    const { computed, ref } = await import("vue");
    for (const layout of Object.values(LAYOUTS)) {
      const list = ref(layOut(create, layout));
      const shown = computed(() => [...list.value]);
      const items = shown.value;
      add(list.value, [255]);
      assertEquals(shown.value, [...items, 255]);
      take(list.value);
      assertEquals(shown.value, [...items.slice(1), 255]);
      list.value.set?.(-1, 7);
      assertEquals(shown.value.at(-1), list.value.set ? 7 : 255);
      list.value.clear();
      assertEquals(shown.value, []);
    }
  });

  Deno.test(`reading a ${name} is no change to Vue`, NEEDS_ENV, async () => {
    const { reactive, watchSyncEffect } = await import("vue");
    const list = reactive(layOut(create, LAYOUTS.long));
    let runs = 0;
    const read = () => (list.toArray(), list.indexOf?.(255), list.at?.(99));
    const stop = watchSyncEffect(() => (runs++, read()));
    read();
    stop();
    assertEquals(runs, 1);
  });
}

for (const name of ["Deque", "ArrayDeque", "TreeList"]) {
  Deno.test(`a ${name} in Vue finds a plain object`, NEEDS_ENV, async () => {
    const { reactive } = await import("vue");
    const job = {};
    const list = reactive(TYPES[name](99));
    list.push({}, job, {});
    assert(list.includes(job));
    assertEquals(list.indexOf(job), 1);
    assertEquals(list.lastIndexOf(job), 1);
  });
}

const OPENERS = {
  "Deque.from": (items) => lib.Deque.from(items),
  "new Deque": (items) => new lib.Deque(items),
  "ArrayDeque.from": (items) => lib.ArrayDeque.from(items),
  "new Denque": (items) => new lib.Denque(items),
  "ImmutableDeque.from": (items) => lib.ImmutableDeque.from(items),
  extendBack: (items) => new lib.Deque().extendBack(items),
};

for (const [name, open] of Object.entries(OPENERS)) {
  Deno.test(`${name}() points to toArray() for a structured clone`, () => {
    const sent = structuredClone(new lib.Deque([1]));
    assertRefuses(() => open(sent), TypeError, "toArray()");
  });
}
