// Reads lines over HTTP/2 while a runner's fake timers are installed. Each runner's own
// file passes its functions to this.

const { once } = require("node:events");
const http2 = require("node:http2");
const { PassThrough } = require("node:stream");

/** The lines, and then the code of any error. */
async function all(lines) {
  const seen = [];
  try {
    for await (const line of lines) seen.push(line);
  } catch (error) {
    seen.push(error.code);
  }
  return seen;
}

/** Calls `use` with the two ends of one exchange. */
async function withExchange(method, use) {
  const server = http2.createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const session = http2.connect(`http://127.0.0.1:${server.address().port}`);
  const client = session.request({ ":method": method }).on("error", () => {});
  const [served] = await once(server, "stream");
  try {
    await use(client, served.on("error", () => {}));
  } finally {
    session.destroy();
    server.close();
  }
}

module.exports = ({ ByteQueue, clock, expect, test }) => {
  const withFakeTimers = (name, check) =>
    test(`${name}, under fake timers`, async () => {
      clock.useFakeTimers();
      try {
        await check();
        expect(clock.getTimerCount()).toBe(0);
      } finally {
        clock.useRealTimers();
      }
    });

  withFakeTimers(
    "a whole response is read",
    () =>
      withExchange("GET", async (client, served) => {
        const seen = all(ByteQueue.lines(client));
        served.respond();
        served.end("a\nb");
        expect(await seen).toEqual(["a", "b"]);
      }),
  );

  withFakeTimers(
    "a whole request is read",
    () =>
      withExchange("POST", async (client, served) => {
        const seen = all(ByteQueue.lines(served));
        client.end("a\nb");
        expect(await seen).toEqual(["a", "b"]);
      }),
  );

  withFakeTimers(
    "a cancelled request fails",
    () =>
      withExchange("POST", async (client, served) => {
        const lines = ByteQueue.lines(served);
        client.write("a\nhal");
        expect((await lines.next()).value).toBe("a");
        client.close(http2.constants.NGHTTP2_CANCEL);
        expect(await all(lines)).toEqual(["ERR_STREAM_PREMATURE_CLOSE"]);
      }),
  );

  withFakeTimers("a stream that has closed already fails", async () => {
    const stream = new PassThrough().destroy();
    await once(stream, "close");
    const seen = await all(ByteQueue.lines(stream));
    expect(seen).toEqual(["ERR_STREAM_PREMATURE_CLOSE"]);
  });
};
