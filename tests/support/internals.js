// The checks of internals that tests of behaviour make along the way.

import { assert, assertEquals } from "@std/assert";
import * as nodes from "../../extras/tree_list/nodes.ts";
import { PAGE } from "./helpers.js";

const leavesOf = (node) =>
  node.slots ? [node.slots] : node.children.flatMap(leavesOf);

/** Every array in which `list` may hold items. */
export function pagesOf(list) {
  if (list.$tree) return leavesOf(list.$tree.root);
  const others = list.$list?.table ?? [];
  return [list.$slots, list.$first, list.$last, ...others].filter(Boolean);
}

/** How many values in `arrays` are not `undefined`. */
function held(arrays) {
  let count = 0;
  for (const array of arrays) {
    for (let i = 0; i < array?.length; i++) if (array[i] !== undefined) count++;
  }
  return count;
}

/** How many values that are not `undefined` are stored in the slots of `list`. */
export const heldBy = (list) => held(pagesOf(list));

/** Asserts the invariants that deque.ts states. */
export function assertSound(deque) {
  const { $list: list, $head: head, $tail: tail, length } = deque;
  assert(length <= deque.capacity && deque.$reserved <= deque.capacity);
  const owned = pagesOf(deque);
  assertEquals(held(owned), length);
  assertEquals(new Set(owned).size, owned.length);
  const [first, last] = [Math.floor(head / PAGE), Math.floor(tail / PAGE)];
  assertEquals(deque.$last === undefined, first === last);
  if (list === undefined) return assert(deque.$first.length < PAGE);
  assert(list.table.length < 8 * owned.length);
  assertEquals(list.end - list.start, owned.length);
  for (let i = list.start; i < list.end; i++) {
    assertEquals(list.table[i] === undefined, i === first || i === last);
  }
}

/** Asserts that the front of a long deque is `position` slots on from a page's edge. */
export function assertFrontAt(deque, position) {
  assertEquals(deque.$head % PAGE, (position + PAGE) % PAGE);
}

/** The table of a long deque, with the pages of its ends put back. */
function numberedPages({ $list, $first, $last, $head, $tail }) {
  return $list?.table.with(Math.floor($tail / PAGE), $last)
    .with(Math.floor($head / PAGE), $first);
}

/** Returns what `change` returns, and asserts that a loop would notice any page put in. */
export function watchingPages(deque, change) {
  const [table, layout] = [numberedPages(deque), deque.$layout];
  const result = change();
  if (numberedPages(deque)?.some((page, i) => page && page !== table?.[i])) {
    assert(deque.$layout !== layout, "A page was put in unseen");
  }
  return result;
}

/** Asserts the invariants under `node`, and returns its height. */
function heightOf(node, isRoot = true) {
  if (node instanceof nodes.Leaf) {
    assert(
      node.size >= (isRoot ? 0 : nodes.MIN_LEAF) && node.size <= nodes.MAX_LEAF,
    );
    assert(node.slots.length === nodes.MAX_LEAF);
    assert(node.slots.every((item, i) => i < node.size || item === undefined));
    return 1;
  }
  const { children, sizes, size } = node;
  assert(
    children.length >= (isRoot ? 2 : nodes.MIN_BRANCH) &&
      children.length <= nodes.MAX_BRANCH,
  );
  assertEquals([sizes, size], [
    children.map((child) => child.size),
    sizes.reduce((a, b) => a + b),
  ]);
  const heights = new Set(children.map((child) => heightOf(child, false)));
  assertEquals(heights.size, 1);
  return [...heights][0] + 1;
}

/** Asserts the invariants of a TreeList, and returns its height. */
export const height = (list) => heightOf(list.$tree.root);
