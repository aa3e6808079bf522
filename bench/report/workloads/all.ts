import { BYTES } from "./bytes.ts";
import { COMPANIONS } from "./companions.ts";
import { CORE } from "./core.ts";
import { READERS } from "./readers.ts";
import { SMALL_CALLS } from "./small_calls.ts";
import type { Workload } from "../runner/program.ts";

/** Every workload, in the order of the report. */
export const WORKLOADS: Workload[] = [
  ...CORE,
  ...SMALL_CALLS.flatMap(({ workloads }) => workloads),
  ...READERS,
  ...BYTES,
  ...COMPANIONS,
];
