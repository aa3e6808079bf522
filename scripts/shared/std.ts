// Where the tests get @std from: JSR, or else stand-ins.

import map from "../../import_map.json" with { type: "json" };
import { output } from "./run.ts";

const STAND_INS = {
  "@std/assert": "./tests/offline/assert.ts",
  "@std/expect": "./tests/offline/expect.js",
  "@std/testing/mock": "./tests/offline/mock.js",
  "@std/testing/time": "./tests/offline/time.js",
  "@std/testing/types": "./tests/offline/types.ts",
};

/** Whether `specifiers` can be loaded. With `NO_JSR=1`, JSR is not asked. */
export async function canLoadFromJsr(specifiers: string[]): Promise<boolean> {
  if (Deno.env.get("NO_JSR") === "1") return false;
  try {
    // The time limit is for a firewall that drops packets instead of refusing.
    const signal = AbortSignal.timeout(60_000);
    // `deno cache` would take each name for a file's path, and not use the import map.
    const code = specifiers.map((name) => `import "${name}";`).join("");
    await output(Deno.execPath(), ["eval", "--quiet", code], { signal });
    return true;
  } catch {
    return false;
  }
}

/**
 * The import map with the stand-ins, and with nothing that would call JSR; `undefined`
 * if JSR has the real ones.
 */
export async function offlineImports(): Promise<
  Record<string, string> | undefined
> {
  if (await canLoadFromJsr(Object.keys(STAND_INS))) return undefined;
  console.log("Not loading @std from JSR: the tests run on stand-ins.");
  const fromNpm = Object.entries(map.imports)
    .filter(([, target]) => !target.startsWith("jsr:"));
  return { ...Object.fromEntries(fromNpm), ...STAND_INS };
}

/** The arguments that pass those imports to a Deno command, if it needs them. */
export async function offlineArguments(): Promise<string[]> {
  const imports = await offlineImports();
  if (imports === undefined) return [];
  // A map in a data URL has no folder to resolve paths from.
  for (const [name, target] of Object.entries(imports)) {
    imports[name] = new URL(target, import.meta.resolve("../../")).href;
  }
  const json = encodeURIComponent(JSON.stringify({ imports }));
  return [`--import-map=data:application/json,${json}`];
}
