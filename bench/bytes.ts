// The workloads that cut a stream into lines and frames.

import { native, ours, peer } from "./contenders.ts";
import type { Workload } from "./workload.ts";

/** Set-up: `chunks` holds the buffers `parts`, joined and cut every `size` bytes. */
function chunked(parts: string, size = 16_384): string {
  return `const { Buffer } = process.getBuiltinModule("node:buffer");
    const all = Buffer.concat(${parts}), chunks = [];
    for (let i = 0; i < all.length; i += ${size}) chunks.push(all.subarray(i, i + ${size}));
    q = {{create}};`;
}

const QUEUE = { create: "new lib.ByteQueue()" };
const LINES = chunked(`Array.from({ length: 20_000 }, (_, i) =>
  Buffer.from("x".repeat(i * 7919 % 124) + (i % 10 ? "" : "é€") + "\\n"))`);
const USE_LINE = "sum += line.length;";

const BY_HAND = native("TextDecoder and split", {
  create: '{ decoder: new TextDecoder(), rest: "" }',
  take:
    `const lines = (q.rest + q.decoder.decode(chunk, { stream: true })).split("\\n");
    q.rest = lines.pop();
    for (let line of lines) { if (line.endsWith("\\r")) line = line.slice(0, -1); ${USE_LINE} }`,
});

function lines(method: string, take: string): Workload {
  return {
    name: `${method}, up to 130 bytes each`,
    items: 20_000,
    setup: LINES,
    run: "for (const chunk of chunks) { {{take}} }",
    contenders: [
      ours({ ...QUEUE, take: `q.write(chunk); ${take}` }),
      BY_HAND,
      {
        // Its splitting alone, without the stream's own costs.
        ...peer("split2", {
          create:
            "Object.assign(lib.default(), { total: 0, push(line) { this.total += line.length; } })",
          take:
            'q.total = 0; q._transform(chunk, "buffer", () => {}); sum += q.total;',
        }),
        role: "reference",
      },
    ],
  };
}

function frames(method: string, take: string): Workload {
  return {
    name: `frames of up to 200 bytes, by ${method}`,
    items: 20_000,
    setup: chunked(`Array.from({ length: 20_000 }, (_, i) => {
      const frame = Buffer.alloc(5 + i * 7919 % 196, i);
      frame.writeUInt32BE(frame.length - 4);
      return frame;
    })`),
    run: `for (const chunk of chunks) {
      {{add}};
      for (let size; q.length >= 4 && (size = {{header}} + 4) <= q.length;) {
        {{take}}; sum += x[size - 1];
      }
    }`,
    contenders: [
      ours({ ...QUEUE, add: "q.write(chunk)", header: "q.getUint32(0)", take }),
      peer("bl", {
        create: "new lib.BufferList()",
        add: "q.append(chunk)",
        header: "q.readUInt32BE(0)",
        take: "x = q.slice(0, size); q.consume(size)",
      }),
    ],
  };
}

/** The same 40 MiB, as `count` lines. */
function longLines(count: number): Record<string, string> {
  return {
    ...QUEUE,
    parts: `new Array(${count}).fill(Buffer.alloc(${
      40 / count
    } * 2 ** 20, 120).fill(10, ${40 / count} * 2 ** 20 - 1))`,
  };
}

export const BYTES: Workload[] = [
  lines("readLines", `for (const line of q.readLines()) ${USE_LINE}`),
  lines(
    "readLine",
    `for (let line; (line = q.readLine()) !== undefined;) ${USE_LINE}`,
  ),
  frames("peekView", "x = q.peekView(size); q.skip(size)"),
  frames("readExact", "x = q.readExact(size)"),
  {
    name: "a 40 MiB line, readLine every 1,460 bytes",
    items: 40 * 2 ** 20,
    setup: chunked("{{parts}}", 1460),
    run: `for (const chunk of chunks) {
      q.write(chunk);
      if ((x = q.readLine()) !== undefined) sum += x.length + 1;
    }`,
    contenders: [
      ours(longLines(1)),
      { ...ours(longLines(10)), name: "ten of 4 MiB", role: "peer" },
    ],
  },
];
