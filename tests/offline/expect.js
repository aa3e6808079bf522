// Stands in for @std/expect, with the package that it is modelled on. That one reads the
// environment as it loads, which plain `deno test` forbids, so it is shown an empty one.

import process from "node:process";

const { env } = process;
process.env = {};
export const { expect } = await import("expect");
process.env = env;
