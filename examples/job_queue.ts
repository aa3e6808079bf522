// A bounded queue that hands jobs from async producers to async workers.
//
//   deno run examples/job_queue.ts

import { Deque } from "@ringlet/deque";

/** A call that waits for its turn, as the function that completes it. */
type Waiter = () => void;

/** Producers and workers are each served in the order in which they called. */
export class JobQueue<T> {
  #jobs = new Deque<T>();
  #producers = new Deque<Waiter>();
  #workers = new Deque<Waiter>();
  #isClosed = false;
  #limit: number;

  /** Creates a queue that makes producers wait while it holds `limit` jobs. */
  constructor(limit: number) {
    if (!(limit >= 1)) throw new RangeError(`The limit is ${limit}, under 1`);
    this.#limit = limit;
  }

  /**
   * Adds `job` once there is room. If `signal` aborts or the queue closes first, it
   * rejects, and the job is not added.
   */
  put(job: T, signal?: AbortSignal): Promise<void> {
    return this.#wait(this.#producers, signal, () => {
      if (this.#isClosed) throw new Error("The job queue is closed");
      this.#jobs.push(job);
    });
  }

  /**
   * Takes from one to `max` jobs, once there are any, or none once the queue is closed
   * and empty. If `signal` aborts first, it rejects, and takes none. For a timeout, pass
   * `AbortSignal.timeout(ms)`: a call that merely loses a `Promise.race` still takes jobs.
   */
  async take(max = 1, signal?: AbortSignal): Promise<T[]> {
    if (!(max >= 1)) throw new RangeError(`The batch size is ${max}, under 1`);
    return await this.#wait(
      this.#workers,
      signal,
      () => this.#jobs.drain(0, max),
    );
  }

  /**
   * Makes a batch that has failed the first again, in its order, even if the queue is full
   * or closed. The other workers may have finished by then, so go on to `take` again.
   */
  putBack(batch: readonly T[]): void {
    this.#jobs.extendFront([...batch].reverse());
    this.#serve();
  }

  /** Refuses the waiting producers and any later ones. The queued jobs can still be taken. */
  close(): void {
    this.#isClosed = true;
    this.#serve();
  }

  /** Joins `line`, and settles with the outcome of `act` when its turn comes. */
  #wait<R>(
    line: Deque<Waiter>,
    signal: AbortSignal | undefined,
    act: () => R,
  ): Promise<R> {
    return new Promise((resolve, reject) => {
      function leave(): void {
        line.removeFirst((other) => other === waiter);
        reject(signal!.reason);
      }
      // It acts and settles in one step, so that no abort can come between the two.
      function waiter(): void {
        signal?.removeEventListener("abort", leave);
        try {
          resolve(act());
        } catch (error) {
          reject(error);
        }
      }
      signal?.throwIfAborted();
      signal?.addEventListener("abort", leave, { once: true });
      line.push(waiter);
      this.#serve();
    });
  }

  /** Completes each waiting call that can now go ahead. */
  #serve(): void {
    while (true) {
      const mayPut = this.#isClosed || this.#jobs.length < this.#limit;
      const mayTake = this.#isClosed || this.#jobs.length > 0;
      if (mayTake && !this.#workers.isEmpty()) this.#workers.shift()!();
      else if (mayPut && !this.#producers.isEmpty()) this.#producers.shift()!();
      else return;
    }
  }
}

if (import.meta.main) {
  const queue = new JobQueue<string>(2);
  let failures = 1;

  const send = async (batch: string[]): Promise<void> => {
    await new Promise((resolve) => setTimeout(resolve, 10));
    if (failures-- > 0) throw new Error("The server is busy");
    console.log(`Sent ${batch}`);
  };

  const workers = [1, 2].map(async () => {
    for (let batch; (batch = await queue.take(2)).length > 0;) {
      try {
        await send(batch);
      } catch {
        queue.putBack(batch); // A real worker would also wait, and in the end give up.
      }
    }
  });
  for (const job of "abcdef") await queue.put(job);
  queue.close();
  await Promise.all(workers);
}
