// Runs the tests and the examples in the docs. Arguments go to `deno test`; with
// `--reporter=pretty` it lists every test.
//
// The route is chosen before any test runs, so a failing test cannot change it.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { availableParallelism } from "node:os";
import process from "node:process";
import { createInterface } from "node:readline";
import { stripVTControlCharacters } from "node:util";
import { ROOT } from "../shared/run.ts";
import { offlineArguments } from "../shared/std.ts";

const args = [
  "test",
  "--doc",
  "--parallel",
  "--allow-all",
  "--v8-flags=--expose-gc",
];
if (!Deno.args.some((arg) => arg.startsWith("--reporter"))) {
  args.push("--reporter=dot");
}
args.push(...await offlineArguments());

const runner = spawn(Deno.execPath(), [...args, ...Deno.args], {
  cwd: ROOT,
  // More files at once than cores, since some spend their time waiting.
  env: { DENO_JOBS: String(availableParallelism() + 2), ...process.env },
  stdio: ["ignore", "pipe", "inherit"],
});
const closed = once(runner, "close");
// The reporter prints a mark for each test, and off a terminal each on its own line.
let marks = 0;
for await (const line of createInterface({ input: runner.stdout })) {
  if (!/^[.,!]+$/.test(stripVTControlCharacters(line))) console.log(line);
  else if (marks++ % 20 === 0) process.stdout.write(".");
}
const [code] = await closed;
Deno.exit(code ?? 1);
