// How each queue is called. In the code, `q` is the queue, `x` an item, `i` an
// index, `n` a capacity, and `items` an array.

import { type Contender, RINGLET, STD } from "../runner/program.ts";

/** Another queue of the class wraps, grows to 10,000 and drains, three times. */
const past = `const q = {{create}};
  for (let round = 0; round < 3; round++) {
    for (const x of objects(10_000)) { {{push}}; {{push}}; {{shift}}; }
    while ({{length}} > 0) {{shift}};
  }`;

/** Other rings of the class, of two sizes, fill and wrap. */
const RING = {
  past: `for (const n of [10, 3000]) {
    const q = {{wrapping}};
    for (const x of objects(10_000)) {{overwrite}};
  }`,
};

const FIFO = {
  past,
  push: "q.push(x)",
  shift: "q.shift()",
  length: "q.length",
};
const ENDS = { ...FIFO, pop: "q.pop()" };
const ENQUEUE = {
  past,
  push: "q.enqueue(x)",
  shift: "q.dequeue()",
  length: "q.size",
};
const RUST_ENDS = {
  past,
  push: "q.pushBack(x)",
  shift: "q.popFront()",
  pop: "q.popBack()",
};
const SPLICE = {
  splice: "q.splice(i, 2, x, x, x)[0]",
  unsplice: "q.splice(i, 3, x, x)[0]",
};
const LOOPS = {
  pushTwo: "x = a; {{push}}; x = b; {{push}}",
  drainTen:
    "const out = new Array(10); for (let i = 0; i < 10; i++) out[i] = {{shift}};",
  extend:
    "for (let i = 0; i < items.length; i++) { const x = items[i]; {{push}}; }",
  drain:
    "const out = new Array({{length}}); for (let i = 0; i < out.length; i++) out[i] = {{shift}};",
};

export const DEQUE: Contender = {
  name: "Ringlet",
  role: "ours",
  module: RINGLET,
  code: {
    ...ENDS,
    ...SPLICE,
    create: "new lib.Deque()",
    at: "q.at(i)",
    removeAt: "q.removeAt(i)",
    front: "q.front",
    back: "q.back",
    pushTwo: "q.push(a, b)",
    drainTen: "const out = q.drain(0, 10);",
    retain: "q.retain(keep)",
    copy: "q.toArray()",
    extend: "q.extendBack(items);",
    drain: "const out = q.drain();",
  },
};

export const DENQUE: Contender = {
  name: "denque",
  role: "peer",
  module: "denque",
  code: {
    ...ENDS,
    ...SPLICE,
    ...LOOPS,
    create: "new lib.default()",
    at: "q.peekAt(i)",
    front: "q.peekFront()",
    back: "q.peekBack()",
    removeAt: "q.removeOne(i)",
  },
};

/** The queues that grow. */
export const GROWING: Contender[] = [
  DEQUE,
  DENQUE,
  {
    name: "double-ended-queue",
    role: "peer",
    module: "double-ended-queue",
    code: {
      ...ENDS,
      ...LOOPS,
      create: "new lib.default()",
      at: "q.get(i)",
      front: "q.peekFront()",
      back: "q.peekBack()",
    },
  },
  {
    name: "fast-fifo",
    role: "peer",
    module: "fast-fifo",
    code: {
      ...FIFO,
      ...LOOPS,
      create: "new lib.default()",
    },
  },
  {
    name: "js-sdsl",
    role: "peer",
    module: "js-sdsl",
    code: {
      ...RUST_ENDS,
      ...LOOPS,
      length: "q.size()",
      create: "new lib.Deque()",
      at: "q.getElementByPos(i)",
      front: "q.front()",
      back: "q.back()",
      // No `removeAt`: its `eraseElementByPos` leaves the wrong items in 4.4.2.
    },
  },
  {
    name: "@blakeembrey/deque",
    role: "peer",
    module: "@blakeembrey/deque",
    code: {
      ...ENDS,
      ...LOOPS,
      shift: "q.popLeft()",
      length: "q.size",
      create: "new lib.Deque()",
      at: "q.peek(i)",
      front: "q.peek(0)",
      back: "q.peek(-1)",
      removeAt: "(x = q.peek(i), q.delete(i), x)",
    },
  },
  {
    name: "yocto-queue",
    role: "peer",
    module: "yocto-queue",
    code: { ...ENQUEUE, ...LOOPS, create: "new lib.default()" },
  },
  {
    name: "mnemonist",
    role: "peer",
    module: "mnemonist",
    code: {
      ...ENQUEUE,
      ...LOOPS,
      create: "new lib.Queue()",
    },
  },
  {
    name: "@std",
    role: "peer",
    module: STD.deque,
    code: {
      ...RUST_ENDS,
      ...LOOPS,
      length: "q.length",
      create: "new lib.Deque()",
      pushTwo: "q.pushBack(a, b)",
      at: "q.at(i)",
      front: "q.peekFront()",
      back: "q.peekBack()",
      removeAt: "q.removeAt(i)",
    },
  },
];

