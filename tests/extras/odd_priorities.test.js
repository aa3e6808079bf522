// A PriorityQueue with priorities that are infinite, NaN or missing.

import { assert, assertEquals, assertThrows } from "@std/assert";
import * as fc from "fast-check";
import { PriorityQueue } from "../../mod.ts";
import {
  Boom,
  boom,
  forAll,
  NEEDS_GC,
  outcome,
  range,
  survivors,
} from "../support/helpers.js";

const byDue = (a, b) => a.due - b.due;
const DIRECTIONS = { ascending: byDue, descending: (a, b) => b.due - a.due };
const jobsOf = (dues) => dues.map((due, id) => ({ due, id }));
const idsOf = (jobs) => Array.from(jobs, ({ id }) => id);
const lacksDue = ({ due }) => !(due <= Infinity);

/** The jobs in the order in which they must leave. */
const inOrder = (jobs, compare = byDue) => [
  ...jobs.filter((job) => !lacksDue(job)).sort((a, b) => compare(a, b) || 0),
  ...jobs.filter(lacksDue),
];

const anyDue = fc.constantFrom(NaN, undefined, -Infinity, Infinity, 1, 2, 3);

/** The arguments of each call, given a new job. */
const CALLS = {
  push: (job) => [job],
  replaceFront: (job) => [job],
  shift: () => [],
  removeFirst: ({ due }) => [(job) => Object.is(job.due, due)],
  retain: ({ due }) => [(job) => !Object.is(job.due, due)],
  clone: () => [],
};
const anySteps = fc.array(
  fc.tuple(fc.constantFrom("push", "push", ...Object.keys(CALLS)), anyDue),
  { maxLength: 50, size: "max" },
);

for (const [direction, compare] of Object.entries(DIRECTIONS)) {
  Deno.test(`in ${direction} order, a queue is built as a sorted array is`, () => {
    forAll([fc.array(anyDue), fc.array(anyDue)], (before, after) => {
      const jobs = jobsOf([...before, 2, ...after]);
      const queue = new PriorityQueue(compare, jobs);
      assertEquals(queue.toArray(), inOrder(jobs, compare));
      assertEquals([...queue.consume()], inOrder(jobs, compare));
    }, 300);
  });

  Deno.test(`in ${direction} order, a queue follows a sorted array under random calls`, () => {
    forAll([anySteps, fc.boolean()], (steps, spoils) => {
      let queue = new PriorityQueue(compare);
      let jobs = [];
      // Without a finite priority, nothing can tell a missing one from an infinite one.
      let wasMixed = false;
      function isKnown() {
        const has = (due) => jobs.some((job) => job.due === due);
        if (jobs.length === 0) wasMixed = false;
        if (jobs.some(({ due }) => isFinite(due))) return true;
        const isMixed = jobs.some(lacksDue) && !jobs.every(lacksDue);
        wasMixed ||= isMixed && has(Infinity) && has(-Infinity);
        return !isMixed && !wasMixed;
      }
      for (const [id, [method, due]] of steps.entries()) {
        const args = CALLS[method]({ due, id });
        const [sorted, wasKnown] = [inOrder(jobs, compare), isKnown()];
        const result = queue[method](...args);
        let gone = [result];
        if (method === "clone") queue = result;
        else if (method === "retain") gone = jobs.filter((j) => !args[0](j));
        else if (method === "removeFirst" && wasKnown) {
          assertEquals(result, sorted.find(args[0]));
        } else if (method !== "push" && wasKnown) {
          assertEquals(result, sorted[0]);
        }
        for (const job of jobs) {
          if (spoils && gone.includes(job)) delete job.due;
        }
        jobs = jobs.filter((job) => !gone.includes(job));
        if (/push|replace/.test(method)) jobs.push(args[0]);
        assertEquals(queue.length, jobs.length);
        if (!jobs.some(({ due }) => isFinite(due))) continue;
        assertEquals(queue.toArray(), inOrder(jobs, compare));
        assertEquals([...queue.clone().consume()], inOrder(jobs, compare));
      }
    }, 1000);
  });
}

Deno.test("an item whose priority is NaN or missing leaves last", () => {
  const queue = new PriorityQueue(byDue);
  queue.push(...jobsOf([NaN, 3, undefined, 1, 2]));
  assertEquals(idsOf(queue.consume()), [3, 4, 1, 0, 2]);
});

