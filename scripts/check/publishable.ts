// Fails until the steps before a release are done. Both registries show the README,
// and neither lets a version be changed.

import { join } from "node:path";
import manifest from "../../package.json" with { type: "json" };
import { ROOT } from "../shared/run.ts";

const { name, version } = manifest;
const [readme, tools] = ["README.md", "docs/tools.md"].map((page) =>
  Deno.readTextFileSync(join(ROOT, page))
) as [string, string];
const tag = Deno.args[0] ?? `v${version}`;

const STEPS: Record<string, boolean> = {
  'Take "not yet published" out of the README and docs/tools.md':
    !/not\s+yet\s+published/.test(readme + tools),
  "Put the commands `deno add` and `npm add` in the README":
    readme.includes(`deno add jsr:${name}`) &&
    readme.includes(`npm add ${name}`),
  'Set "repository" in package.json': "repository" in manifest,
  [`Make the tag ${tag} and the version ${version} agree`]:
    tag === `v${version}`,
};

for (const [step, isDone] of Object.entries(STEPS)) {
  if (isDone) continue;
  console.error(`${step}: see "Releasing" in docs/contributing.md.`);
  Deno.exitCode = 1;
}
