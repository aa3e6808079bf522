// The report's workloads, wording and errors. No test here looks at a time.

import { assert, assertEquals, assertRejects } from "@std/assert";
import { verdict } from "../../bench/report/output/tables.ts";
import { output } from "../../scripts/shared/run.ts";
import { NEEDS_RUN } from "../support/helpers.js";

// Loaded late, since they read the environment.
const load = (path) => import(`../../bench/report/${path}`);

Deno.test("all the contenders in a workload agree", NEEDS_RUN, async () => {
  const { WORKLOADS } = await load("workloads/all.ts");
  assertEquals(
    new Set(WORKLOADS.map(({ name }) => name)).size,
    WORKLOADS.length,
  );
  // The report itself checks these, which take seconds.
  const isSlow = ({ name }) => /backlog|search|BoundedMap.*100,000/.test(name);
  const quick = WORKLOADS.filter((w) => !isSlow(w));
  for (const { name, contenders, prepare } of quick) {
    assertEquals(contenders[0].name, "Ringlet", name);
    const checksums = [];
    for (const contender of contenders) {
      if (contender.name.startsWith("@std")) continue;
      checksums.push(await prepare(contender).run());
    }
    assert(checksums.length > 1 && checksums[0] > -Infinity, name);
    assertEquals(new Set(checksums).size, 1, name);
  }
});

Deno.test("a cell says who won, and by how much", () => {
  const cell = (ours, peers) =>
    verdict({
      cost: { words: ["faster", "slower"] },
      figures: new Map(Object.entries({ Ringlet: ours, ...peers })),
    });
  assertEquals(cell([10], { a: [30], b: [20] }), "2.0× faster than b");
  assertEquals(cell([14], { a: [10] }), "**1.4× slower** than a");
  assertEquals(cell([100], { a: [102] }), "level with a");
  assertEquals(cell([10, 10, 10], { a: [12, 12, 9] }), "level with a");
  assertEquals(cell([10, 10, 10], { a: [5, 5, 11] }), "**2.0× slower** than a");
});

Deno.test(
  "a contender that fails or disagrees is named",
  NEEDS_RUN,
  async () => {
    const { measure } = await load("runner/measure.ts");
    const entrants =
      () => [{ name: "Ringlet", index: 0 }, { name: "peer", index: 1 }];
    const players = {
      'peer failed in "job"':
        "if (Deno.args[1] === '0') console.log('7 1 1 1')",
      'peer disagrees in "job"': "console.log(Deno.args[1] + ' 1 1 1')",
    };
    for (const [message, code] of Object.entries(players)) {
      const runtime = {
        title: "Deno",
        command: Deno.execPath(),
        args: ["eval", code],
      };
      const workloads = [{ name: "job", runsOnce: true }];
      await assertRejects(
        () => measure(runtime, workloads, 1, entrants),
        Error,
        message,
      );
    }
  },
);

Deno.test(
  "a wrong flag or filter gets a clear message",
  NEEDS_RUN,
  async () => {
    const cases = [
      ["report", "--round=3", "Usage: deno task bench:report"],
      ["report", "--import-map=missing.json", "there is no missing.json"],
      ["report", "--filter=nothing", "none of these names:\n  shift + push"],
      ["compare", "--rounds=0", "--rounds must be an integer from 1"],
      ["compare", "--release=nothing", "git has no nothing"],
    ];
    for (const [script, flag, message] of cases) {
      const args = ["run", "-A", `bench/report/${script}.ts`, flag];
      const error = await assertRejects(
        () => output(Deno.execPath(), args),
        Error,
        message,
      );
      assert(!error.message.includes("    at "), error.message);
    }
  },
);
