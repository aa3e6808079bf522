// The reference that the rings are compared with: each method in the plainest
// way a real array allows.

import { assertEquals } from "@std/assert";
import { CapacityError, Saturating, Wrapping } from "../../mod.ts";
import { outcome, range } from "./helpers.js";
import { heldBy } from "./internals.js";

/** Returns the index of a change that Array lacks, unless it is missing or `NaN`. */
export function strict(index) {
  if (index !== null && !isNaN(index)) return index;
  throw typeof index === "number" ? new RangeError() : new TypeError();
}

export class Model {
  evicted = [];

  constructor(items, capacity = Infinity, mode = Saturating) {
    Object.assign(this, { items: [...items], capacity, mode });
  }

  existing(index) {
    return range(0, this.items.length).at(strict(index));
  }

  writable(index) {
    if (this.existing(index) === undefined) throw new RangeError();
    return this.existing(index);
  }

  gap(index) {
    if (Math.abs(Math.trunc(strict(index))) > this.items.length) {
      throw new RangeError();
    }
    return this.items.slice(0, index).length;
  }

  mustFit(length) {
    if (length > this.capacity) throw new CapacityError("", this.capacity);
  }

  addOne(item, add, remove) {
    const full = this.items.length >= this.capacity;
    if (this.mode === Saturating) return !full && this.items[add](item) > 0;
    this.items[add](item);
    if (!full) return undefined;
    this.evicted.push(this.items[remove]());
    return this.evicted.at(-1);
  }

  addAll(items, add) {
    if (this.mode === Saturating) {
      this.mustFit(this.items.length + items.length);
    }
    for (const item of items) add(item);
    return this.items.length;
  }

  pushBack = (item) => this.addOne(item, "push", "shift");
  pushFront = (item) => this.addOne(item, "unshift", "pop");
  popBack = () => this.items.pop();
  popFront = () => this.items.shift();
  push = (...items) => this.addAll(items, this.pushBack);
  unshift = (...items) => this.addAll(items.reverse(), this.pushFront);
  extendBack = (items) =>
    [...items].filter((item) => this.pushBack(item) || this.mode === Wrapping)
      .length;
  extendFront = (items) =>
    [...items].filter((item) => this.pushFront(item) || this.mode === Wrapping)
      .length;
  toArray = () => [...this.items];
  toJSON = this.toArray;
  toString = () => this.items.toString();
  isEmpty = () => this.items.length === 0;
  isFull = () => this.items.length === this.capacity;
  clear = () => void this.items.splice(0);
  insert = (index, ...items) => void this.splice(this.gap(index), 0, ...items);
  splitOff = (index) => this.items.splice(this.gap(index));
  clone = this.toArray;
  reversed = () => this.items.toReversed().values();
  consume = () => this.items.splice(0).values();

  wrapAt(index) {
    if (Math.abs(index) === Infinity) return undefined;
    return this.items.at(Math.trunc(index) % this.items.length);
  }

  splice(...args) {
    this.mustFit(this.items.toSpliced(...args).length);
    return this.items.splice(...args);
  }

  removeAt(index) {
    if (this.existing(index) !== undefined) {
      return this.items.splice(this.existing(index), 1)[0];
    }
  }

  swapRemoveBack(index) {
    if (this.existing(index) === undefined) return undefined;
    this.swap(index, -1);
    return this.items.pop();
  }

  swapRemoveFront(index) {
    if (this.existing(index) === undefined) return undefined;
    this.swap(index, 0);
    return this.items.shift();
  }

  drain(start = 0, end = Infinity) {
    [start, end].forEach(strict);
    return this.items.splice(start, this.items.slice(start, end).length);
  }

  partitionPoint(test) {
    return this.items.filter(test).length;
  }

  shiftWhile(test) {
    const kept = this.items.findIndex((item, i) => !test(item, i));
    return this.items.splice(0, kept < 0 ? Infinity : kept);
  }

  popWhile(test) {
    const kept = this.items.findLastIndex((item, i) => !test(item, i));
    return this.items.splice(kept + 1).reverse();
  }

  removeFirst(test) {
    const index = this.items.findIndex(test);
    if (index >= 0) return this.removeAt(index);
  }

  retain(keep) {
    const before = this.items.length;
    this.items = this.items.filter(keep);
    return before - this.items.length;
  }

  truncate(length) {
    if (typeof length !== "number") throw new TypeError();
    if (length < 0 || Math.trunc(length) !== length) throw new RangeError();
    this.items.splice(length);
  }

  set(index, item) {
    return this.items.splice(this.writable(index), 1, item)[0];
  }

  swap(i, j) {
    [i, j].forEach(strict);
    [i, j] = [this.writable(i), this.writable(j)];
    [this.items[i], this.items[j]] = [this.items[j], this.items[i]];
  }

  rotate(steps = 1, start = 0) {
    [steps, start].forEach(strict);
    if (Math.abs(steps) === Infinity) throw new RangeError();
    const part = this.items.splice(start);
    const last = part.splice(-(Math.trunc(steps) % part.length));
    this.items.push(...last, ...part);
    return this;
  }

  resize(capacity) {
    if (this.mode === Saturating && capacity < this.items.length) {
      throw new CapacityError("", capacity);
    }
    this.capacity = capacity;
    while (this.items.length > capacity) this.evicted.push(this.items.shift());
  }

  reserve() {}
  shrinkToFit() {}
}

/** Turns a result that is an iterator or a collection into an array. */
function flatten(seen) {
  const isArrayish = typeof seen.result === "object" &&
    seen.result?.[Symbol.iterator] && !Array.isArray(seen.result);
  return isArrayish ? { result: [...seen.result] } : seen;
}

/** Makes one call on both, and asserts that they agree in every respect. */
export function assertAgree(ring, model, call, evicted = []) {
  const state = (target, items, lost) => ({
    call,
    outcome: flatten(outcome(target, call)),
    items: [...items()],
    evicted: lost,
  });
  assertEquals(
    state(ring, () => ring, evicted),
    state(
      call[0] in model ? model : model.items,
      () => model.items,
      model.evicted,
    ),
  );
  const { items } = model;
  const [method] = call;
  const held = items.filter((item) => item !== undefined).length;
  assertEquals(ring.length, items.length, `length after ${method}`);
  assertEquals(ring.front, items[0], `front after ${method}`);
  assertEquals(ring.back, items.at(-1), `back after ${method}`);
  assertEquals(ring.toArray(), items, `toArray() after ${method}`);
  assertEquals(heldBy(ring), held, `slots in use after ${method}`);
  if (model.capacity === Infinity) return;
  assertEquals(ring.capacity, model.capacity, `capacity after ${method}`);
  assertEquals(
    ring.available,
    model.capacity - items.length,
    `available after ${method}`,
  );
}
