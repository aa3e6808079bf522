import { assertEquals } from "@std/assert";
import { GROWING } from "../../bench/report/workloads/queues.ts";
import { entrants, programFor } from "../../bench/report/runner/program.ts";
import { WORKLOADS } from "../../bench/report/workloads/all.ts";
import { EVERYDAY } from "../../bench/report/output/everyday.ts";
import { BACKLOGS } from "../../bench/report/workloads/backlog.ts";

// A misspelt gap would otherwise drop a contender from a benchmark without a word.
Deno.test("every benchmark has Ringlet and each peer that it is compared with", () => {
  for (const workload of WORKLOADS) {
    const roles = entrants(workload, false).map(({ role }) => role);
    assertEquals(
      [workload.name, roles[0], roles.includes("peer")],
      [workload.name, "ours", true],
    );
    // Only the shared lists of queues have members that cannot do every job.
    const missing = workload.contenders.filter((contender) =>
      !programFor(workload, contender) &&
      (contender.name === "denque" || !GROWING.includes(contender))
    );
    assertEquals([workload.name, missing], [workload.name, []]);
  }
});

// Or the report would fail at its very end.
Deno.test("each everyday job is a row of the report", () => {
  const rows = [
    ...BACKLOGS.map(({ name }) => `${name}: time`),
    ...WORKLOADS.map(({ name }) => name),
  ];
  assertEquals(
    Object.keys(EVERYDAY).filter((name) => !rows.includes(name)),
    [],
  );
});
