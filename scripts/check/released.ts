// Checks today's code against the last release: the release's snippets and examples
// compile against today's built package and run on it, and every name in its api.txt is
// still there, unless the changelog gives the upgrade step.

import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import config from "../../deno.json" with { type: "json" };
import map from "../../import_map.json" with { type: "json" };
import { output, ROOT } from "../shared/run.ts";
import { snippetsOf } from "../shared/pages.ts";
import { checkOut, hasCommit, withFolder } from "../shared/scratch.ts";
import { offlineImports } from "../shared/std.ts";
import { LAST_RELEASE } from "./releases.ts";

const deno = Deno.execPath();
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

/** The names that have left api.txt. Fails unless a new line of the changelog has each. */
function removedNames(folder: string): string[] {
  const gone = namesIn(read(folder, "api.txt"))
    .difference(namesIn(read(ROOT, "api.txt")));
  const names = new Set([...gone].map((name) => name.split(" ").at(-1)!));
  const old = read(folder, "CHANGELOG.md");
  const latest = read(ROOT, "CHANGELOG.md").split("\n")
    .filter((line) => !old.includes(line)).join("\n");
  for (const name of names) {
    assert(latest.includes(`\`${name}\``), `The changelog must name ${name}`);
  }
  return [...names];
}

/** Writes each snippet of the docs and the source to a file, and returns their paths. */
function writeSnippets(folder: string): string[] {
  const pages = filesIn(folder).filter((path) =>
    /\.(md|ts)$/.test(path) && !/^(tests|bench|scripts|examples)/.test(path)
  );
  return pages.flatMap((page) =>
    snippetsOf(read(folder, page)).map(({ line, language, code }) => {
      const file = `snippet_${page.replace(/\W/g, "_")}_${line}.${language}`;
      Deno.writeTextFileSync(join(folder, file), code);
      return file;
    })
  );
}

/** Uses the built package, whose declarations show more than the source. */
async function replay(cwd: string, built: string): Promise<string> {
  const { name, compilerOptions } = config;
  const removed = removedNames(cwd);
  console.log(
    `${LAST_RELEASE}: names removed: ${removed.join(", ") || "none"}`,
  );
  const snippets = writeSnippets(cwd).filter((file) =>
    !removed.some((name) => read(cwd, file).includes(name))
  );
  const examples = filesIn(cwd).filter((path) =>
    /^examples.*\.tsx?$/.test(path)
  );
  Deno.removeSync(join(cwd, "package.json"));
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
  await output(deno, ["check", ...snippets, ...examples], { cwd });
  // `follow` runs until it is stopped, and the log viewer needs a browser.
  const programs = examples.filter((path) => !/follow|log_viewer/.test(path));
  for (const file of [...snippets, ...programs]) {
    await output(deno, ["run", "--allow-all", file], { cwd, stdin: "null" });
  }
  return `${snippets.length} snippets and ${programs.length} examples compile and run`;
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

await withFolder(async (scratch) => {
  const folder = join(scratch, "release");
  await checkOut(LAST_RELEASE, folder);
  console.log(`${LAST_RELEASE}: ${await replay(folder, await build(scratch))}`);
});
