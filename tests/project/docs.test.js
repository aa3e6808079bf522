// The manual's snippets print what they show, and no link in the manual is dead.

import { assert } from "@std/assert";
import { fileURLToPath } from "node:url";
import { NEEDS_RUN } from "../support/helpers.js";

// Loaded late, since it reads a file.
const pages = () => import("../../scripts/shared/pages.ts");
const ROOT = fileURLToPath(new URL("../..", import.meta.url));

Deno.test("the snippets to paste print what they show", NEEDS_RUN, async () => {
  const { checkShown } = await pages();
  assert(await checkShown(Deno.execPath(), ["eval"], ROOT) > 20);
});

Deno.test("every link leads to a file and a heading", NEEDS_RUN, async () => {
  assert((await pages()).checkLinks(ROOT) > 20);
});
