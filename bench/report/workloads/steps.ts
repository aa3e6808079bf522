// The pieces of program text that workloads are made of.

/** How many items one run handles, if its job allows: the warm-up has thousands of runs. */
export const STEPS = 4000;

/** A number as a workload's name shows it. */
export const count = (n: number): string => n.toLocaleString("en");

/** A loop of `n` steps, over `i`. */
export const times = (n: number | string, body: string): string =>
  `for (let i = 0; i < ${n}; i++) { ${body} }`;

/** Consumes an object. */
export const use = (item: string): string => `sum = (sum + (${item}).id) | 0;`;

/** Set-up: `q` holds `n` objects, and has turned on its storage so that they wrap. */
export function holding(
  n: number,
  create = "create",
  add = "push",
  take = "shift",
): string {
  return `const n = ${n}, items = objects(n);
    q = {{${create}}};
    (function (q) {
      let x;
      for (x of items) {{${add}}};
      for (let i = 0; i < n; i++) { x = {{${take}}}; {{${add}}}; }
    })(q);`;
}
