// A Braun tree: a persistent list whose every operation is O(log n) at worst,
// so that reusing an old version costs no more than using a new one. The root is
// index 0, the odd indexes are on the left and the other even ones on the right.
//
//        0
//      1   2
//     3 5 4 6

/** A tree, or `undefined` for the empty one. */
export type Tree<T> = Node<T> | undefined;

interface Node<T> {
  readonly value: T;
  readonly odd: Tree<T>;
  readonly even: Tree<T>;
}

/** The tree of every `step`th of `values`, from `start` on. O(n). */
export function build<T>(values: readonly T[], start = 0, step = 1): Tree<T> {
  if (start >= values.length) return undefined;
  return {
    value: values[start] as T,
    odd: build(values, start + step, step * 2),
    even: build(values, start + step * 2, step * 2),
  };
}

/** The value at an index that exists. */
export function get<T>(tree: Tree<T>, index: number): T {
  for (; index > 0; index = (index - 1) >> 1) {
    tree = index & 1 ? tree!.odd : tree!.even;
  }
  return tree!.value;
}

/**
 * The tree with `value` at `index`. One past the last index appends, and
 * `undefined` at the last index removes it.
 */
export function put<T>(
  tree: Tree<T>,
  index: number,
  value: T | undefined,
): Tree<T> {
  if (index === 0) {
    return value === undefined
      ? undefined
      : { value, odd: tree?.odd, even: tree?.even };
  }
  const { odd, even } = tree!;
  const below = (index - 1) >> 1;
  return index & 1
    ? { value: tree!.value, odd: put(odd, below, value), even }
    : { value: tree!.value, odd, even: put(even, below, value) };
}

/** The tree with `value` before index 0: odd indexes turn even, and even odd. */
export function prepend<T>(tree: Tree<T>, value: T): Tree<T> {
  return {
    value,
    odd: tree && prepend(tree.even, tree.value),
    even: tree?.odd,
  };
}

/** The tree, which is not empty, without index 0. */
export function dropFirst<T>(tree: Tree<T>): Tree<T> {
  const { odd, even } = tree!;
  return odd && { value: odd.value, odd: even, even: dropFirst(odd) };
}
