// A filter in memory: it becomes an ordinary tree over the record, which Espalier compiles.

import {
  _1,
  _makeExpr,
  call,
  compile,
  type Expr,
  lit,
  logicalAnd,
  logicalNot,
  logicalOr,
  or_,
  pack,
  rec,
  type Self,
  when,
} from "espalier";
import type { Condition, ConditionGrammar, Operand } from "./grammar.js";

function read(operand: Operand, prepare = (constant: unknown): unknown => constant): Expr {
  if ("value" in operand) return lit(prepare(operand.value));
  const found = operand.field.path.reduce<Expr>((holder, name) => holder.optionalGet(name), _1);
  return operand.field.isMethod ? found.optionalCall() : found;
}

const toTest = ({ meaning, left, right }: Condition): Expr =>
  lit(meaning.test).call(read(left), read(right, meaning.prepare));

export function predicateMaker(Condition: ConditionGrammar): (filter: Expr) => (record: unknown) => boolean {
  const ToTest = rec((self: Self<Expr>) =>
    or_(
      when(Condition, call(toTest, Condition)),
      when(logicalAnd(self, self), _makeExpr("logicalAnd", pack(self))),
      when(logicalOr(self, self), _makeExpr("logicalOr", pack(self))),
      when(logicalNot(self), _makeExpr("logicalNot", pack(self))),
    ),
  );
  // Negating twice makes a boolean of whatever your own operators give.
  return (filter) => compile(ToTest(filter).not().not());
}
