import { asExpr, type Expr, isExpr, parse } from "@espalier/core";
import {
  andThen,
  type Callback,
  checkExpr,
  checkFunction,
  clip,
  fail,
  type Inferred,
  instantiate,
  listOf,
  type Pending,
  refuse,
} from "@espalier/core/internal";
import { type Grammar, isGrammar } from "@espalier/grammar";
import { capturesIn, checkedMatcher, now, Session, within } from "@espalier/grammar/internal";
import type { Captures } from "../types/captures.js";
import { captureName, capturesUsedBy, toGrammar } from "./pattern.js";

/**
 * A step of rewriting, made by {@link rule}.
 *
 * @group Rewriting
 * @example
 * const identity: Rule = rule("$a * 1", "$a");
 * identity.name; // => "$a * 1 → $a"
 */
export interface Rule {
  /** How traces and errors name it: as it was written, or by its pattern's name if that is {@link named}. */
  readonly name: string;
  /** The trees that it applies to. */
  readonly pattern: Grammar;
  /** The replacement for this very node, or `undefined` where the rule does not apply. */
  apply(node: Expr): Expr | undefined;
}

/** A rule as `rewrite` calls it. One session serves the whole run, so a recursive pattern tests each node once. */
export interface RuleInSession extends Rule {
  apply(node: Expr, session?: Session): Expr | undefined;
}

type Make = (captures: Captures, node: Expr) => unknown;

function boundCaptures(matched: boolean): Captures | undefined {
  if (!matched) return undefined;
  const captures: Record<string, Expr> = Object.create(null);
  for (let { binding } = now.session; binding; binding = binding.before.binding) captures[binding.name] = binding.node;
  return captures;
}

function fromTemplate(template: Expr, pattern: Grammar, name: string): Make {
  const bound = capturesIn(pattern, false);
  const stray = capturesUsedBy(template).find((used) => !bound.has(used));
  if (stray !== undefined) {
    const known =
      listOf(
        [...bound].map((each) => `$${each}`),
        "and",
      ) || "nothing";
    fail("INVALID_RULE", `The rule ${name} uses $${stray}, but its pattern captures ${known}.`);
  }
  const isSlot = (node: Expr): boolean => captureName(node) !== undefined;
  return (captures, node) => {
    const fill = (slot: Expr): Expr =>
      captures[captureName(slot) as string] ??
      fail("INVALID_RULE", `The rule ${name} uses ${slot}, which this match did not bind.`);
    return instantiate(template, isSlot, fill, node.domain);
  };
}

/**
 * A rule for {@link rewrite}. The pattern is a grammar, text or a tree; the replacement is text, a tree, or a function
 * of the captures and the node, which gives an expression or a leaf's value. In text and trees, `$a` is a capture and
 * any other name is itself. Where `guard` gives a falsy value, the rule does not apply.
 *
 * @throws `INVALID_RULE` for a replacement that uses a capture which the pattern lacks.
 * @group Rewriting
 * @example
 * const cancel = rule("$a - $a", "0");
 * const add = rule(plus(capture("a", terminal(Number)), capture("b", terminal(Number))), (_, node) => evaluate(node));
 * print(rewrite(parse("f(x) - f(x) + 2"), [cancel, add])); // => "2"
 */
export function rule<Pattern extends string | Expr | Grammar>(
  pattern: Pattern,
  replacement: string | Expr | Callback<[captures: Captures<Inferred<Pattern>>, node: Expr], unknown>,
  guard?: Callback<[captures: Captures<Inferred<Pattern>>, node: Expr], unknown>,
): Rule;
export function rule(given: string | Expr | Grammar, replacement: string | Expr | Make, guard?: Make): Rule {
  const isTree = (part: unknown): part is string | Expr => typeof part === "string" || isExpr(part);
  const toTree = (part: string | Expr): Expr => (typeof part === "string" ? parse(part) : part);
  if (!isTree(given) && !isGrammar(given))
    refuse("rule", "a pattern that is text, a tree or a grammar", given, "INVALID_RULE");
  if (!isTree(replacement) && typeof replacement !== "function") {
    refuse("rule", "a replacement that is text, a tree or a function", replacement, "INVALID_RULE");
  }
  if (guard !== undefined) checkFunction("A rule's guard", guard);

  const pattern = isTree(given) ? toGrammar(toTree(given)) : given;
  const written = `${clip(String(given), 100)} → ${isTree(replacement) ? clip(String(replacement), 100) : replacement.name || "…"}`;
  const name = pattern.definition.kind === "named" ? pattern.definition.name : written;
  const make = isTree(replacement) ? fromTemplate(toTree(replacement), pattern, name) : replacement;
  const { test } = checkedMatcher("rule", pattern);
  const match = (node: Expr): Pending<Captures | undefined> => andThen(test(node), boundCaptures);

  const apply = (node: Expr, session?: unknown): Expr | undefined => {
    checkExpr("A rule", node);
    const captures = within(session instanceof Session ? session : undefined, match, node);
    if (!captures || (guard && !guard(captures, node))) return undefined;
    const made = make(captures, node);
    if (made === undefined)
      fail("INVALID_RULE", `The rule ${name} gave undefined. To leave a node alone, use a guard.`);
    return asExpr(made, node.domain);
  };
  return Object.freeze({ name, pattern, apply });
}
