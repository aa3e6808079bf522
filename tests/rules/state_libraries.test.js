// What docs/tools.md says of lodash, immer, MobX and workers.

import { assertEquals, assertThrows } from "@std/assert";
import _ from "lodash";
import {
  BoundedMap,
  ByteQueue,
  cappedArray,
  circularArray,
  observe,
} from "../../mod.ts";
import { NEEDS_ENV } from "../support/helpers.js";

Deno.test(
  "immer throws on a capped array, and drops a map's bound",
  NEEDS_ENV,
  async () => {
    const { enableMapSet, produce } = await import("immer");
    assertThrows(() => produce(cappedArray(2), (list) => void list.push(1)));
    enableMapSet();
    const cache = new BoundedMap(1, [["a", 1]]);
    const unbounded = produce(cache, (map) => void map.set("b", 2));
    assertEquals(unbounded.size, 2);
    assertEquals(new BoundedMap(1, unbounded).size, 1);
  },
);

Deno.test(
  "MobX drops an array's cap, but can box snapshots",
  NEEDS_ENV,
  async () => {
    const { observable } = await import("mobx");
    assertEquals(observable(cappedArray(1)).push(1, 2), 2);
    const list = cappedArray(1);
    const store = observe({ toArray: () => [...list] }, { sync: true });
    const box = observable.box(store.getSnapshot(), { deep: false });
    store.subscribe(() => box.set(store.getSnapshot()));
    store.update(() => list.push(1, 2));
    assertEquals(box.get(), [2]);
  },
);

Deno.test("the bytes that were read can be transferred", () => {
  const input = new ByteQueue();
  input.write("hi!");
  const bytes = input.read(2);
  const sent = structuredClone(bytes, { transfer: [bytes.buffer] });
  assertEquals([...sent], [104, 105]);
  assertEquals(input.readText(), "!");
});

Deno.test("lodash cannot shorten a circular array, but can its copy", () => {
  const changes = [
    (list) => _.pull(list, 1),
    (list) => _.remove(list, (n) => n === 1),
  ];
  for (const change of changes) {
    const circular = Object.assign(circularArray(3), [1, 2, 3]);
    const copy = [...circular];
    change(copy);
    assertEquals(copy, [2, 3]);
    assertThrows(() => change(circular), TypeError);
  }
});
