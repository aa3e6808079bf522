// Writes the report's figures into docs/performance.md, and draws its charts.

import { cpus } from "node:os";
import { join } from "node:path";
import { output, ROOT } from "../../../scripts/shared/run.ts";
import type { Column } from "../runner/rows.ts";
import { WORKLOADS } from "../workloads/all.ts";
import { BACKLOGS } from "../workloads/backlog.ts";
import { BYTES } from "../workloads/bytes.ts";
import { COMPANIONS } from "../workloads/companions.ts";
import { CHANGES } from "../workloads/deque.ts";
import { READERS } from "../workloads/readers.ts";
import { RINGS } from "../workloads/ring_buffer.ts";
import { SMALL_CALLS } from "../workloads/small_calls.ts";
import { costChart, ratioChart } from "./charts.ts";
import { everyday, others } from "./everyday.ts";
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
  const rest = columns.map(others);
  const parts = {
    everyday: asIs + table(columns.map(everyday), [...BACKLOGS, ...WORKLOADS]),
    changes: asIs + table(rest, [...BACKLOGS, ...CHANGES]),
    calls: asIs + callTable(rest, SMALL_CALLS),
    readers: asIs + table(rest, READERS),
    rings: asIs + table(rest, RINGS),
    companions: asIs + table(rest, [...BYTES, ...COMPANIONS]),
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
  const jobs = everyday(columns[0]!).rows;
  const backlog = rows.filter(({ workload }) => workload === BACKLOGS[0]);
  await Deno.writeTextFile(
    pathOf("performance.svg"),
    ratioChart(jobs, `How many times as fast Ringlet is, on ${title}`),
  );
  await Deno.writeTextFile(
    pathOf("backlog.svg"),
    costChart(backlog, `A ${BACKLOGS[0]!.name} items, on ${title}`),
  );
  await output(Deno.execPath(), ["fmt", join(ROOT, "docs")]);
}
