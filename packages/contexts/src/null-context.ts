import { type Context, PlannedContext } from "./context.js";
import { gathering } from "./plan.js";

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
  gathering(node, () => undefined),
) as Context as Context<undefined>;
