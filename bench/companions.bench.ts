// Each companion beside what its users would otherwise pick.
// `deno bench --filter lines` runs one job.

import { Buffer } from "node:buffer";
import { createInterface } from "node:readline";
import { Readable } from "node:stream";
import TheirDenque from "denque";
import Hoopy from "hoopy";
import { List } from "immutable";
import { LRUCache } from "lru-cache";
import { CircularBuffer, LRUMap } from "mnemonist";
import TinyQueue from "tinyqueue";
import {
  ArrayDeque,
  BoundedMap,
  BoundedSet,
  ByteQueue,
  circularArray,
  Denque,
  ImmutableDeque,
  observe,
  PriorityQueue,
  TreeList,
  TypedArrayDeque,
  Wrapping,
} from "../mod.ts";
import {
  ageStorage,
  chunked,
  consume,
  ENDS,
  type Item,
  keep,
  objects,
  popularKeys,
  randomIntegers,
  STEPS,
  warmUp,
} from "./support.ts";

const items = objects(STEPS);

warmUp(new Denque<Item>(), ENDS);
warmUp(new TheirDenque<Item>(), ENDS);

{
  const group = "denque's interface, 1,000 held: 1,000 shifts and pushes";

  const ours = new Denque(items);
  Deno.bench("drop-in: Denque", { group, baseline: true }, () => {
    let sum = 0;
    for (let i = 0; i < STEPS; i++) {
      const item = ours.shift()!;
      sum += item.id;
      ours.push(item);
    }
    consume(sum);
  });

  const theirs = new TheirDenque(items);
  Deno.bench("drop-in: the package denque", { group }, () => {
    let sum = 0;
    for (let i = 0; i < STEPS; i++) {
      const item = theirs.shift()!;
      sum += item.id;
      theirs.push(item);
    }
    consume(sum);
  });
}

{
  const group = "window of 100 floats: push 1,000";

  const typed = new TypedArrayDeque(Float64Array, 100, { mode: Wrapping });
  Deno.bench("floats: TypedArrayDeque", { group, baseline: true }, () => {
    for (let i = 0; i < STEPS; i++) typed.pushBack(i * 0.5);
    consume(typed.front!);
  });

  const circular = new CircularBuffer<number>(Float64Array, 100);
  Deno.bench("floats: mnemonist CircularBuffer", { group }, () => {
    for (let i = 0; i < STEPS; i++) circular.push(i * 0.5);
    consume(circular.peekFirst()!);
  });
}

{
  const group = "10,000 lines from a Node stream, in chunks of 64 KiB";
  const lines = randomIntegers(10_000, 120).map((size) => "x".repeat(size));
  const chunks = chunked(Buffer.from(lines.join("\n")), 65_536);

  Deno.bench("lines: ByteQueue.lines", { group, baseline: true }, async () => {
    let sum = 0;
    const input = Readable.from(chunks);
    for await (const line of ByteQueue.lines(input)) sum += line.length;
    consume(sum);
  });

  Deno.bench("lines: node:readline", { group }, async () => {
    let sum = 0;
    const input = Readable.from(chunks);
    for await (const line of createInterface({ input, crlfDelay: Infinity })) {
      sum += line.length;
    }
    consume(sum);
  });
}

{
  const group = "priority queue: add 1,000 items, and take them in order";
  const shuffled = randomIntegers(STEPS, 100_000).map((id) => ({ id }));
  const byId = (a: Item, b: Item): number => a.id - b.id;

  Deno.bench("priority: PriorityQueue", { group, baseline: true }, () => {
    let sum = 0;
    const queue = keep(new PriorityQueue(byId));
    for (const item of shuffled) queue.push(item);
    while (queue.length > 0) sum += queue.shift()!.id;
    consume(sum);
  });

  Deno.bench("priority: tinyqueue", { group }, () => {
    let sum = 0;
    const tiny = keep(new TinyQueue<Item>([], byId));
    for (const item of shuffled) tiny.push(item);
    while (tiny.length > 0) sum += tiny.pop()!.id;
    consume(sum);
  });
}

