import { assertEquals } from "@std/assert";
import config from "../../deno.json" with { type: "json" };
import manifest from "../../package.json" with { type: "json" };
import { output } from "../../scripts/shared/run.ts";
import { NEEDS_RUN } from "../support/helpers.js";

Deno.test("package.json has the name, version and entry points of deno.json", () => {
  const exports = {};
  const types = {};
  for (const [name, path] of Object.entries(config.exports)) {
    const built = (format) => path.replace(/^.(.*)ts$/, `./dist/${format}$1js`);
    exports[name] = { bun: path, import: built("esm"), require: built("cjs") };
    // TypeScript takes the source where there is no build, as after Bun's git install.
    exports[name].import = {
      types: built("esm").replace(/js$/, "d.ts"),
      "types@>=5.7": path,
      default: built("esm"),
    };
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
  assertEquals(manifest.name, config.name);
  assertEquals(manifest.version, config.version);
  assertEquals(manifest.license, config.license);
  assertEquals(manifest.exports, exports);
  assertEquals(manifest.typesVersions, { "*": types });
});

// JSR counts each entry point's exports, those that it only passes on too.
Deno.test("every exported symbol has a doc comment", NEEDS_RUN, async () => {
  const json = await output(Deno.execPath(), [
    "doc",
    "--json",
    ...Object.values(config.exports),
  ]);
  const symbols = Object.values(JSON.parse(json).nodes).flatMap((node) =>
    node.symbols
  );
  const bare = symbols.filter(({ declarations }) =>
    declarations.some(({ jsDoc, declarationKind, def }, i) =>
      !jsDoc && declarationKind !== "private" && !(i > 0 && def.hasBody)
    )
  );
  assertEquals(symbols.length > 50, true);
  assertEquals(bare.map(({ name }) => name), []);
});

// JSR's page for a class lists no inherited member.
Deno.test(
  "a class's page shows or names every public member, with a link, and no other",
  NEEDS_RUN,
  async () => {
    const json = await output(Deno.execPath(), ["doc", "--json", "mod.ts"]);
    const pages = new Map(
      Object.values(JSON.parse(json).nodes).flatMap((node) => node.symbols)
        .map(({ name, declarations }) => [name, declarations[0]]),
    );
    const shownOn = (name) => {
      const { methods = [], properties = [] } = pages.get(name)?.def ?? {};
      return [...methods, ...properties].filter(({ accessibility, jsDoc }) =>
        accessibility !== "private" &&
        !jsDoc?.tags?.some(({ kind }) => kind === "ignore")
      ).map(({ name }) => name);
    };
    const api = Deno.readTextFileSync(
      new URL("../../api.txt", import.meta.url),
    );
    const classes = api.split(/^(?=\S)/m).filter((entry) =>
      /^class /.test(entry)
    );
    for (const entry of classes) {
      const name = entry.match(/\w+ (\w+)/)[1];
      const links = pages.get(name).jsDoc.doc.match(/(?<=@linkcode )\w+/g) ??
        [];
      const shown = new Set([name, ...links].flatMap(shownOn));
      const members = entry.match(
        /(?<=^ {2}(static |readonly )?)\w+(?=[<(:])/gm,
      );
      assertEquals(members.filter((member) => !shown.has(member)), [], name);
      const named = new Set([
        ...shownOn(name),
        ...pages.get(name).jsDoc.doc.match(/(?<=`)\w+(?=`)/g) ?? [],
      ]);
      assertEquals(members.filter((member) => !named.has(member)), [], name);
      assertEquals([...shown].filter((member) => member[0] === "$"), [], name);
    }
    assertEquals(classes.length > 10, true);
  },
);
