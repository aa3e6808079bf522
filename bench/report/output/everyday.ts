// The rows that open the performance page.

import type { Column } from "../runner/rows.ts";

/** For the name of each such row, its job in plain words. */
export const EVERYDAY: Record<string, string> = {
  "shift + push, 1,000 held": "Take a job and add one, with 1,000 waiting",
  "backlog of 5,000,000: time":
    "Build up a backlog of 5,000,000, and work it off",
  "breadth-first search, 300,000 nodes":
    "Search a graph of 300,000 nodes, breadth first",
  "new queue, fill, drain: 100": "Make a queue, and put 100 items through it",
  "push + pop, runs of 1,000": "Use it as a stack",
  "at, 10,000 held": "Read 10,000 items by index",
  "for…of": "Loop over 10,000 items with for…of",
  "full Wrapping ring: push": "Keep the last 1,000 items",
  "Saturating pushBack + popFront": "Run a queue that refuses more than 1,000",
  "for await over lines, 64 KiB chunks": "Read the lines of a stream",
};

/** Just those rows, in that order and under those words. */
export function everyday({ title, rows }: Column): Column {
  const picked = Object.entries(EVERYDAY).map(([name, job]) => ({
    ...rows.find((row) => row.name === name)!,
    name: job,
  }));
  return { title, rows: picked };
}

/** All the other rows. */
export function others({ title, rows }: Column): Column {
  return { title, rows: rows.filter(({ name }) => !(name in EVERYDAY)) };
}
