// Compiled by tsc against the installed package, as ESM and as CommonJS.

import {
  BoundedMap,
  ByteQueue,
  type EncodingName,
  observe,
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
export const lines: AsyncIterable<string> = ByteQueue.lines(body.body);
export const old: Denque<number> = new Default([1]);
export const named: Default<number> = new Denque([1]);
export const floats: TypedArrayDeque<Float64Array> = new TypedArrayDeque(
  Float64Array,
  1,
);
export const wider: Deque<unknown> = new Deque<number>();
export const encoding: EncodingName = "utf8";
export const first: number | undefined = observe(new Deque([1]))
  .update((deque) => deque.shift());

// @ts-expect-error A mode type needs its option.
new ArrayDeque<number, Wrapping>(3);
