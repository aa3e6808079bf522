// Runs the three main examples on one file, in one pass.
//
//   deno task demo [file]

import { resolve } from "node:path";
import { ArrayDeque, cappedArray } from "@ringlet/deque";
import { touch } from "./recent.ts";
import { lastLines } from "./tail.ts";
import { windowMax } from "./window_max.ts";

const widest = windowMax(3);
const widths = ArrayDeque.wrapping<number>(10);
const words = cappedArray<string>(5);

function study(line: string): void {
  widths.pushBack(widest(line.replace(/\r$/, "").length));
  for (const word of line.match(/\p{L}+/gu) ?? []) touch(words, word);
}

/** Passes `chunks` on, and studies the lines in them. */
async function* studied(
  chunks: AsyncIterable<Uint8Array>,
): AsyncIterable<Uint8Array> {
  const decoder = new TextDecoder();
  let line = "";
  for await (const chunk of chunks) {
    const [rest, ...next] = decoder.decode(chunk, { stream: true }).split("\n");
    line += rest;
    for (const start of next) {
      study(line);
      line = start;
    }
    yield chunk;
  }
  line += decoder.decode();
  if (line !== "") study(line);
}

try {
  const [name] = Deno.args;
  // A task runs in the project's folder; INIT_CWD is where it was typed.
  const path = name
    ? resolve(Deno.env.get("INIT_CWD") ?? ".", name)
    : new URL("../LICENSE", import.meta.url);
  const pieces = await lastLines(studied((await Deno.open(path)).readable), 5);
  console.log(
    `The last 5 lines of ${name ?? "LICENSE"} (Wrapping ArrayDeque):`,
  );
  await ReadableStream.from(pieces).pipeTo(Deno.stdout.writable, {
    preventClose: true,
  });
  console.log("\nThe widest of every 3 lines, for the last 10 lines (Deque):");
  console.log(widths.join(" "));
  console.log("\nThe 5 most recent words, read as UTF-8 (capped array):");
  console.log(words);
} catch (error) {
  console.error(`demo: ${(error as Error).message}`);
  Deno.exit(1);
}
