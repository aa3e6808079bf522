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

/** For each part of the source, the other parts that it imports, if only for a type. */
async function importsBy(partOf) {
  const json = await output(Deno.execPath(), ["info", "--json", "mod.ts"]);
  const imports = new Map();
  for (const { specifier, dependencies = [] } of JSON.parse(json).modules) {
    const from = partOf(specifier);
    const targets = dependencies
      .map(({ code, type }) => partOf((code ?? type).specifier))
      .filter((to) => to !== from);
    imports.set(from, [...imports.get(from) ?? [], ...targets]);
  }
  return imports;
}

/** Takes away each part that imports none of the rest. Only a circle would remain. */
function circlesIn(imports) {
  for (let round = imports.size; round > 0; round--) {
    for (const [from, targets] of imports) {
      if (!targets.some((to) => imports.has(to))) imports.delete(from);
    }
  }
  return [...imports.keys()];
}

Deno.test("the imports between folders run one way", NEEDS_RUN, async () => {
  const imports = await importsBy(partOf);
  assert(imports.get("extras/byte_queue/lines").includes("extras/byte_queue"));
  assertEquals(circlesIn(imports), []);
});

Deno.test("the imports between files run one way", NEEDS_RUN, async () => {
  const imports = await importsBy((url) => url.slice(ROOT.length));
  assert(imports.get("mod.ts").includes("deque.ts"));
  assertEquals(circlesIn(imports), []);
});
