// Carries out a plan one child at a time, so that a child may pause, for its depth or for a promise. The plan's own
// closure then runs on the results.

import { andThen, collect, type Pending } from "@espalier/core/internal";
import type { Frame } from "../frame.js";
import { unhandled } from "../handlers/unhandled.js";
import type { Plan, Site } from "../plan.js";
import { knowing, NOT_EVALUATED } from "./given.js";

export function stepwise(plan: Plan, site: Site, frame: Frame): Pending<unknown> {
  const { first = "value", wants, convert, guard } = plan;
  const children = collect<unknown>(site.node.children.length, (index, earlier) => {
    if (wants && !wants(index, earlier[0])) return NOT_EVALUATED;
    const result = site.step(index, index === 0 ? first : "value")(frame);
    return convert ? andThen(result, (value) => convert(value, index)) : result;
  });
  return andThen(children, (results) => {
    const known = knowing(site, results, first, frame);
    const work = (guard ?? plan).link(known);
    const attempt = site.host?.linker.mode.awaiting?.attempt ?? plan.attempt;
    const result = attempt ? attempt(work, frame, plan, results[0]) : work(frame);
    return guard
      ? andThen(result, (value) => (value === unhandled ? stepwise(guard.fallback(), known, frame) : value))
      : result;
  });
}
