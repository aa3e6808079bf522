// Block copies between a circular typed array and a flat one. The circular side
// is at most two runs: from `slot` to the end, and on from the start.

import type { Sized } from "../../internal/indexes.ts";

/** The limit of the types over typed arrays: every slot is then a 32-bit integer. */
export const MAX_TYPED_CAPACITY = 2_147_483_647;

/** Up to this length a loop beats making the view that `set` needs. */
const SHORT_RUN = 32;

/**
 * What the copies need of a typed array.
 *
 * @internal
 */
export interface Block extends Sized {
  [index: number]: number | bigint;
  set(source: ArrayLike<unknown>, offset: number): void;
  subarray(start: number, end: number): Block;
}

/** The name of a typed array's kind, from any realm; `undefined` for other values. */
export function kindOf(value: unknown): string | undefined {
  return Reflect.get(Uint8Array.prototype, Symbol.toStringTag, value);
}

/** Copies `count` values of `source`, from `start` on, into `ring` at `slot`. */
export function writeRuns(
  ring: Block,
  slot: number,
  count: number,
  source: Block,
  start = 0,
): void {
  const first = Math.min(count, ring.length - slot);
  copyRun(source, start, ring, slot, first);
  copyRun(source, start + first, ring, 0, count - first);
}

/** Copies `count` values of `ring`, from `slot` on, into `target` at `start`. */
export function readRuns(
  ring: Block,
  slot: number,
  count: number,
  target: Block,
  start = 0,
): void {
  const first = Math.min(count, ring.length - slot);
  copyRun(ring, slot, target, start, first);
  copyRun(ring, 0, target, start + first, count - first);
}

function copyRun(
  source: Block,
  from: number,
  target: Block,
  to: number,
  count: number,
): void {
  if (count <= SHORT_RUN) {
    for (let i = 0; i < count; i++) target[to + i] = source[from + i]!;
  } else {
    target.set(
      count === source.length ? source : source.subarray(from, from + count),
      to,
    );
  }
}
