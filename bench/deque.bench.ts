// Deque beside an array and other libraries. `deno bench --filter steady` runs one job.
//
// Each contender has a loop of its own, since a loop that has met two classes is slower
// for both.

import Denque from "denque";
// @ts-types="@types/double-ended-queue"
import DoubleEndedQueue from "double-ended-queue";
import FastFifo from "fast-fifo";
import { ArrayDeque, Deque } from "../mod.ts";
import { loadStdDeque } from "./std.ts";
import {
  ageStorage,
  consume,
  count,
  ENDS,
  type Item,
  keep,
  objects,
  RUST_ENDS,
  STEPS,
  warmUp,
  warmUpRinglet,
} from "./support.ts";

const StdDeque = await loadStdDeque();

warmUpRinglet({ ArrayDeque, Deque });
warmUp(new Denque<Item>(), ENDS);
warmUp(new DoubleEndedQueue<Item>(), ENDS);
warmUp(new FastFifo(), { push: "shift" });
if (StdDeque) warmUp(new StdDeque<Item>(), RUST_ENDS);

// Three items arrive for each one that leaves, so the queue has to keep growing.
{
  const group = "a queue grows to 2,000,000 items, and is drained";
  const items = objects(1000);

  Deno.bench("backlog: Deque", { group, baseline: true }, () => {
    let sum = 0;
    const deque = keep(new Deque<Item>());
    for (let round = 0; round < 1000; round++) {
      for (const item of items) {
        deque.push(item);
        deque.push(item);
        deque.push(item);
        sum += deque.shift()!.id;
      }
    }
    while (deque.length > 0) sum += deque.shift()!.id;
    consume(sum);
  });

  Deno.bench("backlog: denque", { group }, () => {
    let sum = 0;
    const denque = keep(new Denque<Item>());
    for (let round = 0; round < 1000; round++) {
      for (const item of items) {
        denque.push(item);
        denque.push(item);
        denque.push(item);
        sum += denque.shift()!.id;
      }
    }
    while (denque.length > 0) sum += denque.shift()!.id;
    consume(sum);
  });

  Deno.bench("backlog: fast-fifo", { group }, () => {
    let sum = 0;
    const fifo = keep(new FastFifo());
    for (let round = 0; round < 1000; round++) {
      for (const item of items) {
        fifo.push(item);
        fifo.push(item);
        fifo.push(item);
        sum += fifo.shift()!.id;
      }
    }
    while (fifo.length > 0) sum += fifo.shift()!.id;
    consume(sum);
  });
}

for (const held of [100, 100_000]) {
  const group = `steady queue of ${count(held)}: 1,000 shifts and pushes`;
  const items = objects(held);

  const deque = new Deque(items);
  Deno.bench("steady: Deque", { group, baseline: true }, () => {
    let sum = 0;
    for (let i = 0; i < STEPS; i++) {
      const item = deque.shift()!;
      sum += item.id;
      deque.push(item);
    }
    consume(sum);
  });

  const array = [...items];
  Deno.bench("steady: array", { group }, () => {
    let sum = 0;
    for (let i = 0; i < STEPS; i++) {
      const item = array.shift()!;
      sum += item.id;
      array.push(item);
    }
    consume(sum);
  });

  const denque = new Denque(items);
  Deno.bench("steady: denque", { group }, () => {
    let sum = 0;
    for (let i = 0; i < STEPS; i++) {
      const item = denque.shift()!;
      sum += item.id;
      denque.push(item);
    }
    consume(sum);
  });

  const flat = new DoubleEndedQueue(items);
  Deno.bench("steady: double-ended-queue", { group }, () => {
    let sum = 0;
    for (let i = 0; i < STEPS; i++) {
      const item = flat.shift()!;
      sum += item.id;
      flat.push(item);
    }
    consume(sum);
  });

  if (StdDeque) {
    const std = new StdDeque(items);
    Deno.bench("steady: @std Deque", { group }, () => {
      let sum = 0;
      for (let i = 0; i < STEPS; i++) {
        const item = std.popFront()!;
        sum += item.id;
        std.pushBack(item);
      }
      consume(sum);
    });
  }
}

{
  const group = "fill a new queue with 10,000, and drain it";
  const items = objects(10_000);

  Deno.bench("fill: Deque", { group, baseline: true }, () => {
    let sum = 0;
    const deque = keep(new Deque<Item>());
    for (const item of items) deque.push(item);
    while (deque.length > 0) sum += deque.shift()!.id;
    consume(sum);
  });

  Deno.bench("fill: array", { group }, () => {
    let sum = 0;
    const array = keep(new Array<Item>());
    for (const item of items) array.push(item);
    while (array.length > 0) sum += array.shift()!.id;
    consume(sum);
  });

  Deno.bench("fill: denque", { group }, () => {
    let sum = 0;
    const denque = keep(new Denque<Item>());
    for (const item of items) denque.push(item);
    while (denque.length > 0) sum += denque.shift()!.id;
    consume(sum);
  });

  Deno.bench("fill: double-ended-queue", { group }, () => {
    let sum = 0;
    const flat = keep(new DoubleEndedQueue<Item>());
    for (const item of items) flat.push(item);
    while (flat.length > 0) sum += flat.shift()!.id;
    consume(sum);
  });

  if (StdDeque) {
    Deno.bench("fill: @std Deque", { group }, () => {
      let sum = 0;
      const std = keep(new StdDeque<Item>());
      for (const item of items) std.pushBack(item);
      while (std.length > 0) sum += std.popFront()!.id;
      consume(sum);
    });
  }
}

