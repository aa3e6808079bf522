// Runs `deno check`, `deno test` and `deno bench` as a user types them: with no
// permission, and no flag but the import map of the stand-ins where JSR is out of reach.

import assert from "node:assert";
import { stripVTControlCharacters } from "node:util";
import { output } from "../shared/run.ts";
import { offlineArguments } from "../shared/std.ts";

/** The tests of `Deque`, of both modes of `ArrayDeque` and of the capped arrays. */
const MAIN_TESTS = ["deque", "ring_buffer", "bounded", "random_calls"];
const MAIN_BASELINES = [
  "Deque",
  "ArrayDeque (Saturating)",
  "ArrayDeque (Wrapping)",
  "cappedArray",
];

const offline = await offlineArguments();

async function deno(command: string): Promise<string> {
  const text = await output(Deno.execPath(), [command, ...offline]);
  return stripVTControlCharacters(text);
}

await deno("check");
console.log("deno check reports nothing.");

const tests = await deno("test");
const files = tests.split(/^running \d+ tests? from /m);
for (const name of MAIN_TESTS) {
  const path = `./tests/core/${name}.test.js`;
  const results = files.find((file) => file.startsWith(path)) ?? "";
  assert(results.includes("... ok"), `deno test does not run ${path}`);
  assert(!results.includes("... ignored"), `deno test skips some of ${path}`);
}
console.log(`deno test: ${tests.trim().split("\n").at(-1)}`);

// Only what it prints is checked, never a time.
const groups = (await deno("bench")).split(/^group /m).slice(1);
const baselines = groups.map((group) => {
  const summary = group.match(/^summary\n.*: (.*)\n.*x (faster|slower) than/m);
  assert(summary, `deno bench compares nothing in ${group}`);
  return summary[1];
});
for (const name of MAIN_BASELINES) {
  assert(baselines.includes(name), `deno bench leaves out ${name}`);
}
assert(baselines[0] === "Deque", "deno bench does not begin with Deque");
console.log(`deno bench prints ${groups.length} comparisons.`);
