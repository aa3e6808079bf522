// Reads lines from real sources, in whichever runtime this is. They must be those of
// node:readline, and leaving the loop must close the source. Then it runs the cases
// in lines/, which the suite runs on Deno alone.

import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { createReadStream, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { createInterface } from "node:readline";
import { ByteQueue } from "@ringlet/deque";
import { CASES } from "./lines/cases.mjs";

const FILE = "lines.txt";

async function all(lines) {
  const array = [];
  for await (const line of lines) array.push(line);
  return array;
}

/** Settles when `emitter` closes, with an error or without. */
const closing = (emitter) =>
  new Promise((resolve) => emitter.once("close", resolve));

let served;
const server = createServer((request, response) => {
  served = closing(request.socket);
  // A body that stays open closes only if the client closes it.
  createReadStream(FILE).pipe(response, { end: request.url !== "/open" });
}).listen(0, "127.0.0.1");
await once(server, "listening");
const origin = `http://127.0.0.1:${server.address().port}`;

/** Each returns a source, and a function that settles once it is closed. */
const SOURCES = {
  async "a fetch body"(path) {
    return [(await fetch(origin + path)).body, () => served];
  },
  "Node's file stream"() {
    const stream = createReadStream(FILE);
    const closed = closing(stream);
    return [stream, () => closed];
  },
  "a child's output"() {
    const child = spawn("cat", [FILE], { stdio: ["ignore", "pipe", "ignore"] });
    const closed = once(child, "exit");
    return [child.stdout, () => closed];
  },
};
if (globalThis.Deno) {
  SOURCES["Deno's file stream"] = async () => {
    const file = await Deno.open(FILE);
    return [file.readable, () => assert.rejects(file.stat(), /Bad resource/)];
  };
  SOURCES["Deno's child's output"] = () => {
    const options = { args: [FILE], stdout: "piped", stderr: "null" };
    const child = new Deno.Command("cat", options).spawn();
    return [child.stdout, () => child.status];
  };
}

let doing;
const timer = setTimeout(() => assert.fail(`Stuck on ${doing}`), 60_000);
const written = Array.from(
  { length: 40_000 },
  (_, i) => "é€😀 x".repeat(i % 9),
);
for (const end of ["\n", "\r\n", "\r"]) {
  writeFileSync(FILE, written.join(end));
  const expected = await all(
    createInterface({ input: createReadStream(FILE), crlfDelay: Infinity }),
  );
  assert.equal(expected.length, written.length);
  for (const [name, open] of Object.entries(SOURCES)) {
    doing = name;
    const [whole] = await open("/");
    assert.deepEqual(await all(ByteQueue.lines(whole)), expected, name);
    const [source, closed] = await open("/open");
    for await (const line of ByteQueue.lines(source)) if (line) break;
    await closed();
    assert(!source.locked, name);
  }
}
const cases = Object.entries(CASES);
for (const [name, check] of cases) {
  doing = name;
  await check().catch((cause) => {
    throw new Error(name, { cause });
  });
}
clearTimeout(timer);
server.closeAllConnections();
server.close();
console.log(
  `lines of ${Object.keys(SOURCES).join(", ")}, and ${cases.length} cases: ok`,
);
