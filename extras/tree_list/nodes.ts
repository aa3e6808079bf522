// A counted B+tree. The items are in the leaves, which all have the same depth, and a
// branch knows how many items are under each child. Every node but the root is between
// MIN and MAX wide. Nothing here checks arguments or runs a caller's code.

import { allocate, type Slots } from "../../internal/slots.ts";

export const MAX_LEAF = 64;
export const MAX_BRANCH = 32;
// Under half, so that a node that has just split is far from merging.
export const MIN_LEAF = 24;
export const MIN_BRANCH = 12;

export type Node<T> = Leaf<T> | Branch<T>;

/** A leaf, and the index of its first item. */
export interface Finger<T> {
  leaf: Leaf<T>;
  start: number;
}

export class Leaf<T> {
  /** All `MAX_LEAF` at once: an array that grows by itself can keep far more. */
  declare slots: Slots<T>;
  declare size: number;

  constructor() {
    this.slots = allocate(MAX_LEAF);
    this.size = 0;
  }

  get isThin(): boolean {
    return this.size < MIN_LEAF;
  }

  /** Points `finger` at the leaf that holds `index`, counted from `finger.start`. */
  find(_index: number, finger: Finger<T>): void {
    finger.leaf = this;
  }

  /** Adds up to `MAX_LEAF` items. If it splits, it returns its new right half. */
  insert(index: number, items: T[]): Leaf<T> | undefined {
    const { slots, size } = this;
    const count = items.length;
    if (size + count > MAX_LEAF) {
      const right = new Leaf<T>();
      this.redistribute(
        right,
        slots.slice(0, index).concat(items, slots.slice(index, size)),
      );
      return right;
    }
    for (let i = size - 1; i >= index; i--) slots[i + count] = slots[i];
    for (let i = 0; i < count; i++) slots[index + i] = items[i];
    this.size = size + count;
    return undefined;
  }

  /**
   * Moves items from `index` on into `out` from `at` on, until `out` is full or the
   * leaf ends, and returns how many.
   */
  remove(index: number, out: Slots<T>, at: number): number {
    const { slots, size } = this;
    const count = Math.min(out.length - at, size - index);
    for (let i = 0; i < count; i++) out[at + i] = slots[index + i];
    for (let i = index + count; i < size; i++) slots[i - count] = slots[i];
    for (let i = size - count; i < size; i++) slots[i] = undefined;
    this.size = size - count;
    return count;
  }

  /** Takes all the items of its right neighbour if they fit, or else evens out. */
  balance(right: Leaf<T>): void {
    this.redistribute(
      right,
      this.slots.slice(0, this.size).concat(right.slots.slice(0, right.size)),
    );
  }

  private redistribute(right: Leaf<T>, items: Slots<T>): void {
    const cut = items.length > MAX_LEAF ? items.length >> 1 : items.length;
    this.setContents(items, 0, cut);
    right.setContents(items, cut, items.length - cut);
  }

  private setContents(items: Slots<T>, start: number, count: number): void {
    for (let i = 0; i < MAX_LEAF; i++) {
      this.slots[i] = i < count ? items[start + i] : undefined;
    }
    this.size = count;
  }
}

/** Its methods mean what `Leaf`'s do. */
export class Branch<T> {
  declare children: Node<T>[];
  /** Each child's `size`, kept here so that a search need not visit them. */
  declare sizes: number[];
  declare size: number;

  constructor(children: Node<T>[]) {
    this.setContents(children);
  }

  get isThin(): boolean {
    return this.children.length < MIN_BRANCH;
  }

  find(index: number, finger: Finger<T>): void {
    const sizes = this.sizes;
    let rest = index;
    let i = 0;
    while (rest >= sizes[i]!) rest -= sizes[i++]!;
    finger.start += index - rest;
    this.children[i]!.find(rest, finger);
  }

  insert(index: number, items: T[]): Branch<T> | undefined {
    const { children, sizes } = this;
    let i = 0;
    while (index > sizes[i]!) index -= sizes[i++]!;
    const half = children[i]!.insert(index, items);
    if (half === undefined) {
      sizes[i]! += items.length;
      this.size += items.length;
      return undefined;
    }
    children.splice(i + 1, 0, half);
    const right = new Branch<T>([]);
    this.redistribute(right, children);
    return right.size > 0 ? right : undefined;
  }

  remove(index: number, out: Slots<T>, at: number): number {
    const { children, sizes } = this;
    let i = 0;
    while (index >= sizes[i]!) index -= sizes[i++]!;
    const child = children[i]!;
    const count = child.remove(index, out, at);
    sizes[i]! -= count;
    this.size -= count;
    if (child.isThin) this.balanceChildren(Math.max(i - 1, 0));
    return count;
  }

  balance(right: Branch<T>): void {
    this.redistribute(right, this.children.concat(right.children));
  }

  /** Balances child `i` with the next, which is of the same kind. */
  private balanceChildren(i: number): void {
    const right = this.children[i + 1]!;
    this.children[i]!.balance(right as never);
    if (right.size === 0) this.children.splice(i + 1, 1);
    this.setContents(this.children);
  }

  private redistribute(right: Branch<T>, children: Node<T>[]): void {
    const cut = children.length > MAX_BRANCH
      ? children.length >> 1
      : children.length;
    this.setContents(children.slice(0, cut));
    right.setContents(children.slice(cut));
  }

  private setContents(children: Node<T>[]): void {
    this.children = children;
    this.sizes = children.map((child) => child.size);
    this.size = this.sizes.reduce((sum, size) => sum + size, 0);
  }
}
