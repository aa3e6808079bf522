// The workloads that cut a stream into lines and frames.

import { native, ours, peer } from "./contenders.ts";
import { STD, type Workload } from "../runner/program.ts";

/** Set-up: `chunks` holds the buffers `parts`, joined and cut every `size` bytes. */
function chunked(parts: string, size = 16_384): string {
  return `const { Buffer } = process.getBuiltinModule("node:buffer");
    const all = Buffer.concat(${parts}), chunks = [];
    for (let i = 0; i < all.length; i += ${size}) chunks.push(all.subarray(i, i + ${size}));`;
}

const QUEUE = { create: "new lib.ByteQueue()" };
const LINES = `Array.from({ length: 20_000 }, (_, i) =>
  Buffer.from("x".repeat(i * 7919 % 124) + (i % 10 ? "" : "é€") + "\\n"))`;
const USE_LINE = "sum += line.length;";

const BY_HAND = native("decode and split", {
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
    setup: chunked(LINES) + "q = {{create}};",
    run: "for (const chunk of chunks) { {{take}} }",
    contenders: [
      ours({ ...QUEUE, take: `q.write(chunk); ${take}` }),
      BY_HAND,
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
    })`) + "q = {{create}};",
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

const READABLE =
  'process.getBuiltinModule("node:stream").Readable.from(chunks)';

/** Each gets the chunks in the form that it takes. */
const STREAMED: Workload = {
  name: "for await over lines, 64 KiB chunks",
  items: 20_000,
  setup: chunked(LINES, 65_536) + `
    async function* source() { yield* chunks; }
    async function* byHand(source) {
      const decoder = new TextDecoder();
      let rest = "";
      for await (const chunk of source) {
        const lines = (rest + decoder.decode(chunk, { stream: true })).split("\\n");
        rest = lines.pop();
        for (const line of lines) yield line.endsWith("\\r") ? line.slice(0, -1) : line;
      }
      if (rest += decoder.decode()) yield rest;
    }`,
  run: `for await (const line of {{lines}}) ${USE_LINE}`,
  isAsync: true,
  featured: ["node:readline"],
  contenders: [
    ours({ lines: "lib.ByteQueue.lines(source())" }),
    peer("node:readline", {
      lines: `lib.createInterface({ input: ${READABLE}, crlfDelay: Infinity })`,
    }),
    peer("split2", { lines: `${READABLE}.pipe(lib.default())` }),
    native("a generator", { lines: "byHand(source())" }),
    {
      name: "@std TextLineStream",
      role: "reference",
      module: STD.lines,
      code: {
        lines: `ReadableStream.from(chunks).pipeThrough(new TextDecoderStream())
          .pipeThrough(new lib.TextLineStream())`,
      },
    },
  ],
};

export const BYTES: Workload[] = [
  STREAMED,
  lines("readLines", `for (const line of q.readLines()) ${USE_LINE}`),
  lines(
    "readLine",
    `for (let line; (line = q.readLine()) !== undefined;) ${USE_LINE}`,
  ),
  frames("peekView", "x = q.peekView(size); q.skip(size)"),
  frames("readExact", "x = q.readExact(size)"),
];
