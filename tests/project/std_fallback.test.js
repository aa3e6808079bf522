// The tasks use the real @std wherever the import map can load it.

import { assertEquals } from "@std/assert";
import { cpSync } from "node:fs";
import { join } from "node:path";
import { output } from "../../scripts/shared/run.ts";
import { NEEDS_RUN } from "../support/helpers.js";

/** Whether a project whose @std is `target` falls back to the stand-ins. */
async function fallsBack(target, NO_JSR) {
  const cwd = await Deno.makeTempDir();
  const write = (name, value) =>
    Deno.writeTextFileSync(join(cwd, name), JSON.stringify(value));
  try {
    const shared = new URL("../../scripts/shared", import.meta.url);
    cpSync(shared, join(cwd, "scripts/shared"), { recursive: true });
    const names = [
      "assert",
      "expect",
      "testing/mock",
      "testing/time",
      "testing/types",
    ];
    const imports = Object.fromEntries(
      names.map((name) => [`@std/${name}`, target]),
    );
    write("import_map.json", { imports });
    write("deno.json", { importMap: "./import_map.json" });
    write("std.js", "a module");
    const code = `import { offlineArguments } from "./scripts/shared/std.ts";
      console.log((await offlineArguments()).join());`;
    const options = { cwd, env: { NO_JSR } };
    return (await output(Deno.execPath(), ["eval", code], options)).includes(
      "offline",
    );
  } finally {
    await Deno.remove(cwd, { recursive: true });
  }
}

Deno.test(
  "the stand-ins are used only if @std cannot be loaded",
  NEEDS_RUN,
  async () => {
    assertEquals(await fallsBack("./std.js", ""), false);
    assertEquals(await fallsBack("./missing.js", ""), true);
    assertEquals(await fallsBack("./std.js", "1"), true);
  },
);
