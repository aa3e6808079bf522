// Compiled by tsc against the installed package, as ESM and as CommonJS.

import {
  BoundedMap,
  ByteQueue,
  type ReadonlyDeque,
  TypedArrayDeque,
} from "@ringlet/deque";
import { cappedArray } from "@ringlet/deque/bounded";
import Default, { Denque } from "@ringlet/deque/denque";
import { Deque } from "@ringlet/deque/deque";
import { ArrayDeque, type Wrapping } from "@ringlet/deque/ring-buffer";

export const view: ReadonlyDeque<number> = new Deque([1]);
export const items: number[] = [...view, ...cappedArray<number>(1)];
export const stored: boolean = new ArrayDeque<number>(1).pushBack(1);
export const evicted: number | undefined = ArrayDeque.wrapping<number>(1)
  .pushBack(1);
export const big: bigint | undefined =
  new TypedArrayDeque(BigInt64Array, 1).front;
export const map: Map<string, number> = new BoundedMap(1, [["a", 1]]);
export const body: Response = new Response(new ByteQueue().read());
export const old: Denque<number> = new Default([1]);
export const named: Default<number> = new Denque([1]);

// @ts-expect-error A mode type needs its option.
new ArrayDeque<number, Wrapping>(3);
