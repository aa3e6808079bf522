import { fail } from "./errors.ts";

/** For a property, the methods that change it, where a class has them. */
const CHANGERS: Record<string, string[]> = {
  length: ["clear", "truncate"],
  capacity: ["resize", "reserve"],
};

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
    const use = CHANGERS[key]?.filter((it) => it in prototype).join(" or ");
    const rule = `it is read-only${use ? ` (use ${use})` : ""}`;
    const set = (value: unknown) => fail(TypeError, `set ${key}`, rule, value);
    Object.defineProperty(prototype, key, { set });
  }
  Object.defineProperty(prototype, "$name", { value: name });
  return true;
}
