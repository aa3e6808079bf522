// The workloads that cut a stream into lines and frames.

import { Buffer } from "node:buffer";
import { createInterface } from "node:readline";
import { Readable } from "node:stream";
import { BufferList } from "bl";
import type { ByteQueue, Chunk } from "../../../mod.ts";
import { STD_LINES } from "../../std.ts";
import { chunked, objects } from "../../support.ts";
import { RINGLET, ringlet } from "../contenders/libraries.ts";
import {
  type Contender,
  type Job,
  job,
  type Workload,
  workload,
} from "../workload.ts";

const COUNT = 20_000;

interface LineReader extends Contender {
  /** It passes the chunks on in the form that its library takes. */
  lines(chunks: Buffer[]): AsyncIterable<string>;
  /** How many times over it reads the text, as one input. */
  copies?: number;
}

/** Reads lines of up to 130 bytes, a tenth of which are not ASCII. */
function readLines({ lines, copies = 1 }: LineReader): Job {
  const parts = objects(COUNT).map(({ id }) =>
    Buffer.from("x".repeat(id * 7919 % 124) + (id % 10 ? "\n" : "é€\n"))
  );
  const text = chunked(Buffer.concat(parts), 65_536);
  const all = new Array<Buffer[]>(copies).fill(text).flat();
  return job(copies * COUNT, all, async (chunks) => {
    let sum = 0;
    for await (const line of lines(chunks)) sum += line.length;
    return sum / copies;
  });
}

async function* source(chunks: Buffer[]): AsyncIterable<Buffer> {
  yield* chunks;
}

async function* splitByHand(chunks: Buffer[]): AsyncIterable<string> {
  const decoder = new TextDecoder();
  let rest = "";
  for await (const chunk of source(chunks)) {
    const lines = (rest + decoder.decode(chunk, { stream: true })).split("\n");
    rest = lines.pop()!;
    for (const line of lines) {
      yield line.endsWith("\r") ? line.slice(0, -1) : line;
    }
  }
  rest += decoder.decode();
  if (rest !== "") yield rest;
}

let TextLineStream: new () => TransformStream<string, string>;

const LINE_READERS: LineReader[] = [
  { ...RINGLET, lines: (chunks) => ringlet.ByteQueue.lines(source(chunks)) },
  { name: "a generator", lines: splitByHand },
  {
    name: "node:readline",
    lines: (chunks) =>
      createInterface({ input: Readable.from(chunks), crlfDelay: Infinity }),
  },
  {
    name: "@std TextLineStream",
    warmUp: async () => ({ TextLineStream } = await import(STD_LINES)),
    lines: (chunks) =>
      ReadableStream.from(chunks as BufferSource[])
        .pipeThrough(new TextDecoderStream()).pipeThrough(new TextLineStream()),
  },
];

const TEN_TIMES_AS_LONG: LineReader[] = [
  { ...LINE_READERS[0]!, copies: 10 },
  { ...LINE_READERS[0]!, name: "a tenth of it" },
];

/** Writes a short message, and reads it up to its delimiter. */
function readMessages({ delimiter }: Contender & { delimiter: Chunk }): Job {
  const message = Buffer.from("PING :server\r\n");
  return job(1000, new ringlet.ByteQueue(), (queue) => {
    let sum = 0;
    for (let i = 0; i < 1000; i++) {
      queue.write(message);
      sum += queue.indexOf(delimiter) + queue.readUntil(delimiter)!.length;
    }
    return sum;
  });
}

const DELIMITERS = [
  { ...RINGLET, delimiter: "\r\n" },
  { ...RINGLET, name: "the same as bytes", delimiter: Uint8Array.of(13, 10) },
];

interface FrameReader<Q extends { length: number }> extends Contender {
  create(): Q;
  write(queue: Q, chunk: Buffer): unknown;
  header(queue: Q): number;
  take(queue: Q, size: number): Uint8Array | undefined;
}

/** Reads frames of up to 200 bytes, each of which begins with its length. */
function readFrames(calls: FrameReader<{ length: number }>): Job {
  const { write, header, take } = calls;
  const frames = objects(COUNT).map(({ id }) => {
    const frame = Buffer.alloc(5 + id * 7919 % 196, id);
    frame.writeUInt32BE(frame.length);
    return frame;
  });
  const chunks = chunked(Buffer.concat(frames), 16_384);
  return job(COUNT, calls.create(), (queue) => {
    let sum = 0;
    for (const chunk of chunks) {
      write(queue, chunk);
      while (queue.length >= 4) {
        const size = header(queue);
        if (size > queue.length) break;
        sum += take(queue, size)![size - 1]!;
      }
    }
    return sum;
  });
}

const byteQueue = (take: FrameReader<ByteQueue>["take"]) => ({
  ...RINGLET,
  create: () => new ringlet.ByteQueue(),
  write: (queue, chunk) => queue.write(chunk),
  header: (queue) => queue.getUint32(0)!,
  take,
} satisfies FrameReader<ByteQueue>);

const BY_COPY = byteQueue((queue, size) => queue.readExact(size));

const BY_VIEW = byteQueue((queue, size) => {
  const frame = queue.peekView(size);
  queue.skip(size);
  return frame;
});

const BL: FrameReader<BufferList> = {
  name: "bl",
  create: () => new BufferList(),
  write: (list, chunk) => list.append(chunk),
  header: (list) => list.readUInt32BE(0),
  take(list, size) {
    const frame = list.slice(0, size);
    list.consume(size);
    return frame;
  },
};

export const BYTES: Workload[] = [
  workload("ByteQueue.lines", LINE_READERS, readLines, {
    everyday: "Read the lines of a stream",
    featured: ["node:readline", "@std TextLineStream"],
  }),
  workload("ByteQueue.lines of 200,000 lines", TEN_TIMES_AS_LONG, readLines),
  workload("ByteQueue: a string as the delimiter", DELIMITERS, readMessages),
  workload("ByteQueue frames, by peekView", [BY_VIEW, BL], readFrames),
  workload("ByteQueue frames, by readExact", [BY_COPY, BL], readFrames),
];
