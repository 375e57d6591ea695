import type { Expr } from "@espalier/core";
import { checkExpr } from "@espalier/core/internal";
import { type Frame, frameOf } from "./frame.js";
import type { PlannedNode } from "./linking/planned-node.js";

/**
 * Evaluates a subtree in the outermost context, with the same arguments. It is the `ev` of a {@link Context}.
 *
 * @group Contexts
 * @example
 * const lengths = callableContext({ plus: (ev: Evaluator, a, b) => `${ev(a)}${ev(b)}`.length + ev.args.length });
 * evaluate(parse("10 + 20"), lengths); // => 4
 */
export interface Evaluator<R = unknown, A extends readonly unknown[] = readonly unknown[]> {
  /** Evaluates an expression, usually a child. */
  (e: Expr): R;
  /** The arguments of this evaluation. */
  readonly args: A;
}

/**
 * The `ev` that the library gives to a handler or a context: an {@link Evaluator} that also knows its node, and can
 * change its arguments.
 *
 * @group Contexts
 * @example
 * const within = callableContext({ within: (ev: NodeEvaluator, record, body) => ev.with(ev(record))(body) });
 * evaluate(makeExpr("within", parse("order"), parse("qty * 2")), within, { order: { qty: 4 } }); // => 8
 */
export interface NodeEvaluator<R = unknown, A extends readonly unknown[] = readonly unknown[]> extends Evaluator<R, A> {
  /** The node that is being handled. */
  readonly node: Expr;
  /** The same evaluator, on other arguments. The names that lambdas bind, and the budget, stay as they are. */
  with(...args: A): NodeEvaluator<R, A>;
}

/** What an evaluator is made from. */
export interface Origin {
  readonly node: Expr;
  /** The node in the outermost context. There is none behind an `ev` that a user made. */
  readonly host: PlannedNode | undefined;
  evaluate(e: Expr, frame: Frame): unknown;
}

/** What stands behind one of the library's evaluators. */
export interface Behind {
  readonly origin: Origin;
  readonly frame: Frame;
}

// An evaluator is made for each call of a plain handler, and a fourth property would double the cost. So `with`
// also answers this question.
const WHAT_IS_BEHIND = Symbol();

export const behind = (ev: Evaluator): Behind | undefined =>
  (ev as { with?: (question: symbol) => Behind }).with?.(WHAT_IS_BEHIND);

export function evaluateIn(origin: Origin, e: Expr, frame: Frame): unknown {
  checkExpr("ev", e);
  return origin.evaluate(e, frame);
}

export const toEvaluator = (origin: Origin, frame: Frame): NodeEvaluator =>
  dressed((e) => evaluateIn(origin, e, frame), origin, frame);

/** Makes an evaluator of a function that does what `evaluateIn` does. */
export function dressed(evaluate: (e: Expr) => unknown, origin: Origin, frame: Frame): NodeEvaluator {
  const ev = evaluate as typeof evaluate & { args: Frame["args"]; node: Expr; with: unknown };
  ev.args = frame.args;
  ev.node = origin.node;
  ev.with = (...args: unknown[]) =>
    args[0] === WHAT_IS_BEHIND
      ? { origin, frame }
      : toEvaluator(origin, frameOf(args, frame.call, frame.values, frame.captured));
  return ev as NodeEvaluator;
}
