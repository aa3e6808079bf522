import { assert, assertEquals, assertThrows } from "@std/assert";

import { assertSpyCalls, spy } from "@std/testing/mock";
import { Deque, observe } from "../../mod.ts";
import {
  anyCalls,
  anyItem,
  assertRefuses,
  Boom,
  boom,
  forAll,
  outcome,
} from "../support/helpers.js";

const push = (deque) => deque.push(0);

Deno.test("observe runs each update at once", () => {
  const { update } = observe(new Deque(["a", "b"]));
  assertEquals(update((deque) => deque.shift()), "a");
  assertEquals(update((deque) => deque.shift()), "b");
});

Deno.test("observe returns snapshots that follow an array and never change", () => {
  forAll([
    anyCalls({ push: [anyItem], unshift: [anyItem], pop: [], reverse: [] }),
  ], (calls) => {
    const [{ update, getSnapshot }, array] = [observe(new Deque()), []];
    const pairs = calls.map((call) => {
      assertEquals(
        update((deque) => outcome(deque, call)),
        outcome(array, call),
      );
      return [getSnapshot(), [...array]];
    });
    for (const [snapshot, copy] of pairs) assertEquals(snapshot, copy);
  });
});

Deno.test("observe builds one frozen snapshot, and only when asked", async () => {
  let copies = 0;
  const { update, getSnapshot, subscribe } = observe({
    toArray: () => [++copies],
  });
  subscribe(() => {});
  await update(() => {});
  assertEquals(copies, 0);
  assert(getSnapshot() === getSnapshot() && Object.isFrozen(getSnapshot()));
});

Deno.test("observe notifies each subscription once per microtask", async () => {
  const { update, subscribe } = observe(new Deque());
  const listener = spy();
  const [stop] = [subscribe(listener), subscribe(listener)];
  update(push);
  update(push);
  assertSpyCalls(listener, 0);
  await null;
  assertSpyCalls(listener, 2);
  stop();
  await update(push);
  assertSpyCalls(listener, 3);
});

Deno.test("observe lets a listener update, subscribe and unsubscribe", async () => {
  const { update, subscribe } = observe(new Deque());
  const heard = [];
  subscribe(() => {
    if (heard.push("first") > 1) return;
    stopSecond();
    subscribe(() => heard.push("third"));
    update(push);
  });
  const stopSecond = subscribe(() => heard.push("second"));
  await update(push);
  await null;
  assertEquals(heard, ["first", "first", "third"]);
});

Deno.test("observe counts an update that throws, or takes a snapshot midway", async () => {
  const { update, getSnapshot, subscribe } = observe(new Deque());
  const heard = [];
  subscribe(() => heard.push(getSnapshot()));
  assertThrows(
    () => update((deque) => getSnapshot() && push(deque) && boom()),
    Boom,
  );
  await null;
  assertEquals(heard, [[0]]);
});

Deno.test("observe refuses bad arguments", () => {
  const store = observe(new Deque());
  const calls = [
    observe,
    () => observe([]),
    () => observe(new Deque(), { synch: true }),
    () => observe(new Deque(), { sync: "yes" }),
    () => observe(new Deque(), true),
    store.subscribe,
    store.update,
  ];
  for (const run of calls) {
    assertRefuses(run, TypeError);
  }
});

const create = () => observe(new Deque(), { sync: true });

Deno.test("observe with sync throws the change's error, if a listener throws too", () => {
  const { update, subscribe } = create();
  const listener = spy(() => null.field);
  subscribe(listener);
  assertThrows(() => update(boom), Boom);
  assertThrows(() => update(push), TypeError);
  assertSpyCalls(listener, 2);
});

Deno.test("observe with sync notifies the listeners as each outermost update ends, and not again", async () => {
  const { update, subscribe, getSnapshot } = create();
  const heard = [];
  subscribe(() => heard.push(getSnapshot().length));
  update(push);
  update(() => [update(push), update(push), assertEquals(heard, [1])]);
  assertEquals(heard, [1, 3]);
  await null;
  assertEquals(heard, [1, 3]);
});

Deno.test("observe with sync does not re-enter a listener that updates", () => {
  const { update, subscribe, getSnapshot } = create();
  const trace = [];
  subscribe(() => {
    trace.push("in");
    if (getSnapshot().length < 2) update(push);
    trace.push("out");
  });
  subscribe(() => trace.push(getSnapshot().length));
  update(push);
  assertEquals(trace, ["in", "out", 2, "in", "out", 2]);
});

Deno.test("observe with sync notifies every listener, and goes on working, when a change or a listener throws", () => {
  const { update, subscribe } = create();
  const listener = spy();
  const stop = subscribe(boom);
  subscribe(listener);
  assertThrows(() => update(push), Boom);
  stop();
  assertThrows(() => update(boom), Boom);
  assertEquals(update(push), 2);
  assertSpyCalls(listener, 3);
});
