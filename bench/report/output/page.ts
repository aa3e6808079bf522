// Writes the report's figures into docs/performance.md, and draws its charts.

import { cpus } from "node:os";
import { join } from "node:path";
import { output, ROOT } from "../../../scripts/shared/run.ts";
import type { Column, Row } from "../runner/rows.ts";
import { TABLES } from "../workloads/all.ts";
import { costChart, ratioChart } from "./charts.ts";
import { table } from "./tables.ts";

const DOCS = join(ROOT, "docs");

/** Padding the cells would double the size of the page. */
const AS_IS = "<!-- deno-fmt-ignore -->\n";

const isEveryday = ({ workload, cost }: Row): boolean =>
  workload.everyday !== undefined && cost.label === "time";

/** Replaces each part of the page that is between two comments with its name. */
export async function writePage(
  columns: Column[],
  rounds: number,
  withStd: boolean,
): Promise<void> {
  const parts: Record<string, string> = {
    everyday: AS_IS +
      table(columns, isEveryday, (row) => row.workload.everyday!),
    machine:
      `The machine has ${cpus().length} cores of ${cpus()[0]!.model.trim()}, ` +
      `and runs ${Deno.build.os}. The report had ${rounds} rounds, ` +
      `${withStd ? "with" : "without"} the peers of @std.`,
  };
  for (const [name, workloads] of Object.entries(TABLES)) {
    parts[name] = AS_IS +
      table(
        columns,
        (row) => workloads.includes(row.workload) && !isEveryday(row),
      );
  }
  let page = await Deno.readTextFile(join(DOCS, "performance.md"));
  for (const [name, part] of Object.entries(parts)) {
    const between = new RegExp(`(<!-- ${name} -->)[^]*(<!-- /${name} -->)`);
    page = page.replace(between, `$1\n\n${part}\n\n$2`);
  }

  const { title, rows } = columns[0]!;
  const backlog = rows.filter(({ workload }) => workload.runsOnce);
  const files = {
    "performance.md": page,
    "performance.svg": ratioChart(rows.filter(isEveryday), title),
    "backlog.svg": costChart(backlog, title),
  };
  for (const [name, text] of Object.entries(files)) {
    await Deno.writeTextFile(join(DOCS, name), text);
  }
  await output(Deno.execPath(), ["fmt", DOCS]);
}
