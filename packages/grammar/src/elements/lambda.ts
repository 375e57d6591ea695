import { type Expr, ParameterList } from "@espalier/core";
import { refuse } from "@espalier/core/internal";
import { checkedMatcher } from "../grammar.js";
import type { Grammar, GrammarOf, ShapeOf } from "../types/grammar.js";
import { terminal } from "./leaves.js";
import { binaryExpr } from "./nodes.js";

/**
 * Matches a lambda, with any parameters, whose body matches `body`. There, a bound variable is a leaf like any other
 * variable. As a transform, it passes through: it gives the lambda with its body transformed.
 *
 * @param body The grammar of the lambda's body.
 * @group Grammars
 * @example
 * matches(lambda((x) => x.add(1)), lambdaExpr(plus(terminal(Placeholder), _))); // => true
 */
export function lambdaExpr<G extends Grammar>(
  body: G,
): GrammarOf<["node", "lambda", [["leaf", "terminal", ParameterList, ParameterList], ShapeOf<G>]], Expr>;
export function lambdaExpr(...bodies: Grammar[]): Grammar {
  if (bodies.length !== 1) refuse("lambdaExpr", "1 grammar, for the body", bodies.length, "WRONG_ARITY");
  const [body] = bodies as [Grammar];
  checkedMatcher("lambdaExpr", body);
  return binaryExpr("lambda", terminal(ParameterList), body);
}
