// @vitest-environment jsdom
// What docs/tools.md says of Svelte's runes, on components that are mounted and clicked.

import { readFileSync, writeFileSync } from "node:fs";
import { compile, compileModule } from "svelte/compiler";
import { expect, test } from "vitest";
// By its path, since Node would resolve "svelte" to the server's half.
import { flushSync, mount } from "./node_modules/svelte/src/index-client.js";

/** The text of a component's button, before and after a click. */
async function clicked(name, source) {
  const { code } = compile(source, { runes: true }).js;
  writeFileSync(`${name}.js`, code.replace(".svelte.js", ".js"));
  const component = await import(/* @vite-ignore */ `./${name}.js`);
  const target = document.body.appendChild(document.createElement("div"));
  flushSync(() => mount(component.default, { target }));
  const before = target.textContent;
  flushSync(() => target.querySelector("button").click());
  return [before, target.textContent];
}

test("the recipe follows a push", async () => {
  const module = compileModule(
    readFileSync("deque_state.svelte.js", "utf8"),
    {},
  );
  writeFileSync("deque_state.js", module.js.code);
  const source = readFileSync("Jobs.svelte", "utf8");
  expect(await clicked("jobs", source)).toEqual(["a", "a,b"]);
});

test("a deque in $state does not", async () => {
  const source = `<script>
    import { Deque } from "@ringlet/deque";
    let jobs = $state(new Deque(["a"]));
  </script><button onclick={() => jobs.push("b")}>{jobs.join()}</button>`;
  expect(await clicked("plain", source)).toEqual(["a", "a"]);
});
