// @vitest-environment jsdom

import { createElement } from "react";
import { flushSync } from "react-dom";
import { createRoot } from "react-dom/client";
import { renderToString } from "react-dom/server";
import { expect, test } from "vitest";
import { computed, reactive } from "vue";
import { cappedArray, circularArray, Deque, TreeList } from "@ringlet/deque";
import { useDeque } from "./use_deque.ts";

let update;
function List() {
  const [items, change] = useDeque(() => new Deque(["a"]));
  update = change;
  return items.join();
}

test("the hook renders on a server", () => {
  expect(renderToString(createElement(List))).toBe("a");
});

test("flushSync sees the hook's update", () => {
  const element = document.createElement("div");
  flushSync(() => createRoot(element).render(createElement(List)));
  flushSync(() => update((deque) => deque.push("b")));
  expect(element.textContent).toBe("a,b");
});

test("Vue follows a circular and a capped array", () => {
  const [ring, list] = [reactive(circularArray(2)), reactive(cappedArray(1))];
  const fronts = computed(() => [ring[0], list[0]]);
  expect(fronts.value).toEqual([undefined, undefined]);
  ring.splice(0, 1, 5);
  expect(fronts.value).toEqual([5, undefined]);
  list.push(1, 2);
  expect(fronts.value).toEqual([5, 2]);
  expect(() => ring.push(1)).toThrow("only grow may change its length");
});

test("Vue follows a TreeList", () => {
  const lines = reactive(new TreeList("ab"));
  const text = computed(() => lines.join(""));
  expect(text.value).toBe("ab");
  lines.set(0, "x");
  expect(text.value).toBe("xb");
  lines.insert(1, "y");
  expect(text.value).toBe("xyb");
});
