// Times one contender on one workload, in a process of its own.

import { output, ROOT } from "../scripts/shared/run.ts";
import { type Contender, programFor, type Workload } from "./workload.ts";

/** How to start a runtime on a module given as its last argument. */
export interface Runtime {
  name: string;
  command: string;
  args: string[];
  /** A folder from which the contenders' specifiers resolve. */
  cwd: string;
}

/** Deno, on the source. */
export const DENO: Runtime = {
  name: "Deno",
  command: Deno.execPath(),
  args: ["eval", "--v8-flags=--expose-gc"],
  cwd: ROOT,
};

/** One process's result. */
export interface Figure {
  nanoseconds: number;
  checksum: number;
}

// A window is long enough to hold its share of garbage collection.
const TIMER = `
  const checksum = await run();
  // Ages the set-up. Stores into young objects are cheaper, and which ones are
  // still young would be luck.
  for (let i = 0; i < 2; i++) globalThis.Bun ? Bun.gc(true) : gc();
  let total = 0;
  async function window(milliseconds, leastRuns) {
    const start = performance.now();
    let runs = 0;
    while (runs < leastRuns || performance.now() - start < milliseconds) { total += await run(); runs++; }
    return (performance.now() - start) / runs;
  }
  const leastRuns = await window(120, 1) < 25 ? 3 : 1;
  let best = Infinity;
  for (let i = 0; i < 5; i++) best = Math.min(best, await window(20, leastRuns));
  console.log(JSON.stringify({ best, checksum, total }));`;

/** Runs `meter`, which calls the workload as `run`, and gives the JSON that it prints. */
export async function evaluate<R>(
  runtime: Runtime,
  workload: Workload,
  contender: Contender,
  meter: string,
): Promise<R> {
  const load = contender.module ? `await import("${contender.module}")` : "";
  const program = `const run = (function (lib) { ${
    programFor(workload, contender)
  } })(${load});${meter}`;
  const { command, args, cwd } = runtime;
  return JSON.parse(await output(command, [...args, program], { cwd }));
}

/** The time per item, and the checksum of the first run. */
export async function measure(
  runtime: Runtime,
  workload: Workload,
  contender: Contender,
): Promise<Figure> {
  const { best, checksum } = await evaluate<{ best: number; checksum: number }>(
    runtime,
    workload,
    contender,
    TIMER,
  );
  return { nanoseconds: best * 1e6 / workload.items, checksum };
}
