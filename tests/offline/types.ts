// Stands in for the part of @std/testing/types that the tests use.

export type IsExact<A, B> = (<T>() => T extends A ? 1 : 2) extends
  <T>() => T extends B ? 1 : 2 ? true : false;

/** Compiles only if `expected` is of the type `T`. */
export function assertType<T extends boolean>(_expected: T): void {}
