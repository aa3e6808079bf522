// The rings of fixed capacity. Ringlet has two names for each end, so it enters twice.

import CBuffer from "cbuffer";
import Denque from "denque";
import { CircularBuffer, FixedDeque } from "mnemonist";
import type { ArrayDeque, Mode } from "../../../mod.ts";
import { ENDS, type Item, warmUp } from "../../support.ts";
import { DENQUE, MNEMONIST, RINGLET, ringlet } from "./libraries.ts";
import { BY_ARRAY_NAMES, BY_RUST_NAMES, type Queue } from "./queues.ts";

const CBUFFER = {
  name: "cbuffer",
  warmUp: () => warmUp(new CBuffer<Item>(10), ENDS),
  ...BY_ARRAY_NAMES,
  create: (capacity: number) => new CBuffer<Item>(capacity),
};

/** Ringlet's ring in `mode`, by Rust's names. */
export function arrayDeque(mode: Mode): Queue<ArrayDeque<Item, Mode>> {
  const { ArrayDeque } = ringlet;
  return {
    ...RINGLET,
    ...BY_RUST_NAMES,
    create: mode === "wrapping"
      ? (capacity) => ArrayDeque.wrapping<Item>(capacity)
      : (capacity) => ArrayDeque.saturating<Item>(capacity),
  };
}

/** The peers whose `push` overwrites the oldest item. */
export const OVERWRITING: Queue[] = [
  {
    ...MNEMONIST,
    ...BY_ARRAY_NAMES,
    create: (capacity) => new CircularBuffer(Array, capacity),
  },
  {
    ...DENQUE,
    ...BY_ARRAY_NAMES,
    create: (capacity) => new Denque([], { capacity }),
  },
  CBUFFER,
];

export const FIXED_DEQUE: Queue<FixedDeque<Item>> = {
  ...MNEMONIST,
  ...BY_ARRAY_NAMES,
  create: (capacity) => new FixedDeque(Array, capacity),
};

/** The peers whose `push` says whether there was room. Their users must look first. */
export const REFUSING: Queue[] = [
  {
    ...FIXED_DEQUE,
    push: (ring, item) => ring.size < ring.capacity && ring.push(item) > 0,
  } satisfies Queue<FixedDeque<Item>>,
  {
    ...CBUFFER,
    push: (ring: CBuffer<Item>, item) => !ring.isFull() && ring.push(item) > 0,
  },
];
