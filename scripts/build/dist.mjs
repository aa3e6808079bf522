// Builds dist/ with tsc, for `npm pack` and for an install from git. It needs
// only Node. The project file names all the source, since inside node_modules tsc
// writes nothing for a file that is only imported.
//
// Both run it as the script `prepare`. It writes only to dist/, which git ignores.

import { execSync } from "node:child_process";
import { rmSync, writeFileSync } from "node:fs";
import { addDenqueRequire } from "./denque_require.mjs";

const TSC =
  "npx --yes --package typescript@6.0.3 tsc --project scripts/build/tsconfig.dist.json";

rmSync("dist", { recursive: true, force: true });
execSync(TSC, { stdio: "inherit" });
execSync(`${TSC} --module commonjs --outDir dist/cjs`, { stdio: "inherit" });
writeFileSync(
  "dist/cjs/package.json",
  JSON.stringify({ type: "commonjs", sideEffects: false }),
);
addDenqueRequire("dist/cjs");
