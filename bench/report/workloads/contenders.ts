// Short ways to write a contender.

import { type Contender, RINGLET } from "../runner/program.ts";

type Code = Contender["code"];

export function ours(code: Code): Contender {
  return { name: "Ringlet", role: "ours", module: RINGLET, code };
}

export function peer(module: string, code: Code): Contender {
  return { name: module, role: "peer", module, code };
}

/** A peer that needs no library. */
export function native(name: string, code: Code): Contender {
  return { name, role: "peer", code };
}
