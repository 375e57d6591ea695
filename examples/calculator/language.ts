// A calculator: a grammar says which trees are formulas, and a context gives them their value.

import {
  callableContext,
  divides,
  EspalierError,
  type Expr,
  eager,
  evaluate,
  minus,
  multiplies,
  named,
  negate,
  or_,
  Placeholder,
  plus,
  power,
  rec,
  sandboxContext,
  terminal,
  unaryPlus,
  variablesOf,
} from "espalier";
import { readText } from "./read-text.js";

export const Calc = named(
  "Calc",
  rec((self) =>
    or_(
      named("a number", terminal(Number)),
      named("a name", terminal(Placeholder)),
      plus(self, self),
      minus(self, self),
      multiplies(self, self),
      divides(self, self),
      power(self, self),
      negate(self),
      unaryPlus(self),
    ),
  ),
);

export const readFormula = (text: string): Expr => readText(text, Calc);

function divide(dividend: number, divisor: number): number {
  if (divisor === 0) throw new EspalierError("INVALID_ARGUMENT", `Division by zero: ${dividend} / 0 has no value.`);
  return dividend / divisor;
}

/** It handles division, and leaves all else to the sandbox, since the text may come from anyone. */
export const checkedArithmetic = callableContext<number>({ divides: eager(divide) }, sandboxContext());

/** A formula's value, given a number for each of its names. */
export function calculate(formula: Expr, values: Readonly<Record<string, number>> = {}): number {
  const missing = variablesOf(formula).filter((name) => !Object.hasOwn(values, name));
  if (missing.length > 0) {
    const reason = `There is no value for ${missing.join(", ")}. Give one as in ${missing[0]}=1.`;
    throw new EspalierError("MISSING_VARIABLE", reason);
  }
  return evaluate(formula, checkedArithmetic, values);
}
