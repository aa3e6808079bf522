import { BYTES } from "./bytes.ts";
import { COMPANIONS } from "./companions.ts";
import { CHANGES } from "./deque.ts";
import { READERS } from "./readers.ts";
import { RINGS } from "./ring_buffer.ts";
import { SMALL_CALLS } from "./small_calls.ts";
import type { Workload } from "../runner/program.ts";

/** Every workload, in the order of the report. */
export const WORKLOADS: Workload[] = [
  ...CHANGES,
  ...SMALL_CALLS.flatMap(({ workloads }) => workloads),
  ...READERS,
  ...RINGS,
  ...BYTES,
  ...COMPANIONS,
];
