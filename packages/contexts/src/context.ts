import type { Expr } from "@espalier/core";
import { checkExpr, isObject, refuse, settle } from "@espalier/core/internal";
import type { Evaluator } from "./evaluator.js";
import { stepThrough } from "./linking/stepwise.js";
import type { Planner } from "./plan.js";

/**
 * A meaning for nodes, which gives results of type `R`. To write one from scratch, implement this one method. Evaluate
 * children with `ev`, and hand a node on with `defaultContext.evaluate(node, ev)`.
 *
 * @group Contexts
 * @example
 * const countLeaves: Context<number> = {
 *   evaluate: (node, ev) => (isLeaf(node) ? 1 : node.children.reduce((sum, child) => sum + ev(child), 0)),
 * };
 * evaluate(parse("a + b * c"), countLeaves); // => 3
 */
export interface Context<R = unknown> {
  /** Gives one node's result. */
  evaluate(node: Expr, ev: Evaluator<R>): R;
}

/** The class of the library's contexts, which plan before they run. */
export class PlannedContext implements Context {
  readonly #planner: Planner;

  constructor(planner: Planner) {
    this.#planner = planner;
    Object.freeze(this);
  }

  evaluate(node: Expr, ev: Evaluator): unknown {
    checkExpr("A context", node);
    return settle(stepThrough(this.#planner, node, ev, ev));
  }

  static plannerOf(user: string, context: unknown): Planner {
    if (context instanceof PlannedContext) return context.#planner;
    if (!isObject(context) || typeof context.evaluate !== "function") {
      refuse(user, "a context, such as defaultContext (arguments come after it)", context, "NOT_A_CONTEXT");
    }
    const own = context as unknown as Context;
    return (node) => ({ link: (site) => (args) => own.evaluate(node, site.evaluator(args)), wants: () => false });
  }
}

export const { plannerOf } = PlannedContext;
