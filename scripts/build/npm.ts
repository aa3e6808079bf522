// Builds the npm package into npm/ with dnt.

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
  // Otherwise any call of a method named `findLast` patches Array.prototype.
  polyfills: { arrayFindLast: false },
  test: false,
  typeCheck: "both",
  skipSourceOutput: true,
  compilerOptions: { target: "ES2022", lib: ["ES2022", "DOM"] },
  package: {
    name,
    version,
    license,
    description,
    keywords,
    engines,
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
    for (const file of ["README.md", "LICENSE"]) {
      Deno.copyFileSync(file, `npm/${file}`);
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
