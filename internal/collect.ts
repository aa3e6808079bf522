import { checkIterable, isPlainArray } from "./checks.ts";
import { MAX_CAPACITY, noRoom } from "./errors.ts";

/** Copies `items` to an array. Throws `CapacityError` at one over `limit`. */
export function collect<T>(
  action: string,
  items: Iterable<T>,
  limit: number = MAX_CAPACITY,
): T[] {
  checkIterable(action, items);
  const tooMany = () => noRoom(action, limit, limit + 1);
  if (isPlainArray(items)) {
    if (items.length > limit) throw tooMany();
    return [...items];
  }
  const array: T[] = [];
  for (const item of items) {
    if (array.length === limit) throw tooMany();
    array.push(item);
  }
  return array;
}
