import type { Workload } from "../workload.ts";
import { COMPANIONS } from "./companions.ts";
import type { Line } from "./line.ts";
import { LISTS } from "./lists.ts";

export const LINES: Line[] = [...LISTS, ...COMPANIONS];

export const CALLS: Workload[] = LINES.flatMap(({ workloads }) => workloads);
