import {
  assertMatches,
  type Expr,
  equals,
  parse,
  type RewriteOptions,
  type Rule,
  rewrite,
  rule,
  variable,
  variablesOf,
} from "espalier";
import { Formula, Name } from "./language.js";

/** `d(u)` is the derivative of u. No formula can call `d`, so only these rules see it. */
function derivativeRules(x: string): Rule[] {
  const isConstant = ({ c }: { c: Expr }): boolean => !variablesOf(c).includes(x);
  return [
    rule("d($u + $v)", "d($u) + d($v)"),
    rule("d($u - $v)", "d($u) - d($v)"),
    rule("d(-$u)", "-d($u)"),
    rule("d(+$u)", "d($u)"),

    rule("d($c)", "0", isConstant),
    rule("d($x)", "1", (captures) => equals(captures.x, variable(x))),

    rule("d($c * $u)", "$c * d($u)", isConstant),
    rule("d($u * $c)", "d($u) * $c", isConstant),
    rule("d($u * $v)", "d($u) * $v + $u * d($v)"),

    rule("d($u / $c)", "d($u) / $c", isConstant),
    rule("d($c / $v)", "-$c * d($v) / $v ** 2", isConstant),
    rule("d($u / $v)", "(d($u) * $v - $u * d($v)) / $v ** 2"),

    rule("d($u ** 0)", "0"),
    rule("d($u ** $c)", "$c * $u ** ($c - 1) * d($u)", isConstant),
    rule("d($c ** $u)", "$c ** $u * log($c) * d($u)", isConstant),
    rule("d($u ** $v)", "$u ** $v * (d($v) * log($u) + $v * d($u) / $u)"),

    rule("d(sin($u))", "cos($u) * d($u)"),
    rule("d(cos($u))", "-sin($u) * d($u)"),
    rule("d(exp($u))", "exp($u) * d($u)"),
    rule("d(log($u))", "d($u) / $u"),
  ];
}

/** The derivative of a formula with respect to the variable `x`, not yet simplified. */
export function differentiate(formula: Expr, x: string, options?: RewriteOptions): Expr {
  assertMatches(formula, Formula);
  const name = parse(x);
  assertMatches(name, Name);
  return rewrite(variable("d").call(formula), derivativeRules(String(name)), options);
}
