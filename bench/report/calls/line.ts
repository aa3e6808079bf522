// Turns lines of calls into workloads for the report's runner.

import { count, type Item, keep, objects } from "../../support.ts";
import { type Contender, job, type Workload } from "../workload.ts";

export const SIZES: number[] = [16, 1000, 100_000];

/** A library's collection of the type `Q`. */
export interface Subject<Q> extends Contender {
  create(items: Item[]): Q;
}

/**
 * Makes some calls that leave the length as it was, and returns a result to consume. The
 * collection began as `items`, of which `x` is the next in turn.
 */
export type Step<Q> = (q: Q, x: Item, items: Item[]) => unknown;

/** By the names of the calls, Ringlet's step and then the peer's, if that differs. */
export type Lines<A, B> = Record<string, [Step<A>, Step<B>?]>;

/** A line of the table, with a workload for each size. */
export interface Line {
  type: string;
  calls: string;
  workloads: Workload[];
}

/** An item's id, a collection's size, or a number. The engine must make a collection. */
function score(result: unknown): number {
  if (typeof result === "number") return result;
  if (typeof result !== "object") return result ? 1 : 0;
  const { id, length, size } = result as Record<string, number>;
  return id ?? (keep(result), length ?? size ?? 0);
}

function prepare<Q>(
  calls: Subject<Q>,
  step: Step<Q>,
  size: number,
  steps: number,
) {
  const items = objects(size);
  let next = 0;
  return job(steps, calls.create(items.slice()), (q) => {
    let sum = 0;
    for (let i = 0; i < steps; i++) {
      next = next + 1 < size ? next + 1 : 0;
      sum = (Math.imul(sum, 31) + score(step(q, items[next]!, items))) | 0;
    }
    return sum;
  });
}

/** The lines of `type`. A step of `few` handles a few items, and one of `all` most. */
export function lines<A, B>(
  type: string,
  ours: Subject<A>,
  peer: Subject<B>,
  { few = {}, all = {} }: { few?: Lines<A, B>; all?: Lines<A, B> },
): Line[] {
  return Object.entries({ ...few, ...all }).map(([calls, [step, theirs]]) => ({
    type,
    calls,
    workloads: SIZES.map((size): Workload => {
      const steps = calls in few ? 500 : Math.ceil(2000 / size);
      return {
        name: `${type}: ${calls}, ${count(size)}`,
        contenders: [ours, peer],
        isBrief: true,
        prepare: (contender) =>
          contender === ours
            ? prepare(ours, step, size, steps)
            : prepare(peer, theirs ?? step as Step<unknown>, size, steps),
      };
    }),
  }));
}
