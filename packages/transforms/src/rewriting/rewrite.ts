import type { Expr, ExprIn } from "@espalier/core";
import { checkExpr, checkFunction, checkLimit, checkOptions, explainOverflow, refuse } from "@espalier/core/internal";
import { isGrammar } from "@espalier/grammar";
import { Budget } from "./budget.js";
import { keepDomain } from "./keep-domain.js";
import { type Place, Rewriter } from "./rewriter.js";
import type { Rule } from "./rule.js";

/**
 * One application of a rule, as the option `trace` sees it.
 *
 * @group Rewriting
 * @example
 * const steps: RewriteStep[] = [];
 * rewrite(parse("y + x * 1"), [rule("$a * 1", "$a")], { trace: (step) => steps.push(step) });
 * steps.map(({ path, before, after }) => `${path}: ${before} → ${after}`); // => ["1: x * 1 → x"]
 */
export interface RewriteStep {
  /** The rule that applied. */
  readonly rule: Rule;
  /** The child indexes that lead to the place, in the tree as it stood then. */
  readonly path: readonly number[];
  /** The subtree that it replaced. */
  readonly before: Expr;
  /** Its replacement. */
  readonly after: Expr;
}

/**
 * What {@link rewrite} takes beside the rules.
 *
 * @group Rewriting
 * @example
 * const options: RewriteOptions = { once: true };
 * print(rewrite(parse("a + b"), [rule("$x + $y", "$y + $x")], options)); // => "b + a"
 */
export interface RewriteOptions {
  /** Whether a node's children are rewritten before it, which is the default, or after. */
  readonly strategy?: "bottom-up" | "top-down";
  /** Makes one pass, which applies at most one rule at each node of the original tree. */
  readonly once?: boolean;
  /** The most rules to apply. The default is 100,000, and 20 more for each distinct node. */
  readonly maxSteps?: number;
  /** Is called for each step, in order. */
  readonly trace?: (step: RewriteStep) => void;
}

function toStep(rule: Rule, place: Place, before: Expr, after: Expr): RewriteStep {
  return {
    rule,
    // Worked out when it is read, since it is as long as the tree is deep.
    get path(): number[] {
      const path: number[] = [];
      for (let at = place; at; at = at.parent) path.push(at.index);
      return path.reverse();
    },
    before,
    after,
  };
}

/**
 * Applies rules until none applies. At each node the first rule that changes it wins.
 * Untouched subtrees are the same objects, a shared subtree is rewritten once, and domains and places are kept.
 * No rule applies at a variable that a lambda binds, and no lambda captures a name that a rule brings in.
 *
 * @param e The tree to start from, which is left as it is.
 * @param rules The rules, in the order in which they are tried.
 * @param options The order of the search, its limit, and a way to watch it.
 * @throws `REWRITE_CYCLE` or `REWRITE_BUDGET`, naming the rules, where they would not end.
 * @group Rewriting
 * @example
 * print(rewrite(parse("x * 1 + 0"), [rule("$a * 1", "$a"), rule("$a + 0", "$a")])); // => "x"
 */
export function rewrite<E extends Expr>(e: E, rules: readonly Rule[], options?: RewriteOptions): ExprIn<E["domain"]>;
export function rewrite(e: Expr, rules: readonly Rule[], options: RewriteOptions = {}): Expr {
  checkExpr("rewrite", e);
  if (!Array.isArray(rules) || !rules.every((each) => isGrammar(each?.pattern) && typeof each.apply === "function")) {
    refuse("rewrite", "an array of rules made by rule", rules, "INVALID_RULE");
  }
  checkOptions("rewrite", options, ["strategy", "once", "maxSteps", "trace"]);
  const { strategy = "bottom-up", once = false, maxSteps, trace } = options;
  if (strategy !== "bottom-up" && strategy !== "top-down")
    refuse("The option strategy", "bottom-up or top-down", strategy);
  if (maxSteps !== undefined) checkLimit("maxSteps", maxSteps);
  if (trace !== undefined) checkFunction("The option trace", trace);
  const onStep = trace && ((...step: Parameters<typeof toStep>): void => trace(toStep(...step)));
  const rewriter = new Rewriter(rules, strategy === "top-down", new Budget(e, maxSteps), onStep);
  try {
    return keepDomain(once ? rewriter.once(e) : rewriter.fully(e), e.domain);
  } catch (error) {
    throw explainOverflow(error, "A rule's function recurses too deep, or its pattern nests thousands deep: use rec.");
  }
}
