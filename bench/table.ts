// The report's Markdown tables.

import { ratioOf, type Times } from "./measure.ts";
import type { Workload } from "./workload.ts";

/** The times of one workload on one runtime. */
export interface Row {
  workload: Workload;
  times: Times;
}

function format(value: number | undefined): string {
  return value?.toLocaleString("en", { maximumSignificantDigits: 3 }) ?? "";
}

/** One line per target. A ratio under 1 is in bold: the peer wins that row. */
export function table(rows: Row[], withTargets: boolean): string {
  const header = [
    "Workload",
    "Ringlet",
    "Peer",
    "Its time",
    "Ratio",
    "Target",
    "Array",
    "Floor",
  ];
  const body = rows.flatMap(({ workload, times }) =>
    workload.targets.map((target, i) => {
      const { peer, ours, theirs, ratio } = ratioOf(
        workload,
        times,
        target.against,
      );
      const array = times.get("plain array");
      const isMissed = target.ratio !== undefined &&
        +ratio.toFixed(2) < target.ratio;
      const once = (cell: string): string => i === 0 ? cell : "";
      const bold = (cell: string, isLost: boolean): string =>
        isLost ? `**${cell}**` : cell;
      return [
        once(workload.name),
        once(format(ours)),
        peer,
        format(theirs),
        bold(ratio.toFixed(2), +ratio.toFixed(2) < 1),
        `${format(target.ratio)}${isMissed ? ", missed" : ""}`,
        once(bold(format(array), array! < ours)),
        once(format(times.get("inlined ring"))),
      ];
    })
  );
  return [
    header,
    header.map((name) => /Workload|Peer|Target/.test(name) ? "---" : "--:"),
    ...body,
  ]
    .map((cells) =>
      `| ${
        cells.filter((_, i) => withTargets || header[i] !== "Target").join(
          " | ",
        )
      } |`
    )
    .join("\n");
}
