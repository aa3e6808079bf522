import { assertEquals } from "@std/assert";
import config from "../deno.json" with { type: "json" };
import manifest from "../package.json" with { type: "json" };

Deno.test("package.json has the name, version and entry points of deno.json", () => {
  const built = (path, format) =>
    path.replace(/^\.\/(.*)\.ts$/, `./dist/${format}/$1.js`);
  const exports = Object.entries(config.exports).map((
    [name, path],
  ) => [name, { import: built(path, "esm"), require: built(path, "cjs") }]);
  assertEquals(
    [manifest.name, manifest.version, manifest.license, manifest.exports],
    [config.name, config.version, config.license, Object.fromEntries(exports)],
  );
});
