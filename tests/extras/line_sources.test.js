// `ByteQueue.lines` and `stream()` on real sources. `test:package` runs the same cases
// on Node and Bun.

import { assertRejects } from "@std/assert";
import { once } from "node:events";
import { PassThrough } from "node:stream";
import { ByteQueue } from "../../mod.ts";
import { NEEDS_RUN } from "../support/helpers.js";

Deno.test("lines and streams, on real sources", NEEDS_RUN, async (test) => {
  // Loaded late, since it reads a file.
  const { CASES } = await import("../package/lines/cases.mjs");
  for (const [name, check] of Object.entries(CASES)) {
    await test.step(name, check);
  }
});

Deno.test("a destroyed stream leaves nothing pending", {
  sanitizeOps: true,
  sanitizeResources: true,
}, async () => {
  const stream = new PassThrough().destroy();
  await once(stream, "close");
  await assertRejects(() => ByteQueue.lines(stream).next(), Error, "closed");
});
