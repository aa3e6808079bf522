// Real servers and clients on the loopback address, whose peer finishes, cancels or
// vanishes after sending a line and a half.

import assert from "node:assert/strict";
import { once } from "node:events";
import http from "node:http";
import http2 from "node:http2";
import net from "node:net";
import { PassThrough } from "node:stream";
import { ByteQueue } from "@ringlet/deque";
import { all, listen, pause, until } from "./feeds.mjs";

const HOST = "127.0.0.1";
const ignore = () => {};

// A link has the `source`, its `lines`, the `peer` that writes to it, and the `socket`
// under the peer. An HTTP/2 server's link can also `answer`.

/** Starts `server`, and returns its port and its sockets. They are closed in `cleanUps`. */
async function start(server, cleanUps) {
  const sockets = [];
  server.on("connection", (socket) => sockets.push(socket.on("error", ignore)));
  cleanUps.push(() => {
    for (const socket of sockets) socket.destroy();
    server.close();
  });
  return { port: await listen(server), sockets };
}

function connect(port, cleanUps) {
  const socket = net.connect(port, HOST);
  cleanUps.push(() => socket.destroy());
  return socket;
}

function connectHttp2(port, cleanUps) {
  const socket = connect(port, cleanUps);
  const options = { createConnection: () => socket };
  const session = http2.connect(`http://${HOST}:${port}`, options);
  cleanUps.unshift(() => session.destroy());
  return { session: session.on("error", ignore), socket };
}

/** The arguments of the next `event`, with `hold` called on them in that very tick. */
const arrival = (emitter, event, hold) =>
  new Promise((resolve) =>
    emitter.once(event, (...args) => resolve([hold(...args), ...args]))
  );

const hold = (source) => ByteQueue.lines(source);

async function http2Request(event, cleanUps) {
  const server = http2.createServer();
  const { port } = await start(server, cleanUps);
  const { session, socket } = connectHttp2(port, cleanUps);
  const peer = session.request({ ":method": "POST" }).resume();
  const [lines, source, response] = await arrival(server, event, hold);
  const answer = () =>
    event === "request"
      ? response.end("ok")
      : (source.respond(), source.end("ok"));
  return { lines, source, peer, socket, answer };
}

async function http2Response(method, cleanUps, take = hold) {
  const server = http2.createServer();
  const { port, sockets } = await start(server, cleanUps);
  const { session } = connectHttp2(port, cleanUps);
  const source = session.request({ ":method": method });
  const lines = take(source);
  const [peer] = await once(server, "stream");
  peer.respond();
  return { lines, source, peer, socket: sockets[0] };
}

const LINKS = {
  async "a server's socket"(cleanUps) {
    const server = net.createServer({ allowHalfOpen: true });
    const peer = connect((await start(server, cleanUps)).port, cleanUps);
    const [lines, source] = await arrival(server, "connection", hold);
    return { lines, source, peer, socket: peer };
  },
  async "a client's socket"(cleanUps) {
    const server = net.createServer();
    const source = connect((await start(server, cleanUps)).port, cleanUps);
    const lines = hold(source);
    const [peer] = await once(server, "connection");
    return { lines, source, peer, socket: peer };
  },
  async "an HTTP request"(cleanUps) {
    const server = http.createServer();
    const { port } = await start(server, cleanUps);
    const peer = http.request({
      host: HOST,
      port,
      method: "POST",
      agent: false,
    });
    cleanUps.push(() => peer.destroy());
    peer.write("\uFEFF"); // Sends the headers, and adds no line.
    const [lines, source] = await arrival(server, "request", hold);
    return { lines, source, peer, socket: peer.socket };
  },
  async "an HTTP response"(cleanUps) {
    const server = http.createServer();
    const { port } = await start(server, cleanUps);
    const request = http.get({ host: HOST, port, agent: false }).on(
      "error",
      ignore,
    );
    const [{ socket }, peer] = await once(server, "request");
    peer.write("\uFEFF");
    const [lines, source] = await arrival(request, "response", hold);
    return { lines, source, peer, socket };
  },
  "an HTTP/2 request": (cleanUps) => http2Request("request", cleanUps),
  "an HTTP/2 server's stream": (cleanUps) => http2Request("stream", cleanUps),
  "an HTTP/2 response": (cleanUps) => http2Response("GET", cleanUps),
};

/** The error with which a signal destroys a stream. HTTP/2 sends it as a cancel. */
const abortError = () =>
  new PassThrough({ signal: AbortSignal.abort() }).on("error", ignore).errored;

