// The workloads of Deque, ArrayDeque and capped arrays.

import { ARRAY, CAPPED, FIXED, FLOOR, GROWING } from "./queues.ts";
import type { Contender, Workload } from "./workload.ts";

const count = (n: number): string => n.toLocaleString("en");
const WITH_ARRAY = [...GROWING, ARRAY];
const STEADY = [...WITH_ARRAY, FLOOR];

/** Set-up: `q` holds `n` objects, and has turned half a lap so that they wrap. */
function holding(
  n: number,
  create = "create",
  add = "push",
  take = "shift",
): string {
  return `const n = ${n}, items = objects(n);
    q = {{${create}}};
    (function (q) {
      let x;
      {{enter}}
      for (x of items) {{${add}}};
      for (let i = 0; i < n / 2; i++) { x = {{${take}}}; {{${add}}}; }
      {{leave}}
    })(q);`;
}

/** A loop of `n` steps, over `i`. */
export const times = (n: number | string, body: string): string =>
  `for (let i = 0; i < ${n}; i++) { ${body} }`;

/** Consumes an object. */
export const use = (item: string): string => `sum = (sum + (${item}).id) | 0;`;

export function shiftPush(
  n: number,
  ratio: number,
  contenders: Contender[],
): Workload {
  return {
    name: `shift + push, ${count(n)} held`,
    items: 100_000,
    setup: holding(n),
    run: times(100_000, `x = {{shift}}; ${use("x")} {{push}};`),
    contenders,
    targets: [{ ratio }],
  };
}

export function fillAndDrain(
  n: number,
  targets: Workload["targets"],
  contenders: Contender[],
  create = "create",
): Workload {
  const queues = Math.ceil(100_000 / n);
  return {
    name: `new queue, fill, drain: ${count(n)}${
      create === "create" ? "" : ", preallocated"
    }`,
    items: queues * n,
    // Each queue is kept for a moment, or the engine might not allocate it.
    setup: `const n = ${n}, items = objects(n), kept = [null];`,
    run: times(
      queues,
      `const q = kept[0] = {{${create}}};
      ${times("n", "x = items[i]; {{push}};")}
      ${times("n", use("{{shift}}"))}`,
    ),
    contenders,
    targets,
  };
}

export function overwrite(
  name: string,
  n: number,
  targets: Workload["targets"],
  contenders: Contender[],
): Workload {
  return {
    name,
    items: 10_000,
    setup: `const n = ${n}, items = objects(1024); q = {{wrapping}};`,
    run: times(10_000, "x = items[i & 1023]; {{overwrite}};") +
      use("{{oldest}}"),
    contenders,
    targets,
  };
}

/** The libraries that have both a growing queue and a bounded one. */
const ALL_ROUNDERS = FIXED.flatMap((ring): Contender[] => {
  const queue = GROWING.find(({ module }) => module === ring.module);
  return queue ? [{ ...ring, code: { ...ring.code, ...queue.code } }] : [];
});

const MIX_ITEMS = {
  ints: ["i", "x"],
  floats: ["i + 0.5", "x"],
  objects: ["items[i & 1023]", "x.id"],
};
const MIXED: Workload = {
  name: "mixed program: 3 kinds of queue × 3 of item",
  items: 9 * 10_000,
  setup: "const n = 1000, items = objects(1024), parts = [];" +
    Object.values(MIX_ITEMS).flatMap(([make, read]) =>
      [
        [
          "create",
          times(
            10_000,
            `x = ${make}; {{push}}; if ({{length}} > n) { x = {{shift}}; sum += ${read}; }`,
          ),
        ],
        [
          "saturating",
          times(
            10_000,
            `x = ${make}; if (!({{offer}})) { const next = x; x = {{take}}; sum += ${read}; x = next; {{offer}}; }`,
          ),
        ],
        [
          "wrapping",
          times(
            10_000,
            `x = ${make}; {{overwrite}}; x = {{oldest}}; sum += ${read};`,
          ),
        ],
      ].map(([create, loop]) =>
        `parts.push([{{${create}}}, (q) => { let sum = 0, x; ${loop} return sum; }]);`
      )
    ).join("\n"),
  run: "for (const [q, part] of parts) sum += part(q);",
  contenders: [...ALL_ROUNDERS, ARRAY],
  targets: [{ ratio: 1 }],
};

