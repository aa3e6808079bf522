import { BuiltinIterator } from "../../internal/builtin_iterator.ts";
import type { Tree } from "./tree.ts";

/**
 * Goes through the items of a tree, live and by index. It is not the shared
 * `IndexIterator`, which slows down as a program uses more of the classes.
 */
export class TreeIterator<T> extends BuiltinIterator<T> {
  declare protected source: Tree<T>;
  /** The next index, or -1 once done: it stays done, as an array's iterator does. */
  declare private index: number;

  constructor(tree: Tree<T>) {
    super();
    this.source = tree;
    this.index = 0;
  }

  next(): IteratorResult<T, undefined> {
    const { source: tree, index } = this;
    const done = index < 0 || index >= tree.root.size;
    this.index = done ? -1 : index + 1;
    const value = done ? undefined : tree.get(index);
    return { value, done } as IteratorResult<T, undefined>;
  }
}
