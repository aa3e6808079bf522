import { checkFunction } from "../internal/checks.ts";
import { fail } from "../internal/errors.ts";
import { notifyAll } from "../internal/notify.ts";

/** A store over a deque `D` of items `T`. Its functions need no `this`. */
export interface DequeStore<T, D> {
  /**
   * Has `listener` called once in each microtask that follows updates, and gives
   * the function that stops it. One that throws does not silence the others.
   */
  readonly subscribe: (listener: () => void) => () => void;
  /** The items: the same frozen array until the next update, built when asked. */
  readonly getSnapshot: () => readonly T[];
  /**
   * Runs `change(deque)` at once, and gives its result. It counts as an update
   * even if it throws. Changes made anywhere else, or after an `await`, go unseen.
   */
  readonly update: <R>(change: (deque: D) => R) => R;
}

/**
 * Wraps a deque, or anything else with `toArray`, in a store for a UI. It fits
 * React's `useSyncExternalStore` as it is.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { Deque, observe } from "@ringlet/deque";
 *
 * const store = observe(new Deque(["a", "b"]));
 * assertEquals(store.update((deque) => deque.shift()), "a");
 * assertEquals(store.getSnapshot(), ["b"]);
 * ```
 *
 * @throws {TypeError} If `deque` has no `toArray`.
 */
export function observe<D extends { toArray(): unknown[] }>(
  deque: D,
): DequeStore<ReturnType<D["toArray"]>[number], D> {
  if (typeof deque?.toArray !== "function") {
    fail(TypeError, "observe deque", "it must have a toArray method", deque);
  }
  const subscriptions = new Set<() => void>();
  let snapshot: readonly unknown[] | undefined;
  let isScheduled = false;

  function notify(): void {
    isScheduled = false;
    notifyAll([...subscriptions], (call) => subscriptions.has(call) && call());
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
      try {
        return change(deque);
      } finally {
        snapshot = undefined;
        if (!isScheduled) queueMicrotask(notify);
        isScheduled = true;
      }
    },
  };
}
