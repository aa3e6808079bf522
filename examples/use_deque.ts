// A React hook over a deque. Copy it as it stands.

// @ts-types="@types/react"
import { useState, useSyncExternalStore } from "react";
import { type DequeStore, observe } from "@ringlet/deque";

/**
 * Makes a deque once, and returns its items and the function that changes it. Each
 * `update` copies the items once, so make a burst of changes in one call.
 */
export function useDeque<D extends { toArray(): unknown[] }>(
  create: () => D,
): [Readonly<ReturnType<D["toArray"]>>, DequeStore<unknown, D>["update"]] {
  // `sync`, or the caret of a controlled input would jump to the end.
  const [store] = useState(() => observe(create(), { sync: true }));
  const { subscribe, getSnapshot, update } = store;
  // The third argument serves a render on the server.
  const items = useSyncExternalStore(subscribe, getSnapshot, getSnapshot);
  return [items as ReturnType<D["toArray"]>, update];
}
