/**
 * Calls `listener` for each of `items`. If it throws, the other items are still
 * reported, and the first error is thrown at the end.
 */
export function notifyAll<T>(
  items: Iterable<T>,
  listener: ((item: T) => void) | undefined,
): void {
  if (listener === undefined) return;
  const errors: unknown[] = [];
  for (const item of items) {
    try {
      listener(item);
    } catch (error) {
      errors.push(error);
    }
  }
  if (errors.length > 0) throw errors[0];
}
