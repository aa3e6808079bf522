// Builds the npm package into npm/ with dnt.

import { cpSync } from "node:fs";
import config from "../../deno.json" with { type: "json" };
import manifest from "../../package.json" with { type: "json" };
import { addDenqueRequire } from "./denque_require.mjs";
import { ROOT } from "../shared/run.ts";
import { canLoadFromJsr } from "../shared/std.ts";

// In a variable, so that this script still starts and type-checks without JSR.
const DNT = "@deno/dnt";

if (!await canLoadFromJsr([import.meta.resolve(DNT)])) {
  console.error(
    `Cannot load ${DNT} from JSR. Run \`npm pack\` instead: it builds the same entry points with tsc.`,
  );
  Deno.exit(1);
}

const { build, emptyDir } = await import(DNT);
const { name, version, license, exports } = config;
const { description, keywords, engines } = manifest;
const typesVersions = JSON.parse(
  JSON.stringify(manifest.typesVersions).replaceAll("dist/cjs", "script"),
);

Deno.chdir(ROOT);
await emptyDir("npm");
await build({
  entryPoints: Object.entries(exports).map(([name, path]) => ({ name, path })),
  outDir: "npm",
  shims: {},
  // Otherwise any call of a method by one of these names patches a built-in.
  polyfills: { arrayFindLast: false, objectHasOwn: false },
  test: false,
  typeCheck: "both",
  declarationMap: true, // So that an editor goes to the source of a definition.
  compilerOptions: { target: "ES2022", lib: ["ES2022", "DOM"] },
  package: {
    name,
    version,
    license,
    description,
    keywords,
    engines,
    repository: Reflect.get(manifest, "repository"),
    type: "module", // Without it, Yarn's Plug'n'Play cannot import the build.
    sideEffects: false,
    typesVersions,
    exports: {
      "./denque": {
        import: "./esm/extras/denque/denque.js",
        require: "./script/extras/denque/require.cjs",
      },
    },
  },
  postBuild() {
    addDenqueRequire("npm/script");
    for (
      const name of ["README.md", "CHANGELOG.md", "LICENSE", "docs", "examples"]
    ) {
      const filter = (path: string): boolean => !path.endsWith("bundle.js");
      cpSync(name, `npm/${name}`, { recursive: true, filter });
    }
    // A bundler asks the nearest package.json, and dnt puts one in each folder.
    for (const file of ["npm/esm/package.json", "npm/script/package.json"]) {
      const nested = JSON.parse(Deno.readTextFileSync(file));
      Deno.writeTextFileSync(
        file,
        JSON.stringify({ ...nested, sideEffects: false }),
      );
    }
  },
});
