import { type InspectArguments, renderOnce, showList } from "./logging.ts";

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

  /** The same as `toArray`, so that `JSON.stringify` writes an array, front to back. */
  toJSON(): T[] {
    return this.toArray();
  }

  /** The items as text for a locale, as an array formats them. O(n). */
  toLocaleString(
    locales?: string | string[],
    options?: Intl.NumberFormatOptions & Intl.DateTimeFormatOptions,
  ): string {
    const render = () => this.toArray().toLocaleString(locales!, options);
    return renderOnce(this, "", render);
  }

  /**
   * Deno, Node and Bun all call this to log `Deque(3) [ 1, 2, 3 ]`.
   * @ignore
   */
  protected [Symbol.for("nodejs.util.inspect.custom")](
    ...args: InspectArguments
  ): string {
    return showList(this, this, args);
  }
}
