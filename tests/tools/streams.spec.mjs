// The remedy that docs/bytes.md describes for streams from other packages.

import { setTimeout } from "node:timers/promises";
import { Minipass } from "minipass";
import readable2 from "readable-stream-2";
import readable3 from "readable-stream-3";
import streamx from "streamx";
import through2 from "through2";
import { expect, test } from "vitest";
import { ByteQueue } from "@ringlet/deque";
import { toNodeStream } from "./to_node_stream.ts";

const STREAMS = {
  through2: () => through2(),
  "readable-stream 2": () => new readable2.PassThrough(),
  "readable-stream 3": () => new readable3.PassThrough(),
  streamx: () => new streamx.PassThrough(),
  minipass: () => new Minipass(),
};

for (const [name, create] of Object.entries(STREAMS)) {
  const start = async () => {
    const source = create();
    const lines = ByteQueue.lines(toNodeStream(source));
    source.write("a\nhal");
    await setTimeout(5);
    return { source, lines };
  };

  test(`${name} ends, fails and is closed as a Node stream is`, async () => {
    const [ended, failed, left] = [await start(), await start(), await start()];
    ended.source.end();
    if (name === "readable-stream 2") {
      failed.source.emit("error", new RangeError());
    } else failed.source.destroy(new RangeError());
    await left.lines.return();
    await setTimeout(5);

    const seen = [];
    for await (const line of ended.lines) seen.push(line);
    expect(seen).toEqual(["a", "hal"]);
    expect((await failed.lines.next()).value).toBe("a");
    await expect(failed.lines.next()).rejects.toThrow(RangeError);
    expect(left.source.destroyed).toBe(true);
  });
}
