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
import { type Columns, columnOf } from "./columns.js";
import type { Condition, ConditionGrammar, Operand } from "./grammar.js";
import { BUILT_IN } from "./operators.js";
import { readerOf } from "./records.js";

/** Whether the server compares numbers digit by digit. In a list, in JSON and as a real, they are doubles. */
function comparesDigits({ meaning, left, right }: Condition, columns: Columns): boolean {
  const isDouble = (operand: Operand): boolean => {
    if ("value" in operand) return false;
    const { type } = columnOf(operand.field, columns);
    return type === "jsonb" || type === "real" || type === "float8";
  };
  return BUILT_IN.includes(meaning) && meaning.left === "number" && !isDouble(left) && !isDouble(right);
}

function testOf(condition: Condition, columns: Columns): Expr {
  const read = (operand: Operand, prepare = (constant: unknown): unknown => constant): Expr => {
    if ("value" in operand) return lit(prepare(operand.value));
    const column = columnOf(operand.field, columns);
    const found = column.path.reduce<Expr>((holder, name) => holder.optionalGet(name), _1);
    return lit(readerOf(column, comparesDigits(condition, columns))).call(
      column.isMethod ? found.optionalCall() : found,
    );
  };
  const { meaning, left, right } = condition;
  return lit(meaning.test).call(read(left), read(right, meaning.prepare));
}

export function predicateMaker(
  Condition: ConditionGrammar,
  columns: Columns = new Map(),
): (filter: Expr) => (record: unknown) => boolean {
  const toTest = (condition: Condition): Expr => testOf(condition, columns);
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
