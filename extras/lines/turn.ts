/** What a runtime may have. jsdom hides `crypto.subtle`, but leaves `process`. */
interface Globals {
  crypto?: { subtle?: Subtle };
  process?: { getBuiltinModule?(name: string): { subtle: Subtle } };
}

interface Subtle {
  digest(algorithm: string, data: Uint8Array): Promise<unknown>;
}

/** Bun would hash a much smaller block on the spot. */
const BLOCK_SIZE = 256;

/**
 * Settles after a turn of the event loop, in which it reads from the network.
 *
 * A test runner may fake every kind of timer, so this waits for another thread to hash
 * a few bytes. A posted message would not do: the loop never sleeps for one, and so may
 * keep the core from the very program that it waits for.
 */
export async function nextTurn(): Promise<void> {
  const { crypto, process } = globalThis as Globals;
  const subtle = crypto?.subtle ??
    process?.getBuiltinModule?.("node:crypto").subtle;
  await subtle?.digest("SHA-256", new Uint8Array(BLOCK_SIZE));
}
