// Every method, on every small layout, against the model.

import {
  ArrayDeque,
  Deque,
  Saturating,
  TreeList,
  Wrapping,
} from "../../mod.ts";
import { layOut, ODD_INDEXES, PAGE, range, spans } from "../support/helpers.js";
import { assertAgree, Model } from "../support/model.js";

/** Unsorted, with a repeat and with values that tempt a wrong comparison. */
const ITEMS = [3, 10, undefined, 3, NaN, 2, 1];

const none = () => [[]];
const each = (...values) => () => values.map((value) => [value]);
const near = (length) => range(-length - 1, length + 2);
const index = (
  length,
) => [[], ...[...near(length), ...ODD_INDEXES].map((i) => [i])];
const indexAndItem = (length) => index(length).map(([i]) => [i, "new"]);
const twoIndexes = (length) => [
  ...index(length),
  ...near(length).flatMap((i) => near(length).map((j) => [i, j])),
  ...ODD_INDEXES.map((odd) => [1, odd]),
];
const search = (length) =>
  [3, undefined, NaN].flatMap((item) =>
    index(length).map((from) => [item, ...from])
  );
const tests = each(
  (item) => item === 3,
  (_, i) => i % 2,
  () => true,
  () => false,
);
const batches = () => range(0, 10).map((count) => range(20, 20 + count));
const iterables = () =>
  batches().flatMap((batch) => [[batch], [new Set(batch)]]);
const trace = (text, item, i) => `${text} ${item}@${i}`;
const folds = () => [[trace], [trace, "start"], [trace, undefined]];

/** For each method, the argument lists to try at a given length. */
const SHARED = {
  at: index,
  wrapAt: index,
  removeAt: index,
  swapRemoveBack: index,
  swapRemoveFront: index,
  truncate: index,
  splitOff: index,
  set: indexAndItem,
  insert: (
    length,
  ) => [
    ...indexAndItem(length),
    ...near(length).map((i) => [i, "a", "b", "c"]),
  ],
  partitionPoint: (length) =>
    range(0, length + 1).map((count) => [(_, i) => i < count]),
  shiftWhile: tests,
  popWhile: tests,
  removeFirst: tests,
  slice: twoIndexes,
  drain: twoIndexes,
  swap: twoIndexes,
  rotate: twoIndexes,
  fill: (length) => twoIndexes(length).map((args) => ["new", ...args]),
  splice: (length) => [
    ...index(length),
    ...ODD_INDEXES.map((odd) => [1, odd]),
    ...range(0, length + 1).flatMap((start) =>
      range(-1, length - start + 2).flatMap((count) =>
        batches().slice(0, 4).map((items) => [start, count, ...items])
      )
    ),
  ],
  includes: search,
  indexOf: search,
  lastIndexOf: search,
  find: tests,
  findIndex: tests,
  findLast: tests,
  findLastIndex: tests,
  some: tests,
  every: tests,
  forEach: tests,
  map: tests,
  filter: tests,
  retain: tests,
  reduce: folds,
  reduceRight: folds,
  join: each(undefined, "", "-", null),
  sort: each(undefined, (a, b) => (b || 0) - (a || 0), () => 0),
  push: batches,
  unshift: batches,
  extendBack: iterables,
  extendFront: iterables,
  pop: none,
  shift: none,
  clear: none,
  reverse: none,
  clone: none,
  isEmpty: none,
  toString: none,
  toArray: none,
  toJSON: none,
  values: none,
  keys: none,
  entries: none,
  reversed: none,
  consume: none,
};

function testLayouts(subject, methods, layouts) {
  for (const [method, argumentLists] of Object.entries(methods)) {
    Deno.test(`${method}() agrees with the model on ${subject}`, () => {
      for (const { start, length, create, capacity, mode } of layouts) {
        const items = ITEMS.slice(0, length);
        for (const args of argumentLists(length)) {
          const evicted = [];
          const ring = layOut(
            create((item) => evicted.push(item)),
            start,
            items,
          );
          assertAgree(
            ring,
            new Model(items, capacity, mode),
            [method, ...args],
            evicted,
          );
        }
      }
    });
  }
}

testLayouts("a Deque in every layout", {
  ...SHARED,
  reserve: each(0, 1, 8),
  shrinkToFit: none,
}, [...spans(7, 8)].map((span) => ({ ...span, create: () => new Deque() })));

testLayouts(
  "a Deque whose few items are at a page's edge",
  { ...SHARED, reserve: each(0, PAGE), shrinkToFit: none },
  // How far before the edge it starts, and its length.
  [[1, 0], [0, 0], [1, 1], [0, 3], [1, 3], [2, 3], [3, 3], [4, 3], [3, 7]]
    .map((
      [before, length],
    ) => ({
      start: 0,
      length,
      create() {
        const deque = new Deque({ initialCapacity: PAGE });
        deque.unshift(...range(0, before));
        for (let i = 0; i < before; i++) {
          deque.pop();
        }
        return deque;
      },
    })),
);

const RING_METHODS = {
  ...SHARED,
  pushBack: each("new", undefined),
  pushFront: each("new", undefined),
  popBack: none,
  popFront: none,
  isFull: none,
  resize: each(...range(0, 8)),
};

/** A ring that starts with `slots` slots, and can take more if `capacity` is greater. */
function ringLayouts(mode, capacity, slots = capacity) {
  function create(listener) {
    const onEvict = mode === Wrapping ? listener : undefined;
    const preallocate = slots === capacity;
    const ring = new ArrayDeque(slots, { mode, onEvict, preallocate });
    ring.resize(capacity);
    return ring;
  }
  return [...spans(slots)].map((span) => ({ ...span, capacity, mode, create }));
}

for (const mode of [Saturating, Wrapping]) {
  testLayouts(
    `a ${mode} ArrayDeque in every layout`,
    RING_METHODS,
    range(0, 6).flatMap((capacity) => ringLayouts(mode, capacity)),
  );
  testLayouts(
    `a ${mode} ArrayDeque that has yet to take all its slots`,
    RING_METHODS,
    [[1, 0], [3, 2], [7, 3]].flatMap((sizes) => ringLayouts(mode, ...sizes)),
  );
}

testLayouts(
  "a short TreeList",
  Object.fromEntries(
    Object.entries(SHARED).filter(([name]) => name in TreeList.prototype),
  ),
  range(0, 8).map((length) => ({
    start: 0,
    length,
    create: () => new TreeList(),
  })),
);
