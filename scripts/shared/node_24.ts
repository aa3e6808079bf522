// Node 24, which the newest package managers need and the benchmarks measure.
// The other checks use the `node` on the PATH, which may be as old as 20.

import { output } from "./run.ts";

/** The full path of the program in the variable `NODE_24`, or else of `node`. */
export async function findNode24(): Promise<string> {
  const command = Deno.env.get("NODE_24") ?? "node";
  const version = (await output(command, ["--version"])).trim();
  if (parseInt(version.slice(1)) < 24) {
    throw new Error(
      `This task needs Node 24 or later, but ${command} is ${version}. ` +
        "Set NODE_24 to the path of a newer one.",
    );
  }
  return (await output(command, ["-p", "process.execPath"])).trim();
}
