import { assertEquals } from "@std/assert";
import { entrants } from "../bench/workload.ts";
import { WORKLOADS } from "../bench/workloads.ts";

// A misspelt gap would otherwise drop a contender from a benchmark without a word.
Deno.test("every benchmark has Ringlet and a peer", () => {
  for (const workload of WORKLOADS) {
    const roles = entrants(workload, false).map(({ role }) => role);
    assertEquals(
      [workload.name, roles[0], roles.includes("peer")],
      [workload.name, "ours", true],
    );
  }
});
