// Measures every workload, and rewrites the tables and the chart of
// docs/performance.md. Nothing else should be running meanwhile.
//
//   deno task bench:report [--rounds 5] [--runtime deno] [--filter text]
//
// With --filter it prints every contender's time, and writes nothing.

import { cpus } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import config from "../deno.json" with { type: "json" };
import { canLoadFromJsr, output, ROOT } from "../scripts/run.ts";
import { binary, BUN, withInstalled } from "../scripts/scratch.ts";
import { chart } from "./chart.ts";
import { CORE } from "./core.ts";
import { DENO, measure, ratioOf, type Runtime } from "./measure.ts";
import { type Row, table } from "./table.ts";
import { entrants, STD } from "./workload.ts";
import { WORKLOADS } from "./workloads.ts";

const { values: { rounds, runtime: wanted, filter } } = parseArgs({
  args: Deno.args,
  options: {
    rounds: { type: "string", default: "5" },
    runtime: {
      type: "string",
      multiple: true,
      default: ["deno", "node", "bun"],
    },
    filter: { type: "string" },
  },
});
const workloads = WORKLOADS.filter(({ name }) => name.includes(filter ?? ""));
if (
  !(Number(rounds) >= 1) || workloads.length === 0 ||
  wanted.some((name) => !/^(deno|node|bun)$/.test(name))
) {
  console.error(
    "Expected --rounds from 1, --runtime deno, node or bun, and a --filter that is in a workload's name.",
  );
  Deno.exit(2);
}

/** Each round visits every figure once, so a slow spell spoils no one figure. */
async function measureAll(runtime: Runtime, withJsr: boolean): Promise<Row[]> {
  const rows: Row[] = workloads.map((workload) => ({
    workload,
    times: new Map(),
  }));
  for (let round = 1; round <= Number(rounds); round++) {
    for (const [i, { workload, times }] of rows.entries()) {
      const progress = `${runtime.name}: round ${round}/${rounds}, workload ${
        i + 1
      }/${rows.length}`;
      Deno.stderr.writeSync(
        new TextEncoder().encode(
          Deno.stderr.isTerminal() ? `\r${progress} ` : `${progress}\n`,
        ),
      );
      const checksums = new Set<number>();
      for (const contender of entrants(workload, withJsr)) {
        const { nanoseconds, checksum } = await measure(
          runtime,
          workload,
          contender,
        );
        times.set(
          contender.name,
          Math.min(nanoseconds, times.get(contender.name) ?? Infinity),
        );
        if (checksums.add(checksum).size > 1) {
          throw new Error(`${contender.name} disagrees in "${workload.name}"`);
        }
      }
    }
  }
  console.error();
  return rows;
}

async function report(runtime: Runtime, withJsr = false): Promise<void> {
  const rows = await measureAll(runtime, withJsr);
  if (filter !== undefined) {
    for (const { workload, times } of rows) {
      console.log(workload.name, times, ratioOf(workload, times));
    }
    return;
  }
  const isDeno = runtime.name === "Deno";
  const [version] = (await output(runtime.command, ["--version"])).match(
    /\d+\.\d+\.\d+/,
  )!;
  const caption =
    `${runtime.name} ${version} on ${cpus().length} cores of ${
      cpus()[0]!.model.trim()
    } (${Deno.build.os}), best of ${rounds} rounds` +
    (isDeno && !withJsr ? ", without the `Deque` of @std." : ".");
  const page = join(ROOT, "docs/performance.md");
  const section = new RegExp(
    `(<!-- ${runtime.name} -->)[^]*(<!-- /${runtime.name} -->)`,
  );
  await Deno.writeTextFile(
    page,
    (await Deno.readTextFile(page)).replace(
      section,
      `$1\n\n${caption}\n\n${table(rows, isDeno)}\n\n$2`,
    ),
  );
  await output(Deno.execPath(), ["fmt", page]);
  if (!isDeno) return;
  const core = rows.filter(({ workload }) => CORE.includes(workload));
  await Deno.writeTextFile(
    join(ROOT, "docs/performance.svg"),
    chart(core, `How many times as fast Ringlet is, on Deno ${version}`),
  );
}

if (wanted.includes("deno")) {
  const withJsr = await canLoadFromJsr([import.meta.resolve(STD)]);
  if (!withJsr) console.error(`Skipping ${STD}: it is not loaded from JSR.`);
  await report(DENO, withJsr);
}

if (wanted.some((name) => name !== "deno")) {
  const modules = new Set(
    WORKLOADS.flatMap(({ contenders }) =>
      contenders.map(({ module }) => module)
    ),
  );
  const peers = Object.entries(config.imports).filter(([name]) =>
    modules.has(name)
  ).map(([, target]) => target.replace("npm:", ""));
  await withInstalled([BUN, ...peers], async (cwd) => {
    if (wanted.includes("node")) {
      await report({
        name: "Node",
        command: "node",
        args: ["--expose-gc", "--input-type=module", "-e"],
        cwd,
      });
    }
    if (wanted.includes("bun")) {
      await report({
        name: "Bun",
        command: binary(cwd, "bun"),
        args: ["-e"],
        cwd,
      });
    }
  });
}
