// Runs the tests and the examples in the docs. Arguments go to `deno test`.
//
// The route is chosen before any test runs, so a failing test cannot change it.

import { run } from "../shared/run.ts";
import { offlineImports } from "../shared/std.ts";

const args = ["test", "--doc", "--allow-all", "--v8-flags=--expose-gc"];
const imports = await offlineImports();
if (imports) {
  // A map in a data URL has no folder to resolve paths from.
  for (const [name, target] of Object.entries(imports)) {
    imports[name] = new URL(target, import.meta.resolve("../../")).href;
  }
  const map = encodeURIComponent(JSON.stringify({ imports }));
  args.push(`--import-map=data:application/json,${map}`);
}
// The runner has said what failed.
await run(Deno.execPath(), [...args, ...Deno.args]).catch(() => Deno.exit(1));
