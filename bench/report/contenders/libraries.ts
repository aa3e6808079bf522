// The libraries that have several classes or modes, each of which a program would use.

import process from "node:process";
import Denque from "denque";
import { CircularBuffer, FixedDeque, Queue } from "mnemonist";
import type * as Ringlet from "../../../mod.ts";
import { ENDS, type Item, warmUp, warmUpRinglet } from "../../support.ts";
import type { Contender } from "../workload.ts";

/** Today's package, or the module that `bench:compare` names. */
export const ringlet: typeof Ringlet = await import(
  process.env.RINGLET_MODULE ?? "@ringlet/deque"
);

export const RINGLET: Contender = {
  name: "Ringlet",
  warmUp: () => warmUpRinglet(ringlet),
};

export const DENQUE: Contender = {
  name: "denque",
  warmUp() {
    warmUp(new Denque<Item>(), ENDS);
    warmUp(new Denque<Item>([], { capacity: 10 }), ENDS);
  },
};

export const MNEMONIST: Contender = {
  name: "mnemonist",
  warmUp() {
    warmUp(new Queue<Item>(), { enqueue: "dequeue" });
    warmUp(new FixedDeque<Item>(Array, 20_000), ENDS);
    warmUp(new CircularBuffer<Item>(Array, 10), ENDS);
  },
};
