import { assert, assertEquals, assertThrows } from "@std/assert";
import * as fc from "fast-check";
import {
  ArrayDeque,
  Deque,
  MAX_CAPACITY,
  Saturating,
  TreeList,
  Wrapping,
} from "../../mod.ts";

/** The integers from `start` up to, but without, `end`. */
export const range = (start, end) =>
  Array.from({ length: end - start }, (_, i) => start + i);

/** How many slots a page of a long Deque has. */
export const PAGE = 4096;

/** Arguments that Array's methods convert in some way. */
export const ODD_INDEXES = [
  undefined,
  null,
  NaN,
  Infinity,
  -Infinity,
  -0,
  1.5,
  -1.5,
  -0.5,
  "1",
  "x",
  true,
  2 ** 32,
  2 ** 32 + 1,
  -(2 ** 53),
];

export const anyIndex = fc.oneof(
  { weight: 4, arbitrary: fc.integer({ min: -12, max: 12 }) },
  fc.constantFrom(...ODD_INDEXES),
);

export const anyItem = fc.oneof(
  { weight: 4, arbitrary: fc.integer({ min: 0, max: 30 }) },
  fc.constantFrom(undefined, null, NaN, -0, 0.5, "a", false),
);

/** Any `[method, ...args]`, given each method's arbitrary argument list. */
export const anyCall = (methods) =>
  fc.oneof(
    ...Object.entries(methods).map(([name, args]) =>
      (Array.isArray(args) ? fc.tuple(...args) : args).map((
        list,
      ) => [name, ...list])
    ),
  );

export const anyCalls = (methods) =>
  fc.array(anyCall(methods), { maxLength: 60, size: "max" });

/** Checks a property on a fixed seed. */
export function forAll(arbitraries, check, numRuns = 200) {
  fc.assert(fc.property(...arbitraries, check), { seed: 2026, numRuns });
}

/** Each way to make a ring that holds `items` and has room for a few more. */
export const RINGS = {
  Deque: (items) => new Deque(items),
  "Saturating ArrayDeque": (items) =>
    ArrayDeque.from(items, { capacity: items.length + 5, mode: Saturating }),
  "Wrapping ArrayDeque": (items) =>
    ArrayDeque.from(items, { capacity: items.length + 5, mode: Wrapping }),
  "growing ArrayDeque": (items) =>
    ArrayDeque.from(items, { capacity: MAX_CAPACITY, preallocate: false }),
};

/** The rings, and the list that follows their rules. */
export const LISTS = { ...RINGS, TreeList: (items) => new TreeList(items) };

/** Every start slot and length for `size` slots that hold `capacity` items. */
export function* spans(capacity, size = capacity) {
  for (const start of range(0, Math.max(size, 1))) {
    for (const length of range(0, capacity + 1)) yield { start, length };
  }
}

/** Moves an empty ring's start slot on by `start`, then adds `items`. */
export function layOut(ring, start, items) {
  for (let i = 0; i < start; i++) {
    ring.push("gone");
    ring.shift();
  }
  for (const item of items) ring.push(item);
  return ring;
}

/** What a call returns or, by its name, throws. */
export function outcome(target, [method, ...args]) {
  try {
    const result = target[method](...args);
    return result === target ? "this" : { result };
  } catch (error) {
    return error.name;
  }
}

/** Asserts that `run` throws exactly `Class`, not a subclass, and returns the error. */
export function assertRefuses(run, Class, text) {
  const error = assertThrows(run, Class, text);
  assertEquals(error.name, Class.name);
  assert(error.message.startsWith("Cannot "), error.message);
  return error;
}

/** An endless iterator of 1, 2, 3… that records how it was used. */
export function counter() {
  return {
    pulled: 0,
    closed: false,
    next() {
      return { value: ++this.pulled, done: false };
    },
    return() {
      this.closed = true;
      return { done: true };
    },
    [Symbol.iterator]() {
      return this;
    },
  };
}

export class Boom extends Error {
  name = "Boom";
}

export function boom() {
  throw new Boom();
}

/** Options for a test that needs the `gc` that `deno task test` exposes. */
export const NEEDS_GC = { ignore: !globalThis.gc };

/** The bytes of the heap that are alive. */
export function heapUsed() {
  globalThis.gc();
  globalThis.gc();
  return Deno.memoryUsage().heapUsed;
}

/** Which of `refs` are still alive after a collection. */
export async function survivors(refs) {
  await new Promise((resolve) => setTimeout(resolve));
  globalThis.gc();
  return refs.map((ref) => ref.deref()).filter((item) => item !== undefined);
}

/** Options for a test that starts programs, which plain `deno test` forbids. */
export const NEEDS_RUN = {
  ignore: Deno.permissions.querySync({ name: "run" }).state !== "granted",
};

/** Options for a test that loads a package which reads the environment. */
export const NEEDS_ENV = {
  ignore: Deno.permissions.querySync({ name: "env" }).state !== "granted",
};

/** A view of `collection` that claims to be as long as is allowed. */
export const asIfFull = (collection) =>
  Object.create(collection, { length: { value: MAX_CAPACITY } });

/**
 * `target` behind a Proxy that wraps each plain object or array that is read in a new
 * such Proxy. `onRead` is called before each read, and `onWrite` after each write, with
 * the object that has the field.
 */
export function deepProxy(target, { onRead, onWrite }) {
  const raw = new WeakMap();
  const isPlain = (value) => /Object|Array/.test({}.toString.call(value));
  function wrap(value) {
    const proxy = new Proxy(value, {
      get(owner, key, receiver) {
        onRead?.(owner);
        const value = Reflect.get(owner, key, receiver);
        return isPlain(value) ? wrap(value) : value;
      },
      set(owner, key, value) {
        owner[key] = raw.get(value) ?? value;
        onWrite?.(owner);
        return true;
      },
    });
    raw.set(proxy, value);
    return proxy;
  }
  return wrap(target);
}

/** The first argument of each call of a spy. */
export const firstArguments = (spy) => spy.calls.map(({ args }) => args[0]);
