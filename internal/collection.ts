const rendering = new Set<unknown>();

/** Gives `render()`, or `onCycle` if `collection` is being rendered already. */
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

/**
 * What every collection class has, so that it iterates, logs and serialises
 * like a built-in.
 */
export abstract class Collection<T> implements Iterable<T> {
  /** How many items it holds. */
  abstract get length(): number;

  /** The name of the class, as `Object.prototype.toString` shows it. */
  abstract get [Symbol.toStringTag](): string;

  /** Iterates from front to back, removing nothing. */
  abstract [Symbol.iterator](): IteratorObject<T, undefined>;

  /** Copies the items to a plain array, front to back. O(n). */
  abstract toArray(): T[];

  /** Whether it holds no item. O(1). */
  isEmpty(): boolean {
    return this.length === 0;
  }

  /** As `toArray`, so that `JSON.stringify` writes an array, front to back. */
  toJSON(): T[] {
    return this.toArray();
  }

  /** Deno, Node and Bun all call this to log `Deque(3) [ 1, 2, 3 ]`. */
  protected [Symbol.for("nodejs.util.inspect.custom")](
    depth: number | null,
    options: object,
    inspect: (value: unknown, options: object) => string,
  ): string {
    return renderOnce(this, "[Circular]", () => {
      const items = inspect(this.toArray(), { ...options, depth });
      return `${this[Symbol.toStringTag]}(${this.length}) ${items}`;
    });
  }
}
