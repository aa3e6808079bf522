// The workloads of the types in extras/.

import { native, ours, peer } from "./contenders.ts";
import { shiftPush } from "./deque.ts";
import { DENQUE } from "./queues.ts";
import { count, STEPS, times, use } from "./steps.ts";
import type { Workload } from "../runner/program.ts";

const TYPED_RINGS = [
  ours({
    ring: 'new lib.TypedArrayDeque(Kind, 1000, { mode: "wrapping" })',
    overwrite: "q.pushBack(x)",
    oldest: "q.front",
  }),
  peer("mnemonist", {
    ring: "new lib.CircularBuffer(Kind, 1000)",
    overwrite: "q.push(x)",
    oldest: "q.peekFirst()",
  }),
];

/** Each kind has a loop of its own, which is called through a Proxy as a whole run is. */
function typedPush(name: string, kinds: string[]): Workload {
  const loop = times(STEPS, "const x = i * 0.5; {{overwrite}};");
  return {
    name,
    items: STEPS * kinds.length,
    setup: "const parts = [];" +
      kinds.map((kind) =>
        `{ const Kind = ${kind}; parts.push([{{ring}}, new Proxy((q) => { ${loop} return {{oldest}}; }, {})]); }`
      ).join(""),
    run: "for (const [q, part] of parts) sum += part(q);",
    contenders: TYPED_RINGS,
  };
}

/**
 * Of twice as many keys as fit, the kth most popular takes 1/k of the writes. A run is
 * long enough for the engine to tidy a Map's table, since writes slow until it does.
 */
function popularSets(n: number): Workload {
  const writes = Math.max(2 * n, 50_000);
  const past =
    "const q = {{create}}; for (let i = 0; i < 10; i++) q.set(i, i);";
  const keepsPlace = `new class extends lib.BoundedMap {
    set(key, value) {
      return this.has(key) ? Map.prototype.set.call(this, key, value) : super.set(key, value);
    }
  }(${n})`;
  return {
    name: `BoundedMap.set of popular keys, ${count(n)} held`,
    items: writes,
    setup: `let seed = 1;
      const random = () => (seed = seed * 48271 % 2147483647) / 2147483647;
      const keys = objects(${writes}).map(() => Math.floor(${
      2 * n
    } ** random()));
      q = {{create}};
      for (let key = ${n}; key > 0; key--) q.set(key, key);`,
    run: times(writes, "q.set(keys[i], i);") +
      "sum = q.size + q.get(keys.at(-1));",
    contenders: [
      ours({ past, create: `new lib.BoundedMap(${n})` }),
      peer("mnemonist", { past, create: `new lib.LRUMap(${n})` }),
      peer("lru-cache", { past, create: `new lib.LRUCache({ max: ${n} })` }),
      {
        ...ours({ past, create: keepsPlace }),
        name: "keys that keep their place",
        role: "reference",
      },
    ],
  };
}

function middleEdits(n: number): Workload {
  const calls = n > 10_000 ? 200 : 5000;
  return {
    name: `TreeList removeAt + insert, ${count(n)} held`,
    items: calls,
    setup: `const items = objects(${n}); let seed = 1;
      const place = () => (seed = (Math.imul(seed, 1103515245) + 12345) >>> 2) % ${n};
      q = {{create}};`,
    run: times(
      calls,
      `const from = place(), to = place(); {{move}}; ${use("x")}`,
    ),
    contenders: [
      ours({
        create: "new lib.TreeList(items)",
        move: "x = q.removeAt(from); q.insert(to, x)",
      }),
      native("array", {
        create: "items",
        move: "x = q.splice(from, 1)[0]; q.splice(to, 0, x)",
      }),
      peer("list", {
        create: "{ list: lib.from(items) }",
        move:
          "x = lib.nth(from, q.list); q.list = lib.insert(to, x, lib.remove(from, 1, q.list))",
      }),
    ],
  };
}

export const COMPANIONS: Workload[] = [
  {
    ...shiftPush(1000, [
      ours({ ...DENQUE.code, create: "new lib.Denque()" }),
      DENQUE,
    ]),
    name: "Denque shift + push, 1,000 held",
  },
  typedPush("TypedArrayDeque Wrapping pushBack, floats", ["Float64Array"]),
  typedPush("TypedArrayDeque Wrapping pushBack, 6 kinds", [
    "Float64Array",
    "Float32Array",
    "Int32Array",
    "Int16Array",
    "Uint8Array",
    "Uint32Array",
  ]),
  {
    name: "TypedArrayDeque write + read, blocks of 4,096",
    items: 100,
    setup:
      "const source = Float64Array.from({ length: 4096 }, (_, i) => i), target = new Float64Array(4096); q = {{create}};",
    run: times(100, "{{pass}}; sum += target[i];"),
    contenders: [
      // The capacity is no multiple of the block, so blocks do meet the seam.
      ours({
        create: "new lib.TypedArrayDeque(Float64Array, 10_000)",
        pass: "q.write(source); q.read(target)",
      }),
      native("two bare set calls", {
        create: "new Float64Array(4096)",
        pass: "q.set(source); target.set(q)",
      }),
    ],
  },
  ...[100, 1_000_000].map(middleEdits),
  ...[1000, 100_000].map(popularSets),
  {
    name: "circularArray write + read",
    items: 10_000,
    setup: "q = {{create}};",
    run: times(10_000, "q[i] = i; sum += q[i + 1000];"),
    contenders: [
      ours({ create: "lib.circularArray(1000)" }),
      peer("hoopy", { create: "new lib.default(1000)" }),
    ],
  },
  {
    name: "PriorityQueue push 10,000, then shift them",
    items: 10_000,
    setup: `let seed = 1;
      const items = objects(10_000).map(() => ({ id: (seed = seed * 48271 % 2147483647) % 100_000 }));
      const compare = (a, b) => a.id - b.id;
      q = {{create}};`,
    run: "for (x of items) {{push}};" +
      times(10_000, "sum = (Math.imul(sum, 31) + {{shift}}.id) | 0;"),
    contenders: [
      ours({
        create: "new lib.PriorityQueue(compare)",
        push: "q.push(x)",
        shift: "q.shift()",
      }),
      peer("tinyqueue", {
        create: "new lib.default([], compare)",
        push: "q.push(x)",
        shift: "q.pop()",
      }),
      peer("@algorithm.ts/queue", {
        create: "new lib.PriorityQueue({ compare })",
        push: "q.enqueue(x)",
        shift: "q.dequeue()",
      }),
    ],
  },
  {
    name: "ImmutableDeque push + shift, 100,000 held",
    items: 10_000,
    setup: "const items = objects(100_000); q = {{create}};",
    run: times(10_000, `q = q.push(items[i]).shift(); ${use("{{front}}")}`),
    contenders: [
      ours({ create: "lib.ImmutableDeque.from(items)", front: "q.front" }),
      peer("immutable", { create: "lib.List(items)", front: "q.first()" }),
    ],
  },
  {
    name: "observe: 1,000 updates, then a snapshot",
    items: 1000,
    setup: "const items = objects(1000); q = {{create}};",
    run: times(1000, "x = items[i]; {{update}};") + use("{{snapshot}}[0]"),
    contenders: [
      ours({
        create: "lib.observe(lib.ArrayDeque.wrapping(100))",
        update: "q.update((ring) => ring.pushBack(x))",
        snapshot: "q.getSnapshot()",
      }),
      native("a copy per update", {
        create: "[]",
        update: "q = [...q.slice(-99), x]",
        snapshot: "q",
      }),
    ],
  },
];
