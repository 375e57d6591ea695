import type { Expr } from "@espalier/core";
import { type Context, PlannedContext } from "./context.js";
import type { Evaluator } from "./evaluator.js";
import { planJavaScript } from "./javascript/planner.js";

declare const IS_DEFAULT: unique symbol;

/**
 * The type of {@link defaultContext}, in which the checker infers a tree's result and its arguments.
 *
 * @group Contexts
 * @example
 * const context: DefaultContext = defaultContext;
 */
export interface DefaultContext extends Context {
  /** @hidden */
  readonly [IS_DEFAULT]: true;
  /** Gives one node's result, with `ev` for its children. */
  evaluate<R>(node: Expr, ev: Evaluator<R>): R;
}

/**
 * JavaScript's meaning for every operator: its order of evaluation, short circuits, `this` in method calls, and
 * assignment to cells, variables, members and subscripts. No name reaches a global. It is for trees that you trust:
 * for strangers' text, use {@link sandboxContext}.
 *
 * Evaluating throws `MISSING_VARIABLE`, `MISSING_ARGUMENT`, `NOT_ASSIGNABLE`, `UNKNOWN_TAG` for a custom tag, and
 * `FORBIDDEN_KEY` for `constructor`, `prototype`, `__proto__` and the legacy accessor methods.
 *
 * @group Contexts
 * @example
 * evaluate(parse("user?.name ?? 'guest'"), defaultContext, { user: null }); // => "guest"
 */
export const defaultContext = /* @__PURE__ */ new PlannedContext((node, role, mode) =>
  planJavaScript(node, role, mode.policy),
) as Context as DefaultContext;
