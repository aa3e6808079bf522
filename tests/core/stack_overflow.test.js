// An operation on one item either happens or changes nothing, however little stack
// is left for it.

import { assert, assertEquals } from "@std/assert";
import { Deque } from "../../mod.ts";
import { layOut, PAGE, range } from "../support/helpers.js";

/** Tries `call` at each depth from the stack's end back, until it returns. */
function atStackEnd(call) {
  let failures = 0;
  function descend() {
    try {
      return descend();
    } catch {
      failures++;
      return call();
    }
  }
  return { result: descend(), failures };
}

/** Where the front is and how many items there are: each is some method's edge. */
const SPANS = [
  [0, 7],
  [5, 2047],
  [0, PAGE - 1],
  [0, PAGE],
  [PAGE - 1, 9 * PAGE],
  [PAGE - 1, 9 * PAGE + 1],
];

for (const method of ["push", "unshift", "pop", "shift"]) {
  Deno.test(`${method} survives a stack overflow`, () => {
    let failures = 0;
    for (const [start, length] of SPANS) {
      // Each extra argument takes a little more of the stack.
      for (const padding of range(0, 12).map((count) => range(0, count))) {
        const items = range(0, length);
        const deque = new Deque({ initialCapacity: length > 2047 ? 2048 : 0 });
        layOut(deque, start, items);
        const call = () => deque[method](-1);
        const outcome = atStackEnd(() => call(...padding));
        assertEquals(outcome.result, items[method](-1));
        assert(deque.equals(items), `${length} items from ${start}`);
        failures += outcome.failures - 1;
      }
    }
    assert(failures > 0, "The stack never overflowed in the call");
  });
}
