// Installs the package in each way that the README gives, with each package
// manager itself. The git routes install the last commit.

import assert from "node:assert/strict";
import { delimiter, join } from "node:path";
import { pathToFileURL } from "node:url";
import { output, ROOT } from "../shared/run.ts";
import { BUN, NODE_24, withInstalled } from "../shared/scratch.ts";

const MANAGERS = ["npm@12.2.3", "pnpm@12.29.0", "yarn@1.22.22", BUN];
const GIT = `git+${pathToFileURL(ROOT).href.replace(/\/$/, "")}`;
const USE =
  'console.log(new (require("@ringlet/deque/denque"))([7]).shift() + "")';

await withInstalled([NODE_24, ...MANAGERS], async (folder, tarball) => {
  const bin = join(folder, "node_modules", ".bin");
  const env = { PATH: bin + delimiter + Deno.env.get("PATH") };

  async function check(
    manager: string,
    args: string[],
    workspace?: string,
  ): Promise<void> {
    // Not inside `folder`, whose own copy would be found.
    const cwd = await Deno.makeTempDir();
    try {
      await Deno.writeTextFile(join(cwd, "package.json"), "{}");
      if (workspace) {
        await Deno.writeTextFile(join(cwd, "pnpm-workspace.yaml"), workspace);
      }
      await output(join(bin, manager), args, { cwd, env });
      const runtime = join(bin, manager === "bun" ? "bun" : "node");
      assert.equal(await output(runtime, ["-e", USE], { cwd }), "7\n");
      console.log(`${manager} ${args.join(" ")}: ok`);
    } finally {
      await Deno.remove(cwd, { recursive: true });
    }
  }

  for (const manager of ["npm", "pnpm", "yarn", "bun"]) {
    await check(manager, ["add", tarball]);
  }
  await check("bun", ["add", GIT]);
  await check("npm", ["add", "--allow-git=root", GIT]);
  const allowed = `allowBuilds:\n  "@ringlet/deque@${GIT}": true\n`;
  await check("pnpm", ["add", GIT], allowed);
});
