/** The part of `node:worker_threads` that is needed. */
interface Threads {
  MessageChannel: new () => Record<"port1" | "port2", Port>;
}

interface Port {
  once(event: "message", listener: () => void): unknown;
  postMessage(message: unknown): void;
  close(): void;
}

interface Globals {
  process?: { getBuiltinModule?(name: string): Threads };
}

/**
 * Lets the event loop run while `test` passes, for `turns` turns at most. Each turn is a
 * posted message, because a test runner may fake every kind of timer, and may hide or mock
 * the global `MessageChannel`. Without Node's own channel, it does not wait.
 */
export async function waitWhile(
  test: () => boolean,
  turns: number,
): Promise<void> {
  if (!test()) return;
  const { process } = globalThis as Globals;
  const threads = process?.getBuiltinModule?.("node:worker_threads");
  if (threads === undefined) return;
  const { port1, port2 } = new threads.MessageChannel();
  // The ports take turns, since one port may read all its messages in a single turn.
  for (let i = 0; i < turns && test(); i++) {
    const [from, to] = i % 2 ? [port1, port2] : [port2, port1];
    await new Promise<void>((resolve) => {
      to.once("message", resolve);
      from.postMessage(null);
    });
  }
  port1.close();
  port2.close();
}
