// Running commands.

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

/** Runs a command and returns what it printed. Throws if it fails. */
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
    `${command} ${args.join(" ").slice(0, 200)} failed\n${text(result.stdout)}${
      text(result.stderr)
    }`,
  );
}
