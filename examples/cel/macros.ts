// CEL's macros look like calls. These rules turn them into what the checker knows: lambdas, and an operator for `has`.

import { _, defineDomain, isLambda, left, type Rule, rule, unaryExpr, variable } from "espalier";
import { Cel } from "./syntax.js";
import { fail } from "./values/errors.js";

/** CEL, and the two things that only its macros can make. */
const syntax = defineDomain({
  name: "CEL, expanded",
  parent: Cel,
  syntax: { lambda: "<name> => _" },
  operators: [{ tag: "has", token: "HAS", fixity: "infix", precedence: "less" }],
});

const refuseName = (): never => fail("The first argument must be a name for each item, as in list.all(x, x > 0).");

export const macros: readonly Rule[] = [
  rule("has($map.$field)", "$map HAS $field", { syntax }),
  rule("has($other)", () => fail("has needs a field, as in has(user.name)."), { syntax }),
  rule("$items.map($x, $test, $value)", "$items.map($x => $test, $x => $value)", { syntax }),
  ...["all", "exists", "exists_one", "filter", "map"].flatMap((name) => [
    rule(`$items.${name}($x, $body)`, `$items.${name}($x => $body)`, { syntax }),
    rule(`$items.${name}($other, $body)`, refuseName, { syntax, guard: ({ other }) => !isLambda(other) }),
  ]),
  // A variable that a rule makes is free, so `.x` passes by a macro's own `x`.
  rule(unaryExpr("global", _), (_captures, node) => variable(String(left(node).value))),
];
