import type { Expr } from "@espalier/core";
import { checkExpr, isObject, refuse } from "@espalier/core/internal";
import type { Budget } from "./budget/budget.js";
import { type Evaluator, toEvaluator } from "./evaluator.js";
import { handOn } from "./linking/hand-on.js";
import { type Planner, wantsNone } from "./plan.js";

/**
 * A meaning for nodes, which gives results of type `R` for arguments of the types `A`. To write one from scratch,
 * implement this one method. Evaluate children with `ev`, and hand a node on with
 * `defaultContext.evaluate(node, ev)`.
 *
 * @group Contexts
 * @example
 * const countLeaves: Context<number> = {
 *   evaluate: (node, ev) => (isLeaf(node) ? 1 : node.children.reduce((sum, child) => sum + ev(child), 0)),
 * };
 * evaluate(parse("a + b * c"), countLeaves); // => 3
 */
export interface Context<R = unknown, A extends readonly unknown[] = readonly unknown[]> {
  /** Gives one node's result. */
  evaluate(node: Expr, ev: Evaluator<R, A>): R;
  /** @hidden */
  readonly "~arguments"?: A;
}

/** What the library needs of any context. */
export interface Planning {
  readonly planner: Planner;
  /** The budget that holds unless `compile` is given another. A context that is stacked on this one takes it over. */
  readonly budget: Budget | undefined;
}

/** The class of the library's contexts, which plan before they run. */
export class PlannedContext implements Context {
  readonly #planning: Planning;

  constructor(planner: Planner, budget?: Budget) {
    this.#planning = { planner, budget };
    Object.freeze(this);
  }

  evaluate(node: Expr, ev: Evaluator): unknown {
    checkExpr("A context", node);
    return handOn(this.#planning, node, ev);
  }

  static planningOf(user: string, context: unknown): Planning {
    if (context instanceof PlannedContext) return context.#planning;
    if (!isObject(context) || typeof context.evaluate !== "function") {
      refuse(user, "a context, such as defaultContext (arguments come after it)", context, "NOT_A_CONTEXT");
    }
    const own = context as unknown as Context;
    const planner: Planner = (node) => ({
      link: (site) => (frame) => own.evaluate(node, toEvaluator(site, frame)),
      wants: wantsNone,
      handler: own.evaluate,
    });
    return { planner, budget: undefined };
  }
}

export const { planningOf } = PlannedContext;
