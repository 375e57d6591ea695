import type { Expr } from "@espalier/core";
import { codeOf, fail, isLeafNode, type Literal, TERMINAL } from "@espalier/core/internal";
import { createGrammar } from "../grammar.js";
import { itself, type Test } from "../matching/matcher.js";
import type { Grammar, GrammarOf, Tagged, TagPattern } from "../types/grammar.js";
import type { PatternShape } from "../types/patterns.js";
import { toPredicate } from "./patterns.js";
import { tagFrom } from "./tags.js";

/**
 * Matches any expression. As a transform, it gives the expression. It also stands for any tag, and any leaf's value.
 *
 * @group Grammars
 * @example
 * matches(parse("a + f(b)"), plus(_, _)); // => true
 */
export const _: Grammar<"_", Expr> = /* @__PURE__ */ createGrammar(
  { kind: "any" },
  { test: () => true, apply: itself },
);

function leaf(user: string, tag: string | undefined, patterns: readonly unknown[]): Grammar {
  if (patterns.length !== 1)
    fail("WRONG_ARITY", `${user} needs one pattern. Use _ for any value, and or_ for several.`);
  const [pattern] = patterns;
  const accepts = toPredicate(pattern);
  const test: Test =
    tag === "terminal"
      ? (node) => codeOf(node) === TERMINAL && accepts(node.value)
      : (node) => isLeafNode(node) && (tag === undefined || node.tag === tag) && accepts(node.value);
  return createGrammar({ kind: "leaf", tag, pattern }, { test, apply: itself });
}

/**
 * Matches a terminal whose value fits the pattern: `_`; `Number`, `String`, `Boolean` or `BigInt`; a class; a literal;
 * a leaf such as `_1`, for its value; {@link exact}; {@link convertibleTo}; or any ts-pattern pattern.
 * As a transform, it gives the expression.
 *
 * @param pattern What the terminal's value must fit.
 * @group Grammars
 * @example
 * matches(lit(1), terminal(Number)); // => true
 * matches(variable("x"), terminal(Placeholder)); // => true
 * matches(lit("b"), terminal("a")); // => false
 */
export function terminal<const Pattern extends Literal>(
  pattern: Pattern,
): GrammarOf<["leaf", "terminal", ...PatternShape<Pattern>], Expr>;
export function terminal(...patterns: unknown[]): Grammar {
  return leaf("terminal", "terminal", patterns);
}

/**
 * Matches a leaf with this tag, or with any tag for `_`, whose value fits a pattern as for {@link terminal}.
 * As a transform, it gives the expression.
 *
 * @param tag The leaf's tag, or `_`.
 * @param pattern What the leaf's value must fit.
 * @group Grammars
 * @example
 * matches(nullary("column", "age"), nullaryExpr("column", String)); // => true
 */
export function nullaryExpr<Tag extends TagPattern, const Pattern extends Literal>(
  tag: Tag,
  pattern: Pattern,
): GrammarOf<Tagged<"leaf", Tag, PatternShape<Pattern>>, Expr>;
export function nullaryExpr(tag: TagPattern, ...patterns: unknown[]): Grammar {
  return leaf("nullaryExpr", tagFrom("nullaryExpr", tag), patterns);
}
