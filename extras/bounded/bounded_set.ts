import {
  checkBound,
  checkIterable,
  checkNotItems,
} from "../../internal/checks.ts";
import type { InspectArguments } from "../../internal/logging.ts";
import { notifyAll } from "../../internal/notify.ts";
import { exposeContents, showBounded } from "./display.ts";
import { OldestKeys, onEvictOption } from "./eviction.ts";
import { checkRebuildHelps } from "./large_tables.ts";

/** Options for {@linkcode BoundedSet}. */
export interface BoundedSetOptions<T> {
  /** Called with each evicted item, once the set is within its bound. */
  onEvict?: ((item: T) => void) | undefined;
}

const CREATE = "create BoundedSet";

/**
 * A real `Set` that evicts its oldest item, in amortised O(1), when it would exceed its
 * capacity. Reading changes nothing, and adding an item again makes it the newest. So a
 * loop over the set that adds each item never ends: loop over `[...set]` instead.
 *
 * Adding an item that is there takes up to O(n), since the engine must skip each of its
 * deleted entries until it next rehashes its table. That shows at tens of thousands of
 * items, if some are far more popular than others, as in most caches. The guide has a
 * recipe that avoids it.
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
  #oldest = new OldestKeys<T>();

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
    checkNotItems(CREATE, "a capacity first", capacity, "its second argument");
    exposeContents(this);
    this.#capacity = checkBound(CREATE, "capacity", capacity);
    this.#onEvict = onEvictOption(CREATE, options);
    checkIterable<T>(CREATE, items ??= []);
    for (const item of items) this.add(item);
  }

  /** Always `"BoundedSet"`. */
  override get [Symbol.toStringTag](): string {
    return "BoundedSet";
  }

  /** How many items it can hold. */
  get capacity(): number {
    return this.#capacity;
  }

  /** The oldest item, or `undefined` when empty. */
  get front(): T | undefined {
    return this.size === 0 ? undefined : this.#oldest.peek(this);
  }

  /** Removes and returns `front`, without calling `onEvict`. */
  shift(): T | undefined {
    if (this.size === 0) return undefined;
    const item = this.#oldest.take(this);
    super.delete(item);
    return item;
  }

  /**
   * Adds `item` as the newest. A new item may evict the oldest. Amortised O(1), but
   * up to O(n) for an item that is added often.
   */
  override add(item: T): this {
    if (super.delete(item)) this.#oldest.forget(item);
    try {
      super.add(item);
    } catch (error) {
      checkRebuildHelps("add to BoundedSet", error, this.size);
      this.#rebuild();
      super.add(item);
    }
    if (this.size > this.#capacity) this.#trim();
    return this;
  }

  /** Removes `item`, without calling `onEvict`, and returns whether it was there. */
  override delete(item: T): boolean {
    this.#oldest.forget(item);
    return super.delete(item);
  }

  /** Removes all items, without calling `onEvict`. */
  override clear(): void {
    this.#oldest = new OldestKeys();
    super.clear();
  }

  /** Changes the capacity, evicting the oldest as needed. Throws as `new` does. */
  resize(capacity: number): void {
    this.#capacity = checkBound("resize BoundedSet", "capacity", capacity);
    this.#trim();
  }

  /**
   * Logs it as the runtime logs a `Set`, under its own name.
   * @ignore
   */
  protected [Symbol.for("nodejs.util.inspect.custom")](
    ...args: InspectArguments
  ): string {
    return showBounded(this, args);
  }

  /** Frees the room taken by deleted items. */
  #rebuild(): void {
    const items = Array.from(super.values());
    super.clear();
    for (const item of items) super.add(item);
  }

  #trim(): void {
    const evicted: T[] = [];
    while (this.size > this.#capacity) {
      const item = this.#oldest.take(this);
      if (this.#onEvict) evicted.push(item);
      super.delete(item);
    }
    notifyAll(evicted, this.#onEvict);
  }
}