{
  const group = "make room for 10,000 first, then fill and drain";
  const items = objects(10_000);

  Deno.bench("preallocate: Deque", { group, baseline: true }, () => {
    let sum = 0;
    const deque = keep(new Deque<Item>({ initialCapacity: items.length }));
    for (const item of items) deque.push(item);
    while (deque.length > 0) sum += deque.shift()!.id;
    consume(sum);
  });

  Deno.bench("preallocate: double-ended-queue", { group }, () => {
    let sum = 0;
    const flat = keep(new DoubleEndedQueue<Item>(items.length));
    for (const item of items) flat.push(item);
    while (flat.length > 0) sum += flat.shift()!.id;
    consume(sum);
  });
}

{
  const group = "both ends of 1,000: turn 1,000 items one way, and back";
  const items = objects(1000);

  const deque = new Deque(items);
  Deno.bench("both ends: Deque", { group, baseline: true }, () => {
    let sum = 0;
    for (let i = 0; i < STEPS; i++) {
      const item = deque.pop()!;
      sum += item.id;
      deque.unshift(item);
    }
    for (let i = 0; i < STEPS; i++) deque.push(deque.shift()!);
    consume(sum);
  });

  const array = [...items];
  Deno.bench("both ends: array", { group }, () => {
    let sum = 0;
    for (let i = 0; i < STEPS; i++) {
      const item = array.pop()!;
      sum += item.id;
      array.unshift(item);
    }
    for (let i = 0; i < STEPS; i++) array.push(array.shift()!);
    consume(sum);
  });

  const denque = new Denque(items);
  Deno.bench("both ends: denque", { group }, () => {
    let sum = 0;
    for (let i = 0; i < STEPS; i++) {
      const item = denque.pop()!;
      sum += item.id;
      denque.unshift(item);
    }
    for (let i = 0; i < STEPS; i++) denque.push(denque.shift()!);
    consume(sum);
  });

  const flat = new DoubleEndedQueue(items);
  Deno.bench("both ends: double-ended-queue", { group }, () => {
    let sum = 0;
    for (let i = 0; i < STEPS; i++) {
      const item = flat.pop()!;
      sum += item.id;
      flat.unshift(item);
    }
    for (let i = 0; i < STEPS; i++) flat.push(flat.shift()!);
    consume(sum);
  });

  if (StdDeque) {
    const std = new StdDeque(items);
    Deno.bench("both ends: @std Deque", { group }, () => {
      let sum = 0;
      for (let i = 0; i < STEPS; i++) {
        const item = std.popBack()!;
        sum += item.id;
        std.pushFront(item);
      }
      for (let i = 0; i < STEPS; i++) std.pushBack(std.popFront()!);
      consume(sum);
    });
  }
}

{
  const group = "read each of 10,000 by its index";
  const items = objects(10_000);

  const deque = new Deque(items);
  Deno.bench("index: Deque", { group, baseline: true }, () => {
    let sum = 0;
    for (let i = 0; i < items.length; i++) sum += deque.at(i)!.id;
    consume(sum);
  });

  const array = [...items];
  Deno.bench("index: array", { group }, () => {
    let sum = 0;
    for (let i = 0; i < items.length; i++) sum += array[i]!.id;
    consume(sum);
  });

  const denque = new Denque(items);
  Deno.bench("index: denque", { group }, () => {
    let sum = 0;
    for (let i = 0; i < items.length; i++) sum += denque.peekAt(i)!.id;
    consume(sum);
  });

  const flat = new DoubleEndedQueue(items);
  Deno.bench("index: double-ended-queue", { group }, () => {
    let sum = 0;
    for (let i = 0; i < items.length; i++) sum += flat.get(i)!.id;
    consume(sum);
  });

  if (StdDeque) {
    const std = new StdDeque(items);
    Deno.bench("index: @std Deque", { group }, () => {
      let sum = 0;
      for (let i = 0; i < items.length; i++) sum += std.at(i)!.id;
      consume(sum);
    });
  }
}

// denque has no iterator, so its users read by index.
{
  const group = "for…of over 10,000";
  const items = objects(10_000);

  const deque = new Deque(items);
  Deno.bench("iterate: Deque", { group, baseline: true }, () => {
    let sum = 0;
    for (const item of deque) sum += item.id;
    consume(sum);
  });

  const array = [...items];
  Deno.bench("iterate: array", { group }, () => {
    let sum = 0;
    for (const item of array) sum += item.id;
    consume(sum);
  });

  const denque = new Denque(items);
  Deno.bench("iterate: denque, by index", { group }, () => {
    let sum = 0;
    for (let i = 0; i < denque.length; i++) sum += denque.peekAt(i)!.id;
    consume(sum);
  });

  if (StdDeque) {
    const std = new StdDeque(items);
    Deno.bench("iterate: @std Deque", { group }, () => {
      let sum = 0;
      for (const item of std) sum += item.id;
      consume(sum);
    });
  }
}

ageStorage();
