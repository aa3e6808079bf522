// Runs tests/tools/ against the installed package, under the real test runners and
// frameworks, and with denque replaced as docs/tools.md says.

import assert from "node:assert/strict";
import { cpSync } from "node:fs";
import { join } from "node:path";
import { output, ROOT } from "../shared/run.ts";
import { binary, withInstalled } from "../shared/scratch.ts";

const TOOLS = [
  "@babel/cli@7.28.3",
  "@babel/core@7.28.4",
  "@babel/preset-env@7.28.3",
  "jest@29.7.0",
  "jest-environment-jsdom@29.7.0",
  "vitest@3.2.4",
  "vite@6.3.6",
  "chai@5.3.2",
  "react@19.3.1",
  "react-dom@19.3.1",
  "vue@3.5.48",
];
// The last mysql2 that uses denque.
const DENQUE_USERS = ["ioredis@6.2.0", "mysql2@3.23.2"];

/** The files that the page gives, each in a code block under its name. */
async function recipeFiles(): Promise<[path: string, text: string][]> {
  const page = await Deno.readTextFile(join(ROOT, "docs/tools.md"));
  const blocks = page.matchAll(/^`(\S+)`:\n\n```.*\n([^]*?)```/gm);
  return [...blocks].map(([, path, text]) => [path!, text!]);
}

await withInstalled(TOOLS, async (cwd) => {
  cpSync(join(ROOT, "tests/tools"), cwd, { recursive: true });
  cpSync(join(ROOT, "examples/use_deque.ts"), join(cwd, "use_deque.ts"));
  await Deno.mkdir(join(cwd, "vendor/denque"), { recursive: true });
  for (const [path, text] of await recipeFiles()) {
    const file = join(cwd, path);
    if (path === "package.json") {
      const recipe = JSON.parse(text);
      const { dependencies } = JSON.parse(await Deno.readTextFile(file));
      Object.assign(recipe.dependencies, dependencies);
      await Deno.writeTextFile(file, JSON.stringify(recipe));
    } else {
      await Deno.writeTextFile(file, text);
    }
  }

  await output(binary(cwd, "jest"), ["--testMatch", "**/*.jest.cjs"], { cwd });
  console.log("jest, with jsdom: ok");
  await output(binary(cwd, "vitest"), ["run"], { cwd });
  console.log("vitest, chai, React and Vue: ok");

  const presets = [["@babel/preset-env", { loose: true, targets: "ie 11" }]];
  await Deno.writeTextFile(
    join(cwd, "loose.json"),
    JSON.stringify({ presets }),
  );
  await output(binary(cwd, "babel"), [
    "node_modules/@ringlet/deque/dist/esm",
    ...["--config-file", "./loose.json", "--out-dir", "loose"],
  ], { cwd });
  cpSync(join(ROOT, "tests/package/exercise.mjs"), join(cwd, "exercise.mjs"));
  await output("node", ["loose.cjs"], { cwd });
  console.log("Babel's loose mode: ok");

  await output("npm", ["install", ...DENQUE_USERS], { cwd });
  assert.equal(await output("node", ["replaced.cjs"], { cwd }), "ok\n");
  console.log(
    "ioredis and mysql2 queue their commands in Ringlet's Denque: ok",
  );
});
