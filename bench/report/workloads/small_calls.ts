// The calls that touch a few items at an end. Each is timed on a shorter deque and
// a longer one, against denque's own method or the loop that its users write.

import { DENQUE, DEQUE } from "./queues.ts";
import { count, STEPS, times, use } from "./steps.ts";
import type { Workload } from "../runner/program.ts";

/** One call, at two lengths. */
export interface SmallCall {
  name: string;
  workloads: Workload[];
}

/** Each of these takes as long as several pushes. */
const CALLS = STEPS / 4;

/** Set-up: moves the front off the edge of its page, where `push` alone leaves it. */
const OFF_THE_EDGE = times(10, "const x = {{shift}}; {{push}};");

/** A step has `x`, an item to add, and must leave the length as it was. */
function smallCall(
  name: string,
  [ours, denque]: [string, string],
  lengths = [1000, 100_000],
  prepare = OFF_THE_EDGE,
): SmallCall {
  const workloads = lengths.map((n) => ({
    name: `${name}, ${count(n)} held`,
    items: CALLS,
    setup: `const n = ${n}, items = objects(1024); q = {{create}};
      ${times("n", "const x = items[i & 1023]; {{push}};")} ${prepare}`,
    run: times(CALLS, "x = items[i & 1023]; {{step}}"),
    contenders: [
      { ...DEQUE, code: { ...DEQUE.code, step: ours } },
      { ...DENQUE, code: { ...DENQUE.code, step: denque } },
    ],
  }));
  return { name, workloads };
}

const TO_AND_FRO = `q.unshift(x); ${use("q.shift()")}`;
const THREE_SHIFTS = use("q.shift()").repeat(3);
const TWO_POPS = use("q.pop()").repeat(2);
const IS_OLD = "const old = {{front}}, isOld = (item) => item === old;";

export const SMALL_CALLS: SmallCall[] = [
  smallCall("rotate(1)", [
    `q.rotate(1); ${use("{{front}}")}`,
    `q.unshift(q.pop()); ${use("{{front}}")}`,
  ]),
  smallCall("rotate(-40)", [
    `q.rotate(-40); ${use("{{front}}")}`,
    `${times(40, "q.push(q.shift());")} ${use("{{front}}")}`,
  ]),
  smallCall("push + shiftWhile of one", [
    `${IS_OLD} q.push(old); ${use("q.shiftWhile(isOld)[0]")}`,
    `${IS_OLD} q.push(old); const out = [];
    while (q.length > 0 && isOld(q.peekFront())) out.push(q.shift());
    ${use("out[0]")}`,
  ]),
  smallCall("insert(1, x) + removeAt(2)", [
    `q.insert(1, x); ${use("q.removeAt(2)")}`,
    `const first = q.shift(); q.unshift(x); q.unshift(first);
    ${use("q.removeOne(2)")}`,
  ]),
  smallCall("removeAt(1) + push", [
    `${use("q.removeAt(1)")} q.push(x);`,
    `${use("q.removeOne(1)")} q.push(x);`,
  ]),
  smallCall("push + truncate by one", [
    `q.push(x); q.truncate(n); ${use("{{back}}")}`,
    `q.push(x); while (q.length > n) q.pop(); ${use("{{back}}")}`,
  ]),
  smallCall("unshift(a, b) + 2 pops", [
    `q.unshift(x, items[0]); ${TWO_POPS}`,
    `q.unshift(items[0]); q.unshift(x); ${TWO_POPS}`,
  ]),
  smallCall("extendBack of 3 + 3 shifts", [
    `q.extendBack([x, items[0], x]); ${THREE_SHIFTS}`,
    `for (const item of [x, items[0], x]) q.push(item); ${THREE_SHIFTS}`,
  ]),
  smallCall(
    "unshift + shift on a page's edge",
    [TO_AND_FRO, TO_AND_FRO],
    [10_000, 10_000_000],
    "",
  ),
];