export const ARRAY: Contender = {
  name: "array",
  role: "reference",
  code: {
    ...ENDS,
    create: "[]",
    copy: "q.slice()",
    // The copy that `filter` makes is the result; the array stays as it is.
    retain: "q = q.filter(keep)",
  },
};

/** The rings of fixed size. `offer` says whether there was room for `x`. */
export const FIXED: Contender[] = [
  {
    name: "Ringlet",
    role: "ours",
    module: RINGLET,
    code: {
      ...RING,
      wrapping: "lib.ArrayDeque.wrapping(n)",
      overwrite: "q.pushBack(x)",
      oldest: "q.front",
      saturating: "lib.ArrayDeque.saturating(n)",
      offer: "q.pushBack(x)",
      take: "q.popFront()",
      push: "q.push(x)",
      shift: "q.shift()",
    },
  },
  {
    name: "mnemonist",
    role: "peer",
    module: "mnemonist",
    code: {
      ...RING,
      wrapping: "new lib.CircularBuffer(Array, n)",
      overwrite: "q.push(x)",
      oldest: "q.peekFirst()",
      saturating: "new lib.FixedDeque(Array, n)",
      offer: "q.size < q.capacity && q.push(x) > 0",
      take: "q.shift()",
      push: "q.push(x)",
      shift: "{{take}}",
    },
  },
  {
    name: "cbuffer",
    role: "peer",
    module: "cbuffer",
    code: {
      ...RING,
      wrapping: "new lib.default(n)",
      overwrite: "q.push(x)",
      oldest: "q.first()",
      saturating: "{{wrapping}}",
      offer: "!q.isFull() && q.push(x) > 0",
      take: "q.shift()",
      push: "q.push(x)",
      shift: "{{take}}",
    },
  },
  {
    name: "ringbufferjs",
    role: "peer",
    module: "ringbufferjs",
    code: {
      ...RING,
      wrapping: "new lib.default(n)",
      overwrite: "q.enq(x)",
      oldest: "q.peek()",
      saturating: "{{wrapping}}",
      offer: "!q.isFull() && q.enq(x) > 0",
      take: "q.deq()",
      push: "q.enq(x)",
      shift: "{{take}}",
    },
  },
  {
    name: "denque",
    role: "peer",
    module: "denque",
    code: {
      ...RING,
      wrapping: "new lib.default([], { capacity: n })",
      overwrite: "q.push(x)",
      oldest: "q.peekFront()",
      saturating: "new lib.default()",
      offer: "q.length < n && q.push(x) > 0",
      take: "q.shift()",
      push: "q.push(x)",
      shift: "{{take}}",
    },
  },
];

/** The arrays with a cap. */
export const CAPPED: Contender[] = [
  {
    name: "Ringlet",
    role: "ours",
    module: RINGLET,
    code: {
      ...RING,
      wrapping: "lib.cappedArray(n)",
      overwrite: "q.push(x)",
      oldest: "q[0]",
    },
  },
  {
    name: "cappedarray",
    role: "peer",
    module: "cappedarray",
    code: {
      ...RING,
      wrapping: "lib.default(n)",
      overwrite: "q.push(x)",
      oldest: "q[0]",
    },
  },
];
