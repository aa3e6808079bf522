// Writes the API reference to api/. `deno doc` leaves inherited members off a
// class's page, so it is given declarations in which each class stands whole.

import assert from "node:assert/strict";
import { readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { type Entry, exportsOf, type Line } from "../shared/exports.ts";
import { output, ROOT } from "../shared/run.ts";

const OUT = join(ROOT, "api");
const entries = exportsOf("mod.ts").map((entry): Entry => ({
  ...entry,
  members: entry.members?.filter(({ text }) => !text.startsWith("#")),
}));

const KINDS = {
  Classes: /^class/,
  Functions: /^function/,
  Constants: /^const/,
  Types: /^(interface|type)/,
};

/** Types that signatures name, but that are not exported. */
const GLOSSARY = `
| In a signature | Means |
| --- | --- |
| \`Callback<T, C, R>\` | \`(item: T, index: number, collection: C) => R\` |
| \`Reducer<T, C, U>\` | \`(result: U, item: T, index: number, collection: C) => U\` |`;

function commentOn(node: ts.Node): string | undefined {
  return ts.getJSDocCommentsAndTags(node).find(ts.isJSDoc)?.getText();
}

/** The readers of the rings and the trees have their comments on the interface that they implement. */
function commentFor({ text, node }: Line, owner: Entry): string {
  // A parameter with a default is printed without `| undefined`.
  const key = (text: string, name: string) =>
    text.replace(new RegExp(`${name}<T(, M)?>| \\| undefined|[()]`, "g"), "");
  const same = entries.find(({ name }) => name === "ReadonlyDeque")!.members!
    .find((line) => key(line.text, "ReadonlyDeque") === key(text, owner.name));
  const comment = commentOn(node) ?? (same && commentOn(same.node));
  assert(comment, `${owner.name} has no comment for ${text}`);
  return comment;
}

function declare(entry: Entry): string {
  // Only a built-in base has members that are not listed.
  const head = entry.text.replace(
    / (implements .*|extends (\w*Ring\w*|\w+Reader|Sequence|Collection)<.*)/,
    "",
  );
  const body = entry.members?.map((line) => {
    const text = line.text.replace(
      /^new (?:<.*?>)?(\(.*\)): .*/,
      "constructor$1",
    );
    return `${commentFor(line, entry)}\n${text};\n`;
  });
  const [kind] = Object.entries(KINDS).find(([, form]) => form.test(head))!;
  const comment = commentOn(entry.node)!.replace(
    /\s*\*\/$/,
    `\n * @category ${kind}\n */`,
  );
  return `${comment}\nexport declare ${head}${
    body ? ` {\n${body.join("")}}` : ";"
  }\n`;
}

/** The comment of mod.ts, with a link to each export. */
function index(): string {
  const lists = Object.entries(KINDS).map(([title, kind]) => {
    const names = new Set(
      entries.filter(({ text }) => kind.test(text)).map(({ name }) => name),
    );
    return `**${title}:** ${
      [...names].map((name) => `{@linkcode ${name}}`).join(", ")
    }\n`;
  });
  const added = [...lists, GLOSSARY].join("\n").replace(/^/gm, " * ");
  const [comment] = Deno.readTextFileSync(join(ROOT, "mod.ts")).split("*/");
  return `${comment!.replace(" * @example", `${added}\n *\n$&`)}*/\n\n`;
}

const folder = await Deno.makeTempDir();
try {
  const file = join(folder, "mod.d.ts");
  await Deno.writeTextFile(file, index() + entries.map(declare).join("\n"));
  rmSync(OUT, { recursive: true, force: true });
  await output(Deno.execPath(), [
    "doc",
    "--html",
    "--name=Ringlet",
    `--output=${OUT}`,
    file,
  ]);
} finally {
  await Deno.remove(folder, { recursive: true });
}

// Each link to the source leads to the declarations above, which are gone.
for (const name of readdirSync(OUT, { recursive: true, encoding: "utf8" })) {
  if (!name.endsWith(".html")) continue;
  const page = Deno.readTextFileSync(join(OUT, name))
    .replace(/<a\s+class="sourceButton"[^]*?<\/a>/g, "");
  assert(!page.includes('href="file:'), `${name} links to a file`);
  Deno.writeTextFileSync(join(OUT, name), page);
}

const STYLE = `
/* A long line of code scrolls, and does not widen the page. */
.ddoc > *, #content > * { min-width: 0; }
/* On a phone, the search box goes under the breadcrumbs, and does not squeeze them. */
@media (max-width: 640px) {
  #topnav { height: auto; position: static; }
  #topnav > div { flex-direction: column; gap: 0.5rem; }
}
`;
await Deno.writeTextFile(join(OUT, "page.css"), STYLE, { append: true });

// The index's breadcrumbs end in the path of its module, which is ".".
const indexPage = (await Deno.readTextFile(join(OUT, "index.html"))).replace(
  /(<ul class="breadcrumbs">[^]*?<\/li>)[^]*?<\/ul>/,
  "$1</ul>",
);
await Deno.writeTextFile(join(OUT, "index.html"), indexPage);
for (const { name, members = [] } of entries) {
  assert(
    indexPage.includes(`/${name}.html`) ||
      indexPage.includes(`&#x2F;${name}.html`),
    `The index lacks ${name}`,
  );
  const page = await Deno.readTextFile(join(OUT, "~", `${name}.html`));
  for (const { text } of members) {
    const member = text.match(/^(?:static |readonly )?(\w+)[<(?:]/)?.[1];
    assert(
      !member || page.includes(`.${member}.html`),
      `${name}'s page lacks ${member}`,
    );
  }
}
console.log("The reference is in api/index.html");