Deno.test("items with no priority leave in the order in which they came", () => {
  const queue = new PriorityQueue(byDue);
  queue.push({ due: 1 }, { id: "old" });
  queue.shift();
  queue.push({ id: "new" });
  assertEquals(idsOf(queue.consume()), ["old", "new"]);
});

Deno.test("replaceFront's item can be the first of finite priority", () => {
  const [a, b, c, finite, none, late] = jobsOf(
    [-Infinity, Infinity, Infinity, 1, NaN, Infinity],
  );
  const queue = new PriorityQueue(byDue);
  queue.push(a, b, c);
  queue.replaceFront(finite);
  queue.push(none, late);
  assertEquals([...queue.consume()], [finite, b, c, late, none]);
});

Deno.test("a queue goes on if the comparator throws for an item that has left", () => {
  const queue = new PriorityQueue((a, b) => a.job.due - b.job.due);
  queue.push({ job: { due: 1 } }, { id: 1, job: {} });
  queue.shift().job = null;
  queue.push({ id: 2, job: {} }, { id: 3, job: { due: 2 } });
  assertEquals(idsOf(queue.consume()), [3, 1, 2]);
});

Deno.test("the first finite priority stays out if compare throws, at any point", () => {
  const jobs = jobsOf([NaN, Infinity, NaN, -Infinity, 1]);
  for (const allowed of range(0, 8)) {
    let left = Infinity;
    const compare = (a, b) => left-- > 0 ? byDue(a, b) : boom();
    const queue = new PriorityQueue(compare, jobs.slice(0, -1));
    left = allowed;
    assertThrows(() => queue.push(jobs.at(-1)), Boom);
    left = Infinity;
    queue.push(jobs.at(-1));
    assertEquals([...queue.consume()], inOrder(jobs));
  }
});

Deno.test("a round among 100,000 items with no priority takes O(log n) comparisons", () => {
  let calls = 0;
  const queue = new PriorityQueue((a, b) => (calls++, byDue(a, b)));
  queue.extend(range(0, 100_000).map(() => ({})));
  const round = () => (queue.push({}, { due: 1 }), queue.shift());
  round();
  calls = 0;
  range(0, 100).forEach(round);
  assert(calls < 100 * 200, `${calls} comparisons`);
});

Deno.test("infinite priorities and missing ones cost O(log n) each", () => {
  let calls = 0;
  const queue = new PriorityQueue((a, b) => (calls++, a - b));
  for (let i = 0; i < 1000; i++) queue.push(Infinity, 1, NaN), queue.shift();
  assert(calls < 1000 * 100, `${calls} comparisons`);
});

const EMPTIERS = [["shift"], ["clear"], ["retain", () => false]];

for (const [method, ...args] of EMPTIERS) {
  Deno.test(
    `a queue that ${method} empties keeps no item`,
    NEEDS_GC,
    async () => {
      const queue = new PriorityQueue(byDue, jobsOf([1, NaN]));
      const refs = queue.toArray().map((job) => new WeakRef(job));
      while (!queue.isEmpty()) queue[method](...args);
      assertEquals(await survivors(refs), []);
      assertEquals(queue.length, 0);
    },
  );
}

Deno.test("the order of arrival holds once the item that has left loses its priority", () => {
  const jobs = jobsOf([1, Infinity, NaN, NaN, NaN, Infinity, NaN, NaN]);
  const queue = new PriorityQueue(byDue);
  queue.push(...jobs);
  delete queue.shift().due;
  queue.push({ id: 8 });
  queue.removeFirst(({ id }) => id === 1);
  queue.removeFirst(({ id }) => id === 5);
  assertEquals(idsOf(queue.consume()), [2, 3, 4, 6, 7, 8]);
});

Deno.test("a queue with no finite priority is searched for one only once", () => {
  let calls = 0;
  const queue = new PriorityQueue((a, b) => (calls++, a - b));
  for (let i = 0; i < 1000; i++) queue.push(NaN);
  assert(calls < 1000 * 5, `${calls} comparisons`);
});

Deno.test("a comparator cannot change a queue that gets its first finite priority", () => {
  const outcomes = new Set();
  let meddle = () => {};
  const queue = new PriorityQueue((a, b) => (meddle(), a - b), [NaN, NaN, NaN]);
  meddle = () => outcomes.add(outcome(queue, ["clear"]));
  queue.push(1);
  assertEquals([...outcomes], ["TypeError"]);
});
