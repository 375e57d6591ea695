import type { Expr } from "@espalier/core";
import { andThen, collect } from "@espalier/core/internal";
import { checkedMatcher, createGrammar } from "../grammar.js";
import { type Fits, fitsOf, type Matcher, testAll } from "../matching/matcher.js";
import { now } from "../matching/session.js";
import type { GivenBy, Grammar, GrammarOf, ShapesOf } from "../types/grammar.js";

type LastResult<Gs extends readonly Grammar[]> = Gs extends readonly [...Grammar[], infer Last extends Grammar]
  ? GivenBy<Last>
  : GivenBy<Gs[number]> | Expr;

/**
 * Matches what all of its parts match; with none, it matches anything.
 * As a transform, it applies each part to the expression, in order, and gives the last one's result.
 *
 * @param parts The grammars that must all match the same node.
 * @group Grammars
 * @example
 * matches(lit(0), and_(terminal(Number), not_(terminal(0)))); // => false
 */
export function and_<Gs extends readonly Grammar[]>(...parts: Gs): GrammarOf<["and", ShapesOf<Gs>], LastResult<Gs>> {
  const matchers = parts.map((part) => checkedMatcher("and_", part));
  const tests = matchers.map((matcher) => matcher.test);
  const fits: Fits = (node, state, data) => {
    const asked = parts.map((part) => () => fitsOf(part)(node, state, data));
    return testAll(asked, node, false, 0, now.session);
  };
  return createGrammar(
    { kind: "and", parts: Object.freeze(parts) },
    {
      test: (node) => testAll(tests, node, false, 0, now.session),
      fits: matchers.some((matcher) => matcher.fits) ? fits : undefined,
      apply: (node, state, data) =>
        andThen(
          collect(matchers.length, (index) => (matchers[index] as Matcher).apply(node, state, data)),
          (results) => (results.length > 0 ? results.at(-1) : node),
        ),
    },
  );
}
