// Stands in for the part of @std/testing/bdd that the tests use. Deno's `node:test`
// will not do: it passes a test that leaves an uncaught error behind.

type Body = () => void | Promise<void>;
type Options = { ignore?: boolean };
type Step = Options & {
  name: string;
  fn: (context: Deno.TestContext) => void | Promise<void>;
};

/** The steps of the `describe` that is being defined. */
let steps: Step[] | undefined;

function add(step: Step): void {
  if (steps === undefined) Deno.test(step);
  else steps.push(step);
}

export function describe(name: string, define: () => void): void {
  const outer = steps;
  const own: Step[] = steps = [];
  define();
  steps = outer;
  add({
    name,
    async fn(context) {
      for (const step of own) await context.step(step);
    },
  });
}

export function it(name: string, ...rest: [Body] | [Options, Body]): void {
  const [options, body] = rest.length === 1 ? [{}, rest[0]] : rest;
  add({ ...options, name, fn: () => body() });
}
