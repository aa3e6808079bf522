// The report's charts. They are narrow enough to read on a phone, and bring their own
// background, so that they also show on a dark page.

import { median, ratioOf, type Row } from "../runner/rows.ts";

const [WIDTH, MARGIN] = [440, 12];
const [BLUE, AMBER, GREY] = ["#1f6fb2", "#e0a030", "#aaa"];
const SERIES = [
  { label: "against the fastest peer", against: undefined, colour: BLUE },
  { label: "against denque", against: "denque", colour: AMBER },
];

/** The ratios on the axis. A bar that would pass either end is cut, and marked. */
const TICKS = [0.5, 1, 2, 4];

const onAxis = (ratio: number): number =>
  Math.min(Math.max(ratio, TICKS[0]!), TICKS.at(-1)!);
const xOf = (ratio: number): number =>
  Math.round(138 + 110 * Math.log2(onAxis(ratio)));

function text(x: number, y: number, content: string, attributes = ""): string {
  return `<text x="${x}" y="${y}" ${attributes}>${content}</text>`;
}

function rect(
  x: number,
  y: number,
  width: number,
  height: number,
  colour: string,
): string {
  return `<rect x="${x}" y="${y}" width="${width}" height="${height}" fill="${colour}"/>`;
}

function svg(title: string, height: number, parts: string[]): string {
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${height}" viewBox="0 0 ${WIDTH} ${height}" font-family="sans-serif" font-size="13" fill="#222" role="img">`,
    `<title>${title}</title>`,
    rect(0, 0, WIDTH, height, "#fff"),
    text(MARGIN, 24, title, 'font-size="15" font-weight="bold"'),
    ...parts,
    "</svg>\n",
  ].join("\n");
}

function bars(row: Row, y: number): string[] {
  return SERIES.flatMap(({ against, colour }, i) => {
    if (against && !row.figures.has(against)) return [];
    const ratio = ratioOf(row, against);
    const left = Math.min(xOf(ratio), xOf(1));
    const right = Math.max(xOf(ratio), xOf(1));
    const top = y + i * 12;
    const isCut = ratio !== onAxis(ratio);
    const gap = ratio > 1 ? right - 14 : left + 10;
    return [
      rect(left, top, Math.max(right - left, 1), 10, colour),
      ...isCut ? [rect(gap, top, 4, 10, "#fff")] : [],
      text(
        right + 4,
        top + 9,
        ratio.toFixed(1) + (isCut ? " (cut)" : ""),
        'font-size="12"',
      ),
    ];
  });
}

/** How many times as fast Ringlet is in each of `rows`, on a log scale. */
export function ratioChart(rows: Row[], runtime: string): string {
  const title = `How many times as fast Ringlet is, on ${runtime}`;
  const yOf = (place: number): number => 80 + place * 44;
  return svg(title, yOf(rows.length) + 8, [
    ...SERIES.flatMap(({ label, colour }, i) => [
      rect(MARGIN + i * 200, 38, 10, 10, colour),
      text(MARGIN + 16 + i * 200, 48, label),
    ]),
    ...TICKS.map((ratio) =>
      text(
        xOf(ratio),
        72,
        ratio === 1 ? "level" : `${ratio}×`,
        'text-anchor="middle"',
      )
    ),
    ...rows.flatMap((row, place) => [
      text(MARGIN, yOf(place) + 14, row.workload.everyday!),
      ...TICKS.map((ratio) =>
        rect(xOf(ratio), yOf(place) + 17, 1, 26, ratio === 1 ? "#222" : "#ddd")
      ),
      ...bars(row, yOf(place) + 19),
    ]),
  ]);
}

/** A bar for each contender in `row`, the best first. */
function panel(row: Row, top: number): string[] {
  const ranked = [...row.figures]
    .map(([name, figures]) => ({ name, figure: median(figures) }))
    .sort((a, b) => a.figure - b.figure);
  const heading =
    `Median ${row.cost.label}, in ${row.cost.unit} (less is better)`;
  return [
    text(MARGIN, top + 14, heading, 'font-weight="bold"'),
    ...ranked.flatMap(({ name, figure }, place) => {
      const y = top + 22 + place * 16;
      const width = Math.ceil(220 * figure / ranked.at(-1)!.figure);
      return [
        text(MARGIN, y + 11, name),
        rect(170, y, width, 12, name === "Ringlet" ? BLUE : GREY),
        text(174 + width, y + 11, figure.toFixed(0)),
      ];
    }),
  ];
}

/** A panel for each of `rows`, one under the other. */
export function costChart(rows: Row[], runtime: string): string {
  const yOf = (place: number): number =>
    36 + place * (32 + rows[0]!.figures.size * 16);
  return svg(
    `A ${rows[0]!.workload.name} items, on ${runtime}`,
    yOf(rows.length),
    rows.flatMap((row, i) => panel(row, yOf(i))),
  );
}
