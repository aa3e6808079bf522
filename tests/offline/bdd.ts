// Stands in for the part of @std/testing/bdd that the tests use. Deno's `node:test`
// will not do: it passes a test that leaves an uncaught error behind.

type Body = () => void | Promise<void>;
type Step = (context: Deno.TestContext) => void | Promise<void>;

/** The steps of the `describe` that is being defined. */
let steps: [name: string, step: Step][] | undefined;

function add(name: string, step: Step): void {
  if (steps === undefined) Deno.test(name, step);
  else steps.push([name, step]);
}

export function describe(name: string, define: () => void): void {
  const outer = steps;
  const own: typeof steps = steps = [];
  define();
  steps = outer;
  add(name, async (context) => {
    for (const [name, step] of own) await context.step(name, step);
  });
}

export function it(name: string, body: Body): void {
  add(name, () => body());
}
