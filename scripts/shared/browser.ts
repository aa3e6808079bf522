// Opens pages in headless Chromium. Set CHROMIUM if it is not on the PATH.

import { extname, join } from "node:path";
import { output } from "./run.ts";

const TYPES: Record<string, string> = {
  ".html": "text/html",
  ".js": "text/javascript",
  ".mjs": "text/javascript",
};

/** Serves `folder` on loopback, and returns the DOM of `page` once it is idle. */
export async function render(
  folder: string,
  page: string,
  flags: string[] = [],
): Promise<string> {
  const server = Deno.serve(
    { hostname: "127.0.0.1", port: 0, onListen() {} },
    ({ url }) => {
      const path = join(folder, new URL(url).pathname);
      const headers = { "content-type": TYPES[extname(path)] ?? "text/plain" };
      return Deno.readFile(path).then(
        (body) => new Response(body, { headers }),
        () => new Response(null, { status: 404 }),
      );
    },
  );
  const profile = await Deno.makeTempDir();
  try {
    return await output(Deno.env.get("CHROMIUM") ?? "chromium", [
      "--headless",
      "--disable-gpu",
      "--disable-quic",
      "--no-first-run",
      "--disable-background-networking",
      "--disable-component-update",
      "--disable-sync",
      ...(Deno.uid() === 0 ? ["--no-sandbox"] : []), // It will not start as root otherwise.
      `--user-data-dir=${profile}`,
      "--virtual-time-budget=5000",
      "--dump-dom",
      ...flags,
      `http://127.0.0.1:${server.addr.port}/${page}`,
    ], { signal: AbortSignal.timeout(120_000) });
  } finally {
    await server.shutdown();
    await Deno.remove(profile, { recursive: true });
  }
}
