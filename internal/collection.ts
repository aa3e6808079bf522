import { addInspectHook, showList } from "./logging.ts";
import { renderOnce } from "./render_once.ts";

/** Holds an item while it passes through whatever Proxy is around a collection. */
const passing: unknown[] = [undefined];

/**
 * What every collection class has, so that it iterates, logs and serialises
 * like a built-in.
 */
export abstract class Collection<T> implements Iterable<T> {
  /** How many items it holds. */
  abstract get length(): number;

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

  /** The items as text, with commas between. O(n). */
  toString(): string {
    return renderOnce(this, "", () => this.toArray().join());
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
   * `item` in the form in which this collection would return it. Behind Vue's Proxy that
   * is another Proxy, which a search must compare with.
   * @ignore
   */
  protected $asReturned(item: T): T {
    if (typeof item !== "object") return item;
    passing[0] = item;
    const returned = this.$passing[0] as T;
    passing[0] = undefined;
    return returned;
  }

  /** @ignore */
  private get $passing(): unknown[] {
    return passing;
  }

  /**
   * It logs as `Deque(3) [ 1, 2, 3 ]`.
   * @ignore
   */
  private static readonly $logs = /* @__PURE__ */ addInspectHook(
    this,
    (self, args) => showList(self, self, args),
  );
}
