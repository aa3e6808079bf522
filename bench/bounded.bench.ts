// Capped arrays, beside a plain array and the package cappedarray.
// `deno bench --filter capped` runs both jobs.

import cappedarray from "cappedarray";
import { cappedArray } from "../mod.ts";
import {
  ageStorage,
  consume,
  ENDS,
  type Item,
  objects,
  STEPS,
  warmUp,
} from "./support.ts";

const CAP = 100;
const items = objects(STEPS);

warmUp(cappedArray<Item>(10), ENDS);
warmUp(cappedarray(10), ENDS);

/** Fills an array to the cap now, so that its storage is as old as the others'. */
function filled(array: Item[]): Item[] {
  for (let i = 0; i < CAP; i++) array.push(items[i]!);
  return array;
}

{
  const group = "array capped at 100: push 1,000 items";

  const capped = filled(cappedArray<Item>(CAP));
  Deno.bench("capped push: cappedArray", { group, baseline: true }, () => {
    for (const item of items) capped.push(item);
    consume(capped[0]!.id);
  });

  const array = filled([]);
  Deno.bench("capped push: array, push and shift", { group }, () => {
    for (const item of items) {
      if (array.push(item) > CAP) array.shift();
    }
    consume(array[0]!.id);
  });

  const theirs = filled(cappedarray(CAP));
  Deno.bench("capped push: the package cappedarray", { group }, () => {
    for (const item of items) theirs.push(item);
    consume(theirs[0]!.id);
  });
}

{
  const group = "array capped at 100: unshift 1,000 items";

  const capped = filled(cappedArray<Item>(CAP));
  Deno.bench("capped unshift: cappedArray", { group, baseline: true }, () => {
    for (const item of items) capped.unshift(item);
    consume(capped[0]!.id);
  });

  const array = filled([]);
  Deno.bench("capped unshift: array, unshift and pop", { group }, () => {
    for (const item of items) {
      if (array.unshift(item) > CAP) array.pop();
    }
    consume(array[0]!.id);
  });

  const theirs = filled(cappedarray(CAP));
  Deno.bench("capped unshift: the package cappedarray", { group }, () => {
    for (const item of items) theirs.unshift(item);
    consume(theirs[0]!.id);
  });
}

ageStorage();
