import { toCallback } from "../../internal/callbacks.ts";
import { checkBound, checkFunction } from "../../internal/checks.ts";
import { fail } from "../../internal/errors.ts";
import { notifyAll } from "../../internal/notify.ts";
import { checkArguments } from "./arguments.ts";
import { setUpBounded } from "./display.ts";
import { KeyIterator, KeyOrder } from "./key_order.ts";
import { setInTable } from "./large_tables.ts";

/** Options for {@linkcode BoundedMap}. */
export interface BoundedMapOptions<K, V> {
  /** Called with each evicted entry, once the map is within its bound. */
  onEvict?: ((key: K, value: V) => void) | undefined;
}

const CREATE = "create BoundedMap";

/**
 * A real `Map` that evicts its oldest entry when it would exceed its capacity. Reading
 * changes nothing, and setting a key makes it the newest. Each call takes amortised O(1).
 *
 * A loop goes from the oldest key to the newest, as they were when it began, and then
 * on to the keys that were added meanwhile. It visits each key once.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { BoundedMap } from "@ringlet/deque";
 *
 * const cache = new BoundedMap<string, number>(2);
 * cache.set("a", 1).set("b", 2).set("a", 3).set("c", 4);
 * for (const [key, value] of cache) cache.set(key, value * 10);
 * assertEquals([...cache], [["a", 30], ["c", 40]]);
 * ```
 */
export class BoundedMap<K, V> extends Map<K, V> {
  // `#private` is safe here: the entries are the Map's own, and it takes no Proxy.
  #capacity: number;
  #onEvict: BoundedMapOptions<K, V>["onEvict"];
  #order = new KeyOrder<K>();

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
    this.#capacity = checkArguments(CREATE, capacity, entries, options);
    this.#onEvict = options.onEvict;
    for (const entry of entries ?? []) {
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

  /** @ignore */
  private static $setUp = /* @__PURE__ */ setUpBounded(this, "BoundedMap");

  /** How many entries it can hold. */
  get capacity(): number {
    return this.#capacity;
  }

  /** The oldest `[key, value]`, or `undefined` when empty. */
  get front(): [K, V] | undefined {
    if (this.size === 0) return undefined;
    const key = this.#order.oldest;
    return [key, super.get(key) as V];
  }

  /** Removes and returns `front`, without calling `onEvict`. */
  shift(): [K, V] | undefined {
    const entry = this.front;
    if (entry !== undefined) this.#remove(entry[0]);
    return entry;
  }

  /** Sets `key` and makes it the newest. A new key may evict the oldest. */
  override set(key: K, value: V): this {
    setInTable(this, key, value);
    this.#order.write(key);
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
    return this.#remove(key);
  }

  /** Removes all entries, without calling `onEvict`. */
  override clear(): void {
    this.#order.clear();
    super.clear();
  }

  /** Changes the capacity, evicting the oldest as needed. Throws as `new` does. */
  resize(capacity: number): void {
    this.#capacity = checkBound("resize BoundedMap", "capacity", capacity);
    this.#trim();
  }

  /** Iterates the keys, oldest first. */
  override keys(): MapIterator<K> {
    return new KeyIterator(this.#order, (key) => key);
  }

  /** Iterates the values, oldest first. */
  override values(): MapIterator<V> {
    return new KeyIterator(this.#order, (key) => super.get(key) as V);
  }

  /** Iterates the `[key, value]` pairs, oldest first. */
  override entries(): MapIterator<[K, V]> {
    return new KeyIterator(this.#order, (key) => [key, super.get(key) as V]);
  }

  /** The same as `entries`. */
  override [Symbol.iterator](): MapIterator<[K, V]> {
    return this.entries();
  }

  /** Calls `visit` for each entry, oldest first. O(n). */
  override forEach(
    visit: (value: V, key: K, map: Map<K, V>) => void,
    thisArg?: unknown,
  ): void {
    visit = toCallback(visit, thisArg);
    for (const key of this.keys()) visit(super.get(key) as V, key, this);
  }

  /** The entries, oldest first, for `JSON.stringify`. The constructor takes them back. */
  toJSON(): [K, V][] {
    return Array.from(this);
  }

  #remove(key: K): boolean {
    this.#order.delete(key);
    return super.delete(key);
  }

  #trim(): void {
    const onEvict = this.#onEvict;
    const evicted: [K, V][] = [];
    while (this.#order.size > this.#capacity) {
      const key = this.#order.oldest;
      if (onEvict) evicted.push([key, super.get(key) as V]);
      this.#remove(key);
    }
    if (onEvict) notifyAll(evicted, ([key, value]) => onEvict(key, value));
  }
}
