// Measures a bundle that imports only Deque, and fails if it has grown.

import assert from "node:assert/strict";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { ROOT } from "../shared/run.ts";

/** What `Deque` alone may weigh. */
const MAX_BYTES = 7600;
const OTHER_TYPES =
  /create (?!Deque)|saturating|lengthCap|Bounded|ByteQueue|Denque|Immutable|Priority|TreeList|circular array|subscribe/;

/** Checks the bundle for `specifier`, as it resolves from `folder`. */
export function checkBundle(specifier: string, folder: string): void {
  const { outputFiles } = buildSync({
    stdin: {
      contents: `export { Deque } from "${specifier}"`,
      resolveDir: folder,
    },
    bundle: true,
    minify: true,
    format: "esm",
    target: "es2022",
    write: false,
  });
  const { text } = outputFiles[0]!;
  const bytes = gzipSync(text, { level: 9 }).length;
  console.log(`Deque from ${specifier}: ${bytes} bytes minified and gzipped`);
  assert.doesNotMatch(text, OTHER_TYPES);
  assert(bytes <= MAX_BYTES, `The bundle may be ${MAX_BYTES} bytes at most`);
}

if (import.meta.main) checkBundle("./mod.ts", ROOT);
