import { type Domain, type Expr, isExpr, parse } from "@espalier/core";
import {
  type Callback,
  checkDomain,
  checkExpr,
  checkFunction,
  checkOptions,
  clip,
  fail,
  type Inferred,
  isObject,
  refuse,
} from "@espalier/core/internal";
import { type Grammar, isGrammar } from "@espalier/grammar";
import { capturesIn, Session } from "@espalier/grammar/internal";
import type { Captures } from "../types/captures.js";
import { fromFunction, type Make, type RuleParts, type Workings, workingsFrom } from "./attempt.js";
import { fromGrammar, fromTree, type Reject } from "./pattern.js";
import { capturingParameters, slotsIn } from "./slots.js";
import { survey } from "./survey.js";
import { Template } from "./template.js";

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

type Of<Pattern> = Callback<[captures: Captures<Inferred<Pattern>>, node: Expr], unknown>;

interface Options {
  readonly syntax?: Domain | undefined;
  readonly guard?: Make | undefined;
}

/** By `apply`, so that a copy of a rule under another name still has them. */
const known = new WeakMap<Rule["apply"], Workings>();

/** How `rewrite` runs a rule. An object of the user's own counts as a function's replacement. */
export function workingsOf(rule: Rule): Workings {
  const attempt: Workings["attempt"] = (node, session) => {
    const made = (rule.apply as (node: Expr, session: unknown) => Expr | undefined)(node, session);
    return made ? fromFunction(made, node, node.children) : undefined;
  };
  return known.get(rule.apply) ?? { mentions: survey(rule.pattern).mentions, attempt };
}

/**
 * Which members written `.$k` in a pattern are captures. JavaScript allows a member to be called `$k`, so in its syntax
 * the rule has to use the capture. Whether a function does, only running it tells: those are `unsure`.
 */
function memberCaptures(
  pattern: Expr,
  replacement: Expr | Make,
  { syntax, guard }: Options,
): [sure: string[], unsure: string[]] {
  const { members, operands } = slotsIn(pattern);
  if (syntax) return [[...members], []];
  const candidates = [...members].filter((name) => !operands.has(name));
  if (!isExpr(replacement)) return [[], candidates];
  const used = slotsIn(replacement);
  const sure = candidates.filter((name) => used.operands.has(name) || used.members.has(name));
  return [sure, guard ? candidates.filter((name) => !sure.includes(name)) : []];
}

function partsOf(given: Expr | Grammar, replacement: Expr | Make, options: Options, reject: Reject): RuleParts {
  const [sure, unsure] = isExpr(given) ? memberCaptures(given, replacement, options) : [[], []];
  const pattern = isExpr(given)
    ? fromTree(
        capturingParameters(given, () => true),
        new Set([...sure, ...unsure]),
        reject,
      )
    : fromGrammar(given);
  const parts = { pattern, guard: options.guard, unsure, reject };
  if (!isExpr(replacement)) return { ...parts, make: replacement };

  const madeParameters = sure.length > 0 ? slotsIn(replacement).parameters.flat() : [];
  const unbindable = madeParameters.find((name) => sure.includes(name));
  if (unbindable) {
    reject(`makes a parameter of $${unbindable}, which is a string. In its form, write <variable> for <name>`);
  }

  const parameters = [...pattern.parameters.values()].flat();
  const offered = {
    single: new Set([...capturesIn(pattern.grammar, false), ...parameters]),
    rests: new Set(pattern.rests.map(({ name }) => name)),
    isMember: (name: string) => options.syntax !== undefined || sure.includes(name),
  };
  // A parameter with the same plain name on both sides is one parameter.
  const tree = capturingParameters(replacement, (capture) => parameters.includes(capture));
  return { ...parts, make: new Template(tree, offered, reject) };
}

function checkedOptions(given: Make | Options | undefined): Options {
  const options = isObject(given) ? (given as Options) : { guard: given as Make | undefined };
  checkOptions("rule", options, ["syntax", "guard"]);
  if (options.syntax !== undefined) checkDomain("The option syntax", options.syntax);
  if (options.guard !== undefined) checkFunction("A rule's guard", options.guard);
  return options;
}

/**
 * A rule for {@link rewrite}. The pattern is a grammar, text or a tree; the replacement is text, a tree, or a function
 * of the captures and the node, which gives an expression or a leaf's value. In text and trees, `$a` is a capture and
 * any other name is itself. A capture can also be a member's name, `$a.$k`; a lambda's parameter, `$x => $body`; or the
 * remaining operands, `f(...$rest)`.
 *
 * The last argument is a guard, or `{ syntax, guard }`. Where the guard gives a falsy value, the rule does not apply.
 * With `syntax`, the texts are read in that domain's syntax.
 *
 * @param pattern What a node must match.
 * @param replacement What takes its place.
 * @param guard A further condition, as a function of the captures and the node; or an object with options.
 * @throws `INVALID_RULE` for a replacement that uses a capture which the pattern lacks.
 * @group Rewriting
 * @example
 * const cancel = rule("$a - $a", "0");
 * const add = rule(plus(capture("a", terminal(Number)), capture("b", terminal(Number))), (_, node) => evaluate(node));
 * print(rewrite(parse("f(x) - f(x) + 2"), [cancel, add])); // => "2"
 */
export function rule<Pattern extends string | Expr | Grammar>(
  pattern: Pattern,
  replacement: string | Expr | Of<Pattern>,
  guard?: Of<Pattern> | { readonly syntax?: Domain; readonly guard?: Of<Pattern> },
): Rule;
export function rule(given: string | Expr | Grammar, replacement: unknown, guard?: unknown): Rule {
  const isTree = (part: unknown): part is string | Expr => typeof part === "string" || isExpr(part);
  if (!isTree(given) && !isGrammar(given))
    refuse("rule", "a pattern that is text, a tree or a grammar", given, "INVALID_RULE");
  if (!isTree(replacement) && typeof replacement !== "function") {
    refuse("rule", "a replacement that is text, a tree or a function", replacement, "INVALID_RULE");
  }
  const options = checkedOptions(guard as Make | Options | undefined);
  const read = <T>(part: string | T): Expr | T =>
    typeof part === "string" ? parse(part, { syntax: options.syntax, lambdas: true, captures: true }) : part;

  const written = `${clip(String(given), 100)} → ${isTree(replacement) ? clip(String(replacement), 100) : replacement.name || "…"}`;
  const name = isGrammar(given) && given.definition.kind === "named" ? given.definition.name : written;
  const reject: Reject = (problem) => fail("INVALID_RULE", `The rule ${name} ${problem}.`);
  const parts = partsOf(read(given), read(replacement as string | Expr | Make), options, reject);
  const workings = workingsFrom(parts);

  const apply = (node: Expr, session?: unknown): Expr | undefined => {
    checkExpr("A rule", node);
    return workings.attempt(node, session instanceof Session ? session : undefined)?.tree;
  };
  known.set(apply, workings);
  return Object.freeze({ name, pattern: parts.pattern.grammar, apply });
}
