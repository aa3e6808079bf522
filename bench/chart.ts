// The report's chart: bars on a log scale, to either side of "level".

import { ratioOf } from "./measure.ts";
import type { Row } from "./table.ts";

const [WIDTH, TOP, ROW_HEIGHT, LEVEL_X, PER_DOUBLING] = [900, 86, 26, 500, 66];
const SERIES = [
  { label: "against the fastest peer", against: undefined, colour: "#1f6fb2" },
  { label: "against denque", against: "denque", colour: "#e0a030" },
];

const xOf = (ratio: number): number =>
  Math.round(
    LEVEL_X + PER_DOUBLING * Math.log2(Math.min(Math.max(ratio, 0.25), 32)),
  );

function text(x: number, y: number, content: string, attributes = ""): string {
  return `<text x="${x}" y="${y}" ${attributes}>${content}</text>`;
}

function bars({ workload, times }: Row, y: number): string[] {
  return SERIES.flatMap(({ against, colour }, i) => {
    if (against && !times.has(against)) return [];
    const { ratio } = ratioOf(workload, times, against);
    const [left, right, top] = [
      Math.min(xOf(ratio), LEVEL_X),
      Math.max(xOf(ratio), LEVEL_X),
      y + i * 11,
    ];
    return [
      `<rect x="${left}" y="${top}" width="${
        Math.max(right - left, 1)
      }" height="10" fill="${colour}"/>`,
      text(right + 4, top + 9, ratio.toFixed(2), 'font-size="11"'),
    ];
  });
}

/** An SVG of how many times as fast Ringlet is in each of `rows`. */
export function chart(rows: Row[], title: string): string {
  const bottom = TOP + rows.length * ROW_HEIGHT;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${
      bottom + 12
    }" font-family="sans-serif" font-size="13" fill="#222" role="img">`,
    `<title>${title}</title>`,
    '<rect width="100%" height="100%" fill="#fff"/>',
    text(16, 26, title, 'font-size="16" font-weight="bold"'),
    ...SERIES.flatMap(({ label, colour }, i) => [
      `<rect x="${
        16 + i * 200
      }" y="40" width="10" height="10" fill="${colour}"/>`,
      text(32 + i * 200, 50, label),
    ]),
    ...[0.25, 0.5, 1, 2, 4, 8, 16, 32].flatMap((ratio) => [
      `<path d="M${xOf(ratio)} ${TOP - 6}V${bottom}" stroke="${
        ratio === 1 ? "#222" : "#e4e4e4"
      }"/>`,
      text(
        xOf(ratio),
        TOP - 12,
        ratio === 1 ? "level" : `${ratio}×`,
        'text-anchor="middle"',
      ),
    ]),
    ...rows.flatMap((
      row,
      i,
    ) => [
      text(16, TOP + i * ROW_HEIGHT + 15, row.workload.name),
      ...bars(row, TOP + i * ROW_HEIGHT),
    ]),
    "</svg>\n",
  ].join("\n");
}
