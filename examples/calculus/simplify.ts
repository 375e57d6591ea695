import {
  _,
  and_,
  type Expr,
  function_,
  if_,
  lit,
  matches,
  minus,
  multiplies,
  named,
  naryExpr,
  negate,
  not_,
  or_,
  plus,
  power,
  type RewriteOptions,
  type Rule,
  rec,
  rewrite,
  rule,
  terminal,
  vararg,
  variable,
} from "espalier";
import { valueAt } from "./language.js";

const Finite = and_(
  terminal(Number),
  if_(({ value }) => Number.isFinite(value)),
);
const Natural = and_(
  terminal(Number),
  if_(({ value }) => Number.isInteger(value) && Number(value) >= 0),
);

/** Formulas that have a value everywhere. Only these may be dropped: `0 * (1 / 0)` is not 0. */
const Total = rec((self) =>
  or_(
    Finite,
    and_(terminal(_), not_(terminal(Number))),
    plus(self, self),
    minus(self, self),
    multiplies(self, self),
    negate(self),
    power(self, Natural),
    function_(not_(terminal(variable("log"))), self),
  ),
);

const isTotal = ({ u }: { u: Expr }): boolean => matches(u, Total);
const isNumber = (e: Expr): boolean => matches(e, Finite);

/** `1 / 3` and `2 ** 0.5` stay as they are, since no decimal is exact, and so does `0 / 0`. */
function isExact(node: Expr): boolean {
  const value = valueAt(node);
  return node.tag === "divides" || node.tag === "power" ? Number.isInteger(value) : Number.isFinite(value);
}

const RULES: readonly Rule[] = [
  rule(
    named("arithmetic", naryExpr(_, vararg(terminal(Number)))),
    // Adding 0 turns -0 into 0.
    (_captures, node) => valueAt(node) + 0,
    (_captures, node) => isExact(node),
  ),

  rule("$u + 0", "$u"),
  rule("0 + $u", "$u"),
  rule("$u - 0", "$u"),
  rule("0 - $u", "-$u"),
  rule("$u - $u", "0", isTotal),
  rule("$u + $u", "2 * $u"),

  rule("+$u", "$u"),
  rule("-(-$u)", "$u"),
  rule("-($u - $v)", "$v - $u"),
  rule("$u + -$v", "$u - $v"),
  rule("$u - -$v", "$u + $v"),

  rule("$u * 1", "$u"),
  rule("1 * $u", "$u"),
  rule(lit(-1).mul(variable("$u")), "-$u"),
  rule("$u * 0", "0", isTotal),
  rule("0 * $u", "0", isTotal),
  rule("$u * $n", "$n * $u", ({ u, n }) => isNumber(n) && !isNumber(u)),
  rule("$m * ($n * $u)", "$m * $n * $u", ({ m, n }) => isNumber(m) && isNumber(n)),
  rule("$m * $u + $n * $u", "($m + $n) * $u", ({ m, n }) => isNumber(m) && isNumber(n)),
  rule("$u / 1", "$u"),

  rule("$u ** 1", "$u"),
  rule("$u ** 0", "1", isTotal),
];

/** A shorter formula with the same value. It never gives a value to a formula that had none. */
export const simplify = (formula: Expr, options?: RewriteOptions): Expr => rewrite(formula, RULES, options);
