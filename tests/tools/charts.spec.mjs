// The recipe for Chart.js, through each change that makes a chart take its data anew.

import { Chart } from "chart.js/auto";
import { expect, test } from "vitest";
import { ArrayDeque, cappedArray, isCapped } from "@ringlet/deque";
import { showPoints } from "./show_points.ts";

/** A canvas that draws nothing. */
function canvas() {
  const element = { width: 100, height: 100, getContext: () => context };
  const context = new Proxy({ canvas: element }, {
    get: (target, key) => target[key] ?? (() => ({ width: 0 })),
  });
  return element;
}

function chartOf(data, options = {}) {
  return new Chart(canvas(), {
    type: "line",
    data: { datasets: [{ data }] },
    options: {
      animation: false,
      scales: { x: { type: "linear" } },
      ...options,
    },
  });
}

const points = (...xs) => xs.map((x) => ({ x, y: x }));

function shown(chart) {
  const { data, controller } = chart.getDatasetMeta(0);
  return data.map((_, i) => controller.getParsed(i).x);
}

const CHANGES = {
  "no change": (chart) => chart,
  "new datasets": (chart) => {
    chart.data.datasets = [{ data: chart.data.datasets[0].data }];
    return chart;
  },
  "another type": (chart) => {
    chart.config.type = "scatter";
    return chart;
  },
  "a remount": (chart) => {
    const { data } = chart.data.datasets[0];
    chart.destroy();
    return chartOf(data);
  },
};

for (const [name, change] of Object.entries(CHANGES)) {
  test(`a chart shows the last points after ${name}`, () => {
    const ring = ArrayDeque.wrapping(3);
    let chart = chartOf([], { parsing: false });
    ring.push(...points(1, 2, 3, 4));
    showPoints(chart, ring);
    chart = change(chart);
    ring.push(...points(5, 6, 7, 8));
    showPoints(chart, ring);
    expect(shown(chart)).toEqual([6, 7, 8]);
  });
}

test("a chart that decimates shows the last points", () => {
  const decimation = {
    enabled: true,
    algorithm: "lttb",
    samples: 10,
    threshold: 20,
  };
  const chart = chartOf([], { parsing: false, plugins: { decimation } });
  const ring = ArrayDeque.wrapping(100);
  for (let x = 0; x < 300; x++) {
    ring.push({ x, y: x % 7 });
    showPoints(chart, ring);
  }
  expect(shown(chart)).toHaveLength(10);
  expect(shown(chart).at(0)).toBe(200);
  expect(shown(chart).at(-1)).toBe(299);
});

test("a chart removes the cap of an array that it is given", () => {
  const array = cappedArray(3);
  chartOf(array).destroy();
  expect(isCapped(array)).toBe(false);
});
