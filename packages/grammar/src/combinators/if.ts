import type { Expr } from "@espalier/core";
import type { Inferred } from "@espalier/core/internal";
import { _ } from "../elements/leaves.js";
import { stepOf } from "../transform.js";
import type { BranchOf, GivenBy, Grammar, GrammarOf, ShapeOf } from "../types/grammar.js";
import type { Transform } from "../types/transform.js";
import { branching, toBranch } from "./branches.js";
import { not_ } from "./not.js";

/**
 * Matches as `ifTrue` where the transform `test` gives a truthy value, and otherwise as `ifFalse`. They default to
 * anything and to nothing. As a transform, it is the one that is chosen, and `test` gets the state and data, which
 * matching does not have. A branch may be any transform, which matches anything. `test` may be asked more than once,
 * so keep it pure.
 *
 * @param test A transform, or any function of the node.
 * @param ifTrue The branch for a truthy result.
 * @param ifFalse The branch for a falsy result.
 * @group Grammars
 * @example
 * matches(lit(4), and_(terminal(Number), if_((e) => Number(e.value) % 2 === 0))); // => true
 * if_(_data, constant("on"), constant("off"))(lit(4), undefined, true); // => "on"
 */
export function if_<Yes extends Grammar = Grammar<"_", Expr>, No extends Grammar = Grammar<["or", []], never>>(
  test: Transform,
  ifTrue?: Yes,
  ifFalse?: No,
): GrammarOf<["maybe", ["or", [ShapeOf<Inferred<Yes>>, ShapeOf<Inferred<No>>]]], GivenBy<Inferred<Yes | No>>>;
/** @hidden */
export function if_<Yes extends Transform, No extends Transform = Transform<never>>(
  test: Transform,
  ifTrue: Yes,
  ifFalse?: No,
): GrammarOf<
  ["maybe", ["or", [ShapeOf<BranchOf<Inferred<Yes>>>, ShapeOf<BranchOf<Inferred<No>>>]]],
  GivenBy<BranchOf<Inferred<Yes | No>>>
>;
export function if_(test: Transform, ifTrue: Transform = _, ifFalse: Transform = not_(_)): Grammar {
  stepOf("if_", test);
  return branching({ kind: "if", test, ifTrue: toBranch("if_", ifTrue), ifFalse: toBranch("if_", ifFalse) });
}
