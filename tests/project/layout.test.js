import { assert, assertEquals } from "@std/assert";
import { posix } from "node:path";
import { output } from "../../scripts/shared/run.ts";
import { NEEDS_RUN } from "../support/helpers.js";

const ROOT = new URL("../../", import.meta.url).href;

/** The folder of a module, or the module itself if it is a type's main file. */
function partOf(url) {
  const path = url.slice(ROOT.length);
  const folder = posix.dirname(path);
  const isMain = path.endsWith(`/${posix.basename(folder)}.ts`) &&
    folder.startsWith("extras/");
  return folder === "." || folder === "extras" || isMain ? path : folder;
}

Deno.test("the imports between folders run one way", NEEDS_RUN, async () => {
  const json = await output(Deno.execPath(), ["info", "--json", "mod.ts"]);
  const imports = new Map();
  for (const { specifier, dependencies = [] } of JSON.parse(json).modules) {
    const from = partOf(specifier);
    const targets = dependencies
      .map(({ code, type }) => partOf((code ?? type).specifier))
      .filter((to) => to !== from);
    imports.set(from, [...imports.get(from) ?? [], ...targets]);
  }
  assert(imports.get("extras/byte_queue/lines").includes("extras/byte_queue"));
  // Takes away each part that imports none of the rest. A circle would remain.
  for (let round = imports.size; round > 0; round--) {
    for (const [from, targets] of imports) {
      if (!targets.some((to) => imports.has(to))) imports.delete(from);
    }
  }
  assertEquals([...imports.keys()], []);
});
