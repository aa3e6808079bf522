// The recipes of docs/tools.md, each on its library.

import { writeFileSync } from "node:fs";
import { createRoot, from } from "solid-js/dist/solid.js";
import { compile } from "svelte/compiler";
import { render } from "svelte/server";
import { derived } from "svelte/store";
import { expect, test } from "vitest";
import {
  computed,
  nextTick,
  reactive,
  ref,
  shallowRef,
  triggerRef,
  watch,
  watchEffect,
} from "vue";
import { BoundedMap, BoundedSet, Deque, observe } from "@ringlet/deque";
import { withItems } from "./with_items.ts";

const push = (deque) => deque.push("b");
const storeOfA = () => observe(new Deque(["a"]), { sync: true });

test("Svelte's $items has the items, and follows them", async () => {
  const source = "<script>let { items } = $props()</script>[{$items.join()}]";
  writeFileSync("list.js", compile(source, { generate: "server" }).js.code);
  const { default: List } = await import(/* @vite-ignore */ `./${"list"}.js`);
  const store = storeOfA();
  const items = withItems(store);
  const lengths = [];
  derived(items, ({ length }) => length).subscribe((n) => lengths.push(n));
  store.update(push);
  expect(render(List, { props: { items } }).body).toContain("[a,b]");
  expect(lengths).toEqual([1, 2]);
});

test("Solid's from has the items, and follows them", () => {
  const store = storeOfA();
  const items = createRoot(() => from(withItems(store)));
  expect(items()).toEqual(["a"]);
  store.update(push);
  expect(items()).toEqual(["a", "b"]);
});

test("Vue follows a deque", () => {
  const jobs = ref(new Deque());
  const length = computed(() => jobs.value.length);
  expect(length.value).toBe(0);
  jobs.value.extendBack(new Array(5000));
  expect(length.value).toBe(5000);
});

test("Vue leaves a bounded map or set untracked, until triggered", () => {
  for (const bounded of [new BoundedMap(1, [[1, 1]]), new BoundedSet(1, [1])]) {
    expect(reactive(bounded)).toBe(bounded);
    const box = shallowRef(bounded);
    const size = computed(() => box.value.size);
    expect([size.value, bounded.clear(), size.value]).toEqual([
      1,
      undefined,
      1,
    ]);
    triggerRef(box);
    expect(size.value).toBe(0);
  }
});

test("in Vue, a shift runs a watchEffect that pushes again, but not a watch", async () => {
  const [inEffect, inWatch] = [reactive(new Deque()), reactive(new Deque())];
  watchEffect(() => push(inEffect));
  watch(ref(0), () => push(inWatch), { immediate: true });
  inEffect.shift();
  inWatch.shift();
  await nextTick();
  expect(inEffect.length).toBe(1);
  expect(inWatch.length).toBe(0);
});
