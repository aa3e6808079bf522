// How each queue is called. In the code, `q` is the queue, `x` an item, `i` an
// index, `n` a capacity, and `items` an array.

import { type Contender, RINGLET, STD } from "./workload.ts";

const FIFO = { push: "q.push(x)", shift: "q.shift()", length: "q.length" };
const ENDS = { ...FIFO, pop: "q.pop()", unshift: "q.unshift(x)" };
const ENQUEUE = {
  push: "q.enqueue(x)",
  shift: "q.dequeue()",
  length: "q.size",
};
const RUST_ENDS = {
  push: "q.pushBack(x)",
  shift: "q.popFront()",
  pop: "q.popBack()",
  unshift: "q.pushFront(x)",
};
const SPLICE = {
  splice: "q.splice(i, 2, x, x, x)[0]",
  unsplice: "q.splice(i, 3, x, x)[0]",
};
const PEEK_THEN_OVERWRITE = "(old = {{oldest}}, {{overwrite}}, old)";
const LOOPS = {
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
    preallocate: "new lib.Deque({ initialCapacity: n })",
    from: "new lib.Deque(items)",
    at: "q.at(i)",
    iterable: "q",
    toArray: "q.toArray()",
    removeAt: "q.removeAt(i)",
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
    preallocate: "{{create}}",
    from: "new lib.default(items)",
    at: "q.peekAt(i)",
    toArray: "q.toArray()",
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
      preallocate: "new lib.default(n)",
      from: "new lib.default(items)",
      at: "q.get(i)",
      toArray: "q.toArray()",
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
      preallocate: "new lib.default(1 << (32 - Math.clz32(n - 1)))",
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
      from: "new lib.Deque(items)",
      at: "q.getElementByPos(i)",
      iterable: "q",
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
      unshift: "q.pushLeft(x)",
      length: "q.size",
      create: "new lib.Deque()",
      from: "new lib.Deque(items)",
      at: "q.peek(i)",
      iterable: "q",
      removeAt: "(x = q.peek(i), q.delete(i), x)",
    },
  },
  {
    name: "yocto-queue",
    role: "peer",
    module: "yocto-queue",
    code: { ...ENQUEUE, ...LOOPS, create: "new lib.default()", iterable: "q" },
  },
  {
    name: "mnemonist Queue",
    role: "peer",
    module: "mnemonist",
    code: {
      ...ENQUEUE,
      ...LOOPS,
      create: "new lib.Queue()",
      from: "lib.Queue.from(items)",
      iterable: "q",
      toArray: "q.toArray()",
    },
  },
  {
    name: "@std Deque",
    role: "peer",
    module: STD,
    code: {
      ...RUST_ENDS,
      ...LOOPS,
      length: "q.length",
      create: "new lib.Deque()",
      from: "new lib.Deque(items)",
      at: "q.at(i)",
      iterable: "q",
      toArray: "q.toArray()",
      removeAt: "q.removeAt(i)",
    },
  },
];

export const ARRAY: Contender = {
  name: "plain array",
  role: "reference",
  code: {
    ...ENDS,
    ...SPLICE,
    create: "[]",
    from: "items.slice()",
    at: "q[i]",
    iterable: "q",
    toArray: "q.slice()",
    removeAt: "q.splice(i, 1)[0]",
    extend: "q.push(...items);",
    drain: "const out = q.splice(0);",
    wrapping: "[]",
    overwrite: "q.push(x) > n && q.shift()",
    oldest: "q[0]",
    saturating: "[]",
    offer: "q.length < n && q.push(x) > 0",
    take: "q.shift()",
  },
};

/** The rings of fixed size. `offer` says whether there was room for `x`. */
export const FIXED: Contender[] = [
  {
    name: "Ringlet",
    role: "ours",
    module: RINGLET,
    code: {
      wrapping: "lib.ArrayDeque.wrapping(n)",
      overwrite: "q.pushBack(x)",
      oldest: "q.front",
      evict: "{{overwrite}}",
      saturating: "lib.ArrayDeque.saturating(n)",
      offer: "q.pushBack(x)",
      take: "q.popFront()",
    },
  },
  {
    name: "mnemonist",
    role: "peer",
    module: "mnemonist",
    code: {
      ...FIFO,
      length: "q.size",
      preallocate: "{{saturating}}",
      wrapping: "new lib.CircularBuffer(Array, n)",
      overwrite: "q.push(x)",
      oldest: "q.peekFirst()",
      evict: PEEK_THEN_OVERWRITE,
      saturating: "new lib.FixedDeque(Array, n)",
      offer: "q.size < q.capacity && q.push(x) > 0",
      take: "q.shift()",
    },
  },
  {
    name: "cbuffer",
    role: "peer",
    module: "cbuffer",
    code: {
      ...FIFO,
      preallocate: "{{wrapping}}",
      wrapping: "new lib.default(n)",
      overwrite: "q.push(x)",
      oldest: "q.first()",
      evict: PEEK_THEN_OVERWRITE,
      saturating: "{{wrapping}}",
      offer: "!q.isFull() && q.push(x) > 0",
      take: "q.shift()",
    },
  },
  {
    name: "ringbufferjs",
    role: "peer",
    module: "ringbufferjs",
    code: {
      push: "q.enq(x)",
      shift: "q.deq()",
      length: "q.size()",
      preallocate: "{{wrapping}}",
      wrapping: "new lib.default(n)",
      overwrite: "q.enq(x)",
      oldest: "q.peek()",
      evict: PEEK_THEN_OVERWRITE,
      saturating: "{{wrapping}}",
      offer: "!q.isFull() && q.enq(x) > 0",
      take: "q.deq()",
    },
  },
  {
    name: "denque",
    role: "peer",
    module: "denque",
    code: {
      wrapping: "new lib.default([], { capacity: n })",
      overwrite: "q.push(x)",
      oldest: "q.peekFront()",
      evict: PEEK_THEN_OVERWRITE,
      saturating: "new lib.default()",
      offer: "q.length < n && q.push(x) > 0",
      take: "q.shift()",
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
      wrapping: "lib.default(n)",
      overwrite: "q.push(x)",
      oldest: "q[0]",
    },
  },
];

/** A ring written into the loop, with no checks and no growth: the floor. */
export const FLOOR: Contender = {
  name: "inlined ring",
  role: "reference",
  code: {
    create: "new Array(1 << (32 - Math.clz32(n))).fill(); var ends = [0, 0]",
    enter:
      "let head = ends[0] | 0, tail = ends[1] | 0; const mask = q.length - 1;",
    leave: "ends[0] = head; ends[1] = tail;",
    push: "(q[tail] = x, tail = (tail + 1) & mask)",
    unshift: "q[head = (head - 1) & mask] = x",
    shift: "(x = q[head], q[head] = undefined, head = (head + 1) & mask, x)",
    pop: "(x = q[tail = (tail - 1) & mask], q[tail] = undefined, x)",
    at: "q[(head + i) & mask]",
    wrapping: "new Array(n).fill(); var ends = [0, 0]",
    overwrite: "(q[head] = x, head = head < mask ? head + 1 : 0)",
    oldest: "q[head]",
    saturating: "{{create}}",
    offer: "({{push}}, true)",
    take: "{{shift}}",
  },
};
