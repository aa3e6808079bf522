import { addInspectHook } from "./logging.ts";

/** What each iterator here has. */
declare abstract class HasSource {
  /** What it goes through. */
  protected abstract source: unknown;
}

type Base = abstract new <T>() =>
  & Omit<IteratorObject<T, undefined>, "next">
  & Iterable<T>
  & HasSource;

function createBase(): Base {
  function Base(): void {}
  Base.prototype = [].values();
  // Logs as a built-in one too. `#private` fields would halve the speed of a loop.
  addInspectHook(Base, () => [].values());
  return Base as unknown as Base;
}

/**
 * The base of every iterator here. Inheriting from a built-in iterator brings the
 * iterator helpers where the runtime has them. Node 20 has no global `Iterator`.
 */
export const BuiltinIterator: Base = /* @__PURE__ */ createBase();

/** What `items` goes through if it is one of these iterators, and otherwise `items`. */
export function sourceOf(items: Iterable<unknown>): unknown {
  const isOurs = !Array.isArray(items) && items instanceof BuiltinIterator;
  return isOurs ? items["source"] : items;
}
