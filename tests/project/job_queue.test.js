import { assert, assertEquals, assertRejects, assertThrows } from "@std/assert";
import * as fc from "fast-check";
import { getEventListeners } from "node:events";
import { JobQueue } from "../../examples/job_queue.ts";
import { range } from "../support/helpers.js";

/** Lets `count` rounds of promise callbacks run. */
async function pause(count = 10) {
  for (let i = 0; i < count; i++) await null;
}

async function queueOf(limit, jobs) {
  const queue = new JobQueue(limit);
  for (const job of jobs) await queue.put(job);
  return queue;
}

Deno.test("a producer waits while the job queue is full", async () => {
  const queue = await queueOf(1, "a");
  let isIn = false;
  queue.put("b").then(() => isIn = true);
  await pause();
  assertEquals(isIn, false);
  assertEquals(await queue.take(5), ["a"]);
  await pause();
  assertEquals(isIn, true);
});

Deno.test("waiting workers are served in order", async () => {
  const queue = new JobQueue(9);
  const batches = Promise.all([queue.take(), queue.take(), queue.take()]);
  for (const job of "abc") queue.put(job);
  assertEquals(await batches, [["a"], ["b"], ["c"]]);
});

Deno.test("a job reaches the next wait after one that was aborted", async () => {
  const [queue, controller] = [new JobQueue(1), new AbortController()];
  const [first, second] = [queue.take(1, controller.signal), queue.take()];
  controller.abort(new Error("late"));
  queue.put("a");
  await assertRejects(() => first, Error, "late");
  assertEquals(await second, ["a"]);
});

Deno.test("a call whose signal has aborted already changes nothing", async () => {
  const queue = await queueOf(2, "a");
  await assertRejects(() => queue.put("b", AbortSignal.abort()));
  await assertRejects(() => queue.take(1, AbortSignal.abort()));
  assertEquals(await queue.take(2), ["a"]);
});

Deno.test("a wait listens to its signal only until it is served", async () => {
  const [queue, { signal }] = [new JobQueue(1), new AbortController()];
  const batch = queue.take(1, signal);
  assertEquals(getEventListeners(signal, "abort").length, 1);
  await Promise.all([queue.put("a", signal), batch]);
  assertEquals(getEventListeners(signal, "abort").length, 0);
});

Deno.test("a batch that is put back is first, in order, though the queue has refilled", async () => {
  const queue = await queueOf(2, "ab");
  const batch = await queue.take(2);
  await Promise.all([queue.put("c"), queue.put("d")]);
  queue.putBack(batch);
  assertEquals(await queue.take(Infinity), ["a", "b", "c", "d"]);
});

Deno.test("a batch that is put back reaches a waiting worker", async () => {
  const queue = new JobQueue(1);
  const batch = queue.take();
  queue.putBack(["a"]);
  assertEquals(await batch, ["a"]);
});

Deno.test("a closed job queue refuses its producers, and gives up what it holds", async () => {
  const queue = await queueOf(1, "a");
  const waiting = queue.put("b");
  queue.close();
  await assertRejects(() => waiting, Error, "closed");
  assertEquals(await queue.take(2), ["a"]);
  assertEquals(await queue.take(2), []);
});

Deno.test("a job queue refuses a limit or a batch size under 1", async () => {
  for (const size of [0, NaN]) {
    assertThrows(() => new JobQueue(size), RangeError);
    await assertRejects(() => new JobQueue(1).take(size), RangeError);
  }
});

/** One call by a producer or a worker. The times are in rounds of callbacks. */
const anyStep = fc.record({
  delay: fc.nat(6),
  abortAfter: fc.option(fc.nat(12)),
  max: fc.integer({ min: 1, max: 3 }),
  fails: fc.boolean(),
});
const anyScripts = fc.array(fc.array(anyStep), { minLength: 1, maxLength: 4 });

async function simulate(limit, producers, workers, closeAfter) {
  const queue = new JobQueue(limit);
  const [accepted, done, signals] = [[], [], []];
  function signalFor({ abortAfter = null }) {
    const controller = new AbortController();
    if (abortAfter !== null) pause(abortAfter).then(() => controller.abort());
    signals.push(controller.signal);
    return controller.signal;
  }
  async function produce(script, id) {
    for (const [i, step] of script.entries()) {
      await pause(step.delay);
      const job = `${id}.${i}`;
      await queue.put(job, signalFor(step)).then(
        () => accepted.push(job),
        () => {},
      );
    }
  }
  async function work(script) {
    for (let i = 0;; i++) {
      const step = script[i] ?? { delay: 0 };
      const batch = await queue.take(step.max, signalFor(step)).catch(() => {});
      if (batch?.length === 0) return;
      await pause(step.delay);
      if (batch && step.fails) queue.putBack(batch);
      else done.push(...batch ?? []);
    }
  }
  let running = producers.length + workers.length;
  for (const task of [...producers.map(produce), ...workers.map(work)]) {
    task.then(() => running--);
  }
  await pause(closeAfter);
  queue.close();
  await pause(2000);
  assertEquals(running, 0);
  assertEquals(done.sort(), accepted.sort());
  assert(
    signals.every((each) => getEventListeners(each, "abort").length === 0),
  );
}

Deno.test("under random aborts, failures and a close, each accepted job is done once", () =>
  fc.assert(
    fc.asyncProperty(
      fc.constantFrom(...range(1, 4)),
      anyScripts,
      anyScripts,
      fc.integer({ min: 0, max: 100 }),
      simulate,
    ),
    { seed: 2026, numRuns: 200 },
  ));
