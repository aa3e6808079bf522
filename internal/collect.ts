import { checkIterable } from "./checks.ts";
import { MAX_CAPACITY, noRoom } from "./errors.ts";

/** Copies `items` to an array. Throws `CapacityError` at one over `limit`. */
export function collect<T>(
  action: string,
  items: Iterable<T>,
  limit: number = MAX_CAPACITY,
): T[] {
  checkIterable(action, items);
  const array: T[] = [];
  for (const item of items) {
    if (array.length === limit) throw noRoom(action, limit, limit + 1);
    array.push(item);
  }
  return array;
}
