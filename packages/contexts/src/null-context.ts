import { namesBoundBy } from "@espalier/core/internal";
import { type Context, PlannedContext } from "./context.js";
import { planLambda } from "./javascript/lambdas.js";
import { type Fn, gathering, type Plan } from "./plan.js";

/** A lambda's body is visited once, so that its parameters are not taken for variables. */
function visitingBody({ link, wants }: Plan): Plan {
  return {
    link(site) {
      const make = link(site);
      return (frame) => (make(frame) as Fn)();
    },
    wants,
    handler: link,
  };
}

/**
 * Evaluates every child, left to right, and gives nothing. Under {@link callableContext}, it visits a whole tree for
 * the handlers' effects.
 *
 * @group Contexts
 * @example
 * const seen: unknown[] = [];
 * evaluate(parse("false && 2"), callableContext({ terminal: (_ev, v) => seen.push(v) }, nullContext));
 * seen; // => [false, 2]
 */
export const nullContext = /* @__PURE__ */ new PlannedContext((node) =>
  namesBoundBy(node) ? visitingBody(planLambda(node)) : gathering(() => undefined),
) as Context as Context<undefined>;
