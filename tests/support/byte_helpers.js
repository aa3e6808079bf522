import { ByteQueue } from "../../mod.ts";

export const bytes = (...values) => Uint8Array.from(values);

/** A queue of `values` that begins at slot `start`, with 1 in its unused slots. */
export function layOut(initialCapacity, start, values, encoding) {
  const queue = new ByteQueue({ initialCapacity, encoding });
  queue.write(new Uint8Array(initialCapacity).fill(1));
  queue.clear();
  if (values.length === 0) return queue;
  queue.write(bytes(...new Array(start).fill(1), values[0]));
  queue.skip(start);
  queue.write(bytes(...values.slice(1)));
  return queue;
}
