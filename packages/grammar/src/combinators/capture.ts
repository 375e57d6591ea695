import { type Expr, equals } from "@espalier/core";
import { afterwards, checkName, type Inferred, PAUSED, type Pending } from "@espalier/core/internal";
import { _ } from "../elements/leaves.js";
import { checkedMatcher, createGrammar } from "../grammar.js";
import { backOut } from "../matching/matcher.js";
import { now, Session } from "../matching/session.js";
import type { GivenBy, Grammar, GrammarOf, ShapeOf } from "../types/grammar.js";

/**
 * Matches as `grammar`, or anything, and binds the subtree to `name` for a {@link rule}. A name that is used twice
 * needs equal subtrees. An alternative that fails leaves nothing bound, and one that has matched is not tried again.
 * As a transform, it is `grammar`.
 *
 * @param name The name under which a rule's replacement and guard find the subtree.
 * @param grammar What the subtree must match. The default is {@link _}.
 * @group Grammars
 * @example
 * const Doubled = plus(capture("a"), capture("a"));
 * matches(parse("f(x) + f(x)"), Doubled); // => true
 * matches(parse("x + y"), Doubled); // => false
 */
export function capture<Name extends string, G extends Grammar = Grammar<"_", Expr>>(
  name: Name,
  grammar?: G,
): GrammarOf<["capture", ShapeOf<Inferred<G>>, Name], GivenBy<Inferred<G>>>;
export function capture(name: string, grammar: Grammar = _): Grammar {
  checkName("capture", name);
  const inner = checkedMatcher("capture", grammar);
  const bind = (matched: boolean, node: Expr, start: Session): boolean => {
    if (!matched) return false;
    const before = now.session;
    const earlier = before.bound(name);
    if (earlier) return equals(earlier, node) || backOut(start);
    now.session = new Session({ name, node, before });
    return true;
  };
  const test = (node: Expr): Pending<boolean> => {
    const start = now.session;
    const matched = inner.test(node);
    return matched === PAUSED ? afterwards(bind, node, start) : bind(matched, node, start);
  };
  return createGrammar({ kind: "capture", name, grammar }, { test, apply: inner.apply });
}
