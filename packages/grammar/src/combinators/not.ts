import type { Expr } from "@espalier/core";
import { andThen, type Pending } from "@espalier/core/internal";
import { checkedMatcher, createGrammar } from "../grammar.js";
import { backOut, itself } from "../matching/matcher.js";
import { now } from "../matching/session.js";
import type { Grammar, GrammarOf, ShapeOf } from "../types/grammar.js";

/**
 * Matches what `grammar` does not, and binds nothing. As a transform, it gives the expression.
 *
 * @param grammar The grammar that must not match.
 * @group Grammars
 * @example
 * matches(lit("a"), not_(terminal(Number))); // => true
 */
export function not_<G extends Grammar>(grammar: G): GrammarOf<["not", ShapeOf<G>], Expr, G> {
  const inner = checkedMatcher("not_", grammar);
  const test = (node: Expr): Pending<boolean> => {
    const start = now.session;
    return andThen(inner.test(node), (matched) => !matched || backOut(start));
  };
  return createGrammar({ kind: "not", grammar }, { test, apply: itself });
}
