// Installs the package outside the checkout, and uses it from everywhere.
//
//   deno task test:package        what `npm pack` builds, and JSR's layout
//   deno task test:package npm    what `deno task build:npm` left in npm/

import assert from "node:assert/strict";
import { cpSync } from "node:fs";
import { join, resolve } from "node:path";
import * as source from "../../mod.ts";
import { render } from "../shared/browser.ts";
import { findNode24 } from "../shared/node_24.ts";
import { checkLinks, checkShown } from "../shared/pages.ts";
import { output, ROOT, run } from "../shared/run.ts";
import { binary, BUN, withFolder, withInstalled } from "../shared/scratch.ts";
import { checkBundle } from "./size.ts";

const TOOLS = [
  BUN,
  "typescript@6.0.3",
  "typescript-5@npm:typescript@5.7.3",
  "@yarnpkg/cli-dist@4.19.0",
  "publint@0.3.25",
  "@arethetypeswrong/cli@0.18.5",
];
const STREAMING = ["sources.mjs", "soak.mjs", "soak_lines.mjs"];
const EXPORTS = Object.keys(source).sort().join(" ");
const [built] = Deno.args;
const node24 = await findNode24();

async function checkConsumer(
  cwd: string,
  label: string,
  command: string,
  ...args: string[]
): Promise<void> {
  const printed = await output(command, args, { cwd, env: { NO_COLOR: "1" } });
  assert.equal(
    printed,
    `${EXPORTS}\nDeque(3) [ 1, 2, 3 ]\nDeque(1) [ [Circular] ]\nJobs(0) []\nBoundedSet(1) { 1 }\n`,
    `${label} printed\n${printed}`,
  );
  console.log(`${label}: ok`);
}

/** Installs `tarball` under Yarn's Plug'n'Play, in a project with no `"type"`. */
async function checkPlugAndPlay(yarn: string, tarball: string): Promise<void> {
  await withFolder(async (cwd) => {
    cpSync(join(ROOT, "tests/package"), cwd, { recursive: true });
    Deno.writeTextFileSync(join(cwd, "package.json"), "{}");
    await output(node24, [yarn, "add", `@ringlet/deque@file:${tarball}`], {
      cwd,
    });
    for (const file of ["import.mjs", "require.cjs"]) {
      await checkConsumer(
        cwd,
        `Yarn's Plug'n'Play, ${file}`,
        node24,
        yarn,
        "node",
        file,
      );
    }
  });
}

await withInstalled(TOOLS, async (cwd, tarball) => {
  cpSync(join(ROOT, "tests/package"), cwd, { recursive: true });
  const installed = join(cwd, "node_modules/@ringlet/deque");
  const manifest = JSON.parse(
    await Deno.readTextFile(join(installed, "package.json")),
  );
  assert.deepEqual([manifest.dependencies ?? {}, manifest.sideEffects], [
    {},
    false,
  ]);

  for (const file of ["import.mjs", "require.cjs"]) {
    await checkConsumer(cwd, `Node, ${file}`, "node", file);
    await checkConsumer(cwd, `Bun, ${file}`, binary(cwd, "bun"), file);
  }

  await checkPlugAndPlay(binary(cwd, "yarn"), tarball);

  const shown = await checkShown(node24, [
    "--input-type=module-typescript",
    "-e",
  ], cwd);
  await checkShown(binary(cwd, "bun"), ["-e"], cwd);
  console.log(`${shown} snippets, and ${checkLinks(installed)} links: ok`);

  for (const file of STREAMING) await run("node", [file], { cwd });
  await run(node24, ["sources.mjs"], { cwd });
  await run(binary(cwd, "bun"), ["sources.mjs"], { cwd });
  await run(node24, ["--expose-gc", "memory.mjs"], { cwd });
  await run(binary(cwd, "bun"), ["memory.mjs"], { cwd });

  cpSync(join(cwd, "strict.mts"), join(cwd, "strict.cts"));
  await output("node", [
    "node_modules/typescript/bin/tsc",
    "--strict",
    "--noEmit",
    "--module",
    "node16",
    "--target",
    "es2022",
    "strict.mts",
    "strict.cts",
    "denque.cts",
  ], { cwd });
  // What ts-jest uses: this resolution does not read `exports`.
  await output("node", [
    "node_modules/typescript-5/bin/tsc",
    ...["--strict", "--noEmit", "--module", "commonjs", "--target", "es2022"],
    "--esModuleInterop",
    "strict.cts",
    "denque.cts",
  ], { cwd });
  await output(binary(cwd, "publint"), ["run", "--strict", tarball], { cwd });
  await output(binary(cwd, "attw"), ["--profile", "node16", tarball], { cwd });
  console.log("Strict TypeScript, publint and attw: ok");

  const entry = await output("node", [
    "--input-type=module",
    "-e",
    'console.log(import.meta.resolve("@ringlet/deque"))',
  ], { cwd });
  const path = entry.slice(entry.indexOf("/node_modules/")).trim();
  await Deno.writeTextFile(join(cwd, "lines.txt"), "\uFEFFa\ré\r\nc\nd");
  await Deno.writeTextFile(
    join(cwd, "index.html"),
    `<body><script type="module">
      import * as ringlet from "${path}";
      import exercise from "./exercise.mjs";
      await exercise(ringlet);
      const lines = [];
      const { body } = await fetch("./lines.txt");
      for await (const line of ringlet.ByteQueue.lines(body)) lines.push(line);
      document.body.textContent = [...lines, ...Object.keys(ringlet).sort()].join(" ");
    </script>`,
  );
  assert(
    (await render(cwd, "index.html")).includes(`a é c d ${EXPORTS}`),
    "The page failed",
  );
  console.log("Chromium: ok");

  checkBundle("@ringlet/deque", cwd);
  if (built) return;

  for (const name of ["package.json", "node_modules"]) {
    await Deno.remove(join(cwd, name), { recursive: true });
  }
  const imports = { "@ringlet/deque": "jsr:@ringlet/deque" };
  await Deno.writeTextFile(
    join(cwd, "deno.json"),
    JSON.stringify({ links: [ROOT], imports }),
  );
  await checkConsumer(
    cwd,
    "Deno, jsr: through links",
    Deno.execPath(),
    "run",
    "import.mjs",
  );
  await output(Deno.execPath(), ["lint", "import.mjs"], { cwd });
  for (const file of [...STREAMING, "memory.mjs"]) {
    const flags = ["--allow-all", "--v8-flags=--expose-gc"];
    await run(Deno.execPath(), ["run", ...flags, file], { cwd });
  }
}, resolve(ROOT, built ?? "."));
