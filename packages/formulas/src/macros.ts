// Calls with any number of arguments become nested calls with two, which the checker can type.

import {
  _,
  type Expr,
  function_,
  type Grammar,
  if_,
  lambda,
  makeExpr,
  Placeholder,
  type Rule,
  rule,
  spanOf,
  vararg,
  withSpan,
} from "espalier";
import { fail } from "./fail.js";

export const ABOUT_LET = "let takes a name and its value, once or more, and then the result.";

const nameOf = ({ value }: Expr): string | undefined => (value instanceof Placeholder ? value.name : undefined);

/** A call of the function, in any case, with three arguments or more. */
const longCall = (name: string): Grammar =>
  function_(
    if_((callee) => nameOf(callee)?.toLowerCase() === name),
    _,
    _,
    _,
    vararg(_),
  );

/** `let(a, 1, b, 2, a + b)` becomes `let(1, a => let(2, b => a + b))`. */
function bindNames(call: Expr): Expr {
  const [callee, ...rest] = call.children as [Expr, ...Expr[]];
  if (rest.length % 2 === 0) fail(ABOUT_LET);
  let result = rest.pop() as Expr;
  while (rest.length > 0) {
    const [name, value] = rest.splice(-2) as [Expr, Expr];
    const bound = lambda([nameOf(name) ?? fail("let needs a name before each value.")], result);
    result = withSpan(makeExpr("function", callee, value, withSpan(bound, spanOf(call))), spanOf(call));
  }
  return result;
}

/** `coalesce(a, b, c)` becomes `coalesce(coalesce(a, b), c)`. */
function pairUp(call: Expr): Expr {
  const [callee, ...values] = call.children as [Expr, ...Expr[]];
  return values.reduce((first, next) => withSpan(makeExpr("function", callee, first, next), spanOf(call)));
}

/** By the name of the function that each serves. */
export const macros: { readonly [name: string]: Rule } = {
  let: rule(longCall("let"), (_captures, call) => bindNames(call)),
  coalesce: rule(longCall("coalesce"), (_captures, call) => pairUp(call)),
};
