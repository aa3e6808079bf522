// Chart.js wraps an array's own methods while it shows it, and then deletes them.

import { Chart } from "chart.js/auto";
import { expect, test } from "vitest";
import { cap, cappedArray, isCapped, uncap } from "@ringlet/deque";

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
    type: "scatter",
    data: { datasets: [{ data }] },
    options: { animation: false, ...options },
  });
}

const points = (...xs) => xs.map((x) => ({ x, y: x }));

function shown(chart) {
  chart.update();
  const { data, controller } = chart.getDatasetMeta(0);
  return data.map((_, i) => controller.getParsed(i).x);
}

test("a chart follows a capped array", () => {
  for (const options of [{}, { parsing: false }]) {
    const array = cappedArray(3);
    const chart = chartOf(array, options);
    for (const point of points(1, 2, 3, 4, 5)) array.push(point);
    expect([isCapped(array), shown(chart)]).toEqual([true, [3, 4, 5]]);
    cap(array, 3).unshift(...points(2));
    expect(shown(chart)).toEqual([2, 3, 4]);
    chart.destroy();
  }
});

const RELEASES = {
  "is destroyed": (chart) => chart.destroy(),
  "is given another array": (chart) => {
    chart.data.datasets[0].data = [];
    chart.update();
  },
};
for (const [name, release] of Object.entries(RELEASES)) {
  test(`cap restores an array after its chart ${name}`, () => {
    const evicted = [];
    const array = cappedArray(3, { onEvict: (item) => evicted.push(item) });
    release(chartOf(array));
    expect(isCapped(array)).toBe(false);
    cap(array, 3).push(1, 2, 3, 4, 5);
    expect([isCapped(array), [...array], evicted]).toEqual([true, [3, 4, 5], [
      1,
      2,
    ]]);
  });
}

test("uncap cleans up after a chart", () => {
  const array = cappedArray(3);
  chartOf(array).destroy();
  expect(uncap(array).lengthCap).toBe(undefined);
});

test("without parsing, a chart throws if one call pushes more than the cap", () => {
  const array = cappedArray(3);
  chartOf(array, { parsing: false });
  expect(() => array.push(...points(1, 2, 3, 4, 5))).toThrow(TypeError);
});
