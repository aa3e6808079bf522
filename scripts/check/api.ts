// Lists every export and public signature, and fails if that differs from api.txt.
// `deno task api --write` accepts the difference.

import assert from "node:assert/strict";
import { join } from "node:path";
import config from "../../deno.json" with { type: "json" };
import { exportsOf } from "./exports.ts";
import { ROOT } from "../shared/run.ts";

const LISTING = join(ROOT, "api.txt");

const listing = Object.entries(config.exports).flatMap(([subpath, path]) => {
  const entries = exportsOf(path);
  // The subpaths export the same declarations, so their names are enough.
  const lines = subpath === "."
    ? entries.flatMap((
      { text, members = [] },
    ) => [text, ...members.map((member) => `  ${member}`)])
    : new Set(entries.map(({ name }) => name));
  return [`# ${config.name}${subpath.slice(1)}`, ...lines, ""];
}).join("\n");

if (Deno.args.includes("--write")) await Deno.writeTextFile(LISTING, listing);
try {
  assert.deepEqual(
    listing.split("\n"),
    (await Deno.readTextFile(LISTING)).split(/\r?\n/),
  );
  console.log("The public API is that of api.txt");
} catch (error) {
  console.error(
    `${
      (error as Error).message
    }\nThe public API differs from api.txt. If the change is meant, and the changelog has any upgrade step, run \`deno task api --write\`.`,
  );
  Deno.exit(1);
}
