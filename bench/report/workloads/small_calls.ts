// The calls that touch a few items, against denque's own or the loop that its users write.

import type Denque from "denque";
import type { Deque } from "../../../mod.ts";
import { count, type Item, objects } from "../../support.ts";
import {
  DENQUE_DEQUE,
  type Queue,
  RINGLET_DEQUE,
} from "../contenders/queues.ts";
import { type Job, job, type Workload, workload } from "../workload.ts";

interface Stepper extends Queue {
  /** Leaves the length as it was, and returns an item to consume. */
  step(queue: unknown, item: Item): Item | undefined;
}

/** `turns` moves the front off the edge of its page, where `push` alone leaves it. */
function smallCall(
  name: string,
  held: number,
  ours: (deque: Deque<Item>, item: Item) => Item | undefined,
  theirs: (denque: Denque<Item>, item: Item) => Item | undefined,
  turns = 10,
): Workload {
  function prepare({ create, push, shift, step }: Stepper): Job {
    const items = objects(1000);
    const queue = create(0);
    for (let i = 0; i < held; i++) push(queue, items[i % 1000]!);
    for (let i = 0; i < turns; i++) push(queue, shift(queue)!);
    return job(1000, queue, (queue) => {
      let sum = 0;
      for (let i = 0; i < 1000; i++) {
        sum = (sum + step(queue, items[i]!)!.id) | 0;
      }
      return sum;
    });
  }
  return workload<Stepper>(`${name}, ${count(held)} held`, [
    { ...RINGLET_DEQUE, step: ours },
    { ...DENQUE_DEQUE, step: theirs },
  ], prepare);
}

function toAndFro(queue: Deque<Item> | Denque<Item>, item: Item) {
  return queue.unshift(item), queue.shift();
}

export const SMALL_CALLS: Workload[] = [
  smallCall(
    "push(a, b) + 2 shifts",
    1000,
    (q, item) => (q.push(q.shift()!, item), q.shift()),
    (q, item) => (q.push(q.shift()!), q.push(item), q.shift()),
  ),
  smallCall(
    "rotate(1)",
    100_000,
    (q) => q.rotate(1).front,
    (q) => (q.unshift(q.pop()!), q.peekFront()),
  ),
  smallCall(
    "push + removeAt",
    16,
    (q, item) => (q.push(item), q.removeAt(item.id * 7 & 15)),
    (q, item) => (q.push(item), q.removeOne(item.id * 7 & 15)),
  ),
  smallCall(
    "insert(1, x) + removeAt(2)",
    1000,
    (q, item) => (q.insert(1, item), q.removeAt(2)),
    (q, item) => {
      const first = q.shift()!;
      return q.unshift(item), q.unshift(first), q.removeOne(2);
    },
  ),
  smallCall(
    "drain(0, 10) + extendBack",
    1000,
    (q) => (q.extendBack(q.drain(0, 10)), q.front),
    (q) => {
      const batch = new Array<Item>(10);
      for (let i = 0; i < 10; i++) batch[i] = q.shift()!;
      for (let i = 0; i < 10; i++) q.push(batch[i]!);
      return q.peekFront();
    },
  ),
  smallCall("unshift + shift on a page's edge", 100_000, toAndFro, toAndFro, 0),
];
