// Times contenders against each other, each in a process of its own. A shared machine
// changes its speed within a second, so they take short turns.

import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import process from "node:process";
import { createInterface } from "node:readline";
import type { Workload } from "../workload.ts";
import { median } from "./rows.ts";
import type { Runtime } from "./runtimes.ts";

const WARM_UP_MS = 100;
const TURN_MS = 12;
const BRIEF_TURN_MS = 3;
/** How many turns a pair takes each, unless they are so slow that time runs out. */
const TURNS = 9;
const PAIR_MS = 1000;

/** A workload's contender at `index`. For Ringlet, `module` may name another copy. */
export interface Entrant {
  name: string;
  index: number;
  module?: string;
}

/** The process of one entrant, which runs player.ts. */
interface Player {
  /** Its next line of numbers. */
  read(): Promise<number[]>;
  /** Runs for about `milliseconds`, and returns the nanoseconds for one item. */
  turn(milliseconds: number): Promise<number>;
  /** Keeps its main thread on the first core, where the system has `taskset`. */
  pin(): void;
  stop(): Promise<unknown>;
}

function start(runtime: Runtime, workload: Workload, entrant: Entrant): Player {
  const { name, index, module = "@ringlet/deque" } = entrant;
  const args = [...runtime.args, workload.name, String(index)];
  const child = spawn(runtime.command, args, {
    env: { ...process.env, RINGLET_MODULE: module },
    stdio: ["pipe", "pipe", "inherit"],
  });
  const closed = once(child, "close");
  const lines = createInterface(child.stdout)[Symbol.asyncIterator]();
  child.stdin.on("error", () => {}); // `read` reports a process that has ended.
  async function read(): Promise<number[]> {
    const { done, value } = await lines.next();
    if (!done) return value.split(" ").map(Number);
    throw new Error(
      `${name} failed in "${workload.name}" on ${runtime.title}.`,
    );
  }
  return {
    read,
    async turn(milliseconds) {
      child.stdin.write(`${milliseconds}\n`);
      return (await read())[0]!;
    },
    pin: () => spawnSync("taskset", ["-p", "1", String(child.pid)]),
    stop: () => (child.kill(), closed),
  };
}

/** Each entrant's checksum and costs in its first run, from one process after another. */
export async function runOnce(
  runtime: Runtime,
  workload: Workload,
  entrants: Entrant[],
): Promise<number[][]> {
  const results: number[][] = [];
  for (const entrant of entrants) {
    const player = start(runtime, workload, entrant);
    results.push(await player.read().finally(player.stop));
  }
  return results;
}

/**
 * Each entrant's checksum and time for one item. The first entrant's time is its median.
 * Each other's is that, multiplied by the median ratio of its turns to their neighbours.
 */
export async function takeTurns(
  runtime: Runtime,
  workload: Workload,
  entrants: Entrant[],
): Promise<number[][]> {
  const players = entrants.map((each) => start(runtime, workload, each));
  const turn = workload.isBrief ? BRIEF_TURN_MS : TURN_MS;
  try {
    const checksums = await Promise.all(players.map((each) => each.read()));
    for (const player of players) {
      await player.turn(workload.isBrief ? WARM_UP_MS / 2 : WARM_UP_MS);
      player.pin(); // The cores of a shared machine differ in speed too.
    }
    const times: number[] = [];
    const ratios = [1];
    for (const rival of players.slice(1)) {
      const pairs: number[] = [];
      const end = performance.now() + PAIR_MS;
      while (pairs.length < TURNS && performance.now() < end) {
        times.push(await players[0]!.turn(turn));
        pairs.push(await rival.turn(turn) / times.at(-1)!);
      }
      ratios.push(median(pairs));
    }
    return ratios.map((ratio, i) => [checksums[i]![0]!, median(times) * ratio]);
  } finally {
    await Promise.all(players.map((player) => player.stop()));
  }
}
