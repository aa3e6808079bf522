// Each event at each moment of reading lines, for each kind of source.

import assert from "node:assert/strict";
import { ByteQueue } from "@ringlet/deque";
import { FEEDS, pause, until } from "./feeds.mjs";

const REASON = new Error("aborted");
const NODE_EVENTS = ["readable", "data", "error", "end", "close", "aborted"];

/** How many answers are taken before the event, out of a, b, hal and the end. */
const MOMENTS = {
  "before the first read": 0,
  "between lines": 1,
  "during a read": 2,
  "after the end": 4,
};

const EVENTS = {
  "the source ends": ({ feed }) => feed.end(),
  "the source fails": ({ feed }) => feed.fail(),
  "the caller leaves": ({ lines }) => lines.return(),
  "the signal aborts": ({ controller }) => controller.abort(REASON),
};

const answer = (promise) =>
  promise.then(
    ({ done, value }) => done ? "(done)" : value,
    (error) => error === REASON ? "(aborted)" : "(failed)",
  );

function expected(moment, event) {
  const taken = ["a", "b"].slice(0, MOMENTS[moment]);
  if (moment === "after the end" || event === "the source ends") {
    return ["a", "b", "hal", "(done)"];
  }
  if (event === "the source fails") return ["a", "b", "(failed)"];
  return [...taken, event === "the caller leaves" ? "(done)" : "(aborted)"];
}

/** Calls `lines`, and returns a way to list those of its listeners that remain. */
function watch(source, signal) {
  const onSignal = new Set();
  const { addEventListener, removeEventListener } = signal;
  signal.addEventListener = (type, listener) => {
    addEventListener.call(signal, type, listener);
    onSignal.add(listener);
  };
  signal.removeEventListener = (type, listener) => {
    removeEventListener.call(signal, type, listener);
    onSignal.delete(listener);
  };
  const onSource = () =>
    NODE_EVENTS.flatMap((name) => source.listeners?.(name) ?? []);
  const before = onSource();
  const lines = ByteQueue.lines(source, { signal });
  const added = onSource().filter((listener) => !before.includes(listener));
  const remaining =
    () => [...onSignal, ...onSource().filter((each) => added.includes(each))];
  assert.equal(onSignal.size, 1);
  return { lines, remaining };
}

async function check(feed, moment, event) {
  const controller = new AbortController();
  const { lines, remaining } = watch(feed.source, controller.signal);
  const isOver = moment === "after the end";
  await feed.send("a\nb\nhal");
  if (isOver) await feed.end();
  const seen = [];
  while (seen.length < MOMENTS[moment]) seen.push(await answer(lines.next()));
  const pending = moment === "during a read" && answer(lines.next());
  await pause();
  if (!isOver || event !== "the source ends") {
    await EVENTS[event]({ feed, lines, controller });
  }
  await pause(); // An error that nothing handles would end the process here.
  if (pending) seen.push(await pending);
  while (!seen.at(-1)?.startsWith("(")) seen.push(await answer(lines.next()));

  const wanted = expected(moment, event);
  if (feed.discards && event === "the source fails" && MOMENTS[moment] === 0) {
    if (seen.length === 1) wanted.splice(0, 2);
  }
  assert.deepEqual(seen, wanted);
  const last = wanted.at(-1) === "(aborted)" ? "(aborted)" : "(done)";
  assert.equal(await answer(lines.next()), last);
  assert(!feed.source.locked);
  const wasCutShort = !isOver && !event.startsWith("the source");
  if (wasCutShort || feed.source.pipe) assert.equal(await feed.closed(), 1);
  await until(() => remaining().length === 0);
}

export const CASES = {};
for (const [kind, open] of Object.entries(FEEDS)) {
  for (const moment of Object.keys(MOMENTS)) {
    for (const event of Object.keys(EVENTS)) {
      // Once a source has closed, nothing is left that could fail.
      if (moment === "after the end" && event === "the source fails") continue;
      CASES[`${kind}: ${event} ${moment}`] = async () => {
        const feed = await open();
        try {
          await check(feed, moment, event);
        } finally {
          await feed.cleanUp?.();
        }
      };
    }
  }
}
