// The tools of the tests can fail.

import { assertThrows } from "@std/assert";
import * as fc from "fast-check";
import { boom, forAll } from "../support/helpers.js";

// From version 5 on, fast-check returns a promise instead, which no test awaits.
Deno.test("a false property throws at once", () => {
  assertThrows(() => forAll([fc.nat()], boom), Error, "Property failed");
});
