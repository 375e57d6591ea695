import type { Expr } from "@espalier/core";
import { checkExpr, explainOverflow, type Inferred } from "@espalier/core/internal";
import { type Context, planningOf } from "./context.js";
import { type DefaultContext, defaultContext } from "./default-context.js";
import { frameOf } from "./frame.js";
import { Linker } from "./linking/linker.js";
import type { Run } from "./plan.js";
import type { ArgumentsIn, ResultIn } from "./types/inference.js";

export const REMEDY =
  "A lambda recurses too deep, or a handler that calls ev does: use eager or deferred handlers, which need no stack.";

const prepared = new WeakMap<object, { linker: Linker; runs: WeakMap<Expr, Run | undefined> }>();

function runOf(e: Expr, context: Context): Run {
  let known = prepared.get(context);
  if (!known) {
    const { planner, budget } = planningOf("evaluate", context);
    known = { linker: new Linker(planner, { budget }), runs: new WeakMap() };
    prepared.set(context, known);
  }
  const { linker, runs } = known;
  let run = runs.get(e);
  if (!run) {
    const entry = linker.planned(e, "value", linker.top).entry();
    run = linker.mode.budget?.opening(entry) ?? entry;
    // Many trees run once, and keeping their closures would cost the collector more than making them did.
    runs.set(e, runs.has(e) ? run : undefined);
  }
  return run;
}

/**
 * A tree's result in a context, with `args` for its placeholders. A variable is a property of the first.
 *
 * @param e The tree.
 * @param context What its tags mean. The default is JavaScript's meaning.
 * @param args The values of `_1`, `_2` and so on.
 * @throws What the context throws. An error from a function of yours passes through unchanged.
 * @remarks A tree that runs again stays prepared, so later calls are faster. A shared subtree runs once for each place.
 * @group Contexts
 * @example
 * evaluate(_2.sub(_1).div(_2).mul(100), defaultContext, 45, 50); // => 10
 */
export function evaluate<E extends Expr, C extends Context = DefaultContext>(
  e: E,
  context?: C,
  ...args: ArgumentsIn<Inferred<C>, Inferred<E>>
): ResultIn<Inferred<C>, E>;
export function evaluate(e: Expr, context: Context = defaultContext, ...args: unknown[]): unknown {
  checkExpr("evaluate", e);
  const run = runOf(e, context);
  try {
    return run(frameOf(args));
  } catch (error) {
    throw explainOverflow(error, REMEDY);
  }
}
