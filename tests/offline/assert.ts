// Stands in for the part of @std/assert that the tests and examples use.

import strict from "node:assert/strict";

// deno-lint-ignore no-explicit-any
type ErrorClass = new (...args: any[]) => Error;

export function assert(value: unknown, message?: string): asserts value {
  strict.ok(value, message);
}

export function assertEquals<T>(
  actual: T,
  expected: T,
  message?: string,
): void {
  strict.deepEqual(actual, expected, ...(message ? [message] : []));
}

export function assertNotEquals<T>(actual: T, expected: T): void {
  strict.notDeepEqual(actual, expected);
}

export function assertStrictEquals<T>(actual: unknown, expected: T): void {
  strict.equal(actual, expected);
}

export function assertThrows(
  run: () => unknown,
  Class: ErrorClass = Error,
  text = "",
): Error {
  try {
    run();
  } catch (error) {
    strict.ok(error instanceof Class, `Expected a ${Class.name}, got ${error}`);
    strict.ok(error.message.includes(text), `Expected "${text}" in ${error}`);
    return error;
  }
  strict.fail("Expected the function to throw");
}

export async function assertRejects(
  run: () => Promise<unknown>,
  Class: ErrorClass = Error,
  text = "",
): Promise<Error> {
  try {
    await run();
  } catch (error) {
    return assertThrows(
      () => {
        throw error;
      },
      Class,
      text,
    );
  }
  strict.fail("Expected the promise to reject");
}
