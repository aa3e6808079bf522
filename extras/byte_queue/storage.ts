import { fail } from "../../internal/errors.ts";
import { readRuns, writeRuns } from "../shared/typed_runs.ts";
import { type Pattern, Searcher } from "./search.ts";

/** Storage up to this size, 2 MiB, is not worth freeing. */
const KEPT_CAPACITY = 2_097_152;

/**
 * A ring of bytes. They fill `length` slots from `head` on and wrap at the end; unused
 * slots keep their old values. It trusts its arguments.
 */
export class ByteStorage {
  declare capacity: number;
  declare head: number;
  declare length: number;
  declare slots: Uint8Array<ArrayBuffer>;
  declare private lastSearcher: Searcher;
  /** The capacity that it must keep. */
  declare reserved: number;

  constructor(capacity: number) {
    this.length = 0;
    this.reserved = capacity;
    this.useSlots(new Uint8Array(capacity));
  }

  /** What is known of these slots. A copy of a queue has other slots, and starts anew. */
  get searcher(): Searcher {
    if (this.lastSearcher.isFor(this.slots)) return this.lastSearcher;
    const searcher = new Searcher(this.slots);
    Reflect.set(this, "lastSearcher", searcher); // A frozen copy does without.
    return searcher;
  }

  /** The slot of an index from 0 to the capacity. */
  slot(index: number): number {
    const slot = this.head + index;
    return slot < this.capacity ? slot : slot - this.capacity;
  }

  /** The byte at an index that exists. */
  at(index: number): number {
    return this.slots[this.slot(index)] ?? this.failTransferred();
  }

  /** Whether the first `count` bytes of `pattern` are at `index`. */
  isAt({ bytes }: Pattern, index: number, count = bytes.length): boolean {
    if (index + count > this.length) return false;
    for (let i = 0; i < count; i++) {
      if (this.at(index + i) !== bytes[i]) return false;
    }
    return true;
  }

  /** The first index of `pattern` from `from` on and under `until`, or -1. */
  find(pattern: Pattern, from: number, until: number = this.length): number {
    return this.searcher.find(this, pattern, from, until);
  }

  /** Adds `bytes` at one end. It grows to fit them, up to `maxLength`. */
  add(bytes: Uint8Array, atFront: boolean, maxLength: number): void {
    this.checkAttached();
    if (this.searcher.invalidateViews() && bytes.buffer === this.slots.buffer) {
      bytes = new Uint8Array(bytes); // The write might overtake its own source.
    }
    const needed = this.length + bytes.length;
    if (needed > this.capacity) {
      this.relocate(Math.min(Math.max(needed, 2 * this.capacity), maxLength));
    }
    const index = atFront ? this.capacity - bytes.length : this.length;
    const slot = this.slot(index);
    writeRuns(this.slots, slot, bytes.length, bytes);
    if (atFront) this.head = slot;
    if (atFront) this.searcher.advance(-bytes.length);
    this.length = needed;
  }

  /** Removes `count` bytes. An empty ring starts over, so that writes do not wrap. */
  drop(count: number): void {
    this.length -= count;
    this.searcher.advance(count);
    this.head = this.length === 0 ? 0 : this.slot(count);
  }

  /** Frees what a large message has left, but keeps `room` and what was reserved. */
  shrink(room: number): void {
    const kept = Math.max(room, this.reserved, KEPT_CAPACITY);
    const isOversized = this.capacity > Math.max(kept, 2 * room);
    const isIdle = this.length <= KEPT_CAPACITY / 2;
    if (isOversized && isIdle && !this.searcher.hasLiveView()) {
      this.relocate(kept);
    }
  }

  /** Moves the bytes to the start of new storage. */
  relocate(capacity: number): void {
    const slots = new Uint8Array(capacity);
    this.copyTo(slots, 0, 0, this.length);
    this.useSlots(slots);
  }

  /** Copies `count` bytes from index `start` on into `target`, at `at`. */
  copyTo(target: Uint8Array, at: number, start: number, count: number): void {
    this.checkAttached();
    readRuns(this.slots, this.slot(start), count, target, at);
  }

  /** A copy of `count` bytes from index `start` on. */
  copy(start: number, count: number): Uint8Array<ArrayBuffer> {
    const bytes = new Uint8Array(count);
    this.copyTo(bytes, 0, start, count);
    return bytes;
  }

  /** Like `copy`, but returns a view if it can. Tell the searcher if a caller gets one. */
  run(start: number, count: number): Uint8Array<ArrayBuffer> {
    const slot = this.slot(start);
    if (slot + count > this.slots.length) return this.copy(start, count);
    return this.slots.subarray(slot, slot + count);
  }

  private useSlots(slots: Uint8Array<ArrayBuffer>): void {
    this.capacity = slots.length;
    this.slots = slots;
    this.lastSearcher = new Searcher(slots);
    this.head = 0;
  }

  private checkAttached(): void {
    if (this.slots.length < this.capacity) this.failTransferred();
  }

  private failTransferred(): never {
    const rule = "the buffer of a view must not be transferred";
    fail(TypeError, "use ByteQueue", rule, this.slots);
  }
}
