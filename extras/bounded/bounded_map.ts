import {
  checkBound,
  checkFunction,
  checkIterable,
  checkNotItems,
} from "../../internal/checks.ts";
import { fail } from "../../internal/errors.ts";
import type { InspectArguments } from "../../internal/logging.ts";
import { notifyAll } from "../../internal/notify.ts";
import { exposeContents, showBounded } from "./display.ts";
import { OldestKeys, onEvictOption } from "./eviction.ts";
import { checkRebuildHelps } from "./large_tables.ts";

/** Options for {@linkcode BoundedMap}. */
export interface BoundedMapOptions<K, V> {
  /** Called with each evicted entry, once the map is within its bound. */
  onEvict?: ((key: K, value: V) => void) | undefined;
}

const CREATE = "create BoundedMap";

/**
 * A real `Map` that evicts its oldest entry, in amortised O(1), when it would exceed
 * its capacity. Reading changes nothing, and setting a key makes it the newest. So a
 * loop over the map that sets each key never ends: loop over `[...map]` instead.
 *
 * Setting a key that is there takes up to O(n), since the engine must skip each of its
 * deleted entries until it next rehashes its table. That shows at tens of thousands of
 * keys, if some are far more popular than others, as in most caches. The guide has a
 * recipe that avoids it.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { BoundedMap } from "@ringlet/deque";
 *
 * const cache = new BoundedMap<string, number>(2);
 * cache.set("a", 1).set("b", 2).set("a", 3).set("c", 4);
 * for (const [key, value] of [...cache]) cache.set(key, value * 10);
 * assertEquals([...cache], [["a", 30], ["c", 40]]);
 * ```
 */
export class BoundedMap<K, V> extends Map<K, V> {
  // `#private` is safe here: the entries are the Map's own, and it takes no Proxy.
  #capacity: number;
  #onEvict: BoundedMapOptions<K, V>["onEvict"];
  #oldest = new OldestKeys<K>();

  /**
   * Creates a map and sets each of `entries` in turn.
   *
   * @throws {RangeError} Unless `capacity` is `Infinity` or an integer from 0 to
   * `MAX_CAPACITY`.
   * @throws {TypeError} For a bad entry or option.
   */
  constructor(
    capacity: number,
    entries?: Iterable<readonly [K, V]> | null,
    options: BoundedMapOptions<K, V> = {},
  ) {
    super();
    checkNotItems(CREATE, "a capacity first", capacity, "its second argument");
    exposeContents(this);
    this.#capacity = checkBound(CREATE, "capacity", capacity);
    this.#onEvict = onEvictOption(CREATE, options);
    checkIterable<readonly [K, V]>(CREATE, entries ??= []);
    for (const entry of entries) {
      if (Object(entry) !== entry) {
        fail(TypeError, CREATE, "an entry must be a [key, value] pair", entry);
      }
      this.set(entry[0], entry[1]);
    }
  }

  /** Always `"BoundedMap"`. */
  override get [Symbol.toStringTag](): string {
    return "BoundedMap";
  }

  /** How many entries it can hold. */
  get capacity(): number {
    return this.#capacity;
  }

  /** The oldest `[key, value]`, or `undefined` when empty. */
  get front(): [K, V] | undefined {
    if (this.size === 0) return undefined;
    const key = this.#oldest.peek(this);
    return [key, super.get(key) as V];
  }

  /** Removes and returns `front`, without calling `onEvict`. */
  shift(): [K, V] | undefined {
    const entry = this.front;
    if (entry !== undefined) super.delete(this.#oldest.take(this));
    return entry;
  }

  /**
   * Sets `key` and makes it the newest. A new key may evict the oldest. Amortised
   * O(1), but up to O(n) for a key that is set often.
   */
  override set(key: K, value: V): this {
    if (super.delete(key)) this.#oldest.forget(key);
    try {
      super.set(key, value);
    } catch (error) {
      checkRebuildHelps("add to BoundedMap", error, this.size);
      this.#rebuild();
      super.set(key, value);
    }
    if (this.size > this.#capacity) this.#trim();
    return this;
  }

  /** The value of `key`. If there is none, sets `value` and returns that. */
  // @ts-ignore Older TypeScript libraries have nothing here to override.
  override getOrInsert(key: K, value: V): V {
    return this.getOrInsertComputed(key, () => value);
  }

  /** The value of `key`. If there is none, sets and returns `compute(key)`. */
  // @ts-ignore As above.
  override getOrInsertComputed(key: K, compute: (key: K) => V): V {
    checkFunction("add to BoundedMap", "callback", compute);
    if (this.has(key)) return this.get(key) as V;
    const value = compute(key === 0 ? 0 as K : key); // As a Map does, for -0.
    this.set(key, value);
    return value;
  }

  /** Removes `key`, without calling `onEvict`, and returns whether it was there. */
  override delete(key: K): boolean {
    this.#oldest.forget(key);
    return super.delete(key);
  }

  /** Removes all entries, without calling `onEvict`. */
  override clear(): void {
    this.#oldest = new OldestKeys();
    super.clear();
  }

  /** Changes the capacity, evicting the oldest as needed. Throws as `new` does. */
  resize(capacity: number): void {
    this.#capacity = checkBound("resize BoundedMap", "capacity", capacity);
    this.#trim();
  }

  /**
   * Logs it as the runtime logs a `Map`, under its own name.
   * @ignore
   */
  protected [Symbol.for("nodejs.util.inspect.custom")](
    ...args: InspectArguments
  ): string {
    return showBounded(this, args);
  }

  /** Frees the room taken by deleted entries. */
  #rebuild(): void {
    const keys = Array.from(super.keys());
    const values = Array.from(super.values());
    super.clear();
    keys.forEach((key, i) => super.set(key, values[i] as V));
  }

  #trim(): void {
    const onEvict = this.#onEvict;
    const evicted: [K, V][] = [];
    while (this.size > this.#capacity) {
      const key = this.#oldest.take(this);
      if (onEvict) evicted.push([key, super.get(key) as V]);
      super.delete(key);
    }
    if (onEvict) notifyAll(evicted, ([key, value]) => onEvict(key, value));
  }
}
