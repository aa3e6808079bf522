// The events and moments of events.mjs, for a source that is piped through
// `ByteQueue.stream()`. Whatever happens, each byte is delivered or still queued.

import assert from "node:assert/strict";
import { Duplex, Readable, Writable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { ByteQueue } from "@ringlet/deque";
import { FEEDS, pause, until } from "./feeds.mjs";

const REASON = new Error("stopped");

/** What each event does, and how the next read ends once no byte is to come. */
const EVENTS = {
  "the source ends": [({ feed }) => feed.end(), "done"],
  "the source fails": [({ feed }) => feed.fail(), "broken"],
  "the caller leaves": [({ reader }) => reader.cancel(REASON), "done"],
  "the signal aborts": [
    ({ controller }) => controller.abort(REASON),
    "stopped",
  ],
};

async function check(moment, event) {
  const [feed, queue] = [FEEDS["a web stream"](), new ByteQueue()];
  const controller = new AbortController();
  const reader = feed.source
    .pipeThrough(queue.stream(), { signal: controller.signal }).getReader();
  let text = "";
  const read = () =>
    reader.read().then(({ done, value }) => {
      if (done) return "done";
      text += new TextDecoder().decode(value);
    }, (error) => error.message);

  feed.send("a");
  if (moment !== "before the first read") await read();
  feed.send("b");
  await until(() => text.length + queue.length === 2);
  if (moment === "during a read") await read();
  const pending = moment === "during a read" && read();
  if (moment === "after the end") {
    feed.end();
    while (!await read());
  }
  const [happen, ending] = EVENTS[event];
  await pause();
  await happen({ feed, reader, controller });
  await pause();
  let outcome = await pending;
  while (!outcome) outcome = await read();

  assert.equal(outcome, moment === "after the end" ? "done" : ending);
  if (event === "the source ends") assert.equal(text, "ab");
  assert.equal(text + queue.flushText(), "ab");
  await until(() => !feed.source.locked);
  if (moment !== "after the end" && !event.startsWith("the source")) {
    assert.equal(await feed.closed(), 1);
  }
  structuredClone(queue); // Throws if a stream still waits on it.
}

export const CASES = {
  async "stream(): Node's pipeline takes it through Duplex.fromWeb"() {
    let text = "";
    await pipeline(
      Readable.from(["a", "b"]),
      Duplex.fromWeb(new ByteQueue().stream()),
      new Writable({ write: (chunk, _, done) => (text += chunk, done()) }),
    );
    assert.equal(text, "ab");
  },
};
for (
  const moment of [
    "before the first read",
    "between reads",
    "during a read",
    "after the end",
  ]
) {
  for (const event of Object.keys(EVENTS)) {
    if (moment === "after the end" && event.startsWith("the source")) continue;
    CASES[`stream(): ${event} ${moment}`] = () => check(moment, event);
  }
}
