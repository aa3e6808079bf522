// Checks today's code against the last release: the release's own tests and doc snippets run
// on today's source, its TypeScript compiles against today's built declarations,
// and every name in its api.txt is still there.

import assert from "node:assert/strict";
import { cpSync, readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import config from "../../deno.json" with { type: "json" };
import map from "../../import_map.json" with { type: "json" };
import { output, ROOT } from "../shared/run.ts";
import { snippetsOf } from "../shared/pages.ts";
import { checkOut, hasCommit } from "../shared/scratch.ts";
import { offlineImports } from "../shared/std.ts";
import { LAST_RELEASE } from "./releases.ts";

const deno = Deno.execPath();
const SOURCE = /^(\w+\.ts|internal|extras)$/;
/** The release's tests of its internals, manifests, benchmarks and docs. */
const NOT_REPLAYED =
  /(\.insides|\.internals|manifest|workloads|docs|reference|std_fallback)\.test\.js$/;
/** Each of the release's files or folders that one of today's replaces. */
const FROM_TODAY = {
  "tests/offline": "tests/offline",
  "tests/support/internals.js": "tests/support/internals.js",
  "tests/support/insides.js": "tests/support/internals.js", // Its name in 7edad77.
};
const imports = await offlineImports() ?? map.imports;

const read = (...path: string[]): string =>
  Deno.readTextFileSync(join(...path));
const filesIn = (folder: string): string[] =>
  readdirSync(folder, { recursive: true, encoding: "utf8" });

/** Each export in a listing, and each member, after its entry point and owner. */
function namesIn(listing: string): Set<string> {
  const names = new Set<string>();
  let [entry, owner] = ["", ""];
  for (const line of listing.split(/\r?\n/)) {
    const name = line.replace(/^\s*(readonly )?/, "").match(
      /^((class|interface|type|function|const|static) )?(\w+|\[.*?])/,
    )?.[0];
    if (line.startsWith("# ")) entry = line.slice(2);
    else if (name && line.startsWith(" ")) names.add(`${owner}: ${name}`);
    else if (name) names.add(owner = `${entry}: ${name}`);
  }
  return names;
}

function checkNames(folder: string): string {
  const released = namesIn(read(folder, "api.txt"));
  const gone = released.difference(namesIn(read(ROOT, "api.txt")));
  assert(gone.size === 0, `api.txt has lost\n${[...gone].join("\n")}`);
  return `${released.size} names remain`;
}

/** Writes each snippet of the docs and the source to a file, with a test that runs it. */
function writeSnippets(folder: string): void {
  const pages = filesIn(folder).filter((path) =>
    /\.(md|ts)$/.test(path) && !/^(tests|bench|scripts|examples)/.test(path)
  );
  Deno.mkdirSync(join(folder, "snippets"));
  const tests = pages.flatMap((page) =>
    snippetsOf(read(folder, page)).map(({ line, language, code }) => {
      const file = `${page.replace(/\W/g, "_")}_${line}.${language}`;
      Deno.writeTextFileSync(join(folder, "snippets", file), code);
      return `Deno.test("${file}", () => import("../snippets/${file}"));\n`;
    })
  );
  Deno.writeTextFileSync(join(folder, "tests/docs.test.js"), tests.join(""));
}

/** Writes the release to `folder`, without its source. */
async function unpack(folder: string): Promise<void> {
  await checkOut(LAST_RELEASE, folder);
  for (const [to, from] of Object.entries(FROM_TODAY)) {
    cpSync(join(ROOT, from), join(folder, to), { recursive: true });
  }
  for (const path of filesIn(folder)) {
    if (NOT_REPLAYED.test(path)) rmSync(join(folder, path));
  }
  writeSnippets(folder);
  for (const name of readdirSync(folder)) {
    if (SOURCE.test(name) || name === "package.json") {
      rmSync(join(folder, name), { recursive: true });
    }
  }
}

async function checkBehaviour(cwd: string): Promise<string> {
  for (const name of readdirSync(ROOT).filter((name) => SOURCE.test(name))) {
    cpSync(join(ROOT, name), join(cwd, name), { recursive: true });
  }
  // A test holds the classes to this listing, which may have grown.
  cpSync(join(ROOT, "api.txt"), join(cwd, "api.txt"));
  const { tasks } = JSON.parse(read(cwd, "deno.json"));
  const json = JSON.stringify({
    ...config,
    tasks,
    imports,
    importMap: undefined,
  });
  Deno.writeTextFileSync(join(cwd, "deno.json"), json);
  await output(deno, ["run", "tests/package/import.mjs"], { cwd });
  // An uncaught error fails `deno test` too.
  await output(deno, [
    ...["test", "--allow-all", "--no-check", "--v8-flags=--expose-gc"],
    ...["--reporter=dot", "--junit-path=report.xml", "tests"],
  ], { cwd });
  const cases = read(cwd, "report.xml").split("<testcase ").slice(1)
    .filter((text) =>
      !/<skipped|docs\.test\.js/.test(text.split("</test")[0]!)
    );
  assert(cases.length > 0, "None of its tests ran");
  return `${cases.length} tests and steps pass`;
}

/** Checks against the built package, whose declarations show more than the source. */
async function checkTypes(cwd: string, built: string): Promise<string> {
  const { name, compilerOptions } = config;
  Deno.writeTextFileSync(join(cwd, "mod.ts"), `export * from "${name}";`);
  Deno.writeTextFileSync(
    join(cwd, "deno.json"),
    JSON.stringify({
      compilerOptions,
      imports: { ...imports, [name]: `npm:${name}` },
      links: [built],
      nodeModulesDir: "auto",
      lock: false,
    }),
  );
  const files = filesIn(cwd).filter((path) =>
    /^(examples|snippets|tests).*\.[cm]?tsx?$/.test(path)
  );
  await output(deno, ["check", ...files], { cwd });
  return `${files.length} TypeScript files compile`;
}

/** Builds the package, and returns the folder that it is unpacked in. */
async function build(scratch: string): Promise<string> {
  await output("npm", ["pack", "--pack-destination", scratch]);
  const tarball = readdirSync(scratch).find((name) => name.endsWith(".tgz"))!;
  await output("tar", ["-xf", tarball], { cwd: scratch });
  return join(scratch, "package");
}

if (!await hasCommit(LAST_RELEASE)) {
  console.error(
    `Cannot find the release ${LAST_RELEASE}: this check needs the git history. ` +
      "Use a clone, and run `git fetch --unshallow` if it is shallow.",
  );
  Deno.exit(1);
}

const scratch = await Deno.makeTempDir();
try {
  const [tests, types] = [join(scratch, "tests"), join(scratch, "types")];
  await unpack(tests);
  cpSync(tests, types, { recursive: true });
  console.log(`${LAST_RELEASE}: ${checkNames(tests)}`);
  console.log(
    `${LAST_RELEASE}: ${await checkTypes(types, await build(scratch))}`,
  );
  console.log(`${LAST_RELEASE}: ${await checkBehaviour(tests)}`);
} finally {
  await Deno.remove(scratch, { recursive: true });
}
