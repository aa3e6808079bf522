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

/**
 * The options for the constructor behind a factory that takes none, so that stray
 * ones are checked and not ignored. `args` are those after the factory's last; an
 * index, or a key and a collection, are no options.
 */
export function factoryOptions<M extends Mode>(
  action: string,
  mode: M,
  args: unknown[],
): { mode: M } {
  const extra = args.length === 1 && typeof args[0] === "object" && args[0];
  const { mode: other = mode } = { ...extra } as { mode?: unknown };
  if (other !== mode) fail(TypeError, action, `mode must be "${mode}"`, other);
  return { ...extra, mode };
}
