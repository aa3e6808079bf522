// The workloads that read a Deque: alone, and in a program that uses every class.

import { ARRAY, DEQUE, GROWING } from "./queues.ts";
import { count, holding, times, use } from "./steps.ts";
import type { Contender, Workload } from "../runner/program.ts";

const AGAINST_ARRAY: Contender[] = [DEQUE, { ...ARRAY, role: "peer" }];

/** One pass over `n` items that wrap. `k` counts the passes, from 0 to 9 and round again. */
function reader(
  name: string,
  pass: string,
  contenders = AGAINST_ARRAY,
  n = 10_000,
): Workload {
  return {
    name,
    items: n,
    setup: holding(n) +
      "let passes = 0;",
    run: `const k = passes++ % 10; ${pass}`,
    contenders,
  };
}

const at = (n: number): Workload =>
  reader(`at, ${count(n)} held`, times("n", use("{{at}}")), GROWING, n);
const FOR_EACH = reader("forEach", `q.forEach((x) => { ${use("x")} });`);

/** Set-up: makes every class, and two subclasses, hot in all that they share. */
const CROWD = `{
  class Jobs extends lib.Deque {}
  class Log extends lib.ArrayDeque {}
  const some = objects(100), bytes = new lib.ByteQueue();
  const floats = new lib.TypedArrayDeque(Float64Array, 100);
  bytes.write(new Uint8Array(100));
  floats.write(new Float64Array(100));
  const all = [
    new lib.Deque(some), new Jobs(some), lib.ArrayDeque.from(some), Log.from(some),
    new lib.Denque(some), lib.ImmutableDeque.from(some), new lib.TreeList(some),
    new lib.PriorityQueue((a, b) => a.id - b.id, some), bytes, floats,
  ];
  for (let round = 0; round < 300; round++) {
    for (const each of all) {
      let seen = 0;
      for (const x of each) seen++;
      for (let i = 0; i < each.length; i++) each.at?.(i);
      each.forEach?.(() => seen++);
      each.indexOf?.(each.at(50));
      if (each.shift && each.pop) {
        const [front, back] = [each.front, each.back];
        each.shift(); each.pop(); each.push(back ?? some[0]); each.push(front ?? some[0]);
      }
    }
  }
}`;

function crowded(workload: Workload): Workload {
  return {
    ...workload,
    name: `all classes in use: ${workload.name}`,
    setup: "{{crowd}}" + workload.setup,
    contenders: [
      { ...DEQUE, code: { ...DEQUE.code, crowd: CROWD } },
      {
        ...DEQUE,
        name: "Deque alone",
        role: "peer",
        code: { ...DEQUE.code, crowd: "" },
      },
    ],
  };
}

export const READERS: Workload[] = [
  at(1000),
  at(10_000),
  reader("for…of", `for (const x of q) ${use("x")}`),
  FOR_EACH,
  reader("reduce", "sum = q.reduce((total, x) => (total + x.id) | 0, 0);"),
  reader("map", "sum = q.map((x) => x.id)[k];"),
  reader("filter", "sum = q.filter((x) => x.id & 1).length;"),
  reader("indexOf", "sum = q.indexOf(items[n - 1 - k]);"),
  reader("toArray", `sum = {{copy}}[k].id;`),
  // One in a hundred goes, and is put back for the next pass.
  reader(
    "retain",
    `const keep = (x) => x.id % 100 !== k; {{retain}};
    sum = q.length;
    for (let i = k; i < n; i += 100) q.push(items[i]);`,
  ),
  crowded(FOR_EACH),
];
