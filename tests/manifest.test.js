import { assertEquals } from "@std/assert";
import config from "../deno.json" with { type: "json" };
import manifest from "../package.json" with { type: "json" };

Deno.test("package.json has the name, version and entry points of deno.json", () => {
  const exports = {};
  const types = {};
  for (const [name, path] of Object.entries(config.exports)) {
    const built = (format) => path.replace(/^.(.*)ts$/, `./dist/${format}$1js`);
    exports[name] = { bun: path, import: built("esm"), require: built("cjs") };
    if (name === "./denque") {
      exports[name].bun = {
        import: path,
        require: "./extras/denque/require.cjs",
      };
      exports[name].require = "./dist/cjs/extras/denque/require.cjs";
    }
    if (name === ".") continue;
    types[name.slice(2)] = [exports[name].require.replace(/(c?)js$/, "d.$1ts")];
  }
  assertEquals(
    [manifest.name, manifest.version, manifest.license, manifest.exports],
    [config.name, config.version, config.license, exports],
  );
  assertEquals(manifest.typesVersions, { "*": types });
});
