// Runs the tests and the examples in the docs. Arguments go to `deno test`.
//
// The route is chosen before any test runs, so a failing test cannot change it.

import config from "../../deno.json" with { type: "json" };
import { canLoadFromJsr, run } from "../shared/run.ts";

const STAND_INS = {
  "@std/assert": "./tests/offline/assert.ts",
  "@std/expect": "npm:expect@30.5.2",
  "@std/testing/bdd": "./tests/offline/bdd.ts",
};

/** The imports of deno.json with the stand-ins, as a URL for `--import-map`. */
function offlineImportMap(): string {
  const entries = Object.entries({ ...config.imports, ...STAND_INS }).map((
    [name, target],
  ) => [name, new URL(target, new URL("../..", import.meta.url)).href]);
  const map = JSON.stringify({ imports: Object.fromEntries(entries) });
  return `data:application/json,${encodeURIComponent(map)}`;
}

const args = ["test", "--doc", "--allow-all", "--v8-flags=--expose-gc"];
if (!await canLoadFromJsr(Object.keys(STAND_INS))) {
  console.log(
    "Not loading @std from JSR: running the same tests on stand-ins.",
  );
  args.push(`--import-map=${offlineImportMap()}`);
}
// The runner has said what failed.
await run(Deno.execPath(), [...args, ...Deno.args]).catch(() => Deno.exit(1));
