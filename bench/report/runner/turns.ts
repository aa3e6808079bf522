// Times contenders against each other. A shared machine changes its speed within a
// second, so each lives in a process of its own, and they take short turns.

import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import { median } from "./rows.ts";
import type { Runtime } from "./runtimes.ts";
import { type Contender, moduleFor, type Workload } from "./program.ts";

const WARM_UP_MS = 100;
const TURN_MS = 12;
/** How many turns a pair takes each, unless they are so slow that time runs out. */
const TURNS = 9;
const PAIR_MS = 1000;

// Prints the checksum. Then it runs for as many milliseconds as each line of input
// says, and prints the time of one run.
const PLAYER = `
  let total = await run();
  // Ages the set-up. Stores into young objects are cheaper, and which ones are
  // still young would be luck.
  for (let i = 0; i < 2; i++) globalThis.Bun ? Bun.gc(true) : gc();
  console.log(String(total));
  for await (const line of process.stdin) {
    const start = performance.now(), end = start + Number(String(line));
    let runs = 0;
    do { total += await run(); runs++; } while (performance.now() < end);
    console.log(String((performance.now() - start) / runs));
  }
  globalThis.total = total;`;

/** One contender's process. */
interface Player {
  /** The next number that it prints. */
  read(): Promise<number>;
  /** Keeps its main thread on the first core, where the system has `taskset`. */
  pin(): void;
  /** Runs for about `milliseconds`, and gives the nanoseconds for one item. */
  turn(milliseconds: number): Promise<number>;
  stop(): Promise<unknown>;
}

function start(
  { command, args, cwd }: Runtime,
  workload: Workload,
  contender: Contender,
): Player {
  const program = moduleFor(workload, contender) + PLAYER;
  const child = spawn(command, [...args, program], {
    cwd,
    stdio: ["pipe", "pipe", "inherit"],
  });
  const closed = once(child, "close");
  const lines = createInterface(child.stdout)[Symbol.asyncIterator]();
  async function read(): Promise<number> {
    const { done, value } = await lines.next();
    if (done) throw new Error(`${contender.name} failed in "${workload.name}"`);
    return Number(value);
  }
  return {
    read,
    pin() {
      spawnSync("taskset", ["-p", "1", String(child.pid)]);
    },
    async turn(milliseconds) {
      child.stdin.write(`${milliseconds}\n`);
      return await read() * 1e6 / workload.items;
    },
    stop() {
      child.kill();
      return closed;
    },
  };
}

/** The times of each pair of neighbouring turns. */
async function alternate(a: Player, b: Player): Promise<[number, number][]> {
  const pairs: [number, number][] = [];
  const end = performance.now() + PAIR_MS;
  while (pairs.length < TURNS && performance.now() < end) {
    pairs.push([await a.turn(TURN_MS), await b.turn(TURN_MS)]);
  }
  return pairs;
}

/**
 * Each contender's checksum and time for one item, in one set of new processes. The
 * first contender's time is its median. Each other's is that, multiplied by the median
 * ratio of its turns to their neighbours.
 */
export async function takeTurns(
  runtime: Runtime,
  workload: Workload,
  contenders: Contender[],
): Promise<{ checksum: number; figures: number[] }[]> {
  const players = contenders.map((each) => start(runtime, workload, each));
  try {
    const checksums = await Promise.all(players.map((each) => each.read()));
    for (const player of players) {
      await player.turn(WARM_UP_MS);
      player.pin(); // The cores of a shared machine differ in speed too.
    }
    const times: number[] = [];
    const ratios = [1];
    for (const rival of players.slice(1)) {
      const pairs = await alternate(players[0]!, rival);
      times.push(...pairs.map(([first]) => first));
      ratios.push(median(pairs.map(([first, second]) => second / first)));
    }
    return checksums.map((checksum, i) => ({
      checksum,
      figures: [median(times) * ratios[i]!],
    }));
  } finally {
    await Promise.all(players.map((player) => player.stop()));
  }
}
