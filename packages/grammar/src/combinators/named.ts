import { checkName } from "@espalier/core/internal";
import { checkedMatcher, createGrammar } from "../grammar.js";
import { matcherOf } from "../matching/matcher.js";
import { type Step, stepForName } from "../transform.js";
import type { GivenBy, Grammar, GrammarOf, ShapeOf } from "../types/grammar.js";

/** A grammar's transform once it has a name, which an external transform is looked up by. */
export function applyUnder(name: string | undefined, grammar: Grammar): Step {
  const { definition } = grammar;
  const isUnnamed = definition.kind === "when" && !("name" in definition.grammar.definition);
  return (isUnnamed && name !== undefined && stepForName(definition.transform, name)) || matcherOf(grammar).apply;
}

/**
 * The same grammar, with a name for explanations and for {@link externalTransform}.
 *
 * @param name What an explanation calls it, such as `"a number"`.
 * @param grammar The grammar to name.
 * @group Grammars
 * @example
 * explain(parse("-x"), negate(named("a number", terminal(Number))))?.allowed; // => ["a number"]
 */
export function named<G extends Grammar>(name: string, grammar: G): GrammarOf<ShapeOf<G>, GivenBy<G>> {
  checkName("named", name);
  const { test, fits } = checkedMatcher("named", grammar);
  return createGrammar({ kind: "named", name, grammar }, { test, fits, apply: applyUnder(name, grammar) });
}
