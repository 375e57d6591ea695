import { unhandled } from "./handlers/unhandled.js";
import { type Guard, type Plan, type Run, type Site, wantsNone } from "./plan.js";

/** A plan that acts before any child has run, and goes on with `fallback` where that gives `unhandled`. */
export function guarded(first: Guard["link"], fallback: () => Plan): Plan {
  const link = (site: Site): Run => {
    const handle = first(site);
    let next: Run | undefined;
    return (frame) => {
      const result = handle(frame);
      if (result !== unhandled) return result;
      next ??= fallback().link(site);
      return next(frame);
    };
  };
  return { link, wants: wantsNone, guard: { link: first, fallback } };
}
