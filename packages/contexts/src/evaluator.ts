import type { Expr } from "@espalier/core";
import { checkExpr } from "@espalier/core/internal";

/**
 * Evaluates a subtree in the outermost context, with the same arguments. Handlers get it as `ev`.
 *
 * @group Contexts
 * @example
 * const lengths = callableContext({ plus: (ev: Evaluator, a, b) => `${ev(a)}${ev(b)}`.length + ev.args.length });
 * evaluate(parse("10 + 20"), lengths); // => 4
 */
export interface Evaluator<R = unknown> {
  /** Evaluates an expression, usually a child. */
  (e: Expr): R;
  /** The arguments of this evaluation. */
  readonly args: readonly unknown[];
}

export function toEvaluator(evaluate: (e: Expr) => unknown, args: readonly unknown[]): Evaluator {
  const ev = (e: Expr): unknown => {
    checkExpr("ev", e);
    return evaluate(e);
  };
  ev.args = args;
  return ev;
}
