import type { Expr } from "@espalier/core";
import type { Inferred } from "@espalier/core/internal";
import { _ } from "../elements/leaves.js";
import { checkedMatcher, createGrammar } from "../grammar.js";
import { type Choice, choosing } from "../matching/choice.js";
import { stepOf } from "../transform.js";
import type { GivenBy, Grammar, GrammarOf, ShapeOf } from "../types/grammar.js";
import type { Transform } from "../types/transform.js";
import { not_ } from "./not.js";

/**
 * Matches as `ifTrue` where the transform `test` gives a truthy value, and otherwise as `ifFalse`. They default to
 * anything and to nothing. As a transform, it is the one that is chosen. `test` gets no state or data, and may be
 * asked again when transforming, so keep it pure.
 *
 * @group Grammars
 * @example
 * matches(lit(4), and_(terminal(Number), if_((e) => Number(e.value) % 2 === 0))); // => true
 */
export function if_<Yes extends Grammar = Grammar<"_", Expr>, No extends Grammar = Grammar<["or", []], never>>(
  test: Transform,
  ifTrue?: Yes,
  ifFalse?: No,
): GrammarOf<["maybe", ["or", [ShapeOf<Inferred<Yes>>, ShapeOf<Inferred<No>>]]], GivenBy<Inferred<Yes | No>>>;
export function if_(test: Transform, ifTrue: Grammar = _, ifFalse: Grammar = not_(_)): Grammar {
  stepOf("if_", test);
  checkedMatcher("if_", ifTrue);
  checkedMatcher("if_", ifFalse);
  const choice: Choice = { kind: "if", test, ifTrue, ifFalse };
  return createGrammar(choice, choosing(choice));
}