export const CORE: Workload[] = [
  shiftPush(1000, 1.1, STEADY),
  // No plain array where its O(n) `shift` would take minutes.
  shiftPush(2_000_000, 1.05, [...GROWING, FLOOR]),
  fillAndDrain(4, [{ ratio: 2 }], WITH_ARRAY),
  fillAndDrain(100, [{ ratio: 1.1 }], WITH_ARRAY),
  fillAndDrain(1000, [{ ratio: 1 }], WITH_ARRAY),
  fillAndDrain(1_000_000, [{ ratio: 1, against: "denque" }, {
    against: "fast-fifo",
  }], GROWING),
  fillAndDrain(1000, [{ ratio: 1.3 }], [...GROWING, ...FIXED], "preallocate"),
  {
    name: "push + pop",
    items: 100_000,
    setup: holding(1000),
    run: times(
      1000,
      times(100, "x = items[i]; {{push}};") + times(100, use("{{pop}}")),
    ),
    contenders: STEADY,
    targets: [{ ratio: 1 }],
  },
  {
    name: "unshift + pop",
    items: 100_000,
    setup: holding(1000),
    run: times(100_000, `x = {{pop}}; ${use("x")} {{unshift}};`),
    contenders: STEADY,
    targets: [{ ratio: 1 }],
  },
  {
    name: "at, wrapped",
    items: 100_000,
    setup: holding(1000),
    run: times(100, times("n", use("{{at}}"))),
    contenders: STEADY,
    targets: [{ ratio: 1 }],
  },
  {
    name: "construct from an array of 1,000",
    items: 100_000,
    setup: "const items = objects(1000), kept = [null];",
    run: times(100, "const q = kept[0] = {{from}}; sum += {{length}};"),
    contenders: WITH_ARRAY,
    targets: [{ ratio: 1 }],
  },
  {
    name: "for…of",
    items: 100_000,
    setup: holding(1000) +
      `function total(q) { let sum = 0; for (const x of {{iterable}}) ${
        use("x")
      } return sum; }`,
    run: times(100, "sum += total(q);"),
    contenders: WITH_ARRAY,
    targets: [{ ratio: 5 }, { against: "yocto-queue" }],
  },
  {
    name: "toArray, wrapped",
    items: 100_000,
    setup: holding(1000),
    run: times(100, use("{{toArray}}[i]")),
    contenders: WITH_ARRAY,
    // mnemonist's Queue is a flat array, so its contents never wrap.
    targets: [{ ratio: 1.5 }, { against: "denque" }],
  },
  {
    name: "removeAt, 10,000 held",
    items: 100,
    setup: holding(10_000),
    run:
      `for (let k = 0; k < 100; k++) { const i = k * 7919 % n; x = {{removeAt}}; ${
        use("x")
      } {{push}}; }`,
    contenders: WITH_ARRAY,
    targets: [{ ratio: 1.2 }],
  },
  {
    name: "splice, 10,000 held",
    items: 100,
    setup: holding(10_000),
    run:
      `for (let k = 0; k < 50; k++) { const i = k * 7919 % (n - 3); x = items[k]; ${
        use("{{splice}}")
      } ${use("{{unsplice}}")} }`,
    contenders: WITH_ARRAY,
    targets: [{ ratio: 1.2 }],
  },
  {
    name: "extendBack + drain, batches of 1,000",
    items: 100_000,
    setup: "const items = objects(1000); q = {{create}};",
    run: times(100, `{{extend}} {{drain}} ${use("out[i]")}`),
    contenders: WITH_ARRAY,
    targets: [{ ratio: 1.5 }],
  },
  overwrite("Wrapping pushBack, full ring of 1,000", 1000, [{ ratio: 1 }, {
    ratio: 2,
    against: "denque",
  }], [...FIXED, ARRAY, FLOOR]),
  {
    name: "Wrapping pushBack, evicted item used",
    items: 10_000,
    setup:
      `const n = 1000, items = objects(1024); q = {{wrapping}}; for (const x of items) {{overwrite}};`,
    run: times(10_000, `let old; x = items[i & 1023]; ${use("{{evict}}")}`),
    contenders: FIXED,
    targets: [{}],
  },
  {
    name: "Saturating pushBack + popFront",
    items: 100_000,
    setup: holding(1000, "saturating", "offer", "take"),
    run: times(100_000, `x = {{take}}; if ({{offer}}) ${use("x")}`),
    contenders: [...FIXED, ARRAY, FLOOR],
    targets: [{ ratio: 1 }],
  },
  overwrite("capped array push, cap 100", 100, [{ ratio: 2 }], [
    ...CAPPED,
    ARRAY,
  ]),
  overwrite("capped array push, cap 1,000", 1000, [{ ratio: 10 }], [
    ...CAPPED,
    ARRAY,
  ]),
  {
    name: "breadth-first search, small integers",
    items: 100_000,
    // A seeded tree of 100,000 nodes, each with up to 3 children.
    setup: `const n = 100_000, firstChild = new Int32Array(n + 1);
      for (let node = 0, next = 1, seed = 1; node <= n; node++) {
        firstChild[node] = next;
        seed = seed * 48271 % 2147483647;
        next = Math.min(n, next + (next - node < 500 ? 1 + seed % 3 : seed % 3));
      }`,
    run: `q = {{create}}; x = 0; {{push}};
      while ({{length}}) {
        const node = {{shift}};
        sum = (sum + node) | 0;
        for (x = firstChild[node]; x < firstChild[node + 1]; x++) {{push}};
      }`,
    contenders: WITH_ARRAY,
    targets: [{ ratio: 1 }],
  },
  MIXED,
];
