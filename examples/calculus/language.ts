// The formulas that can be differentiated, and their values.

import {
  and_,
  divides,
  type Expr,
  evaluate,
  function_,
  minus,
  multiplies,
  named,
  negate,
  not_,
  or_,
  Placeholder,
  plus,
  power,
  rec,
  sandboxContext,
  terminal,
  unaryPlus,
  variable,
} from "espalier";
import { readText } from "../calculator/read-text.js";

const FUNCTIONS = { sin: Math.sin, cos: Math.cos, exp: Math.exp, log: Math.log };

const FunctionName = or_(...Object.keys(FUNCTIONS).map((name) => named(name, terminal(variable(name)))));

export const Name = named("a variable", and_(terminal(Placeholder), named("a variable", not_(FunctionName))));

export const Formula = named(
  "calculus",
  rec((self) =>
    or_(
      named("a number", terminal(Number)),
      Name,
      plus(self, self),
      minus(self, self),
      multiplies(self, self),
      divides(self, self),
      power(self, self),
      negate(self),
      unaryPlus(self),
      function_(FunctionName, self),
    ),
  ),
);

export const readFormula = (text: string): Expr => readText(text, Formula);

const context = sandboxContext(FUNCTIONS);

export const valueAt = (formula: Expr, point: object = {}): number => Number(evaluate(formula, context, point));
