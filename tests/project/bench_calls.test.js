// The lines of `deno task bench:calls`. No test here looks at a time.

import { assert, assertEquals } from "@std/assert";
import { ArrayDeque, Deque } from "../../mod.ts";
import { NEEDS_RUN } from "../support/helpers.js";

// Loaded late, since they read the environment.
const load = (name) => import(`../../bench/report/calls/${name}.ts`);

function publicNames(Class) {
  const keys = ["new", ...Object.getOwnPropertyNames(Class)]
    .filter((key) => key === "new" || typeof Class[key] === "function");
  for (
    let o = Class.prototype;
    o !== Object.prototype;
    o = Object.getPrototypeOf(o)
  ) {
    keys.push(...Reflect.ownKeys(o).map((key) => key.description ?? key));
  }
  return keys.filter((key) => !/^(\$|constructor$|nodejs)/.test(key));
}

for (const Class of [Deque, ArrayDeque]) {
  Deno.test(
    `each member of ${Class.name} has a line, or is another name for one`,
    NEEDS_RUN,
    async () => {
      const [{ LINES }, { OTHER_NAMES }] = [
        await load("all"),
        await load("lists"),
      ];
      const timed = LINES.filter(({ type }) => type === Class.name)
        .flatMap(({ calls }) => calls.match(/\w+/g));
      const names = publicNames(Class);
      assert(names.length > 50);
      const isTimed = (name) =>
        timed.includes(name) || timed.includes(OTHER_NAMES[name]);
      assertEquals(names.filter((name) => !isTimed(name)), []);
    },
  );
}

Deno.test("no two timings of calls have one name", NEEDS_RUN, async () => {
  const { CALLS } = await load("all");
  assertEquals(new Set(CALLS.map(({ name }) => name)).size, CALLS.length);
});

Deno.test(
  "in each line, Ringlet and its peer agree at 16 items",
  NEEDS_RUN,
  async () => {
    const { LINES } = await load("all");
    const differing = LINES.map(({ workloads }) => workloads[0]).filter(
      (each) => {
        const [ours, theirs] = each.contenders.map((one) =>
          each.prepare(one).run()
        );
        return ours !== theirs;
      },
    );
    assertEquals(differing.map(({ name }) => name), []);
  },
);
