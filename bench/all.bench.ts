// Every workload as a `deno bench` group. Pick some with `--filter "shift + push"`.

import { entrants, programFor, STD } from "./workload.ts";
import { WORKLOADS } from "./workloads.ts";

// Spelt out, so that `deno bench` can load them without permissions.
const LIBRARIES: Record<string, unknown> = {
  "@algorithm.ts/queue": await import("@algorithm.ts/queue"),
  "@blakeembrey/deque": await import("@blakeembrey/deque"),
  "@ringlet/deque": await import("@ringlet/deque"),
  "bl": await import("bl"),
  "cappedarray": await import("cappedarray"),
  "cbuffer": await import("cbuffer"),
  "denque": await import("denque"),
  "double-ended-queue": await import("double-ended-queue"),
  "fast-fifo": await import("fast-fifo"),
  "hoopy": await import("hoopy"),
  "immutable": await import("immutable"),
  "js-sdsl": await import("js-sdsl"),
  "list": await import("list"),
  "lru-cache": await import("lru-cache"),
  "mnemonist": await import("mnemonist"),
  "node:readline": await import("node:readline"),
  "ringbufferjs": await import("ringbufferjs"),
  "split2": await import("split2"),
  "tinyqueue": await import("tinyqueue"),
  "yocto-queue": await import("yocto-queue"),
};

const mayReadEnv =
  Deno.permissions.querySync({ name: "env", variable: "NO_JSR" }).state ===
    "granted";
let withStd = !mayReadEnv || Deno.env.get("NO_JSR") !== "1";
for (const name of Object.values(STD)) {
  withStd &&= Boolean(LIBRARIES[name] = await import(name).catch(() => {}));
}
if (!withStd) {
  console.log("Skipping the peers of @std: it is not loaded from JSR.");
}

for (const workload of WORKLOADS) {
  for (const contender of entrants(workload, withStd)) {
    const create = new Function("lib", programFor(workload, contender)!);
    let run: (() => number | Promise<number>) | undefined;
    Deno.bench({
      name: `${workload.name}: ${contender.name}`,
      group: workload.name,
      baseline: contender.role === "ours",
      async fn() {
        // Set up during the warm-up, so that a filtered run builds nothing else.
        run ??= create(LIBRARIES[contender.module ?? ""]);
        if (Number.isNaN(await run!())) {
          throw new Error("The workload lost an item");
        }
      },
    });
  }
}
