// Random trees and grammars over one small alphabet, so that they often meet.

import {
  _,
  and_,
  binaryExpr,
  function_,
  lit,
  makeExpr,
  minus,
  naryExpr,
  negate,
  not_,
  or_,
  plus,
  rec,
  terminal,
  vararg,
} from "espalier";
import fc from "fast-check";

export const { tree: trees } = fc.letrec((tie) => ({
  tree: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(0, 1, "a", true).map((value) => lit(value)),
    fc.tuple(fc.constantFrom("plus", "minus"), tie("tree"), tie("tree")).map((parts) => makeExpr(...parts)),
    tie("tree").map((operand) => operand.neg()),
    fc.array(tie("tree"), { minLength: 1, maxLength: 3 }).map((parts) => makeExpr("function", ...parts)),
  ),
}));

const Numbers = rec((self) => or_(terminal(Number), naryExpr(_, vararg(self))));

export const { grammar: grammars } = fc.letrec((tie) => ({
  grammar: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(_, _, Numbers, terminal(_), terminal(Number), terminal(1)),
    fc
      .tuple(
        fc.constantFrom(
          plus,
          minus,
          or_,
          and_,
          (a, b) => binaryExpr(_, a, b),
          (a, b) => function_(a, vararg(b)),
        ),
        tie("grammar"),
        tie("grammar"),
      )
      .map(([make, a, b]) => make(a, b)),
    fc.tuple(fc.constantFrom(negate, not_), tie("grammar")).map(([make, a]) => make(a)),
  ),
}));
