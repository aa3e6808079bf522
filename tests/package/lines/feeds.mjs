// Real sources whose other end a test can drive. A feed has:
//
//   source            what `lines` reads
//   send, end, fail   what the other end can do
//   closed()          settles once the source has been closed, and says how often
//   discards          whether a failure throws away what was not yet read

import { spawn } from "node:child_process";
import { once } from "node:events";
import http from "node:http";
import net from "node:net";
import { PassThrough } from "node:stream";
import { ByteQueue } from "@ringlet/deque";

export const pause = (ms = 2) =>
  new Promise((resolve) => setTimeout(resolve, ms));

/** Waits for `isReady`, and throws after five seconds. */
export async function until(isReady) {
  for (let i = 0; !isReady(); i++) {
    if (i === 2500) throw new Error(`Never came true: ${isReady}`);
    await pause();
  }
}

/** The lines, and then the code or the name of any error. */
export async function all(lines) {
  const seen = [];
  try {
    for await (const line of lines) seen.push(line);
  } catch (error) {
    seen.push({
      error: typeof error.code === "string" ? error.code : error.name,
    });
  }
  return seen;
}

/** Starts `server` on the loopback address, and returns its port. */
export async function listen(server) {
  await once(server.listen(0, "127.0.0.1"), "listening");
  return server.address().port;
}

/** A function that counts its calls, with `closed` to wait for the first. */
function counter() {
  let count = 0;
  const closed = async () => (await until(() => count > 0), count);
  return Object.assign(() => void count++, { closed });
}

/** The feed of a Node stream, to which `input` leads. */
function nodeFeed(source, input, rest) {
  const onClose = counter();
  source.on("close", onClose);
  return {
    source,
    async send(text) {
      input.write(text);
      await until(() => source.readableLength === text.length);
    },
    end: () => input.end(),
    fail: () => source.destroy(new Error("broken")),
    closed: onClose.closed,
    ...rest,
  };
}

function webFeed() {
  const cancel = counter();
  let controller;
  return {
    source: new ReadableStream({
      start: (given) => void (controller = given),
      cancel,
    }),
    send: (text) => controller.enqueue(new TextEncoder().encode(text)),
    end: () => controller.close(),
    fail: () => controller.error(new Error("broken")),
    closed: cancel.closed,
    discards: true,
  };
}

/** Has `request` call a server, and returns its result and the server's open response. */
async function served(request) {
  const server = http.createServer();
  const url = `http://127.0.0.1:${await listen(server)}/`;
  const result = request(url);
  const [{ socket }, response] = await once(server, "request");
  const onClose = counter();
  socket.on("close", onClose);
  response.write("\uFEFF"); // Sends the headers, and adds no line.
  return {
    result: await result,
    response,
    closed: onClose.closed,
    cleanUp: () => (server.closeAllConnections(), server.close()),
  };
}

export const FEEDS = {
  "a web stream": webFeed,
  "a branch of a tee"() {
    const feed = webFeed();
    const [source, other] = feed.source.tee();
    // The stream is cancelled once both branches are.
    return { ...feed, source, closed: () => (other.cancel(), feed.closed()) };
  },
  "ByteQueue's stream()"() {
    const { readable, writable } = new ByteQueue().stream();
    const writer = writable.getWriter();
    const onClose = counter();
    writer.closed.catch(onClose);
    return {
      source: readable,
      send: (text) => writer.write(text),
      end: () => writer.close(),
      fail: () => writer.abort(new Error("broken")),
      closed: onClose.closed,
      discards: true, // They stay in the queue.
    };
  },
  "an async generator"() {
    const steps = [];
    async function* generate() {
      for (;;) {
        await until(() => steps.length > 0);
        const step = steps.shift();
        if (step === null) return;
        if (step instanceof Error) throw step;
        yield step;
      }
    }
    const [source, onReturn] = [generate(), counter()];
    const leave = source.return.bind(source);
    source.return = () => (onReturn(), leave());
    return {
      source,
      send: (text) => steps.push(text),
      end: () => steps.push(null),
      fail: () => steps.push(new Error("broken")),
      closed: onReturn.closed,
      cleanUp: () => (steps.push(null), pause(10)),
    };
  },
  "a Node stream"() {
    const stream = new PassThrough();
    return nodeFeed(stream, stream);
  },
  "a Node stream that is destroyed with no error"() {
    const stream = new PassThrough();
    return nodeFeed(stream, stream, { fail: () => stream.destroy() });
  },
  "a child's output"() {
    const child = spawn("cat", { stdio: ["pipe", "pipe", "ignore"] });
    const exited = once(child, "exit");
    return nodeFeed(child.stdout, child.stdin, {
      cleanUp: () => (child.stdin.destroy(), exited),
    });
  },
  async "a socket"() {
    const server = net.createServer();
    const client = net.connect(await listen(server), "127.0.0.1");
    client.on("error", () => {});
    const [socket] = await once(server, "connection");
    return nodeFeed(socket, client, {
      cleanUp: () => (client.destroy(), server.close()),
    });
  },
  async "a response of node:http"() {
    const { result: source, response, cleanUp } = await served((url) =>
      new Promise((resolve) => http.get(url, resolve))
    );
    return nodeFeed(source, response, {
      async send(text) {
        response.write(text);
        await until(() => source.readableLength > 0);
        await pause(20);
      },
      fail: () => response.destroy(),
      cleanUp,
    });
  },
  async "a fetch body"() {
    const { result, response, ...rest } = await served(fetch);
    return {
      source: result.body,
      send: (text) => (response.write(text), pause(20)),
      end: () => response.end(),
      fail: () => response.destroy(),
      discards: true,
      ...rest,
    };
  },
};
