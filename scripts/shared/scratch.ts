// A throwaway npm project, for trying the package as someone else would.

import { join } from "node:path";
import { output, ROOT } from "./run.ts";

export const BUN = "bun@1.5.0";

/** Runs `use` with a new folder, and then removes that. */
export async function withFolder(
  use: (folder: string) => Promise<void>,
): Promise<void> {
  const folder = await Deno.makeTempDir();
  try {
    await use(folder);
  } finally {
    await Deno.remove(folder, { recursive: true });
  }
}

/**
 * Packs the package in `source`, installs it and `others` in a new folder, runs
 * `use` there, and cleans up.
 */
export async function withInstalled(
  others: string[],
  use: (folder: string, tarball: string) => Promise<void>,
  source: string = ROOT,
): Promise<void> {
  await withFolder(async (cwd) => {
    await output("npm", ["pack", "--pack-destination", cwd], { cwd: source });
    const tarball = join(cwd, [...Deno.readDirSync(cwd)][0]!.name);
    await Deno.writeTextFile(join(cwd, "package.json"), "{}");
    await output("npm", ["install", tarball, ...others], { cwd });
    await use(cwd, tarball);
  });
}

/** The path of a program that was installed in `folder`. */
export function binary(folder: string, name: string): string {
  return join(folder, "node_modules", ".bin", name);
}

/** Whether the checkout's history has `commit`. */
export function hasCommit(commit: string): Promise<boolean> {
  return output("git", ["cat-file", "-e", `${commit}^{commit}`])
    .then(() => true, () => false);
}

/** Writes the files of a commit to a new `folder`. */
export async function checkOut(commit: string, folder: string): Promise<void> {
  Deno.mkdirSync(folder);
  await output("git", ["archive", `--output=${folder}.tar`, commit]);
  await output("tar", ["-xf", `${folder}.tar`, "-C", folder]);
}
