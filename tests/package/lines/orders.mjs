// Every order in which a Node stream can send its events, at each moment of a read.

import assert from "node:assert/strict";
import { Readable } from "node:stream";
import { setImmediate } from "node:timers/promises";
import { ByteQueue } from "@ringlet/deque";
import { all, until } from "./feeds.mjs";

const EVENTS = {
  data: (stream) => stream.push("b\nhal"),
  end: (stream) => stream.push(null),
  error: (stream) => stream.emit("error", new RangeError()),
  aborted: (stream) => stream.emit("aborted"),
  close: (stream) => stream.emit("close"),
  destroy: (stream) => stream.destroy(),
};

/** Every order of one or more of `names`. */
const ordersOf = (names) =>
  names.flatMap((name) =>
    [[], ...ordersOf(names.filter((other) => other !== name))]
      .map((rest) => [name, ...rest])
  );

// No stream has data after its end, and one that has sent only data is not over.
const ORDERS = ordersOf(Object.keys(EVENTS)).filter((order) =>
  !/end.*data|^data$/.test(order)
);

/** Sends the events, and returns all that is read. The line "a" is there already. */
async function play(order, moment, isSlow) {
  const stream = new Readable({ read() {} });
  // The test itself sends errors after the reading is over.
  stream.on("error", () => {}).push("a\n");
  const lines = ByteQueue.lines(stream);
  const first = moment === "after" ? [(await lines.next()).value] : [];
  const pending = moment === "during" && all(lines);
  await setImmediate();
  for (const name of order) {
    EVENTS[name](stream);
    if (isSlow) await setImmediate();
  }
  return [...first, ...await (pending || all(lines))];
}

function check(order, seen, label) {
  const hasFailed = seen.at(-1).error !== undefined;
  const lines = hasFailed ? seen.slice(0, -1) : seen;
  const [first, ...rest] = order.filter((name) => name !== "data");
  // A cut that follows the last chunk may come before or after the `end` event.
  if (first !== "end") assert(hasFailed, label);
  else if (rest.every((name) => name === "close")) assert(!hasFailed, label);
  if (order[0] === "data") {
    assert.deepEqual(lines, hasFailed ? ["a", "b"] : ["a", "b", "hal"], label);
  } else {
    assert.match(lines.join(), /^a(,b)?$/, label);
  }
}

export const CASES = {};
for (const moment of ["before", "during", "after"]) {
  for (const [pace, isSlow] of [["at once", false], ["one by one", true]]) {
    CASES[`every order of events, ${pace}, ${moment} a read`] = async () => {
      const waiting = new Set(ORDERS);
      const plays = ORDERS.map((order) =>
        play(order, moment, isSlow).finally(() => waiting.delete(order))
      );
      await until(() => waiting.size === 0).catch(() =>
        assert.fail(`A read still waits after ${[...waiting][0]}`)
      );
      for (const [i, seen] of (await Promise.all(plays)).entries()) {
        check(ORDERS[i], seen, `${ORDERS[i]} gave ${JSON.stringify(seen)}`);
      }
    };
  }
}
