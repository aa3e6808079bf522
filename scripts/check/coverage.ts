// Runs the tests, and fails if they cover too little of the source.

import { output, run } from "../shared/run.ts";

const MINIMUM_PERCENT = 98;
const deno = Deno.execPath();

await run(deno, [
  "task",
  "test",
  "--clean",
  "--coverage=coverage",
  "--coverage-raw-data-only",
]);
const report = [
  "coverage",
  "--exclude=/(tests|bench|scripts|examples)/([^/]+/)?([^/]+/)?[^/]+\\.m?[jt]s$",
];
await run(deno, report);

const lcov = await output(deno, [...report, "--lcov"]);
const total = (key: string): number =>
  [...lcov.matchAll(new RegExp(`^${key}:(\\d+)`, "gm"))].reduce(
    (sum, match) => sum + Number(match[1]),
    0,
  );

for (const [name, key] of [["Line", "L"], ["Branch", "BR"]]) {
  const percent = 100 * total(`${key}H`) / total(`${key}F`);
  console.log(
    `${name} coverage: ${percent.toFixed(1)}%, of ${MINIMUM_PERCENT}% needed`,
  );
  if (!(percent >= MINIMUM_PERCENT)) Deno.exitCode = 1;
}
