// Every workload as a `deno bench` group. Pick some with `--filter "shift + push"`.

import { entrants, prepare, type Run, STD } from "./workload.ts";
import { WORKLOADS } from "./workloads.ts";

const mayReadEnv =
  Deno.permissions.querySync({ name: "env", variable: "NO_JSR" }).state ===
    "granted";
const withJsr = !(mayReadEnv && Deno.env.get("NO_JSR") === "1") &&
  await import(STD).then(() => true, () => false);
if (!withJsr) console.log(`Skipping ${STD}: it is not loaded from JSR.`);

for (const workload of WORKLOADS) {
  for (const contender of entrants(workload, withJsr)) {
    const run: Run = await prepare(workload, contender);
    let checksum = 0;
    Deno.bench(`${workload.name}: ${contender.name}`, {
      group: workload.name,
      baseline: contender.role === "ours",
    }, () => {
      checksum += run();
      if (Number.isNaN(checksum)) throw new Error("The workload lost an item");
    });
  }
}
