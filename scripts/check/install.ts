// Installs the package in each way that the manual describes, and replaces denque with
// it, under each package manager itself. The git routes install the last commit.

import assert from "node:assert/strict";
import { cpSync } from "node:fs";
import { delimiter, join } from "node:path";
import { pathToFileURL } from "node:url";
import { findNode24 } from "../shared/node_24.ts";
import { TOOLS_PAGE, writeRecipes } from "../shared/pages.ts";
import { output, ROOT } from "../shared/run.ts";
import { BUN, withFolder, withInstalled } from "../shared/scratch.ts";

const MANAGERS = ["npm@12.2.3", "pnpm@12.29.0", "yarn@1.22.22", BUN];
const NPM_11 = "npm@11.19.1";
const GIT = `git+${pathToFileURL(ROOT).href.replace(/\/$/, "")}`;
// The last mysql2 that uses denque.
const DENQUE_USERS = { ioredis: "6.2.0", mysql2: "3.23.2" };
const USE =
  'console.log(new (require("@ringlet/deque/denque"))([7]).shift() + "")';

/** A project in a folder of its own. `sh` runs a command line there. */
interface Project {
  cwd: string;
  write(name: string, text: string): void;
  sh(line: string): Promise<string>;
}

async function checkUse({ sh }: Project, runtime = "node"): Promise<void> {
  assert.equal(await sh(`${runtime} -e '${USE}'`), "7\n");
}

/** Compiles a use of the class that `denque` now exports, which must keep its item type. */
async function checkTypes(
  { write, sh }: Project,
): Promise<void> {
  write(
    "use.ts",
    `import Denque from "denque";\n// @ts-expect-error\nnew Denque([1]).push("a");`,
  );
  await sh(`tsc --strict --noEmit --target es2022 --module node16 use.ts`);
}

/** Installs the tarball with the override that the page lists for `manager`. */
async function replaceDenque(
  project: Project,
  manager: string,
  tarball: string,
): Promise<void> {
  const { cwd, write, sh } = project;
  const row = new RegExp(`^\\| ${manager} \\| \`(.*)\` \\| \`(.*)\``, "m");
  const [, file, override] = TOOLS_PAGE.match(row)!;
  const dependencies = JSON.stringify({
    "@ringlet/deque": `file:${tarball}`,
    denque: "file:vendor/denque",
    ...DENQUE_USERS,
  });
  const inManifest = file === "package.json" ? `, ${override}` : "";
  write("package.json", `{ "dependencies": ${dependencies}${inManifest} }`);
  if (!inManifest) write(file!, override!);
  writeRecipes(cwd);
  await sh(`${manager} install`);
  await checkUse(project, manager === "bun" ? "bun" : "node");
  assert.equal(await sh(TOOLS_PAGE.match(/^node -p .*/m)![0]), "true\n");
  cpSync(join(ROOT, "tests/tools/replaced.cjs"), join(cwd, "replaced.cjs"));
  assert.equal(await sh("node replaced.cjs"), "ok\n");
  await checkTypes(project);
}

/**
 * Packs a clone into a missing folder, with an interruption, and then in full. It must
 * refuse to publish.
 */
async function checkPacking({ sh }: Project): Promise<void> {
  await sh(`git clone --quiet "${ROOT}" clone`);
  const packs = [
    "! npm pack --pack-destination missing",
    "{ timeout 2 npm pack || true; }",
    "npm pack",
  ];
  const refusal = await sh("cd clone && ! npm publish --dry-run 2>&1");
  assert.match(refusal, /Do not publish from this folder/);
  for (const pack of packs) {
    await sh(`cd clone && ${pack}`);
    assert.equal(await sh("git -C clone status --porcelain"), "", pack);
  }
}

const FROM_GIT: Record<string, (project: Project) => Promise<void>> = {
  async bun(project) {
    Deno.removeSync(join(project.cwd, "package.json"));
    await project.sh("bun init --yes");
    project.write(
      "index.ts",
      `import { Deque } from "@ringlet/deque";\n// @ts-expect-error\nnew Deque([1]).push("a");`,
    );
    for (const line of [`bun add ${GIT}`, "bun pm trust @ringlet/deque"]) {
      await project.sh(line);
      await checkUse(project, "bun");
      // With the project's own settings, and so against Bun's types.
      await project.sh("tsc");
    }
  },
  async "npm 11"(project) {
    project.write(
      "package.json",
      JSON.stringify({ allowScripts: { [GIT]: true } }),
    );
    const printed = await project.sh(`npx --yes ${NPM_11} add ${GIT} 2>&1`);
    assert.doesNotMatch(printed, /install-scripts/);
    await checkUse(project);
  },
  async npm(project) {
    project.write(".npmrc", "allow-git=root\n");
    await project.sh(`npm add ${GIT} && npm ci`);
    await checkUse(project);
  },
  async pnpm(project) {
    const allowed = `allowBuilds: { "@ringlet/deque@${GIT}": true }`;
    project.write("pnpm-workspace.yaml", allowed);
    await project.sh(`pnpm add ${GIT}`);
    await checkUse(project);
  },
};

const node = await findNode24();
const TOOLS = ["typescript@6.0.3", ...MANAGERS];
await withInstalled(TOOLS, async (folder, tarball) => {
  const bin = join(folder, "node_modules", ".bin");
  await Deno.symlink(node, join(bin, "node"));
  const env = { PATH: bin + delimiter + Deno.env.get("PATH"), NO_COLOR: "1" };

  async function inProject(
    label: string,
    check: (project: Project) => Promise<void>,
  ): Promise<void> {
    // Not inside `folder`, whose own copy would be found.
    await withFolder(async (cwd) => {
      const write: Project["write"] = (name, text) =>
        Deno.writeTextFileSync(join(cwd, name), text);
      write("package.json", "{}");
      await check({
        cwd,
        write,
        sh: (line) => output("sh", ["-c", line], { cwd, env }),
      });
      console.log(`${label}: ok`);
    });
  }

  for (const manager of ["npm", "pnpm", "yarn", "bun"]) {
    await inProject(
      `${manager}, the tarball, in denque's place`,
      (project) => replaceDenque(project, manager, tarball),
    );
  }
  for (const npm of [`npx --yes ${NPM_11}`, "npm"]) {
    await inProject(`${npm}, the tarball`, async (project) => {
      await project.sh(`${npm} add ${tarball}`);
      await checkUse(project);
    });
  }
  await inProject("npm pack, even if it fails, changes no file", checkPacking);
  for (const [manager, check] of Object.entries(FROM_GIT)) {
    await inProject(`${manager}, from git`, check);
  }
});
