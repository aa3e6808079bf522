import { fail } from "../../internal/errors.ts";
import { readRuns, writeRuns } from "../shared/typed_runs.ts";
import { Searcher } from "./search.ts";

const LARGE_CHUNK = 1024;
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

  /** Adds `bytes` at one end. It grows to fit them, up to `maxLength`. */
  add(bytes: Uint8Array, atFront: boolean, maxLength: number): void {
    this.checkAttached();
    const needed = this.length + bytes.length;
    if (needed > this.capacity) this.grow(needed, maxLength);
    if (!atFront) this.avoidWrapping(bytes.length);
    const slot = this.slot(
      atFront ? this.capacity - bytes.length : this.length,
    );
    writeRuns(this.slots, slot, bytes.length, bytes);
    if (atFront) this.head = slot;
    this.length = needed;
  }

  /** Removes `count` bytes. An empty ring starts over, so that writes do not wrap. */
  drop(count: number): void {
    this.length -= count;
    this.head = this.length === 0 ? 0 : this.slot(count);
  }

  /** Frees what a large message has left, but keeps `room` and what was reserved. */
  shrink(room: number): void {
    if (this.capacity <= KEPT_CAPACITY || this.length > KEPT_CAPACITY / 2) {
      return;
    }
    const kept = Math.max(room, this.reserved, KEPT_CAPACITY);
    const isOversized = this.capacity > Math.max(kept, 2 * room);
    if (isOversized && !this.searcher.hasLiveView()) this.relocate(kept);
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

  /** Like `copy`, but returns a view if the bytes are contiguous. */
  run(start: number, count: number): Uint8Array<ArrayBuffer> {
    const slot = this.slot(start);
    if (slot + count > this.slots.length) return this.copy(start, count);
    return this.slots.subarray(slot, slot + count);
  }

  /**
   * Moves what a parser left over to the start, if a large chunk would otherwise
   * wrap. That costs less than the write, and reads then need no copy.
   */
  private avoidWrapping(count: number): void {
    const end = this.head + this.length;
    if (count < LARGE_CHUNK || count < this.length) return;
    if (end > this.capacity || end + count <= this.capacity) return;
    this.slots.copyWithin(0, this.head, end);
    this.head = 0;
  }

  /**
   * Doubles the capacity. Large storage takes a half, a quarter… of `maxLength`, so
   * that the last step does not copy nearly all of that for a few more bytes.
   */
  private grow(needed: number, maxLength: number): void {
    const halvings = Math.floor(Math.log2(maxLength / needed));
    const wanted = needed > KEPT_CAPACITY
      ? Math.ceil(maxLength / 2 ** halvings)
      : this.capacity * 2;
    this.relocate(Math.min(Math.max(needed, wanted), maxLength));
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
