// What a workload and a contender are. Each contender runs in a process of its own, so
// a workload's loop meets only one library, and the engine inlines that library's calls.

/** A library, or plain code. Each workload adds the calls that it needs. */
export interface Contender {
  name: string;
  /** Uses the library as the rest of a program would have, before anything is timed. */
  warmUp?(): unknown;
}

/** A loop that is ready to be timed. */
export interface Job {
  /** How many items one run handles. */
  steps: number;
  /** Returns a checksum of its results, on which all contenders must agree. */
  run(): number | Promise<number>;
  /** For a workload that runs once: its longest pause, in milliseconds. */
  stall?(): number;
}

/** The same work for each contender. The first contender is Ringlet. */
export interface Workload {
  name: string;
  contenders: Contender[];
  prepare(contender: Contender): Job;
  /** The job in plain words, if it is one of those that open the performance page. */
  everyday?: string;
  /** The peers that get a line of the table even if they are not the fastest. */
  featured?: string[];
  /** Whether each process runs it just once, because growing is what is measured. */
  runsOnce?: boolean;
  /** Whether its turns are shorter, because it is one of very many. */
  isBrief?: boolean;
}

/** Enough steps for one run, and few enough that a warm-up has thousands of runs. */
export const STEPS = 4000;

/** Checks that every contender has the calls that `prepare` uses. */
export function workload<C extends Contender>(
  name: string,
  contenders: C[],
  prepare: (contender: C) => Job,
  options: Partial<Workload> = {},
): Workload {
  return { name, contenders, prepare, ...options };
}

/** The job of calling `loop` with `state`, which is usually a queue. */
export function job<S>(
  steps: number,
  state: S,
  loop: (state: S) => number | Promise<number>,
): Job {
  // Through an array, so that the engine cannot take the state for a constant.
  const held = [state];
  // Or Node and Bun would in time inline the loop into a less optimised caller.
  const loopApart = new Proxy(loop, {});
  return { steps, run: () => loopApart(held[0]!) };
}
