import { _, _left, call, type Expr, multiplies, naryExpr, or_, rec, type Self, terminal, vararg, when } from "espalier";

/** Turns percentages into fractions, by dropping each `* 100`. */
export const AsFraction = rec((self: Self<Expr>) =>
  or_(
    when(multiplies(self, terminal(100)), call(self, _left)),
    terminal(_),
    // With no transform of its own, an element passes through: it rebuilds its node from the transformed children.
    naryExpr(_, vararg(self)),
  ),
);
