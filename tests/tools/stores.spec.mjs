// The recipes and the rows of docs/tools.md, each on its library.

import * as angular from "@angular/core";
import { configureStore, createSlice } from "@reduxjs/toolkit";
import { writeFileSync } from "node:fs";
import { createPinia, defineStore } from "pinia";
import { createRoot, from } from "solid-js/dist/solid.js";
import { compile } from "svelte/compiler";
import { render } from "svelte/server";
import { derived } from "svelte/store";
import { proxy, subscribe } from "valtio/vanilla";
import { expect, test, vi } from "vitest";
import { computed, reactive, ref, shallowRef, triggerRef } from "vue";
import { subscribeWithSelector } from "zustand/middleware";
import { createStore } from "zustand/vanilla";
import {
  ArrayDeque,
  BoundedMap,
  BoundedSet,
  Deque,
  ImmutableDeque,
  observe,
} from "@ringlet/deque";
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

test("Valtio sees an array that is assigned, but not a deque change", () => {
  const state = proxy({ deque: new Deque(), items: [] });
  const listener = vi.fn();
  subscribe(state, listener, true);
  push(state.deque);
  expect(listener).toHaveBeenCalledTimes(0);
  state.items = state.deque.toArray();
  expect(listener).toHaveBeenCalledTimes(1);
});

test("Redux Toolkit warns of a deque, and changes the old state", () => {
  const warn = vi.spyOn(console, "error").mockImplementation(() => {});
  const { reducer, actions } = createSlice({
    name: "jobs",
    initialState: { deque: new Deque() },
    reducers: { add: (state) => void push(state.deque) },
  });
  const store = configureStore({ reducer });
  const old = store.getState();
  store.dispatch(actions.add());
  expect(old.deque.length).toBe(1);
  expect(warn.mock.calls[0][0]).toContain("non-serializable");
});

test("Zustand's selectors see a clone or an ImmutableDeque, but not the same deque", () => {
  for (
    const [deque, next, isSeen] of [
      [new Deque(), (deque) => (push(deque), deque), false],
      [new Deque(), (deque) => (push(deque), deque.clone()), true],
      [ImmutableDeque.from([]), push, true],
    ]
  ) {
    const store = createStore(subscribeWithSelector(() => ({ deque })));
    const listener = vi.fn();
    store.subscribe((state) => state.deque, listener);
    store.setState((state) => ({ deque: next(state.deque) }));
    expect(listener).toHaveBeenCalledTimes(isSeen ? 1 : 0);
  }
});

test("Angular's signal sees a change only if it takes no ring for equal", () => {
  const lengthAfterPush = (options) => {
    const ring = angular.signal(ArrayDeque.wrapping(3), options);
    const length = angular.computed(() => ring().length);
    length();
    ring.update((ring) => (push(ring), ring));
    return length();
  };
  expect(lengthAfterPush({})).toBe(0);
  expect(lengthAfterPush({ equal: () => false })).toBe(1);
});

test("Pinia gets a server's deque as an array, which can be wrapped again", () => {
  const useJobs = defineStore("jobs", {
    state: () => ({ jobs: new Deque(["a"]) }),
  });
  const [server, browser] = [createPinia(), createPinia()];
  useJobs(server);
  browser.state.value = JSON.parse(JSON.stringify(server.state.value));
  const store = useJobs(browser);
  expect(Array.isArray(store.jobs)).toBe(true);
  store.jobs = new Deque(store.jobs);
  const back = computed(() => store.jobs.back);
  expect(back.value).toBe("a");
  push(store.jobs);
  expect(back.value).toBe("b");
});
