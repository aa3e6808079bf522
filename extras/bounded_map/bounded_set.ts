import { toCallback } from "../../internal/callbacks.ts";
import { checkBound } from "../../internal/checks.ts";
import { notifyAll } from "../../internal/notify.ts";
import { checkArguments } from "./arguments.ts";
import { setUpBounded } from "./display.ts";
import { KeyIterator, KeyOrder } from "./key_order.ts";
import { addToTable } from "./large_tables.ts";

/** Options for {@linkcode BoundedSet}. */
export interface BoundedSetOptions<T> {
  /** Called with each evicted item, once the set is within its bound. */
  onEvict?: ((item: T) => void) | undefined;
}

const CREATE = "create BoundedSet";

/**
 * A real `Set` that evicts its oldest item when it would exceed its capacity. Reading
 * changes nothing, and adding an item again makes it the newest. Each call takes
 * amortised O(1).
 *
 * A loop goes from the oldest item to the newest, as they were when it began, and then
 * on to the items that were added meanwhile. It visits each item once.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { BoundedSet } from "@ringlet/deque";
 *
 * assertEquals([...new BoundedSet(2, ["a", "b", "a", "c"])], ["a", "c"]);
 * ```
 */
export class BoundedSet<T> extends Set<T> {
  #capacity: number;
  #onEvict: BoundedSetOptions<T>["onEvict"];
  #order = new KeyOrder<T>();

  /**
   * Creates a set and adds each of `items` in turn.
   *
   * @throws {RangeError} Unless `capacity` is `Infinity` or an integer from 0 to
   * `MAX_CAPACITY`.
   * @throws {TypeError} For a bad option, or `items` that are not iterable.
   */
  constructor(
    capacity: number,
    items?: Iterable<T> | null,
    options: BoundedSetOptions<T> = {},
  ) {
    super();
    this.#capacity = checkArguments(CREATE, capacity, items, options);
    this.#onEvict = options.onEvict;
    for (const item of items ?? []) this.add(item);
  }

  /** Always `"BoundedSet"`. */
  override get [Symbol.toStringTag](): string {
    return "BoundedSet";
  }

  /** @ignore */
  private static $setUp = /* @__PURE__ */ setUpBounded(this, "BoundedSet");

  /** How many items it can hold. */
  get capacity(): number {
    return this.#capacity;
  }

  /** The oldest item, or `undefined` when empty. */
  get front(): T | undefined {
    return this.size === 0 ? undefined : this.#order.oldest;
  }

  /** Removes and returns `front`, without calling `onEvict`. */
  shift(): T | undefined {
    if (this.size === 0) return undefined;
    const item = this.#order.oldest;
    this.#remove(item);
    return item;
  }

  /** Adds `item` as the newest. A new item may evict the oldest. */
  override add(item: T): this {
    addToTable(this, item);
    this.#order.write(item);
    if (this.size > this.#capacity) this.#trim();
    return this;
  }

  /** Removes `item`, without calling `onEvict`, and returns whether it was there. */
  override delete(item: T): boolean {
    return this.#remove(item);
  }

  /** Removes all items, without calling `onEvict`. */
  override clear(): void {
    this.#order.clear();
    super.clear();
  }

  /** Changes the capacity, evicting the oldest as needed. Throws as `new` does. */
  resize(capacity: number): void {
    this.#capacity = checkBound("resize BoundedSet", "capacity", capacity);
    this.#trim();
  }

  /** Iterates the items, oldest first. */
  override values(): SetIterator<T> {
    return new KeyIterator(this.#order, (item) => item);
  }

  /** The same as `values`. */
  override keys(): SetIterator<T> {
    return this.values();
  }

  /** The same as `values`. */
  override [Symbol.iterator](): SetIterator<T> {
    return this.values();
  }

  /** Iterates `[item, item]` pairs, oldest first. */
  override entries(): SetIterator<[T, T]> {
    return new KeyIterator(this.#order, (item) => [item, item]);
  }

  /** Calls `visit` for each item, oldest first. O(n). */
  override forEach(
    visit: (item: T, key: T, set: Set<T>) => void,
    thisArg?: unknown,
  ): void {
    visit = toCallback(visit, thisArg);
    for (const item of this.values()) visit(item, item, this);
  }

  /** The items, oldest first, for `JSON.stringify`. The constructor takes them back. */
  toJSON(): T[] {
    return Array.from(this);
  }

  #remove(item: T): boolean {
    this.#order.delete(item);
    return super.delete(item);
  }

  #trim(): void {
    const evicted: T[] = [];
    while (this.#order.size > this.#capacity) {
      const item = this.#order.oldest;
      if (this.#onEvict) evicted.push(item);
      this.#remove(item);
    }
    notifyAll(evicted, this.#onEvict);
  }
}
