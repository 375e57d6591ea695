// Expressions over `_1` and `_2` as callbacks, after Boost.Lambda.

import {
  _,
  call,
  compile,
  constant,
  EspalierError,
  type Expr,
  naryExpr,
  or_,
  Placeholder,
  pack,
  type ResultOf,
  rec,
  type Self,
  terminal,
  vararg,
  when,
} from "espalier";

/** How many arguments an expression needs: 2, if its highest placeholder is `_2`. */
export const Arity = rec((self: Self<number>) =>
  or_(
    when(terminal(Placeholder), (leaf) => leaf.value.index + 1),
    when(terminal(_), constant(0)),
    when(naryExpr(_, vararg(self)), call(Math.max, constant(0), pack(self))),
  ),
);

/** The expression as a function, which refuses too few arguments even where a short circuit would hide it. */
export function lambda<E extends Expr>(body: E): (...args: unknown[]) => ResultOf<E> {
  const arity = Arity(body);
  const run = compile(body);
  const checked = (...args: unknown[]): ResultOf<E> => {
    if (args.length >= arity) return run(...args);
    throw new EspalierError("MISSING_ARGUMENT", `${body} takes ${arity} arguments, but got ${args.length}.`);
  };
  return Object.defineProperty(checked, "length", { value: arity });
}
