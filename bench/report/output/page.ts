// Writes the report's figures into docs/performance.md, and draws its charts.

import { cpus } from "node:os";
import { join } from "node:path";
import { output, ROOT } from "../../../scripts/shared/run.ts";
import { BACKLOGS } from "../workloads/backlog.ts";
import { BYTES } from "../workloads/bytes.ts";
import { costChart, ratioChart } from "./charts.ts";
import { COMPANIONS } from "../workloads/companions.ts";
import { CORE } from "../workloads/core.ts";
import { READERS } from "../workloads/readers.ts";
import type { Column } from "../runner/rows.ts";
import { SMALL_CALLS } from "../workloads/small_calls.ts";
import { callTable, table } from "./tables.ts";

const pathOf = (name: string): string => join(ROOT, "docs", name);

/** Replaces each part of the page that lies between two comments with its name. */
export async function writePage(
  columns: Column[],
  rounds: number,
  withStd: boolean,
): Promise<void> {
  const machine = `${cpus().length} cores of ${cpus()[0]!.model.trim()}`;
  // Padding the cells would double the size of the page.
  const asIs = "<!-- deno-fmt-ignore -->\n";
  const parts = {
    core: asIs + table(columns, [...BACKLOGS, ...CORE]),
    calls: asIs + callTable(columns, SMALL_CALLS),
    readers: asIs + table(columns, READERS),
    companions: asIs + table(columns, [...BYTES, ...COMPANIONS]),
    machine: `The machine has ${machine}, and runs ${Deno.build.os}.\n` +
      `The report had ${rounds} rounds, ${
        withStd ? "with" : "without"
      } the peers of @std.`,
  };
  let text = await Deno.readTextFile(pathOf("performance.md"));
  for (const [name, part] of Object.entries(parts)) {
    const between = new RegExp(`(<!-- ${name} -->)[^]*(<!-- /${name} -->)`);
    text = text.replace(between, `$1\n\n${part}\n\n$2`);
  }
  await Deno.writeTextFile(pathOf("performance.md"), text);

  const { title, rows } = columns[0]!;
  const core = rows.filter(({ workload }) => CORE.includes(workload));
  const backlog = rows.filter(({ workload }) => workload === BACKLOGS[0]);
  await Deno.writeTextFile(
    pathOf("performance.svg"),
    ratioChart(core, `How many times as fast Ringlet is, on ${title}`),
  );
  await Deno.writeTextFile(
    pathOf("backlog.svg"),
    costChart(backlog, `A ${BACKLOGS[0]!.name} items, on ${title}`),
  );
  await output(Deno.execPath(), ["fmt", join(ROOT, "docs")]);
}
