// The report's charts.

import { ratioOf, type Row } from "./table.ts";

const [WIDTH, TOP, ROW_HEIGHT, LEVEL_X, PER_DOUBLING] = [900, 86, 26, 420, 140];
const SERIES = [
  { label: "against the fastest peer", against: undefined, colour: "#1f6fb2" },
  { label: "against denque", against: "denque", colour: "#e0a030" },
];

const xOf = (ratio: number): number =>
  Math.round(
    LEVEL_X + PER_DOUBLING * Math.log2(Math.min(Math.max(ratio, 0.5), 8)),
  );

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
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${height}" font-family="sans-serif" font-size="13" fill="#222" role="img">`,
    `<title>${title}</title>`,
    rect(0, 0, WIDTH, height, "#fff"),
    text(16, 26, title, 'font-size="16" font-weight="bold"'),
    ...parts,
    "</svg>\n",
  ].join("\n");
}

function bars(row: Row, y: number): string[] {
  return SERIES.flatMap(({ against, colour }, i) => {
    if (against && !row.figures.has(against)) return [];
    const { ratio } = ratioOf(row, against);
    const [left, right, top] = [
      Math.min(xOf(ratio), LEVEL_X),
      Math.max(xOf(ratio), LEVEL_X),
      y + i * 11,
    ];
    return [
      rect(left, top, Math.max(right - left, 1), 10, colour),
      text(right + 4, top + 9, ratio.toFixed(2), 'font-size="11"'),
    ];
  });
}

/** How many times as fast Ringlet is in each of `rows`, on a log scale. */
export function ratioChart(rows: Row[], title: string): string {
  const bottom = TOP + rows.length * ROW_HEIGHT;
  return svg(title, bottom + 12, [
    ...SERIES.flatMap(({ label, colour }, i) => [
      rect(16 + i * 200, 40, 10, 10, colour),
      text(32 + i * 200, 50, label),
    ]),
    ...[0.5, 1, 2, 4, 8].flatMap((ratio) => [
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
      text(16, TOP + i * ROW_HEIGHT + 15, row.name),
      ...bars(row, TOP + i * ROW_HEIGHT),
    ]),
  ]);
}

/** A panel for each of `rows`, with a bar for each contender. */
export function costChart(rows: Row[], title: string): string {
  const { figures } = rows[0]!;
  const names = [...figures.keys()].sort((a, b) =>
    figures.get(a)! - figures.get(b)!
  );
  const yOf = (place: number): number => 68 + place * 22;
  return svg(title, yOf(names.length) + 8, [
    ...names.map((name, place) => text(16, yOf(place) + 12, name)),
    ...rows.flatMap((row, panel) => {
      const left = 170 + panel * 240;
      const most = Math.max(...row.figures.values());
      return [
        text(left, 58, row.name.split(": ")[1]!, 'font-weight="bold"'),
        ...names.flatMap((name, place) => {
          const figure = row.figures.get(name)!;
          const width = Math.ceil(180 * figure / most);
          const colour = name === "Ringlet" ? SERIES[0]!.colour : "#aaa";
          return [
            rect(left, yOf(place), width, 15, colour),
            text(left + width + 4, yOf(place) + 12, figure.toFixed(0)),
          ];
        }),
      ];
    }),
  ]);
}
