// The workloads that add to and remove from a Deque.

import { ARRAY, GROWING } from "./queues.ts";
import { count, holding, STEPS, times, use } from "./steps.ts";
import type { Contender, Workload } from "../runner/program.ts";

export function shiftPush(n: number, contenders: Contender[]): Workload {
  return {
    name: `shift + push, ${count(n)} held`,
    items: STEPS,
    setup: holding(n),
    run: times(STEPS, `x = {{shift}}; ${use("x")} {{push}};`),
    contenders,
  };
}

const FILL_AND_DRAIN = times("n", "x = items[i]; {{push}};") +
  times("n", use("{{shift}}"));

function fillAndDrain(n: number, contenders: Contender[]): Workload {
  const queues = Math.ceil(STEPS / n);
  return {
    name: `new queue, fill, drain: ${count(n)}`,
    items: queues * n,
    // Each queue is kept for a moment, or the engine might not allocate it.
    setup: `const n = ${n}, items = objects(n), kept = [null];`,
    run: times(queues, `const q = kept[0] = {{create}}; ${FILL_AND_DRAIN}`),
    contenders,
  };
}

function bursts(n: number): Workload {
  const rounds = Math.ceil(STEPS / n);
  return {
    name: `one queue, bursts of ${count(n)}`,
    items: rounds * n,
    setup: `const n = ${n}, items = objects(n); q = {{create}};`,
    run: times(rounds, FILL_AND_DRAIN),
    contenders: GROWING,
  };
}

function pairs(n: number): Workload {
  return {
    name: `push(a, b) + 2 shifts, ${count(n)} held`,
    items: STEPS,
    setup: holding(n),
    run: times(
      STEPS / 2,
      `const a = {{shift}}, b = {{shift}}; ${use("a")} {{pushTwo}};`,
    ),
    contenders: GROWING,
  };
}

function removeAt(n: number): Workload {
  const calls = n < 1000 ? 1000 : 20;
  return {
    name: `removeAt + push, ${count(n)} held`,
    items: calls,
    setup: holding(n),
    run: `for (let k = 0; k < ${calls}; k++) {
      const i = k * 7919 % ${n}; x = {{removeAt}}; ${use("x")} {{push}};
    }`,
    contenders: GROWING,
  };
}

const WINDOW_MAXIMUM: Workload = {
  name: "sliding-window maximum",
  items: 10_000,
  setup: `let seed = 1;
    const items = objects(10_000).map(({ id }) => ({ id, value: seed = seed * 48271 % 1000003 }));
    q = {{create}};`,
  run: times(
    10_000,
    `x = items[i];
    while ({{length}} > 0 && {{back}}.value <= x.value) {{pop}};
    {{push}};
    if ({{front}}.id <= i - 100) {{shift}};
    ${use("{{front}}")}`,
  ) + "while ({{length}} > 0) {{pop}};",
  contenders: GROWING,
};

/** The job is one of five functions, so the engine cannot inline the call. */
function worker(n: number): Workload {
  const jobs = [1, 2, 3, 4, 5].map((k) => `(x) => x.id ^ ${k}`);
  return {
    name: `worker, ${count(n)} held`,
    items: STEPS / 2,
    setup: `${holding(n)} const jobs = [${jobs}];`,
    run: times(
      STEPS / 2,
      "x = {{shift}}; sum = (sum + jobs[i % 5](x)) | 0; {{push}};",
    ),
    contenders: GROWING,
  };
}

const SHORT_QUEUES: Workload = {
  name: "10,000 short queues, used in turn",
  items: 10_000,
  setup: `const items = objects(3);
    q = objects(10_000).map(() => {
      const q = {{create}};
      for (const x of items) {{push}};
      return q;
    });`,
  run: "const queues = q;" +
    times(10_000, `const q = queues[i]; x = {{shift}}; ${use("x")} {{push}};`),
  contenders: GROWING,
};

const SEARCH: Workload = {
  name: "breadth-first search, 300,000 nodes",
  items: 300_000,
  setup: `const n = 300_000, nodes = objects(n), seen = new Uint8Array(n);
    let seed = 1;
    const edges = Int32Array.from({ length: 4 * n }, (_, i) =>
      i % 4 ? (seed = seed * 48271 % 2147483647) % n : (i / 4 + 1) % n);`,
  run: `q = {{create}}; seen.fill(0); seen[0] = 1; x = nodes[0]; {{push}};
    for (let left = 1; left > 0; left--) {
      const { id } = {{shift}};
      sum = (Math.imul(sum, 31) + id) | 0;
      for (let i = 4 * id; i < 4 * id + 4; i++) {
        if (seen[edges[i]]) continue;
        seen[edges[i]] = 1; x = nodes[edges[i]]; {{push}}; left++;
      }
    }`,
  contenders: GROWING,
};

export const CHANGES: Workload[] = [
  { ...shiftPush(1000, [...GROWING, ARRAY]), featured: ["denque", "@std"] },
  shiftPush(2_000_000, GROWING),
  worker(100),
  worker(100_000),
  SHORT_QUEUES,
  SEARCH,
  ...[4, 100, 1000, 100_000, 1_000_000].map((n) => fillAndDrain(n, GROWING)),
  ...[1000, 20_000, 200_000].map(bursts),
  {
    name: "push + pop, runs of 1,000",
    items: STEPS,
    setup: "const items = objects(1000); q = {{create}};",
    run: times(
      STEPS / 1000,
      times(1000, "x = items[i]; {{push}};") + times(1000, use("{{pop}}")),
    ),
    // An array is a good stack, so here it is a peer.
    contenders: [...GROWING, { ...ARRAY, role: "peer" }],
    featured: ["denque"],
  },
  WINDOW_MAXIMUM,
  ...[1000, 10_000].map(pairs),
  {
    name: "push one, then shift until empty",
    items: STEPS,
    setup: "const items = objects(1024); q = {{create}};",
    run: times(
      STEPS,
      `x = items[i & 1023]; {{push}}; while ({{length}} > 0) ${
        use("{{shift}}")
      }`,
    ),
    contenders: GROWING,
  },
  {
    name: "drain(0, 10) + 10 pushes",
    items: STEPS / 2,
    setup: holding(1000),
    run: times(
      STEPS / 20,
      `{{drainTen}} ${use("out[0]")} ${times(10, "x = out[i]; {{push}};")}`,
    ),
    contenders: GROWING,
  },
  removeAt(16),
  removeAt(10_000),
  {
    name: "splice, 10,000 held",
    items: 100,
    // These items do not wrap: denque's `splice` gives wrong results if they do.
    setup: `const n = 10_000, items = objects(n); q = {{create}};
      for (const x of items) {{push}};`,
    run: `for (let k = 0; k < 50; k++) {
      const i = k * 7919 % (n - 3); x = items[k];
      ${use("{{splice}}")} ${use("{{unsplice}}")}
    }`,
    contenders: GROWING,
  },
  {
    name: "extendBack + drain, 1,000",
    items: STEPS,
    setup: "const items = objects(1000); q = {{create}};",
    run: times(STEPS / 1000, `{{extend}} {{drain}} ${use("out[i]")}`),
    contenders: GROWING,
  },
];
