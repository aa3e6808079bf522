// The code and the links in the manual's pages.

import assert from "node:assert/strict";
import { existsSync, readdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { output, ROOT } from "./run.ts";

/** The pages whose snippets anyone can paste. */
const TO_PASTE = [
  "README.md",
  "docs/bytes.md",
  "docs/guide.md",
  "docs/limits.md",
  "docs/migration.md",
  "docs/overflow.md",
];

/** A block that is meant to run, and the line on which it opens. */
export interface Snippet {
  line: number;
  language: string;
  code: string;
}

/** The `ts` and `js` blocks of a page or of a module's comments, but not `ignore`. */
export function snippetsOf(text: string): Snippet[] {
  const plain = text.replace(/^ +\*(?: |$)/gm, "");
  return Array.from(plain.matchAll(/^```([jt]s)\n([^]*?)^```/gm), (match) => ({
    line: plain.slice(0, match.index).split("\n").length,
    language: match[1]!,
    code: match[2]!,
  }));
}

/**
 * Runs each snippet with `command`, and fails unless it prints the comments after its
 * `console.log` calls. Returns how many ran.
 */
export async function checkShown(
  command: string,
  args: string[],
  cwd: string,
): Promise<number> {
  const snippets = TO_PASTE.flatMap((page) =>
    snippetsOf(Deno.readTextFileSync(join(ROOT, page)))
  ).filter(({ code }) => code.includes("console.log("));
  for (const { code } of snippets) {
    const options = { cwd, env: { NO_COLOR: "1" } };
    assert.deepEqual(
      (await output(command, [...args, code], options)).trimEnd().split("\n"),
      code.match(/(?<=^console\.log\(.*\); \/\/ ).*/gm),
    );
  }
  return snippets.length;
}

/** The text of the pages that have recipes for other tools. */
export const TOOLS_PAGE: string = ["docs/tools.md", "docs/bytes.md"]
  .map((page) => Deno.readTextFileSync(join(ROOT, page))).join("");

/** Writes the files that those pages show, each in a code block under its name. */
export function writeRecipes(folder: string): void {
  const blocks = TOOLS_PAGE.matchAll(/^`(\S+)`:\n\n```.*\n([^]*?)```/gm);
  for (const [, name, text] of blocks) {
    const path = join(folder, name!);
    Deno.mkdirSync(dirname(path), { recursive: true });
    Deno.writeTextFileSync(path, text!);
  }
}

function anchorsOf(page: string): string[] {
  const headings = Deno.readTextFileSync(page).match(/(?<=^#+ ).*/gm) ?? [];
  return headings.map((text) =>
    text.toLowerCase().replace(/[^\w -]/g, "").replaceAll(" ", "-")
  );
}

/** Fails for a dead link in the manual that is in `folder`. Returns how many it has. */
export function checkLinks(folder: string): number {
  const docs = readdirSync(join(folder, "docs")).map((name) => `docs/${name}`);
  let count = 0;
  for (
    const name of [
      "README.md",
      "CHANGELOG.md",
      ...docs.filter((name) => name.endsWith(".md")),
    ]
  ) {
    const page = join(folder, name);
    const links = Deno.readTextFileSync(page).matchAll(
      /]\(([\w./]*)(?:#([\w-]+))?\)/g,
    );
    for (const [link, path, anchor] of links) {
      const target = path ? join(dirname(page), path) : page;
      const isLive = existsSync(target) &&
        (!anchor || anchorsOf(target).includes(anchor));
      assert(isLive, `${name} has a dead link: ${link}`);
      count++;
    }
  }
  return count;
}
