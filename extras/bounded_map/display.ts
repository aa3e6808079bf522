// How a bounded map or set shows itself in a log.

import {
  addInspectHook,
  type InspectArguments,
  itemsToShow,
  nameOf,
  show,
  withFields,
} from "../../internal/logging.ts";
import { renderOnce } from "../../internal/render_once.ts";
import { setUpClass } from "../../internal/set_up_class.ts";

type Bounded = Map<unknown, unknown> | Set<unknown>;

/** A plain `Map` or `Set`, whichever `like` is, of `items`. */
function plain(like: Bounded, items: Iterable<unknown>): Bounded {
  return like instanceof Map
    ? new Map(items as Iterable<[unknown, unknown]>)
    : new Set(items);
}

/** Shows `bounded` as `BoundedSet(2) { 1, 2 }`, reading only what it must. */
function showBounded(bounded: Bounded, args: InspectArguments): string {
  return renderOnce(bounded, "[Circular]", () => {
    const first = itemsToShow<unknown>(bounded, args);
    if (first.length < bounded.size) first.pop();
    const more = bounded.size - first.length;
    const copy = withFields(plain(bounded, first), bounded);
    let body = show(copy, args).replace(/^(Map|Set)(\(\d+\))? ?/, "");
    if (more > 0) {
      const note = `... ${more} more items`;
      body = body.replace(
        /(\s)}$/,
        (_, gap) => gap === " " ? `, ${note} }` : `,\n  ${note}\n}`,
      );
    }
    return `${nameOf(bounded)}(${bounded.size}) ${body}`;
  });
}

/** Like `setUpClass`, and makes it log as a `Map` or `Set` does, under its own name. */
export function setUpBounded(
  Class: { prototype: Bounded },
  name: string,
): true {
  return addInspectHook(Class, showBounded) && setUpClass(Class, name);
}
