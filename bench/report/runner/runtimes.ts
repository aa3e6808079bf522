// The runtimes that the report measures, with Ringlet and its peers installed.

import { cpSync } from "node:fs";
import { join } from "node:path";
import map from "../../../import_map.json" with { type: "json" };
import { findNode24 } from "../../../scripts/shared/node_24.ts";
import { output, ROOT } from "../../../scripts/shared/run.ts";
import { binary, BUN, withInstalled } from "../../../scripts/shared/scratch.ts";

const PLAYER = "bench/report/player.ts";

/** How to start a player. */
export interface Runtime {
  title: string;
  command: string;
  args: string[];
}

async function runtime(name: string, command: string, args: string[]) {
  const version = (await output(command, ["--version"])).match(/\d+\.\d+/);
  return { title: `${name} ${version}`, command, args };
}

/** Calls `use` with Deno, Node and Bun, and with the folder that has the packages. */
export async function withRuntimes(
  use: (runtimes: Runtime[], folder: string) => Promise<void>,
  denoFlags: string[] = [],
): Promise<void> {
  const node = await findNode24();
  const deno = Deno.execPath();
  const graph = await output(deno, ["info", "--json", PLAYER]);
  const peers = Object.values(map.imports)
    .filter((target) => target.startsWith("npm:") && graph.includes(target))
    .map((target) => target.replace("npm:", ""));
  await withInstalled([BUN, ...peers], async (folder) => {
    // Node and Bun run a copy, which finds the packages beside it.
    cpSync(join(ROOT, "bench"), join(folder, "bench"), { recursive: true });
    Deno.writeTextFileSync(join(folder, "package.json"), '{"type":"module"}');
    const copy = join(folder, PLAYER);
    const flags = ["-qA", "--v8-flags=--expose-gc", ...denoFlags];
    await use([
      await runtime("Deno", deno, ["run", ...flags, join(ROOT, PLAYER)]),
      await runtime("Node", node, ["--expose-gc", "--no-warnings", copy]),
      await runtime("Bun", binary(folder, "bun"), [copy]),
    ], folder);
  });
}
