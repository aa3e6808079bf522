// Bundles each name of mod.ts by itself, with esbuild and with `deno bundle`, and fails if
// an import brings more than it should.

import assert from "node:assert/strict";
import { cpSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import * as lib from "../../mod.ts";
import { output, ROOT } from "../shared/run.ts";
import { withFolder } from "../shared/scratch.ts";

/** What `Deque` alone may weigh, gzipped. */
const MAX_BYTES = 7600;
/** How many more bytes a name may take in `deno bundle`. */
const MAX_EXCESS = 2000;
/** The names that need no collection, and what one of them may weigh. */
const SMALL = ["Saturating", "Wrapping", "CapacityError", "MAX_CAPACITY"];
const MAX_SMALL_BYTES = 300;
const OTHER_TYPES =
  /create (?!Deque)|saturating|lengthCap|Bounded|ByteQueue|Denque|Immutable|Priority|TreeList|circular array|subscribe/;

/** Bundles `names`, as `specifier` resolves from `folder`, with its package.json. */
function byEsbuild(names: string, specifier: string, folder: string): string {
  return buildSync({
    stdin: {
      contents: `export { ${names} } from "${specifier}"`,
      resolveDir: folder,
    },
    bundle: true,
    minify: true,
    format: "esm",
    target: "es2022",
    write: false,
  }).outputFiles[0]!.text;
}

/** Checks the bundles for `specifier`, as it resolves from `folder`. */
export function checkBundle(specifier: string, folder: string): void {
  const bundle = (names: string) => byEsbuild(names, specifier, folder);
  const text = bundle("Deque");
  const bytes = gzipSync(text, { level: 9 }).length;
  console.log(`Deque from ${specifier}: ${bytes} bytes minified and gzipped`);
  assert.doesNotMatch(text, OTHER_TYPES);
  assert(bytes <= MAX_BYTES, `The bundle may be ${MAX_BYTES} bytes at most`);
  const extra = bundle(`cappedArray, ${SMALL}`).length -
    bundle("cappedArray").length;
  assert(extra <= MAX_SMALL_BYTES, `${SMALL} add ${extra} bytes`);
}

/** Checks a copy of the source that has no package.json, as JSR serves it. */
async function checkDenoBundle(cwd: string): Promise<void> {
  const source = /^(\w+\.ts|internal|extras)$/;
  for (const { name } of Deno.readDirSync(ROOT)) {
    if (!source.test(name)) continue;
    cpSync(join(ROOT, name), join(cwd, name), { recursive: true });
  }
  const names = Object.keys(lib);
  for (const name of names) {
    const text = `export { ${name} } from "./mod.ts";`;
    Deno.writeTextFileSync(join(cwd, `only_${name}.js`), text);
  }
  const entries = names.map((name) => `only_${name}.js`);
  const args = ["bundle", "--minify", "--outdir=out", ...entries];
  await output(Deno.execPath(), args, { cwd });
  for (const name of names) {
    const bytes =
      Deno.readTextFileSync(join(cwd, `out/only_${name}.js`)).length;
    const expected = byEsbuild(name, "./mod.ts", ROOT).length;
    console.log(
      `${name}: ${bytes} bytes by deno bundle, ${expected} by esbuild`,
    );
    const max = SMALL.includes(name) ? MAX_SMALL_BYTES : expected + MAX_EXCESS;
    assert(bytes <= max, `${name} may be ${max} bytes at most`);
  }
}

if (import.meta.main) {
  checkBundle("./mod.ts", ROOT);
  await withFolder(checkDenoBundle);
}
