// Runs the three main structures on one file, in one pass.

import { resolve } from "node:path";
import { parseArgs } from "node:util";
import {
  ArrayDeque,
  ByteQueue,
  CapacityError,
  cappedArray,
} from "@ringlet/deque";
import { touch } from "./recent.ts";
import { windowMax } from "./window_max.ts";

const HELP = `Usage: deno task demo [--encoding LABEL] [FILE]

Shows a text file's last lines, line widths and latest words, through ArrayDeque,
Deque and a capped array. FILE is LICENSE by default, and - is standard input.

  --encoding LABEL  the file's encoding: utf-8 (the default), windows-1252,
                    utf-16le, shift_jis or any other TextDecoder label
  -h, --help        show this`;

const lastLines = ArrayDeque.wrapping<string>(5);
const widest = windowMax(3);
const widths = ArrayDeque.wrapping<number>(10);
const words = cappedArray<string>(5);

const NAME_IT =
  "If it is text, name its encoding with --encoding LABEL, such as windows-1252 or utf-16le";

/** The input is no text file. */
class NotTextError extends Error {}

function study(line: string): void {
  if (line.includes("\0")) throw new NotTextError(`has NUL bytes. ${NAME_IT}`);
  // Composes accents, and replaces control codes, which a terminal would obey.
  line = line.normalize().replace(/[^\P{Cc}\t]/gu, "\uFFFD");
  lastLines.pushBack(line);
  widths.pushBack(widest([...line].length));
  for (const word of line.match(/\p{L}[\p{L}\p{M}]*/gu) ?? []) {
    touch(words, word);
  }
}

function subjectOf(name: string | undefined): string {
  return name === "-" ? "standard input" : name ?? "LICENSE";
}

async function open(
  name: string | undefined,
): Promise<AsyncIterable<Uint8Array>> {
  if (name === "-") return Deno.stdin.readable;
  // A task runs in the project's folder; INIT_CWD is where it was typed.
  const path = name === undefined
    ? new URL("../LICENSE", import.meta.url)
    : resolve(Deno.env.get("INIT_CWD") ?? ".", name);
  if ((await Deno.stat(path)).isDirectory) {
    throw new NotTextError("is a folder, not a file");
  }
  return (await Deno.open(path)).readable;
}

async function show(
  name: string | undefined,
  encoding: string | undefined,
): Promise<void> {
  const lines = ByteQueue.lines(await open(name), { encoding });
  for await (const line of lines) study(line);
  console.log(`Read ${subjectOf(name)}.\n`);
  console.log("The last 5 lines (Wrapping ArrayDeque):");
  console.log(lastLines.map((line) => `${line}\n`).join(""));
  console.log("The widest of every 3 lines, for the last 10 lines (Deque):");
  console.log(widths.join(" "));
  console.log("\nThe 5 most recent words (capped array):");
  console.log(words);
}

function explain(error: unknown, name: string | undefined): string {
  const subject = subjectOf(name);
  if (error instanceof NotTextError) return `${subject} ${error.message}`;
  if (error instanceof CapacityError) {
    return `${subject} has a line of over 64 MiB`;
  }
  if (error instanceof Deno.errors.NotFound) return `${subject} does not exist`;
  const { message } = error as Error;
  const invalid = message.match(/line \d+ is not valid \S+/);
  if (invalid) return `in ${subject}, ${invalid[0]}. ${NAME_IT}`;
  return `${message.split(". ")[0]} (see --help)`;
}

let name: string | undefined;
try {
  const { values, positionals } = parseArgs({
    args: Deno.args,
    allowPositionals: true,
    options: {
      encoding: { type: "string" },
      help: { type: "boolean", short: "h" },
    },
  });
  [name] = positionals;
  if (positionals.length > 1) throw new Error("It reads one file at a time");
  if (values.help) console.log(HELP);
  else await show(name, values.encoding);
} catch (error) {
  console.error(`demo: ${explain(error, name)}`);
  Deno.exit(1);
}
