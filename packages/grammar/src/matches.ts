import type { Domain, Expr } from "@espalier/core";
import {
  checkDomain,
  checkExpr,
  checkOptions,
  clip,
  explainOverflow,
  fail,
  isObject,
  printUpTo,
} from "@espalier/core/internal";
import { type Explanation, explainFailure } from "./explain/explanation.js";
import { noMatch } from "./explain/match-error.js";
import { checkedMatcher } from "./grammar.js";
import { within } from "./matching/session.js";
import type { Grammar } from "./types/grammar.js";
import type { Matches } from "./types/matches.js";
import type { Narrowed, When } from "./types/narrowing.js";

function test(user: string, e: Expr, grammar: Grammar): boolean {
  checkExpr(user, e);
  try {
    return within(undefined, checkedMatcher(user, grammar).test, e);
  } catch (error) {
    throw explainOverflow(error, "A test of yours recurses too deep, or the grammar nests thousands deep: use rec.");
  }
}

/**
 * Whether a tree belongs to a grammar. Where the checker can tell, the result's type is `true` or `false`.
 * Otherwise it narrows `e`, down to its leaves' values.
 *
 * @param e The tree to test.
 * @param grammar The grammar that the whole tree must match.
 * @remarks Its cost is linear in the tree's distinct nodes.
 * @group Grammars
 * @example
 * const e = parse("1 + 2");
 * if (matches(e, plus(terminal(Number), _))) e.children[0].value + 10; // => 11
 */
export function matches<E extends Expr, G extends Grammar>(e: E, grammar: G & When<Matches<E, G>, true>): true;
/** @hidden */
export function matches<E extends Expr, G extends Grammar>(e: E, grammar: G & When<Matches<E, G>, false>): false;
/** @hidden */
export function matches<E extends Expr, G extends Grammar>(e: E, grammar: G): e is E & Narrowed<E, G>;
export function matches(e: Expr, grammar: Grammar): boolean {
  return test("matches", e, grammar);
}

/**
 * Narrows `e` as {@link matches} does, or throws.
 *
 * @param e The tree to test.
 * @param grammar The grammar that it must match.
 * @throws {@link MatchError} with the explanation.
 * @group Grammars
 * @example
 * const e = parse("7");
 * assertMatches(e, terminal(Number));
 * e.value * 6; // => 42
 */
export function assertMatches<E extends Expr, G extends Grammar>(e: E, grammar: G): asserts e is E & Narrowed<E, G> {
  if (!test("assertMatches", e, grammar)) throw noMatch(e, grammar);
}

/**
 * Checks that a tree is outside a grammar.
 *
 * @param e The tree to test.
 * @param grammar The grammar that it must not match.
 * @throws `UNEXPECTED_MATCH` where it matches.
 * @group Grammars
 * @example
 * assertMatchesNot(lit("a"), terminal(Number));
 */
export function assertMatchesNot(e: Expr, grammar: Grammar): void {
  if (!test("assertMatchesNot", e, grammar)) return;
  fail("UNEXPECTED_MATCH", `${printUpTo(e, 60)} should not match ${clip(String(grammar), 100)}, but it does.`);
}

/**
 * Why a tree does not match, or `undefined` where it does. Of the alternatives that failed, it follows the one that
 * got furthest into the tree. It speaks in the words of the domain that the option `syntax` names, or else of the
 * tree's domain if that declares a syntax. Otherwise it speaks in tags.
 *
 * @param e The tree to test.
 * @param grammar The grammar that it should match.
 * @param options Which words to use.
 * @param options.syntax The domain whose tokens and literals the explanation speaks in.
 * @group Grammars
 * @example
 * const Sums = named("Sums", rec((self) => or_(terminal(Number), plus(self, self))));
 * explain(parse("1 + 2 * 3"), Sums)?.message;
 * // => "1 + 2 * 3\n    ^^^^^ found multiplies; Sums allows terminal or plus here"
 * explain(parse("1 + 2 * 3"), Sums, { syntax: defaultDomain })?.reason; // => "found *; Sums allows a number or + here"
 */
export function explain(
  e: Expr,
  grammar: Grammar,
  options: { readonly syntax?: Domain } | undefined,
): Explanation | undefined;
/** @hidden */
export function explain(e: Expr, grammar: Grammar): Explanation | undefined;
export function explain(e: Expr, grammar: Grammar, options?: unknown): Explanation | undefined {
  // A number comes third from a caller such as `reduce`.
  const given = isObject(options) ? options : {};
  checkOptions("explain", given, ["syntax"]);
  const { syntax } = given;
  if (syntax !== undefined) checkDomain("The option syntax", syntax);
  return test("explain", e, grammar) ? undefined : explainFailure(e, grammar, { syntax });
}
