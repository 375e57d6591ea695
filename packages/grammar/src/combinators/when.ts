import type { Expr } from "@espalier/core";
import type { Inferred } from "@espalier/core/internal";
import { _ } from "../elements/leaves.js";
import { checkedMatcher, createGrammar } from "../grammar.js";
import { stepForName, stepOf } from "../transform.js";
import type { GivenBy, Grammar, GrammarOf, ShapeOf } from "../types/grammar.js";
import type { Infer } from "../types/infer.js";
import type { MaySelect, Outcome, Transform } from "../types/transform.js";

/**
 * Matches as `grammar`. As a transform, it is `transform` in place of the grammar's own, which does not run.
 * With no transform it is the grammar itself.
 *
 * @param grammar What the node must match.
 * @param transform What to apply to a node that matches.
 * @group Grammars
 * @example
 * when(terminal(Number), (e) => e.value * 2)(lit(21)); // => 42
 */
export function when<G extends Grammar, R = GivenBy<G>, P = never>(
  grammar: G,
  transform?: Transform<R, Infer<G>> & MaySelect<P>,
): GrammarOf<ShapeOf<G>, Outcome<R, Inferred<P>, Infer<G>>>;
export function when(grammar: Grammar, transform: Transform = grammar): Grammar {
  const { test, fits, apply } = checkedMatcher("when", grammar);
  const step = transform === grammar ? apply : stepOf("when", transform);
  const { definition } = grammar;
  const name = definition.kind === "named" || definition.kind === "rule" ? definition.name : undefined;
  return createGrammar(
    { kind: "when", grammar, transform },
    { test, fits: transform === grammar ? fits : undefined, apply: stepForName(transform, name) ?? step },
  );
}

/**
 * `when(_, transform)`: the last alternative, for whatever is left.
 *
 * @param transform What to apply to any node.
 * @group Grammars
 * @example
 * or_(when(terminal(Number), _value), otherwise(constant(0)))(lit("a")); // => 0
 */
export function otherwise<R>(transform: Transform<R, Expr>): GrammarOf<"_", R>;
export function otherwise(transform: Transform): Grammar {
  stepOf("otherwise", transform);
  return when(_, transform);
}
