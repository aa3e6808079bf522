// A workload is program text with `{{gaps}}`, which each contender fills with
// its own calls. So every contender runs a loop of its own, as a user would have
// written it, and no type feedback passes from one to the next.

/** A library, or one way to use it. */
export interface Contender {
  name: string;
  /** Ratios compare "ours" with each "peer". A "reference" is only shown. */
  role: "ours" | "peer" | "reference";
  /** What to import. The code sees it as `lib`. */
  module?: string;
  /**
   * Code for the gaps. A workload with a gap that is missing here is skipped. `past`
   * runs before the set-up; by default it is the whole workload, on another `q`.
   */
  code: Record<string, string>;
}

/** One job, the same for all contenders. */
export interface Workload {
  name: string;
  /** How many items one run handles. */
  items: number;
  /** Untimed. May assign `q`, and declare what `run` needs. */
  setup: string;
  /** Timed. Gets `q`, and adds each result to `sum`, which all must agree on. */
  run: string;
  /** Whether `run` awaits. */
  isAsync?: boolean;
  /** Whether each process runs it just once. It must then set `globalThis.stall`. */
  runsOnce?: boolean;
  contenders: Contender[];
  /** The peers that get a line of the table even if they are not the fastest. */
  featured?: string[];
}

/** The specifier of Ringlet, for {@linkcode Contender.module}. */
export const RINGLET = "@ringlet/deque";

/** The specifiers of the peers that come from JSR. */
export const STD = {
  deque: "@std/data-structures/deque",
  lines: "@std/streams/text-line-stream",
} as const;

/**
 * The body of a function that takes `lib` and gives the function to time, or
 * `undefined` if the contender cannot do this work.
 */
export function programFor(
  workload: Workload,
  contender: Contender,
): string | undefined {
  const { code } = contender;
  const fill = (text: string): string =>
    text.replace(
      /{{(\w+)}}/g,
      (gap, name) => name in code ? fill(code[name]!) : gap,
    );
  const run = `${workload.isAsync ? "async " : ""}function run(q) {
    let sum = 0, x;
    ${workload.run}
    return sum;
  }`;
  // Until some instance of a class has changed its storage, an engine may take that
  // storage for a constant. No real program stays in that state.
  const past = code.past ?? `let q; ${workload.setup}; (${run})(q);`;
  // The first line keeps the engine from sharing code between equal programs.
  const program = fill(`// ${workload.name}: ${contender.name}
    "use strict";
    const objects = (n) => Array.from({ length: n }, (_, id) => ({ id }));
    (function () { ${past} })();
    let q;
    ${workload.setup}
    ${run}
    // Through an array, so that the engine cannot take q for a constant.
    const held = [q];
    // Or Node and Bun would in time compile it into its caller, with a lesser compiler.
    const runApart = new Proxy(run, {});
    return () => runApart(held[0]);`);
  return program.includes("{{") ? undefined : program;
}

/** The start of a module in which `run` is the function to time. */
export function moduleFor(workload: Workload, contender: Contender): string {
  const load = contender.module ? `await import("${contender.module}")` : "";
  const program = programFor(workload, contender);
  return `const run = (function (lib) { ${program} })(${load});`;
}

/** The contenders that can do this work, with those of @std only if they can be loaded. */
export function entrants(workload: Workload, withStd: boolean): Contender[] {
  return workload.contenders.filter((contender) =>
    (withStd || !contender.module?.startsWith("@std/")) &&
    programFor(workload, contender)
  );
}
