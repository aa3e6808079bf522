// `ByteQueue.lines` and `stream()` on real sources. `test:package` runs the same cases
// on Node and Bun.

import { NEEDS_RUN } from "../support/helpers.js";

Deno.test("lines and streams, on real sources", NEEDS_RUN, async (test) => {
  // Loaded late, since it reads a file.
  const { CASES } = await import("../package/lines/cases.mjs");
  for (const [name, check] of Object.entries(CASES)) {
    await test.step(name, check);
  }
});
