// The workloads of capped arrays, against a plain array that is trimmed by hand.

import { ENDS, type Item, warmUp } from "../../support.ts";
import { RINGLET, ringlet } from "../contenders/libraries.ts";
import { ARRAY, type Queue } from "../contenders/queues.ts";
import { type Workload, workload } from "../workload.ts";
import { fillNew, overwrite } from "./ring_buffer.ts";

const CAP = 100;

const CAPPED_ARRAY: Queue<Item[]> = {
  ...ARRAY,
  ...RINGLET,
  warmUp() {
    RINGLET.warmUp!();
    warmUp(ringlet.cappedArray<Item>(10), ENDS);
  },
  create: () => ringlet.cappedArray(CAP),
};

const AT_THE_BACK: Queue<Item[]>[] = [CAPPED_ARRAY, {
  ...ARRAY,
  push: (array, item) => array.push(item) > CAP && array.shift(),
}];

const AT_THE_FRONT: Queue<Item[]>[] = [
  { ...CAPPED_ARRAY, push: (array, item) => array.unshift(item) },
  { ...ARRAY, push: (array, item) => array.unshift(item) > CAP && array.pop() },
];

export const CAPPED: Workload[] = [
  workload("full capped array of 100: push", AT_THE_BACK, overwrite(CAP)),
  workload("full capped array of 100: unshift", AT_THE_FRONT, overwrite(CAP)),
  workload("new capped array of 100: fill", AT_THE_BACK, fillNew(CAP, CAP)),
];
