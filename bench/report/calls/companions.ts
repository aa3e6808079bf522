// deno-fmt-ignore-file -- a table, with a line for each call
// The calls of the types in extras/.

import { Buffer } from "node:buffer";
import { BufferList } from "bl";
import Hoopy from "hoopy";
import * as L from "list";
import { LRUCache } from "lru-cache";
import { CircularBuffer } from "mnemonist";
import TinyQueue from "tinyqueue";
import type { ImmutableDeque, TreeList } from "../../../mod.ts";
import type { Item } from "../../support.ts";
import { MNEMONIST, RINGLET, ringlet } from "../contenders/libraries.ts";
import { type Line, lines, type Subject } from "./line.ts";
import { ARRAY, byId, EDITS, pushAll, READERS, scrambled, sumOf, THEIR_DEQUE } from "./lists.ts";

const { BoundedMap, BoundedSet, ByteQueue, Denque, ImmutableDeque: Immutable, PriorityQueue, TreeList: Tree, TypedArrayDeque } = ringlet;

const ours = <Q>(create: (items: Item[]) => Q): Subject<Q> => ({ ...RINGLET, create });
const peer = <Q>(name: string, create: (items: Item[]) => Q): Subject<Q> => ({ name, create });
const idsOf = (items: Item[]): number[] => items.map(({ id }) => id);
const pairsOf = (items: Item[]): [number, Item][] => items.map((x) => [x.id, x]);
const textOf = (items: Item[]): Buffer => Buffer.alloc(items.length, "a line.\n");

const TREE = ours((items): TreeList<Item> => new Tree(items));
const IMMUTABLE = ours((items): ImmutableDeque<Item> => Immutable.from(items));
const LIST = peer("list", (items) => ({ list: L.from(items) }));
const TYPED = ours((items) => { const q = TypedArrayDeque.wrapping(Float64Array, items.length); return q.write(idsOf(items)), q; });
const BYTES = ours((items) => { const q = new ByteQueue(); return q.write(textOf(items)), q; });
const HEAP = ours((items) => new PriorityQueue(byId, items));
const MAP = ours((items) => new BoundedMap(items.length, pairsOf(items)));
const SET = ours((items) => new BoundedSet(items.length, idsOf(items)));
const LRU = peer("lru-cache", (items) => { const cache = new LRUCache<number, Item>({ max: items.length }); return items.forEach((x) => cache.set(x.id, x)), cache; });
const [BLOCK, FOUR] = [new Float64Array(8), Buffer.from("abc\n")];
let key = 0;

/** An item that is due some time after `x`, in a pattern that the processor cannot learn. */
const later = (x: Item): Item => ({ id: x.id + ((key = Math.imul(key, 1_664_525) + 1 & 0xfffffff) >> 20) });

