import {
  checkBoolean,
  checkFunction,
  checkOptions,
} from "../internal/checks.ts";
import { fail } from "../internal/errors.ts";
import { notifyAll } from "../internal/notify.ts";

/** Options for {@linkcode observe}. */
export interface ObserveOptions {
  /**
   * Notify the listeners as each outermost `update` ends, and not once in the next
   * microtask. A controlled input needs this. A listener that updates the store is not
   * re-entered, but is called again afterwards; if one throws, so does `update`, unless
   * the change itself threw.
   */
  sync?: boolean | undefined;
}

/** A store over a deque `D` of items `T`. Its functions need no `this`. */
export interface DequeStore<T, D> {
  /**
   * Calls `listener` after updates, and returns a function that unsubscribes it. A
   * listener that throws does not stop the others.
   */
  readonly subscribe: (listener: () => void) => () => void;
  /** The items: the same frozen array until the next update, built when asked. */
  readonly getSnapshot: () => readonly T[];
  /**
   * Runs `change(deque)` at once, and returns its result. It counts as an update even
   * if it throws. Changes made anywhere else, or after an `await`, go unseen.
   */
  readonly update: <R>(change: (deque: D) => R) => R;
}

const OBSERVE = "observe deque";

const run = (listener: () => void): void => listener();

/**
 * Wraps a deque, or anything else with `toArray`, in a store for a UI. It fits
 * React's `useSyncExternalStore` as it is.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { Deque, observe } from "@ringlet/deque";
 *
 * const store = observe(new Deque(["a", "b"]), { sync: true });
 * assertEquals(store.update((deque) => deque.shift()), "a");
 * assertEquals(store.getSnapshot(), ["b"]);
 * ```
 *
 * @throws {TypeError} If `deque` has no `toArray`, or for a bad option.
 */
export function observe<D extends { toArray(): unknown[] }>(
  deque: D,
  options: ObserveOptions = {},
): DequeStore<ReturnType<D["toArray"]>[number], D> {
  if (typeof deque?.toArray !== "function") {
    fail(TypeError, OBSERVE, "it must have a toArray method", deque);
  }
  checkOptions(OBSERVE, options, ["sync"]);
  const { sync = false } = options;
  checkBoolean(OBSERVE, "sync", sync);
  const subscriptions = new Set<() => void>();
  let snapshot: readonly ReturnType<D["toArray"]>[number][] | undefined;
  /** Whether there has been an update of which the listeners have not been notified. */
  let isDirty = false;
  /** How many updates, and rounds of sync listeners, are running. */
  let depth = 0;

  /** The listeners, each unless it has left by its turn. */
  function* round(): Iterable<() => void> {
    isDirty = false;
    for (const call of Array.from(subscriptions)) {
      if (subscriptions.has(call)) yield call;
    }
  }

  function* rounds(): Iterable<() => void> {
    while (isDirty) yield* round();
  }

  /** If the change has thrown, a listener's error must not replace that one. */
  function notify(hasThrown: boolean): void {
    snapshot = undefined;
    if (!sync && !isDirty) queueMicrotask(() => notifyAll(round(), run));
    isDirty = true;
    if (!sync || depth > 0) return;
    depth++;
    try {
      notifyAll(rounds(), run);
    } catch (error) {
      if (!hasThrown) throw error;
    } finally {
      depth--;
    }
  }

  return {
    subscribe(listener) {
      checkFunction("subscribe to store", "listener", listener);
      // Wrapped, so that one listener can hold several subscriptions.
      const call = () => listener();
      subscriptions.add(call);
      return () => void subscriptions.delete(call);
    },
    getSnapshot: () => snapshot ??= Object.freeze(deque.toArray()),
    update(change) {
      checkFunction("update store", "change", change);
      let hasThrown = true;
      depth++;
      try {
        const result = change(deque);
        hasThrown = false;
        return result;
      } finally {
        depth--;
        notify(hasThrown);
      }
    },
  };
}
