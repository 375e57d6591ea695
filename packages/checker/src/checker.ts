import type { Context } from "@espalier/contexts";
import { PlannedContext } from "@espalier/contexts/internal";
import { type Expr, type Span, type Token, tokenize } from "@espalier/core";
import { checkExpr, checkOptions, fail, isObject, printUpTo, refuse } from "@espalier/core/internal";
import { analyse } from "./checking/analyse.js";
import { Analysis, type Plans, type Use } from "./checking/analysis.js";
import type { Problem } from "./checking/problem.js";
import { type ExtraVariables, Scope } from "./checking/scope.js";
import { type Completion, complete } from "./editor/complete.js";
import { type Description, describeAt } from "./editor/describe.js";
import { rename } from "./editor/rename.js";
import { type CheckerOptions, Language } from "./language.js";
import { checkDataType, checkType, type Type } from "./typing/type.js";
import { nameOfType } from "./typing/words.js";

/**
 * What one check takes beside the expression.
 *
 * @group Checking
 * @example
 * const condition: CheckOptions = { gives: types.boolean, variables: { paid: types.boolean } };
 * defineChecker({}).check("paid", condition).problems; // => []
 */
export interface CheckOptions {
  /** The type that the expression must give. It is converted to it where the language allows. */
  readonly gives?: Type | undefined;
  /** More variables, which hide the checker's own. They are not copied, so many checks can share a large table. */
  readonly variables?: ExtraVariables | undefined;
  /** Whether the expression may call async overloads. */
  readonly async?: boolean | undefined;
}

/**
 * What a check found.
 *
 * @group Checking
 * @example
 * const result: CheckResult = defineChecker({ variables: { x: types.number } }).check("x");
 * result.uses.map(({ kind, name }) => `${kind} ${name}`); // => ["variable x"]
 */
export interface CheckResult {
  /** The type of the expression's value. Its kind is `unknown` where a problem hides it. */
  readonly type: Type;
  /** All that is wrong, in the order of the text. */
  readonly problems: readonly Problem[];
  /** The tree to run in the checker's context. Where there is a problem, the context refuses it. */
  readonly tree: Expr;
  /** The names that it reads, declared or not, in the order of the text. */
  readonly uses: readonly Use[];
}

/**
 * A typed language, made by {@link defineChecker}.
 *
 * @group Checking
 * @example
 * const checker: Checker = defineChecker({ variables: { price: types.number } });
 * checker.complete("pr", 2).map(({ label }) => label); // => ["price"]
 */
export interface Checker {
  /** Finds an expression's type and all its problems. No text makes it throw. */
  check(source: string | Expr, options?: CheckOptions): CheckResult;
  /** The context that runs checked trees, on one record. It refuses any other tree with `NOT_CHECKED`. */
  readonly context: Context;
  /** A type in the language's words. */
  nameOf(type: Type): string;
  /** The pieces of a text, for highlighting, as {@link tokenize} gives them in this language's syntax. */
  tokens(text: string): Token[];
  /** What may be typed at a position, the best first. The text may be unfinished. */
  complete(text: string, position: number, options?: CheckOptions): Completion[];
  /** The type and the help of what stands at a position. The text may be unfinished. */
  describe(text: string, position: number, options?: CheckOptions): Description | undefined;
  /**
   * The text with a variable renamed, and nothing else changed.
   *
   * @throws `NAME_CONFLICT` where the new name is taken, or a lambda's parameter would capture it.
   */
  rename(text: string, from: string, to: string, options?: CheckOptions): string;
}

const byPlace = (a: { span: Span }, b: { span: Span }): number => a.span.start - b.span.start;

/**
 * Makes the checker of a language from its variables, operators and functions.
 *
 * @param options The language's variables, operators, functions and syntax.
 * @throws `INVALID_ARGUMENT` for a declaration that cannot work.
 * @group Checking
 * @example
 * const { number } = types;
 * const checker = defineChecker({
 *   variables: { price: number },
 *   operators: { multiplies: overload({ takes: [number, number], gives: number, run: (a, b) => a * b }) },
 * });
 * checker.check("price * 'two'").problems.map(({ message }) => message);
 * // => ["* needs number here, but this is string."]
 */
export function defineChecker(options: CheckerOptions): Checker {
  const language = new Language(options);
  const plans: Plans = new WeakMap();
  /** The first problem of each tree that had one. */
  const faults = new WeakMap<Expr, Problem>();

  function start(user: string, given: CheckOptions = {}): Analysis {
    checkOptions(user, given, ["gives", "variables", "async"]);
    const { gives, variables, async = false } = given;
    if (gives !== undefined) checkDataType("The option gives", gives);
    if (variables !== undefined && !isObject(variables))
      refuse("The option variables", "an object or a Map", variables);
    if (typeof async !== "boolean") refuse("The option async", "true or false", async);
    return new Analysis(language, plans, new Scope(language.variables, variables), async);
  }

  function refuseNode(node: Expr): never {
    const fault = faults.get(node)?.message;
    const stranger = `${printUpTo(node, 60)} has not been through this checker. Run the tree that check gives.`;
    return fail("NOT_CHECKED", fault === undefined ? stranger : `An expression with a problem cannot run. ${fault}`);
  }

  return Object.freeze({
    check(source, given) {
      if (typeof source !== "string") checkExpr("check", source);
      const analysis = start("check", given);
      const { result, problems } = analyse(analysis, source, given?.gives);
      const [first] = problems;
      const tree = first ? analysis.failed(result.node).checked : result.checked;
      if (first) faults.set(tree, first);
      return { type: result.type, problems, tree, uses: analysis.uses.sort(byPlace) };
    },
    context: new PlannedContext((node, _role, { isAsync }) => {
      const { plan, waits } = plans.get(node) ?? refuseNode(node);
      if (waits && !isAsync) fail("NEEDS_ASYNC", "This expression has to wait. Compile it with the option async.");
      return plan;
    }, language.budget),
    nameOf(type) {
      checkType("nameOf", type);
      return nameOfType(type, language.words);
    },
    tokens: (text) => tokenize(text, { ...options.parse, syntax: language.syntax }),
    complete: (text, position, given) => complete(() => start("complete", given), text, position),
    describe: (text, position, given) => describeAt(start("describe", given), text, position),
    rename: (text, from, to, given) => rename(() => start("rename", given), text, from, to),
  } satisfies Checker);
}
