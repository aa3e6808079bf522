// Churns a bounded map and set past V8's table size, which is too slow and too big for the
// test suite.

import assert from "node:assert/strict";
import { BoundedMap, BoundedSet } from "../../mod.ts";

const SIZE = 9_000_000;
for (const create of [() => new BoundedMap(SIZE), () => new BoundedSet(SIZE)]) {
  const bounded = create();
  for (let i = 0; i < 2 * SIZE; i++) {
    if (bounded instanceof Map) bounded.set(i, i);
    else bounded.add(i);
  }
  let expected = SIZE;
  for (const key of bounded.keys()) assert.equal(key, expected++);
  assert.equal(expected, 2 * SIZE);
  console.log(
    `${bounded[Symbol.toStringTag]}: 18,000,000 writes lost nothing.`,
  );
}
