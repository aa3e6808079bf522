import { assertEquals } from "@std/assert";
import { programFor } from "../bench/workload.ts";
import { WORKLOADS } from "../bench/workloads.ts";

// A misspelt gap would otherwise drop a contender from a benchmark without a word.
Deno.test("every benchmark has Ringlet and each peer that it is compared with", () => {
  for (const workload of WORKLOADS) {
    const able = workload.contenders.filter((contender) =>
      programFor(workload, contender)
    );
    const hasPeer = ({ against }) =>
      able.some(({ name, role }) =>
        role === "peer" && name === (against ?? name)
      );
    assertEquals(
      [workload.name, able[0].role, workload.targets.every(hasPeer)],
      [workload.name, "ours", true],
    );
  }
});
