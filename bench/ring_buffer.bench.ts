// ArrayDeque, in both modes, beside other rings of fixed capacity.
// `deno bench --filter overwrite` runs one job.

import Denque from "denque";
import { CircularBuffer, FixedDeque } from "mnemonist";
import { ArrayDeque, Deque } from "../mod.ts";
import {
  ageStorage,
  consume,
  ENDS,
  type Item,
  objects,
  type Queue,
  STEPS,
  warmUp,
  warmUpRinglet,
} from "./support.ts";

const CAPACITY = 1000;
const items = objects(CAPACITY);

warmUpRinglet({ ArrayDeque, Deque });
warmUp(new FixedDeque<Item>(Array, 20_000), ENDS);
warmUp(new CircularBuffer<Item>(Array, 10), ENDS);
warmUp(new Denque<Item>(), ENDS);
warmUp(new Denque<Item>([], { capacity: 10 }), ENDS);

/** Fills a ring, so that its items wrap around the end of its storage. */
function filled<R extends Queue>(ring: R): R {
  for (const item of items) ring.push(item);
  for (let i = 0; i < 300; i++) ring.push(ring.shift()!);
  return ring;
}

// A FixedDeque throws when it is full, and denque evicts, so their users look first.
{
  const group =
    "bounded queue of 1,000: take 1,000 items, and offer each again";

  const ring = filled(ArrayDeque.saturating<Item>(CAPACITY));
  Deno.bench("bounded queue: ArrayDeque (Saturating)", {
    group,
    baseline: true,
  }, () => {
    let sum = 0;
    for (let i = 0; i < STEPS; i++) {
      const item = ring.popFront()!;
      if (ring.pushBack(item)) sum += item.id;
    }
    consume(sum);
  });

  const fixed = filled(new FixedDeque<Item>(Array, CAPACITY));
  Deno.bench("bounded queue: mnemonist FixedDeque", { group }, () => {
    let sum = 0;
    for (let i = 0; i < STEPS; i++) {
      const item = fixed.shift()!;
      if (fixed.size < fixed.capacity && fixed.push(item)) sum += item.id;
    }
    consume(sum);
  });

  const denque = filled(new Denque<Item>([], { capacity: CAPACITY }));
  Deno.bench("bounded queue: denque with a capacity", { group }, () => {
    let sum = 0;
    for (let i = 0; i < STEPS; i++) {
      const item = denque.shift()!;
      if (denque.length < CAPACITY && denque.push(item)) sum += item.id;
    }
    consume(sum);
  });
}

// One item leaves at every tenth step, or the engine could ask just once if there is room.
{
  const group =
    "full queue of 1,000: offer 1,000 items, of which 900 are refused";

  const ring = filled(ArrayDeque.saturating<Item>(CAPACITY));
  Deno.bench(
    "refuse: ArrayDeque (Saturating)",
    { group, baseline: true },
    () => {
      let refused = 0;
      for (let i = 0; i < STEPS; i++) {
        if (i % 10 === 0) ring.popFront();
        if (!ring.pushBack(items[i]!)) refused++;
      }
      consume(refused);
    },
  );

  const fixed = filled(new FixedDeque<Item>(Array, CAPACITY));
  Deno.bench("refuse: mnemonist FixedDeque", { group }, () => {
    let refused = 0;
    for (let i = 0; i < STEPS; i++) {
      if (i % 10 === 0) fixed.shift();
      if (fixed.size < fixed.capacity) fixed.push(items[i]!);
      else refused++;
    }
    consume(refused);
  });

  const denque = filled(new Denque<Item>([], { capacity: CAPACITY }));
  Deno.bench("refuse: denque with a capacity", { group }, () => {
    let refused = 0;
    for (let i = 0; i < STEPS; i++) {
      if (i % 10 === 0) denque.shift();
      if (denque.length < CAPACITY) denque.push(items[i]!);
      else refused++;
    }
    consume(refused);
  });
}

{
  const group = "full ring of 1,000: push 1,000 items, each over the oldest";

  const ring = filled(ArrayDeque.wrapping<Item>(CAPACITY));
  Deno.bench(
    "overwrite: ArrayDeque (Wrapping)",
    { group, baseline: true },
    () => {
      for (let i = 0; i < STEPS; i++) ring.push(items[i]!);
      consume(ring.front!.id);
    },
  );

  const circular = filled(new CircularBuffer<Item>(Array, CAPACITY));
  Deno.bench("overwrite: mnemonist CircularBuffer", { group }, () => {
    for (let i = 0; i < STEPS; i++) circular.push(items[i]!);
    consume(circular.peekFirst()!.id);
  });

  const denque = filled(new Denque<Item>([], { capacity: CAPACITY }));
  Deno.bench("overwrite: denque with a capacity", { group }, () => {
    for (let i = 0; i < STEPS; i++) denque.push(items[i]!);
    consume(denque.peekFront()!.id);
  });
}

{
  const group = "read each of a ring's 1,000 by its index";

  const ring = filled(ArrayDeque.wrapping<Item>(CAPACITY));
  Deno.bench("index: ArrayDeque (Wrapping)", { group, baseline: true }, () => {
    let sum = 0;
    for (let i = 0; i < CAPACITY; i++) sum += ring.at(i)!.id;
    consume(sum);
  });

  const circular = filled(new CircularBuffer<Item>(Array, CAPACITY));
  Deno.bench("index: mnemonist CircularBuffer", { group }, () => {
    let sum = 0;
    for (let i = 0; i < CAPACITY; i++) sum += circular.get(i)!.id;
    consume(sum);
  });

  const denque = filled(new Denque<Item>([], { capacity: CAPACITY }));
  Deno.bench("index: denque with a capacity", { group }, () => {
    let sum = 0;
    for (let i = 0; i < CAPACITY; i++) sum += denque.peekAt(i)!.id;
    consume(sum);
  });
}

// denque has no iterator, so its users read by index.
{
  const group = "for…of over a ring of 1,000";

  const ring = filled(ArrayDeque.wrapping<Item>(CAPACITY));
  Deno.bench(
    "iterate: ArrayDeque (Wrapping)",
    { group, baseline: true },
    () => {
      let sum = 0;
      for (const item of ring) sum += item.id;
      consume(sum);
    },
  );

  const circular = filled(new CircularBuffer<Item>(Array, CAPACITY));
  Deno.bench("iterate: mnemonist CircularBuffer", { group }, () => {
    let sum = 0;
    for (const item of circular) sum += item.id;
    consume(sum);
  });

  const denque = filled(new Denque<Item>([], { capacity: CAPACITY }));
  Deno.bench("iterate: denque, by index", { group }, () => {
    let sum = 0;
    for (let i = 0; i < denque.length; i++) sum += denque.peekAt(i)!.id;
    consume(sum);
  });
}

ageStorage();
