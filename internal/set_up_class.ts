import { fail } from "./errors.ts";

const RULE = "it is read-only (see clear, truncate or resize)";

/**
 * Gives a collection class what it cannot inherit. It is called as `addInspectHook` is.
 *
 * - `$name` is the name to log, which no bundler renames. It is no `Symbol.toStringTag`,
 *   since lodash, Vue and others take a tagged object for a built-in, and leave it alone.
 * - Each getter gets a setter that throws, since sloppy code would ignore an assignment.
 *   To TypeScript, it stays read-only.
 */
export function setUpClass(Class: { prototype: object }, name: string): true {
  const { prototype } = Class;
  for (const key of Object.getOwnPropertyNames(prototype)) {
    if (!Object.getOwnPropertyDescriptor(prototype, key)!.get) continue;
    const set = (value: unknown) => fail(TypeError, `set ${key}`, RULE, value);
    Object.defineProperty(prototype, key, { set });
  }
  Object.defineProperty(prototype, "$name", { value: name });
  return true;
}

/** Whether a collection is of a subclass, which may have overridden any method. */
export function isSubclassed(collection: object): boolean {
  return !Object.hasOwn(collection.constructor.prototype, "$name");
}
