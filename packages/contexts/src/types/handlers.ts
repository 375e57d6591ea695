import type { BuiltInTag, Expr } from "@espalier/core";
import type { Callback } from "@espalier/core/internal";
import type { NodeEvaluator } from "../evaluator.js";
import type { Handler } from "../handlers/deferred.js";
import type { EagerHandler } from "../handlers/eager.js";
import type { unhandled } from "../handlers/unhandled.js";

type Made<R> = (EagerHandler<R> | Handler<R>) & { readonly operands?: Callback<[operand: R], void> };
export type OnNode<R, A extends readonly unknown[] = readonly unknown[]> =
  ((ev: NodeEvaluator<R, A>, ...children: Expr[]) => R | typeof unhandled) | Made<R>;
type OnLeaf<R, A extends readonly unknown[]> =
  Callback<[ev: NodeEvaluator<R, A>, value: unknown], R | typeof unhandled> | EagerHandler<R> | Handler<R>;

/**
 * A handler for each tag. One for an operator gets `(ev, ...children)`, and one for a leaf gets `(ev, value)`.
 * The handler of a custom leaf annotates its value's type.
 *
 * @group Contexts
 * @example
 * const handlers: Handlers<string> = { terminal: (_ev, v) => String(v), plus: (ev, a, b) => `(+ ${ev(a)} ${ev(b)})` };
 * evaluate(parse("1 + x"), callableContext<string>(handlers)); // => "(+ 1 x)"
 */
export interface Handlers<R = unknown, A extends readonly unknown[] = readonly unknown[]>
  extends Partial<Readonly<Record<BuiltInTag, OnNode<R, A>>>> {
  /** The handler of terminals. */
  readonly terminal?: OnLeaf<R, A>;
  /** The handler of a custom tag. */
  readonly [tag: string]: OnNode<R, A> | OnCustomLeaf<R> | undefined;
}

/** It has no call signature, so that a handler with no annotations is taken for an operator's. */
type OnCustomLeaf<R> = CallableFunction | EagerHandler<R> | Handler<R>;
