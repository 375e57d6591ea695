import type { BuiltInTag, Expr } from "@espalier/core";
import type { Callback } from "@espalier/core/internal";
import type { EagerHandler } from "../eager.js";
import type { Evaluator } from "../evaluator.js";
import type { unhandled } from "../unhandled.js";

type Eager<R> = EagerHandler<R> & { readonly operands?: Callback<[operand: R], void> };
type OnNode<R> = ((ev: Evaluator<R>, ...children: Expr[]) => R | typeof unhandled) | Eager<R>;
type OnLeaf<R> = Callback<[ev: Evaluator<R>, value: unknown], R | typeof unhandled> | EagerHandler<R>;

/**
 * A handler for each tag. One for an operator gets `(ev, ...children)`, and one for a leaf gets `(ev, value)`.
 * The handler of a custom leaf annotates its value's type.
 *
 * @group Contexts
 * @example
 * const handlers: Handlers<string> = { terminal: (_ev, v) => String(v), plus: (ev, a, b) => `(+ ${ev(a)} ${ev(b)})` };
 * evaluate(parse("1 + x"), callableContext<string>(handlers)); // => "(+ 1 x)"
 */
export interface Handlers<R = unknown> extends Partial<Readonly<Record<BuiltInTag, OnNode<R>>>> {
  /** The handler of terminals. */
  readonly terminal?: OnLeaf<R>;
  /** The handler of a custom tag. */
  readonly [tag: string]: OnNode<R> | OnCustomLeaf<R> | undefined;
}

/** It has no call signature, so that a handler with no annotations is taken for an operator's. */
type OnCustomLeaf<R> = CallableFunction | EagerHandler<R>;