export const COMPANIONS: Line[] = [
  ...lines<TreeList<Item>, Item[]>("TreeList", TREE, ARRAY, {
    few: { ...READERS.few, ...EDITS.few },
    all: {
      ...READERS.all,
      ...EDITS.all,
      "insert + removeAt": [(q, x) => (q.insert(q.length >> 2, x), q.removeAt(q.length >> 1)), (a, x) => (a.splice(a.length >> 2, 0, x), a.splice(a.length >> 1, 1)[0])],
      "drain + extendBack": [(q) => q.extendBack(q.drain(q.length >> 1)), (a) => pushAll(a, a.splice(a.length >> 1))],
    },
  }),
  ...lines("TreeList", TREE, LIST, {
    few: {
      "shift + push": [(q) => q.push(q.shift()!), (s) => (s.list = L.append(L.first(s.list)!, L.tail(s.list))).length],
      "pop + unshift": [(q) => q.unshift(q.pop()!), (s) => (s.list = L.prepend(L.last(s.list)!, L.pop(s.list))).length],
    },
    all: {
      "new + consume + clear": [(_, __, items) => { const q = new Tree(items); return [sumOf(q.consume(), (x) => x.id), q.clear()][0]; }, (_, __, items) => { let sum = 0; for (let l = L.from(items); l.length > 0; l = L.tail(l)) sum = (sum + L.first(l)!.id) | 0; return sum; }],
      clone: [(q) => q.clone(), (s) => L.from(L.toArray(s.list))],
    },
  }),
  ...lines("ImmutableDeque", IMMUTABLE, LIST, {
    few: {
      at: [(q, x) => q.at(x.id), (s, x) => L.nth(x.id, s.list)],
      with: [(q, x) => q.with(x.id, x), (s, x) => L.update(x.id, x, s.list)],
      "shift + push": [(q, x) => q.shift().push(x), (s, x) => L.append(x, L.tail(s.list))],
      "pop + unshift": [(q, x) => q.pop().unshift(x), (s, x) => L.prepend(x, L.pop(s.list))],
    },
    all: {
      from: [(_, __, items) => Immutable.from(items), (_, __, items) => L.from(items)],
      values: [(q) => sumOf(q, (x) => x.id), (s) => sumOf(s.list, (x) => x.id)],
      "reduce, for the other readers": [(q) => q.reduce((sum, x) => (sum + x.id) | 0, 0), (s) => L.foldl((sum, x) => (sum + x.id) | 0, 0, s.list)],
      map: [(q) => q.map((x) => x.id), (s) => L.map((x) => x.id, s.list)],
      filter: [(q) => q.filter((x) => x.id % 2 > 0), (s) => L.filter((x) => x.id % 2 > 0, s.list)],
      toArray: [(q) => q.toArray(), (s) => L.toArray(s.list)],
      toReversed: [(q) => q.toReversed(), (s) => L.reverse(s.list)],
      toSorted: [(q) => q.toSorted(scrambled), (s) => L.from(L.toArray(s.list).sort(scrambled))],
      concat: [(q, _, items) => q.concat(items), (s, _, items) => L.concat(s.list, L.from(items))],
      slice: [(q) => q.slice(1), (s) => L.slice(1, s.list.length, s.list)],
      "insert + removeAt": [(q, x) => q.insert(1, x).removeAt(2), (s, x) => L.remove(2, 1, L.insert(1, x, s.list))],
    },
  }),
  ...lines("TypedArrayDeque", TYPED, { ...MNEMONIST, create: (items) => CircularBuffer.from(idsOf(items), Float64Array) }, {
    few: {
      "shift + push": [(q) => q.push(q.shift()!)],
      "pop + unshift": [(q) => q.unshift(q.pop()!)],
      "pushBack + pushFront": [(q, x) => (q.pushBack(x.id), q.pushFront(x.id), q.front), (q, x) => (q.push(x.id), q.unshift(x.id), q.peekFirst())],
      at: [(q, x) => q.at(x.id), (q, x) => q.get(x.id)],
      "read + write": [(q) => q.read(BLOCK) + q.write(BLOCK), (q) => { for (let i = 0; i < 8; i++) BLOCK[i] = q.shift()!; for (const n of BLOCK) q.push(n); return 16; }],
    },
    all: {
      values: [(q) => sumOf(q, (n) => n)],
      "forEach, for the other readers": [(q) => { let sum = 0; return q.forEach((n) => sum += n), sum; }],
      toTypedArray: [(q) => q.toTypedArray(), (q) => q.toArray()],
      toArray: [(q) => q.toArray(), (q) => Array.from(q.toArray())],
      clone: [(q) => q.clone(), (q) => CircularBuffer.from(q.toArray(), Float64Array)],
    },
  }),
  ...lines("ByteQueue", BYTES, peer("bl", (items) => new BufferList(textOf(items))), {
    few: {
      "write + skip": [(q) => q.write(FOUR) + q.skip(4), (q) => (q.append(FOUR), q.consume(4), 8)],
      "write + read": [(q) => (q.write(FOUR), q.read(4)), (q) => { const bytes = Buffer.from(q.append(FOUR).slice(0, 4)); return q.consume(4), bytes; }],
      "write + readLine": [(q) => (q.write(FOUR), q.readLine()!.length > 0), (q) => { const end = q.append(FOUR).indexOf(10), line = q.toString("utf8", 0, end); return q.consume(end + 1), line.length > 0; }],
      at: [(q, x) => q.at(x.id), (q, x) => q.get(x.id)],
      "getUint32, for the other numbers": [(q) => q.getUint32(4), (q) => q.readUInt32BE(4)],
      peekView: [(q) => q.peekView(8), (q) => q.slice(0, 8)],
    },
    all: {
      peek: [(q) => q.peek(), (q) => Buffer.from(q.slice())],
      peekText: [(q) => q.peekText().length, (q) => q.toString().length],
      indexOf: [(q) => q.indexOf("none"), (q) => q.indexOf("none")],
    },
  }),
  ...lines("PriorityQueue", HEAP, peer("tinyqueue", (items) => new TinyQueue(items, byId)), {
    few: {
      "shift + push": [(q) => q.push(later(q.shift()!)), (q) => (q.push(later(q.pop()!)), q.length)],
      replaceFront: [(q) => (q.replaceFront(later(q.front!)), q.length), (q) => (q.push(later(q.pop()!)), q.length)],
    },
    all: {
      new: [(_, __, items) => new PriorityQueue(scrambled, items), (_, __, items) => new TinyQueue(items.slice(), scrambled)],
      "new, in order": [(_, __, items) => new PriorityQueue(byId, items), (_, __, items) => new TinyQueue(items.slice(), byId)],
      clone: [(q) => q.clone(), (q) => new TinyQueue(q.data.slice(), byId)],
      toArray: [(q) => q.toArray(), (q) => q.data.toSorted(byId)],
      retain: [(q) => (q.retain((x) => x.id >= 0), q), (q) => new TinyQueue(q.data.filter((x) => x.id >= 0), byId)],
    },
  }),
  ...lines("BoundedMap", MAP, LRU, {
    few: {
      "set of a new key": [(q, x) => q.set(--key, x).size],
      "set of an old key": [(q, x) => q.set(x.id, x).size],
      get: [(q, x) => q.get(x.id), (q, x) => q.peek(x.id)],
      "delete + set": [(q, x) => q.delete(x.id) && q.set(x.id, x).size],
    },
    all: { values: [(q) => sumOf(q.values(), (x) => x.id)] },
  }),
  ...lines("BoundedSet", SET, LRU, {
    few: { "add of a new item": [(q) => q.add(--key).size, (q, x) => q.set(--key, x).size] },
    all: { values: [(q) => sumOf(q, (id) => id), (q) => sumOf(q.keys(), (id) => id)] },
  }),
  ...lines("Denque", ours((items) => new Denque(items)), THEIR_DEQUE, {
    few: {
      "shift + push": [(q) => q.push(q.shift()!)],
      "pop + unshift": [(q) => q.unshift(q.pop()!)],
      "peekAt + peekFront + peekBack": [(q, x) => q.peekAt(x.id)!.id + q.peekFront()!.id + q.peekBack()!.id],
      "removeOne + push": [(q) => q.push(q.removeOne(2)!)],
      "remove + splice": [(q) => q.splice(1, 0, ...q.remove(2, 2))],
    },
    all: { toArray: [(q) => q.toArray()] },
  }),
  ...lines("circularArray", ours((items) => ringlet.circularArray<Item>(items.length)), peer("hoopy", (items) => new Hoopy(items.length)), {
    few: { "a write and a read": [(a, x) => (a[x.id + 9] = x, a[x.id + 9])] },
  }),
  ...lines("observe", ours((items) => ringlet.observe(new ringlet.Deque(items), { sync: true })), ARRAY, {
    all: { "update + getSnapshot": [(store) => (store.update((q) => q.push(q.shift()!)), store.getSnapshot()), (a) => (a.push(a.shift()!), Object.freeze(a.slice()))] },
  }),
];
