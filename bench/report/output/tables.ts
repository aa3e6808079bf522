// The report's Markdown tables.

import {
  bestPeer,
  type Column,
  median,
  ratioOf,
  ratiosOf,
  type Row,
} from "../runner/rows.ts";

const twoDigits = (n: number, minimumSignificantDigits = 1): string =>
  n.toLocaleString("en", {
    minimumSignificantDigits,
    maximumSignificantDigits: 2,
  });

/** Such as "1.2× faster than denque". A loss is in bold. */
export function verdict(row: Row, peer: string = bestPeer(row)): string {
  const ratios = ratiosOf(row, peer);
  const ratio = ratioOf(row, peer);
  const factor = Math.max(ratio, 1 / ratio);
  const isSplit = Math.min(...ratios) < 1 && Math.max(...ratios) > 1;
  if (factor < (isSplit ? 1.25 : 1.05)) return `level with ${peer}`;
  const [less, more] = row.cost.words;
  const times = `${twoDigits(factor, 2)}×`;
  return `${
    ratio > 1 ? `${times} ${less}` : `**${times} ${more}**`
  } than ${peer}`;
}

function nameOf({ workload, cost }: Row): string {
  return workload.runsOnce ? `${workload.name}: ${cost.label}` : workload.name;
}

/** A line for each row that passes `test`, and one for each of its featured peers. */
export function table(
  columns: Column[],
  test: (row: Row) => unknown = () => true,
  name: (row: Row) => string = nameOf,
): string {
  const lines = [
    ["Job", ...columns.map(({ title }) => title)],
    ["---", ...columns.map(() => "---")],
  ];
  for (const [i, first] of columns[0]!.rows.entries()) {
    if (!test(first)) continue;
    const rows = columns.map((column) => column.rows[i]!);
    const cells = rows.map((row) => {
      const ours = twoDigits(median(row.figures.get("Ringlet")!));
      return `${ours} ${row.cost.unit}, ${verdict(row)}`;
    });
    lines.push([name(first), ...cells]);
    for (const peer of first.workload.featured ?? []) {
      // The line above already has the best peer.
      const cells = rows.map((row) =>
        row.figures.has(peer) && peer !== bestPeer(row)
          ? verdict(row, peer)
          : ""
      );
      if (cells.some(Boolean)) lines.push(["", ...cells]);
    }
  }
  return lines.map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}