{
  const group =
    "map of the last 1,000 keys: 10,000 writes, some keys more popular";
  const keys = popularKeys(10_000, 10_000);

  const map = new BoundedMap<number, number>(1000);
  Deno.bench("map: BoundedMap", { group, baseline: true }, () => {
    for (const key of keys) map.set(key, key);
    consume(map.size);
  });

  const lruMap = new LRUMap<number, number>(1000);
  Deno.bench("map: mnemonist LRUMap", { group }, () => {
    for (const key of keys) lruMap.set(key, key);
    consume(lruMap.size);
  });

  const cache = new LRUCache<number, number>({ max: 1000 });
  Deno.bench("map: lru-cache", { group }, () => {
    for (const key of keys) cache.set(key, key);
    consume(cache.size);
  });
}

{
  const group =
    "set of the last 1,000 keys: 10,000 writes, some keys more popular";
  const keys = popularKeys(10_000, 10_000);

  const set = new BoundedSet<number>(1000);
  Deno.bench("seen: BoundedSet", { group, baseline: true }, () => {
    for (const key of keys) set.add(key);
    consume(set.size);
  });

  const lruMap = new LRUMap<number, true>(1000);
  Deno.bench("seen: mnemonist LRUMap", { group }, () => {
    for (const key of keys) lruMap.set(key, true);
    consume(lruMap.size);
  });
}

{
  const group = "list of 100,000: move 100 items from one place to another";
  const places = randomIntegers(200, 100_000);

  const tree = new TreeList(objects(100_000));
  Deno.bench("middle: TreeList", { group, baseline: true }, () => {
    let sum = 0;
    for (let i = 0; i < places.length; i += 2) {
      const item = tree.removeAt(places[i]!)!;
      sum += item.id;
      tree.insert(places[i + 1]!, item);
    }
    consume(sum);
  });

  const array = objects(100_000);
  Deno.bench("middle: array", { group }, () => {
    let sum = 0;
    for (let i = 0; i < places.length; i += 2) {
      const item = array.splice(places[i]!, 1)[0]!;
      sum += item.id;
      array.splice(places[i + 1]!, 0, item);
    }
    consume(sum);
  });
}

{
  const group = "immutable queue of 10,000: 1,000 pushes and shifts";

  let deque = ImmutableDeque.from(objects(10_000));
  Deno.bench("versions: ImmutableDeque", { group, baseline: true }, () => {
    for (const item of items) deque = deque.push(item).shift();
    consume(deque.front!.id);
  });

  let list = List(objects(10_000));
  Deno.bench("versions: List of immutable", { group }, () => {
    for (const item of items) list = list.push(item).shift();
    consume(list.first()!.id);
  });
}

{
  const group = "array of 100 whose indexes wrap: 1,000 writes and reads";

  const circular = circularArray<number>(100);
  Deno.bench("wrap: circularArray", { group, baseline: true }, () => {
    let sum = 0;
    for (let i = 0; i < STEPS; i++) {
      circular[i] = i;
      sum += circular[i + 100]!;
    }
    consume(sum);
  });

  const hoopy = new Hoopy(100);
  Deno.bench("wrap: hoopy", { group }, () => {
    let sum = 0;
    for (let i = 0; i < STEPS; i++) {
      hoopy[i] = i;
      sum += hoopy[i + 100];
    }
    consume(sum);
  });
}

{
  const group =
    "the last 100 as a user interface's state: 1,000 updates, then a read";

  const store = observe(ArrayDeque.wrapping<Item>(100));
  Deno.bench("store: observe", { group, baseline: true }, () => {
    for (const item of items) store.update((ring) => ring.push(item));
    consume(store.getSnapshot()[0]!.id);
  });

  let state: Item[] = [];
  Deno.bench("store: a copy for each update", { group }, () => {
    for (const item of items) state = [...state.slice(-99), item];
    consume(state[0]!.id);
  });
}

ageStorage();
