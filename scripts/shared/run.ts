// What the scripts share: running commands, and finding out whether JSR loads.

import { fileURLToPath } from "node:url";

/** The checkout's folder. */
export const ROOT: string = fileURLToPath(new URL("../..", import.meta.url));

/** Runs a command on this terminal. Throws if it fails. */
export async function run(
  command: string,
  args: string[],
  options: Deno.CommandOptions = {},
): Promise<void> {
  const { code } = await new Deno.Command(command, {
    args,
    cwd: ROOT,
    ...options,
  }).spawn().status;
  if (code !== 0) throw new Error(`${command} ${args[0]} exited with ${code}`);
}

/** Runs a command and gives what it printed. Throws if it fails. */
export async function output(
  command: string,
  args: string[],
  options: Deno.CommandOptions = {},
): Promise<string> {
  const result = await new Deno.Command(command, {
    args,
    cwd: ROOT,
    ...options,
  }).output();
  const text = (bytes: Uint8Array) => new TextDecoder().decode(bytes);
  if (result.success) return text(result.stdout);
  throw new Error(
    `${command} ${args.join(" ")} failed\n${text(result.stdout)}${
      text(result.stderr)
    }`,
  );
}

/** Whether `specifiers` can be loaded. With `NO_JSR=1`, JSR is not asked. */
export async function canLoadFromJsr(specifiers: string[]): Promise<boolean> {
  if (Deno.env.get("NO_JSR") === "1") return false;
  try {
    // The time limit is for a firewall that drops packets instead of refusing.
    const signal = AbortSignal.timeout(60_000);
    await output(Deno.execPath(), ["cache", "--quiet", ...specifiers], {
      signal,
    });
    return true;
  } catch {
    return false;
  }
}
