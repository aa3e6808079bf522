import { checkFunction } from "./checks.ts";
import { fail } from "./errors.ts";

/** The mode in which a full collection refuses new items. */
export const Saturating = "saturating";
/** The mode in which a full collection refuses new items. */
export type Saturating = "saturating";

/** The mode in which a full collection evicts from the far end to make room. */
export const Wrapping = "wrapping";
/** The mode in which a full collection evicts from the far end to make room. */
export type Wrapping = "wrapping";

/** What a collection does when it is full. */
export type Mode = Saturating | Wrapping;

/** Throws unless `mode` is one of the two. */
export function checkMode(action: string, mode: unknown): void {
  if (mode !== Saturating && mode !== Wrapping) {
    const rule = `mode must be "${Saturating}" or "${Wrapping}"`;
    fail(TypeError, action, rule, mode);
  }
}

/** Throws if `listener` is given but is no function, or `mode` never calls it. */
export function checkListener(
  action: string,
  name: "onEvict" | "onRefuse",
  listener: unknown,
  mode: Mode,
): void {
  if (listener === undefined) return;
  checkFunction(action, name, listener);
  const needed = name === "onEvict" ? Wrapping : Saturating;
  if (mode !== needed) {
    const rule = `with ${name}, mode must be "${needed}"`;
    fail(TypeError, action, rule, mode);
  }
}

/** Throws if a factory that takes no options was given some. */
export function checkNoOptions(action: string, options: unknown): void {
  if (options !== undefined) {
    fail(TypeError, action, "this factory takes no options", options);
  }
}

/** What an error suggests when a Saturating ring has no room. */
export const WHEN_FULL =
  " (to evict, use a Wrapping ring; to get false instead, use pushBack or pushFront)";

/** What an error suggests when an edit in the middle would have to evict. */
export const MAKE_ROOM = " (remove an item from one end first)";
