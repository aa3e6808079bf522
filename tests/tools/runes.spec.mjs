// @vitest-environment jsdom
// What docs/tools.md says of Svelte's runes, on components that are mounted and clicked.

import { readFileSync, writeFileSync } from "node:fs";
import { compile, compileModule } from "svelte/compiler";
import ts from "typescript";
import { expect, test } from "vitest";
// By its path, since Node would resolve "svelte" to the server's half.
import { flushSync, mount } from "./node_modules/svelte/src/index-client.js";

/** The text of a component's button, before and after a click. */
async function clicked(name, source) {
  const { code } = compile(source, { runes: true }).js;
  writeFileSync(
    `${name}.js`,
    code.replace("deque_state.svelte", "deque_state.js"),
  );
  const component = await import(/* @vite-ignore */ `./${name}.js`);
  const target = document.body.appendChild(document.createElement("div"));
  flushSync(() => mount(component.default, { target }));
  const before = target.textContent;
  flushSync(() => target.querySelector("button").click());
  return [before, target.textContent];
}

test("the recipe follows a push", async () => {
  // Svelte's plugin for Vite also strips the types first.
  const { outputText } = ts.transpileModule(
    readFileSync("deque_state.svelte.ts", "utf8"),
    { compilerOptions: { target: "es2022" } },
  );
  const module = compileModule(outputText, {});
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

test("a capped array in $state keeps its cap", async () => {
  const source = `<script>
    import { cappedArray } from "@ringlet/deque";
    let jobs = $state(cappedArray(2));
  </script><button onclick={() => jobs.push("a", "b", "c")}>{jobs.join()}</button>`;
  expect(await clicked("capped", source)).toEqual(["", "b,c"]);
});

test("a $state array cannot be capped", async () => {
  const source = `<script>
    import { cap } from "@ringlet/deque";
    let jobs = $state([]);
    cap(jobs, 2);
  </script>`;
  await expect(clicked("late", source)).rejects.toThrow(
    "state_descriptors_fixed",
  );
});
