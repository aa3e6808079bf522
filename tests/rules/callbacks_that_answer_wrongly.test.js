// Comparators, predicates and listeners that break their contract. The order may
// then be anything, but each item that went in comes out exactly once.

import { assertEquals } from "@std/assert";
import * as fc from "fast-check";
import * as lib from "../../mod.ts";
import { Boom, boom, forAll, LISTS, range } from "../support/helpers.js";

/**
 * What each kind of callback returns, given a random number and the items that it is
 * shown.
 */
const MANNERS = {
  "never returns 0": (_, a, b) => a.key > (b?.key ?? 1) ? 1 : -1,
  "answers at random": (roll) => roll() % 3 - 1,
  "gives NaN": (roll, a, b) => roll() % 3 ? a.key - (b?.key ?? 1) : NaN,
  "throws": (roll, a, b) => roll() % 8 ? a.key - (b?.key ?? 1) : boom(),
  "sees keys change": (roll, a, b) => (a.key = roll() % 4) - (b?.key ?? 1),
};

/** One run's items and callbacks, and the record of what has come out. */
class Run {
  made = 0;
  out = [];
  isCalm = false;

  constructor(manner, rolls) {
    let turn = 0;
    this.roll = () => rolls[turn++ % rolls.length];
    this.compare = (a, b) => this.isCalm ? 0 : manner(this.roll, a, b);
    this.test = (item) => this.compare(item) > 0;
    this.listener = (item) => (this.out.push(item), this.compare(item));
  }

  item = () => ({ id: this.made++, key: this.roll() % 4 });
  items = (count) => range(0, count).map(this.item);
  take = (...items) => this.out.push(...items.filter(Boolean));

  /** Adds a new item. If `add` throws, the item must have stayed out. */
  offer(add) {
    const item = this.item();
    try {
      add(item);
    } catch (error) {
      this.take(item);
      throw error;
    }
  }

  /** Runs `retain`, and takes the items that it was told to remove. */
  retain(collection) {
    const rejected = [];
    collection.retain((item) => this.test(item) || !rejected.push(item));
    this.take(...rejected);
  }
}

const LIST_STEPS = {
  shiftWhile: (list, run) => run.take(...list.shiftWhile(run.test)),
  popWhile: (list, run) => run.take(...list.popWhile(run.test)),
  removeFirst: (list, run) => run.take(list.removeFirst(run.test)),
  retain: (list, run) => run.retain(list),
  sort: (list, run) => list.sort(run.compare),
  partitionPoint(list, run) {
    const index = list.partitionPoint(run.test);
    if (!list.isFull?.()) list.insert(index, run.item());
  },
  findIndex: (list, run) => run.take(list.removeAt(list.findIndex(run.test))),
};

const listening = (run) => ({ onEvict: run.listener });

/** For each type, how to make one, the steps to choose from, and how to empty it. */
const SUBJECTS = {
  PriorityQueue: {
    create: (run) => new lib.PriorityQueue(run.compare, run.items(3)),
    steps: [
      (queue, run) => run.offer((item) => queue.push(item)),
      (queue, run) => run.offer((item) => queue.extend([item])),
      (queue, run) => run.offer((item) => run.take(queue.replaceFront(item))),
      (queue, run) => run.take(queue.shift()),
      (queue, run) => run.take(queue.removeFirst(run.test)),
      (queue, run) => {
        const id = run.made - 1 - run.roll() % 3;
        run.take(queue.removeFirst((item) => item.id === id));
      },
      (queue, run) => run.retain(queue),
      (queue) => assertEquals(new Set(queue).size, queue.length),
    ],
    rest: (queue) => queue.consume(),
  },
  ...Object.fromEntries(
    Object.entries(LISTS).map(([name, create]) => [name, {
      create: (run) => create(run.items(20)),
      steps: Object.entries(LIST_STEPS).filter(([name]) => name in create([]))
        .map(([, step]) => step),
    }]),
  ),
  "ArrayDeque with onEvict": {
    create: (run) => lib.ArrayDeque.wrapping(3, listening(run)),
    steps: [
      (ring, run) => ring.pushBack(run.item()),
      (ring, run) => ring.unshift(run.item()),
      (ring, run) => ring.extendBack(range(0, 4).values().map(run.item)),
      (ring, run) => ring.resize(run.roll() % 6),
    ],
  },
  "capped array with onEvict": {
    create: (run) => lib.cappedArray(3, listening(run)),
    steps: [
      (array, run) => array.push(...run.items(run.roll() % 5)),
      (array, run) => array.unshift(...run.items(run.roll() % 5)),
      (array, run) => array.lengthCap = run.roll() % 6,
    ],
  },
  "capped array with onRefuse": {
    create: (run) =>
      lib.cappedArray(3, {
        mode: lib.Saturating,
        onRefuse: (items) => (run.take(...items), run.compare(items[0])),
      }),
    steps: [
      (array, run) => array.push(...run.items(run.roll() % 3)),
      (array, run) => array.unshift(...run.items(run.roll() % 3)),
      (array, run) => run.take(array.shift()),
    ],
  },
  BoundedMap: {
    create: (run) => new lib.BoundedMap(3, null, listening(run)),
    steps: [
      (map, run) => map.set(run.item(), 0),
      (map, run) => map.getOrInsertComputed(run.item(), () => 0),
      (map, run) => map.resize(run.roll() % 6),
      (map, run) => run.take(map.shift()?.[0]),
    ],
    rest: (map) => map.keys(),
  },
  BoundedSet: {
    create: (run) => new lib.BoundedSet(3, null, listening(run)),
    steps: [
      (set, run) => set.add(run.item()),
      (set, run) => set.resize(run.roll() % 6),
      (set, run) => run.take(set.shift()),
    ],
  },
  ImmutableDeque: {
    create: (run) => ({
      now: lib.ImmutableDeque.from(run.items(40), {
        transform: (item) => (run.compare(item), item),
      }),
    }),
    steps: [
      (box, run) => run.offer((item) => box.now = box.now.push(item)),
      (box, run) => box.now = box.now.toSorted(run.compare),
      (box, run) => {
        const rejected = [];
        box.now = box.now.filter((x) => run.test(x) || !rejected.push(x));
        run.take(...rejected);
      },
    ],
    rest: (box) => box.now,
  },
  "store with a listener": {
    create(run) {
      const store = lib.observe(new lib.Deque(), { sync: true });
      store.subscribe(() => store.getSnapshot().some(run.test));
      return store;
    },
    steps: [
      ({ update }, run) => update((deque) => deque.push(run.item())),
      ({ update }, run) => update((deque) => run.take(deque.shift())),
    ],
    rest: (store) => store.getSnapshot(),
  },
};

const numbers = fc.array(fc.nat(839), { minLength: 40, maxLength: 40 });

for (const [name, subject] of Object.entries(SUBJECTS)) {
  const { create, steps, rest = (collection) => collection } = subject;

  for (const [fault, manner] of Object.entries(MANNERS)) {
    Deno.test(`${name} yields each item once, if a callback ${fault}`, () => {
      forAll([numbers, numbers], (choices, rolls) => {
        const run = new Run(manner, rolls);
        run.isCalm = true;
        const collection = create(run);
        run.isCalm = false;
        for (const choice of choices) {
          try {
            steps[choice % steps.length](collection, run);
          } catch (error) {
            if (!(error instanceof Boom)) throw error;
          }
        }
        run.isCalm = true;
        assertEquals(
          [...run.out, ...rest(collection)].map(({ id }) => id)
            .sort((a, b) => a - b),
          range(0, run.made),
        );
      }, 60);
    });
  }
}
