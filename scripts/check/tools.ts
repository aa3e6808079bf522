// Runs tests/tools/ and the recipes of docs/tools.md against the installed package,
// under the real test runners and frameworks.

import { cpSync } from "node:fs";
import { basename, join } from "node:path";
import { writeRecipes } from "../shared/pages.ts";
import { output, ROOT } from "../shared/run.ts";
import { binary, withInstalled } from "../shared/scratch.ts";

const TOOLS = [
  "@babel/cli@7.28.3",
  "@babel/core@7.28.4",
  "@babel/preset-env@7.28.3",
  "chai@5.3.2",
  "chart.js@4.6.3",
  "jest@29.7.0",
  "jest-environment-jsdom@29.7.0",
  "minipass@7.1.3",
  "react@19.3.1",
  "react-dom@19.3.1",
  "readable-stream-2@npm:readable-stream@2.3.8",
  "readable-stream-3@npm:readable-stream@3.6.2",
  "solid-js@1.9.9",
  "streamx@2.28.1",
  "svelte@5.39.6",
  "through2@4.0.2",
  "typescript@6.0.3",
  "vite@6.3.6",
  "vitest@3.2.4",
  "vue@3.5.48",
];

await withInstalled(TOOLS, async (cwd) => {
  cpSync(join(ROOT, "tests/tools"), cwd, { recursive: true });
  for (const path of ["examples/use_deque.ts", "tests/package/exercise.mjs"]) {
    cpSync(join(ROOT, path), join(cwd, basename(path)));
  }
  writeRecipes(cwd);

  // Deno checks the manual's other TypeScript, but has neither Svelte nor Chart.js.
  await output(binary(cwd, "tsc"), [
    ...["--strict", "--noEmit", "--skipLibCheck", "--types", "svelte"],
    "deque_state.svelte.ts",
    "show_points.ts",
  ], { cwd });

  // Or a test that timed out would keep jest alive with its server.
  const jest = ["--testMatch", "**/*.jest.cjs", "--forceExit"];
  await output(binary(cwd, "jest"), jest, { cwd });
  console.log("jest, with jsdom and without: ok");

  const tester = await Deno.readTextFile(join(cwd, "equality.js"));
  await Deno.writeTextFile(
    join(cwd, "equality.mjs"),
    'import { expect } from "vitest";\n' +
      tester.replace(/const (.*) = require\((.*)\)/, "import $1 from $2"),
  );
  await output(binary(cwd, "vitest"), ["run"], { cwd });
  console.log(
    "vitest, chai, and the frameworks, stores, charts and streams: ok",
  );

  const presets = [["@babel/preset-env", { loose: true, targets: "ie 11" }]];
  await Deno.writeTextFile(
    join(cwd, "loose.json"),
    JSON.stringify({ presets }),
  );
  await output(binary(cwd, "babel"), [
    "node_modules/@ringlet/deque/dist/esm",
    ...["--config-file", "./loose.json", "--out-dir", "loose"],
  ], { cwd });
  await output("node", ["loose.cjs"], { cwd });
  console.log("Babel's loose mode: ok");
});
