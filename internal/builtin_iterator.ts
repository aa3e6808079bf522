/**
 * The base of every iterator here. Inheriting from a built-in iterator brings the
 * iterator helpers where the runtime has them. Node 20 has no global `Iterator`.
 */
export const BuiltinIterator = function () {} as unknown as new <T>() =>
  & Omit<IteratorObject<T, undefined>, "next">
  & Iterable<T>;
BuiltinIterator.prototype = [].values();
// Logs as a built-in one too. `#private` fields would halve the speed of a loop.
BuiltinIterator.prototype[Symbol.for("nodejs.util.inspect.custom")] = () =>
  [].values();

/** What `items` goes through if it is one of these iterators, and otherwise `items`. */
export function sourceOf(items: Iterable<unknown>): unknown {
  return items instanceof BuiltinIterator
    ? Reflect.get(items, "source")
    : items;
}
