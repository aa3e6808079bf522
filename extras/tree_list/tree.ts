import { MAX_CAPACITY } from "../../internal/errors.ts";
import { allocate } from "../../internal/slots.ts";
import { Branch, type Finger, Leaf, MAX_LEAF, type Node } from "./nodes.ts";

/**
 * The leaf last read, which makes a pass by index O(n). It is hidden, so that reading a
 * list does not change what it equals, and so that no copy of the list shares it.
 */
class Recent<T> {
  #finger: Finger<T> = nowhere();

  /** A copy or a Proxy lacks the field, and so finds the leaf for each item. */
  finger(): Finger<T> {
    return #finger in this ? this.#finger : nowhere();
  }

  /** Forgets the leaf, and returns itself or, for a copy, a new one. */
  reset(): Recent<T> {
    if (!(#finger in this)) return new Recent();
    this.#finger.start = MAX_CAPACITY;
    this.#finger.leaf = undefined!;
    return this;
  }
}

/** A finger that holds no index. */
function nowhere<T>(): Finger<T> {
  return { leaf: undefined!, start: MAX_CAPACITY };
}

/**
 * The root of a tree, which adds and drops levels. A long edit goes a leaf at a time,
 * so a node only ever has one neighbour to rebalance. It trusts its arguments.
 */
export class Tree<T> {
  root: Node<T> = new Leaf();
  private recent = new Recent<T>();

  /** The item at an index that exists. */
  get(index: number): T {
    const { leaf, start } = this.fingerAt(index);
    return leaf.slots[index - start] as T;
  }

  /** Replaces the item at an index that exists, and returns the old one. */
  exchange(index: number, item: T): T {
    const { leaf, start } = this.fingerAt(index);
    const old = leaf.slots[index - start] as T;
    leaf.slots[index - start] = item;
    return old;
  }

  /** Adds `items` before `index`. */
  insert(index: number, items: T[]): void {
    for (let done = 0; done < items.length; done += MAX_LEAF) {
      const run = items.length > MAX_LEAF
        ? items.slice(done, done + MAX_LEAF)
        : items;
      const half = this.root.insert(index + done, run);
      if (half !== undefined) this.root = new Branch([this.root, half]);
    }
    this.forget();
  }

  /** Removes and returns `count` items from `index` on. */
  remove(index: number, count: number): T[] {
    const items = count === 1 ? [undefined] : allocate<T>(count);
    for (let done = 0; done < count;) {
      const root = this.root;
      done += root.remove(index, items, done);
      if (root instanceof Branch && root.children.length === 1) {
        this.root = root.children[0]!;
      }
    }
    this.forget();
    return items as T[];
  }

  /** Removes all items. */
  clear(): void {
    this.root = new Leaf();
    this.forget();
  }

  private fingerAt(index: number): Finger<T> {
    const finger = this.recent.finger();
    if (index < finger.start || index >= finger.start + finger.leaf.size) {
      finger.start = 0;
      this.root.find(index, finger);
    }
    return finger;
  }

  /** After an edit the recent leaf may have moved. */
  private forget(): void {
    this.recent = this.recent.reset();
  }
}
