// The guard against a collection that holds itself, for `join` and for logs.

const rendering = new Set<unknown>();

/** Returns `render()`, or `onCycle` if `collection` is being rendered already. */
export function renderOnce(
  collection: unknown,
  onCycle: string,
  render: () => string,
): string {
  if (rendering.has(collection)) return onCycle;
  rendering.add(collection);
  try {
    return render();
  } finally {
    rendering.delete(collection);
  }
}
