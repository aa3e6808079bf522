// The runtimes that the benchmarks measure, with Ringlet and its peers installed.

import map from "../../../import_map.json" with { type: "json" };
import { findNode24 } from "../../../scripts/shared/node_24.ts";
import { output, ROOT } from "../../../scripts/shared/run.ts";
import { binary, BUN, withInstalled } from "../../../scripts/shared/scratch.ts";
import type { Workload } from "./program.ts";

/** How to start a runtime on a module given as its last argument. */
export interface Runtime {
  name: string;
  command: string;
  args: string[];
  /** A folder from which the contenders' specifiers resolve. */
  cwd: string;
}

/** This Deno, on the source. */
const DENO: Runtime = {
  name: "Deno",
  command: Deno.execPath(),
  args: ["eval", "--quiet", "--v8-flags=--expose-gc"],
  cwd: ROOT,
};

/** The runtime's name and version. */
export async function titleOf({ name, command }: Runtime): Promise<string> {
  return `${name} ${(await output(command, ["--version"])).match(/\d+\.\d+/)}`;
}

/** Calls `use` with Deno, Node and Bun, each able to load the peers in `workloads`. */
export async function withRuntimes(
  workloads: Workload[],
  use: (deno: Runtime, node: Runtime, bun: Runtime) => Promise<void>,
): Promise<void> {
  const modules = workloads.flatMap(({ contenders }) =>
    contenders.map(({ module }) => module)
  );
  const peers = Object.entries(map.imports)
    .filter(([name]) => modules.includes(name))
    .map(([, target]) => target.replace("npm:", ""));
  const node = await findNode24();
  await withInstalled([BUN, ...peers], (cwd) =>
    use(DENO, {
      name: "Node",
      command: node,
      args: ["--expose-gc", "--no-warnings", "--input-type=module", "-e"],
      cwd,
    }, { name: "Bun", command: binary(cwd, "bun"), args: ["-e"], cwd }));
}
