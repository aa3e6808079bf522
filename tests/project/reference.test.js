// docs/reference.md lists what api.txt lists, with the same signatures.
//
// In the page, a comment such as <!-- members of Deque --> or <!-- exports --> says whose
// the following items are. Each item begins with a signature.

import { assertEquals } from "@std/assert";
import { NEEDS_RUN } from "../support/helpers.js";

const read = (path) =>
  Deno.readTextFileSync(new URL(`../../${path}`, import.meta.url));

/** What comes before the type parameters or parameters, such as `static from`. */
const nameOf = (text) =>
  text.match(/^new\b|^(static |type |const )?(\w+|\[.*?])/)[0];

/** Without the differences between how the checker and a person write a signature. */
function normalise(text, owner) {
  return text
    .replace(/^new \w*(.*\))(: \w+(<[\w, ]*>)?)?$/, "new $1")
    .replace(/"saturating"/g, "Saturating").replace(/"wrapping"/g, "Wrapping")
    .replace(new RegExp(`\\b${owner}\\b(<[\\w, ]*>)?`, "g"), "this")
    .replace(/, undefined, unknown>/g, ">").replace(/<ArrayBuffer(Like)?>/g, "")
    .replace(/ \| undefined(?=[,);])/g, "").replace(
      /^(\w+\?.*) \| undefined$/,
      "$1",
    )
    .replace(/[\s();]/g, "");
}

/** For "exports" and for each class or interface, its signatures and its bases. */
function parseApi(api) {
  const owners = { exports: { signatures: [], bases: [] } };
  let owner;
  for (const line of api.split(/\r?\n\r?\n/)[0].split(/\r?\n/)) {
    const [, name, rest] = line.match(/^(?:class|interface) (\w+)(.*)/) ?? [];
    const text = line.trim().replace(/^(readonly|function) /, "");
    if (name) {
      const bases = rest.match(/(?<=(extends|implements) (Omit<)?)\w+/g) ?? [];
      owner = owners[name] = { signatures: [], bases };
    } else if (!text.startsWith("#")) {
      (line.startsWith(" ") ? owner : owners.exports).signatures.push(text);
    }
  }
  return owners;
}

function problems(page, api) {
  const owners = parseApi(api);
  const listed = {};
  const found = [];
  for (const part of page.split("<!-- ").slice(1)) {
    const owner = part.match(/^(?:members of )?(\w+)/)[1];
    for (const [, text] of part.matchAll(/^- `([^`]+)`/gm)) {
      (listed[owner] ??= []).push(nameOf(text));
      const agrees = owners[owner].signatures.some((real) =>
        nameOf(real) === nameOf(text) &&
        // The page explains aliases, and arguments that are typed as a tuple, in words.
        (/^type |\.\.\.\w+: \[/.test(real) ||
          normalise(real, owner) === normalise(text, owner))
      );
      if (!agrees) found.push(`${owner} has no ${text}`);
    }
  }
  const namesFor = (owner) => [
    ...listed[owner] ?? [],
    ...owners[owner]?.bases.flatMap(namesFor) ?? [],
  ];
  for (const [owner, { signatures }] of Object.entries(owners)) {
    if (!listed[owner]) found.push(`The page lacks ${owner}`);
    // A mode is listed once, as a constant that is also a type.
    const names = namesFor(owner).flatMap((
      name,
    ) => [name, name.replace(/^const/, "type")]);
    for (const name of new Set(signatures.map(nameOf))) {
      if (!names.includes(name)) {
        found.push(`The page lacks ${name} in ${owner}`);
      }
    }
  }
  return found;
}

Deno.test("the reference agrees with api.txt", NEEDS_RUN, () => {
  assertEquals(problems(read("docs/reference.md"), read("api.txt")), []);
});

Deno.test("a missing member or a wrong signature is found", NEEDS_RUN, () => {
  const page = read("docs/reference.md")
    .replace("`reserve(additional: number): void`", "")
    .replace(
      "`wrapAt(index: number): T | undefined`",
      "`wrapAt(index: number): T`",
    );
  assertEquals(problems(page, read("api.txt")), [
    "Sequence has no wrapAt(index: number): T",
    "The page lacks reserve in Deque",
  ]);
});