/**
 * What the peer of each kind can do, and whether that is whole, cut short, or a cut that
 * the runtime may hide. docs/bytes.md warns of those. `canSend` says whether the reader's
 * own side is still open.
 */
function endingsOf(kind, canSend) {
  const finishes = [({ peer }) => peer.end(), "whole"];
  const vanish = ({ socket }) => socket.destroy();
  const destroy = ({ peer }) => peer.destroy();
  if (kind.includes("socket")) {
    const cancels = [({ peer }) => peer.resetAndDestroy(), "cut"];
    return { finishes, cancels, vanishes: [vanish, "hidden"] };
  }
  const common = { finishes, vanishes: [vanish, "cut"] };
  if (!kind.includes("HTTP/2")) return { ...common, cancels: [destroy, "cut"] };
  const quiet = canSend ? "cut" : "hidden";
  return {
    ...common,
    aborts: [({ peer }) => peer.destroy(abortError()), "cut"],
    cancels: [({ peer }) => peer.close(http2.constants.NGHTTP2_CANCEL), quiet],
    "is destroyed": [destroy, quiet],
  };
}

async function check(link, [end, expected], isLate) {
  let seen;
  const read = async () => seen = await all(link.lines);
  if (!isLate) read();
  link.peer.on("error", ignore).write("x\nhal");
  await until(() =>
    link.arrived.includes("hal") || link.source.readableLength >= 5
  );
  end(link);
  if (isLate) await pause(10).then(read);
  await until(() => seen);
  const outcome = { "x,hal": "whole", "x,[object Object]": "cut" }[seen];
  assert(outcome, JSON.stringify(seen));
  if (expected !== "hidden") assert.equal(outcome, expected);
}

/** Runs `use` on a link, and closes what it opened. */
async function withLink(open, use) {
  const cleanUps = [];
  try {
    await use(await open(cleanUps));
  } finally {
    for (const cleanUp of cleanUps) cleanUp();
  }
}

export const CASES = {
  async "a whole HTTP/2 response may stop a request that is still being sent"() {
    const open = (cleanUps) => http2Response("POST", cleanUps);
    await withLink(open, async ({ lines, source, peer }) => {
      peer.end("a\nb", () => peer.close(http2.constants.NGHTTP2_NO_ERROR));
      await until(() => source.aborted);
      assert.deepEqual(await all(lines), ["a", "b"]);
    });
  },
  async "an HTTP/2 stream that was broken off before the call is not whole"() {
    const open = (cleanUps) => http2Response("POST", cleanUps, ignore);
    await withLink(open, async ({ source, peer }) => {
      source.on("readable", ignore);
      peer.write("a\nhal");
      await until(() => source.readableLength > 0);
      peer.destroy();
      await until(() => source.aborted);
      assert.deepEqual(await all(hold(source)), ["a", {
        error: "ERR_STREAM_PREMATURE_CLOSE",
      }]);
    });
  },
  async "a whole HTTP/2 request is read without crypto or a global channel"() {
    const globals = Object.getOwnPropertyDescriptors(globalThis);
    const names = ["crypto", "MessageChannel"];
    await withLink(LINKS["an HTTP/2 request"], async ({ lines, peer }) => {
      const value = { subtle: {} };
      for (const name of names) {
        Object.defineProperty(globalThis, name, { value, configurable: true });
      }
      try {
        peer.end("a\nb");
        assert.deepEqual(await all(lines), ["a", "b"]);
      } finally {
        for (const name of names) {
          Object.defineProperty(globalThis, name, globals[name]);
        }
      }
    });
  },
};
for (const [kind, open] of Object.entries(LINKS)) {
  const isHttp2Server = /HTTP\/2 (request|server)/.test(kind);
  for (const answersFirst of isHttp2Server ? [false, true] : [false]) {
    const endings = endingsOf(kind, isHttp2Server && !answersFirst);
    for (const [name, ending] of Object.entries(endings)) {
      const label = `${kind}${answersFirst ? ", answered first" : ""}`;
      CASES[`${label}: the peer ${name}`] = async () => {
        for (const isLate of [false, true]) {
          await withLink(open, async (link) => {
            link.arrived = "";
            link.source.on("data", (chunk) => link.arrived += chunk);
            if (answersFirst) link.answer(), await once(link.peer, "end");
            await check(link, ending, isLate);
          });
        }
      };
    }
  }
}
