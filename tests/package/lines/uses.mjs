// What programs do with `lines`: children, files, servers, pipelines and encodings.

import assert from "node:assert/strict";
import process from "node:process";
import { Buffer } from "node:buffer";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { createReadStream, readFileSync } from "node:fs";
import http from "node:http";
import net from "node:net";
import { PassThrough, Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { fileURLToPath } from "node:url";
import { ByteQueue } from "@ringlet/deque";
import { all, listen, pause, until } from "./feeds.mjs";

const FILE = fileURLToPath(import.meta.url);
const FILE_LINES = readFileSync(FILE, "utf8").split(/\r?\n/).slice(0, -1);

/** For each label, two lines in hex and as text, and the bytes of a letter. */
const ENCODED = {
  "windows-1252": ["80 93 e9 0d 0a 9f", "€“é\nŸ", "80"],
  shift_jis: ["93 fa 96 7b 0d 0a 83 5c", "日本\nソ", "93 fa"],
  gb18030: ["d6 d0 0d 0a 94 39 fc 36", "中\n😀", "d6 d0"],
  "euc-kr": ["c7 d1 0a b1 db", "한\n글", "c7 d1"],
  "iso-2022-jp": ["1b 24 42 46 7c 1b 28 42 0d 0a 61", "日\na", "61"],
  "utf-16be": ["0d 0a 00 0d 00 0a d8 3d de 00", "\u0D0A\n😀", "0d 0a"],
};
const fromHex = (hex) => Buffer.from(hex.replaceAll(" ", ""), "hex");

export const CASES = {
  async "an HTTP/2 stream ends cleanly where there is nothing to wait on"() {
    const { getBuiltinModule } = process;
    process.getBuiltinModule = undefined;
    try {
      const stream = new PassThrough({ autoDestroy: false });
      stream.rstCode = 0;
      stream.end("a\nb");
      assert.deepEqual(await all(ByteQueue.lines(stream)), ["a", "b"]);
    } finally {
      process.getBuiltinModule = getBuiltinModule;
    }
  },
  async "a stream that is destroyed already fails, and keeps no listener"() {
    for (const wait of [() => {}, pause]) {
      const stream = new PassThrough().destroy();
      await wait();
      const seen = await all(ByteQueue.lines(stream));
      assert.deepEqual(seen, [{ error: "ERR_STREAM_PREMATURE_CLOSE" }]);
      await until(() => stream.listenerCount("error") === 0);
    }
  },
  async "a child's output is kept past its exit"() {
    const child = spawn("sh", ["-c", "echo a; echo b; echo c >&2"]);
    const both = [child.stdout, child.stderr].map((each) =>
      ByteQueue.lines(each)
    );
    await once(child, "exit");
    await pause(20);
    assert.deepEqual([await all(both[0]), await all(both[1])], [["a", "b"], [
      "c",
    ]]);
  },

  async "a missing file fails the read, or nothing if it is left"() {
    const [read, left] = [0, 1].map(() =>
      ByteQueue.lines(createReadStream(`${FILE}.none`))
    );
    await left.return();
    await pause(20);
    assert.deepEqual(await all(read), [{ error: "ENOENT" }]);
  },

  async "a file is closed however and whenever the reading ends"() {
    for (const taken of [0, 1, FILE_LINES.length + 1]) {
      for (const isPending of [false, true]) {
        for (const event of ["end", "fail", "leave", "abort"]) {
          const file = createReadStream(FILE, { highWaterMark: 512 });
          const controller = new AbortController();
          const lines = ByteQueue.lines(file, { signal: controller.signal });
          const seen = [];
          for (let i = 0; i < taken; i++) seen.push((await lines.next()).value);
          let rest = isPending && all(lines);
          if (event === "fail") file.destroy(new RangeError());
          if (event === "leave") await lines.return();
          if (event === "abort") controller.abort(new SyntaxError());
          rest = await (rest || all(lines));
          const error = rest.at(-1)?.error && rest.pop().error;
          const isWhole = event === "end" || taken > FILE_LINES.length;
          const given = [...seen, ...rest].filter((line) => line !== undefined);
          assert.deepEqual(
            given,
            FILE_LINES.slice(0, isWhole ? undefined : given.length),
          );
          const wanted = { fail: "RangeError", abort: "SyntaxError" }[event];
          assert.equal(error, isWhole ? undefined : wanted);
          await until(() =>
            file.closed && file.listenerCount("readable") === 0
          );
        }
      }
    }
  },

  async "a stream that was over before the call"() {
    const [ended, failed] = [Readable.from([]).resume(), new PassThrough()];
    failed.write("a\nhal");
    await once(ended, "close");
    const lines = ByteQueue.lines(failed.destroy(new RangeError()));
    await pause(10);
    assert.deepEqual(await all(ByteQueue.lines(ended)), []);
    assert.deepEqual(await all(lines), ["a", { error: "RangeError" }]);
    assert.deepEqual(await all(ByteQueue.lines(failed)), [{
      error: "RangeError",
    }]);
    await until(() => failed.listenerCount("error") === 0);
  },

  async "a stream that only emits its error is destroyed"() {
    const stream = new PassThrough();
    const lines = ByteQueue.lines(stream);
    stream.write("a\nhal");
    stream.emit("error", new RangeError());
    assert.deepEqual(await all(lines), ["a", { error: "RangeError" }]);
    assert(stream.destroyed);
  },

  async "a half-open socket takes a reply"() {
    const server = net.createServer({ allowHalfOpen: true }, async (socket) => {
      const lines = await all(ByteQueue.lines(socket));
      await pause(10);
      socket.end(lines.join("+"));
    });
    const client = net.connect(await listen(server), "127.0.0.1");
    client.end("a\nb");
    assert.deepEqual(await all(ByteQueue.lines(client)), ["a+b"]);
    server.close();
  },

  async "a reply that fails in the last line's turn is no uncaught error"() {
    let seen;
    const server = net.createServer(async (socket) => {
      const lines = [];
      for await (const line of ByteQueue.lines(socket)) {
        lines.push(line);
        socket.write(`${line}\n`);
      }
      seen = lines;
    });
    const client = net.connect(await listen(server), "127.0.0.1");
    client.end("x\ny").resume();
    await once(client, "close");
    await until(() => seen);
    await pause(10);
    assert.deepEqual(seen, ["x", "y"]);
    server.close();
  },

  async "throw reaches a generator that delegates to lines, and closes the source"() {
    const [source, error] = [new PassThrough(), new RangeError()];
    source.write("a\nb\n");
    const outer = (async function* () {
      yield* ByteQueue.lines(source);
    })();
    await outer.next();
    await assert.rejects(outer.throw(error), (thrown) => thrown === error);
    assert(source.destroyed);
  },

  async "a signal that the stream has too rejects with its own reason"() {
    for (const reason of [undefined, new RangeError()]) {
      const controller = new AbortController();
      const { signal } = controller;
      const next = ByteQueue.lines(new PassThrough({ signal }), { signal })
        .next();
      controller.abort(reason);
      await assert.rejects(next, (thrown) => thrown === signal.reason);
    }
  },

  async "a server can answer a request that it stopped reading"() {
    const server = http.createServer(async (request, response) => {
      const lines = await all(ByteQueue.lines(request, { maxLineLength: 3 }));
      await pause(10);
      response.end(JSON.stringify(lines));
    });
    const port = await listen(server);
    const request = http.request({ host: "127.0.0.1", port, method: "POST" });
    request.on("error", () => {}).write("a\nlong");
    const [response] = await once(request, "response");
    assert.deepEqual(await all(ByteQueue.lines(response)), [
      '["a",{"error":"CapacityError"}]',
    ]);
    request.destroy();
    server.closeAllConnections();
    server.close();
  },

  async "a line that is too long fails one branch of a tee, and spares the other"() {
    const { readable, writable } = new ByteQueue().stream();
    const [writer, [one, other]] = [writable.getWriter(), readable.tee()];
    await writer.write("a\nlong");
    const lines = ByteQueue.lines(one, { maxLineLength: 3 });
    assert.deepEqual(await all(lines), ["a", { error: "CapacityError" }]);
    await writer.close();
    assert.deepEqual(await all(ByteQueue.lines(other)), ["a", "long"]);
  },

  async "pipeline passes the lines on, and its signal stops them"() {
    assert.deepEqual(
      await pipeline(createReadStream(FILE), ByteQueue.lines, all),
      FILE_LINES,
    );
    const [quiet, controller] = [new PassThrough(), new AbortController()];
    const sink = new PassThrough({ objectMode: true });
    const piped = pipeline(quiet, ByteQueue.lines, sink, {
      signal: controller.signal,
    });
    quiet.write("a\nhal");
    await until(() => sink.readableLength > 0);
    assert.equal(sink.read(), "a");
    setTimeout(() => controller.abort());
    await assert.rejects(piped, { name: "AbortError" });
    assert(quiet.destroyed);
  },

  async "an endless Node stream is read no faster than its lines"() {
    let given = 0;
    const line = Buffer.from(`${"x".repeat(1023)}\n`);
    const source = new Readable({ read: () => (given++, source.push(line)) });
    const lines = ByteQueue.lines(source);
    for (let taken = 0; taken <= 1000; taken++) {
      if (taken % 250 === 0) await pause(10);
      assert(given - taken <= 256, `${given} lines were pulled for ${taken}`);
      await lines.next();
    }
    await lines.return();
  },
};

if (globalThis.Deno) {
  CASES[
    "a Deno.Conn stays open for a reply, if it is read as the manual says"
  ] = async () => {
    const listener = Deno.listen({ hostname: "127.0.0.1", port: 0 });
    const client = net.connect(listener.addr.port, "127.0.0.1");
    client.end("a\nb");
    const conn = await listener.accept();
    async function* chunksOf(conn) {
      const block = new Uint8Array(65_536);
      for (let n; (n = await conn.read(block)) !== null;) {
        yield block.subarray(0, n);
      }
    }
    const lines = await all(ByteQueue.lines(chunksOf(conn)));
    await conn.write(Buffer.from(lines.join("+")));
    conn.close();
    listener.close();
    assert.deepEqual(await all(ByteQueue.lines(client)), ["a+b"]);
  };
}

for (const [encoding, [hex, text, letter]] of Object.entries(ENCODED)) {
  CASES[`${encoding} yields the same lines however it is cut`] = async () => {
    const bytes = fromHex(hex);
    for (let i = 0; i <= bytes.length; i++) {
      const chunks = [[0, i], [i, i + 1], [i + 1]].map((span) =>
        bytes.subarray(...span)
      );
      assert.deepEqual(
        await all(ByteQueue.lines(chunks, { encoding })),
        text.split("\n"),
      );
    }
  };
  CASES[`an endless line of ${encoding} is refused early`] = async () => {
    let given = 0;
    function* endless() {
      for (;; given++) yield fromHex(letter);
    }
    const lines = ByteQueue.lines(endless(), { encoding, maxLineLength: 99 });
    assert.deepEqual(await all(lines), [{ error: "CapacityError" }]);
    assert(given >= 33 && given <= 99);
  };
}
