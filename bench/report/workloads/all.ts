import type { Workload } from "../workload.ts";
import { CAPPED } from "./bounded.ts";
import { BYTES } from "./bytes.ts";
import { COMPANIONS } from "./companions.ts";
import { CHANGES } from "./deque.ts";
import { READERS } from "./readers.ts";
import { RINGS } from "./ring_buffer.ts";
import { SMALL_CALLS } from "./small_calls.ts";

/** The workloads of each table, by the name of its place on the performance page. */
export const TABLES: Record<string, Workload[]> = {
  changes: CHANGES,
  calls: SMALL_CALLS,
  readers: READERS,
  rings: [...RINGS, ...CAPPED],
  companions: [...BYTES, ...COMPANIONS],
};

export const WORKLOADS: Workload[] = Object.values(TABLES).flat();
