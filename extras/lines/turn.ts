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
 * Settles after a turn of the event loop, or at once where there is no way to wait for
 * one. It posts a message, because a test runner may fake every kind of timer, and may
 * hide or mock the global `MessageChannel`.
 */
export async function nextTurn(): Promise<void> {
  const { process } = globalThis as Globals;
  const threads = process?.getBuiltinModule?.("node:worker_threads");
  if (threads === undefined) return;
  const { port1, port2 } = new threads.MessageChannel();
  await new Promise<void>((resolve) => {
    port1.once("message", resolve);
    port2.postMessage(null);
  });
  port1.close();
  port2.close();
}
