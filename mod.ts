/**
 * The deques and ring buffers that JavaScript lacks.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { ArrayDeque, cappedArray, Deque } from "@ringlet/deque";
 *
 * const queue = new Deque([1, 2, 3]); // grows as needed
 * assertEquals(queue.shift(), 1);
 *
 * const window = ArrayDeque.wrapping<number>(2); // keeps the last two
 * window.extendBack([1, 2, 3]);
 * assertEquals(window.toArray(), [2, 3]);
 *
 * const recent = cappedArray<string>(2); // a real array
 * recent.push("a", "b", "c");
 * assertEquals(recent[0], "b");
 * ```
 *
 * @module
 */

export * from "./bounded.ts";
export * from "./deque.ts";
export * from "./ring_buffer.ts";

export * from "./extras/bounded_map/bounded_map.ts";
export * from "./extras/bounded_map/bounded_set.ts";
export * from "./extras/byte_queue/byte_queue.ts";
export * from "./extras/circular_array.ts";
export * from "./extras/denque/denque.ts";
export * from "./extras/immutable_deque/immutable_deque.ts";
export * from "./extras/observe.ts";
export * from "./extras/priority_queue/priority_queue.ts";
export * from "./extras/tree_list/tree_list.ts";
export * from "./extras/typed_array_deque.ts";

// What the classes have in common, as types only.
export type { Collection } from "./internal/collection.ts";
export type { Ring } from "./internal/ring/ring.ts";
export type { Sequence } from "./internal/sequence.ts";
