// Carries out a plan one child at a time, so that a child may pause. The plan then runs on the results.

import type { Expr } from "@espalier/core";
import {
  andThen,
  collect,
  isDeep,
  isLink,
  operators,
  type Pending,
  pause,
  settle,
  variableName,
} from "@espalier/core/internal";
import { type Evaluator, toEvaluator } from "../evaluator.js";
import {
  type Args,
  type ChildStep,
  isPlace,
  type Plan,
  type Planner,
  Reference,
  type Role,
  type Site,
  SKIPPED,
  valueIn,
} from "../plan.js";
import { unhandled } from "../unhandled.js";

const NOT_EVALUATED = Symbol("not evaluated");

/** A site that gives the results that are known, so that no child runs twice, and asks `site` for the others. */
export function knowing(node: Expr, results: readonly unknown[], first: Role, site: Site): Site {
  const valueAt = (index: number): unknown => (results[index] === SKIPPED ? undefined : valueIn(results[index]));
  const isKnown = (index: number): boolean => index >= 0 && results[index] !== NOT_EVALUATED;
  return {
    child(index, role = "value") {
      if (!isKnown(index) || (index === 0 && isPlace(role) !== isPlace(first)))
        return (args) => site.child(index, role)(args);
      const result = role === "value" ? valueAt(index) : results[index];
      return () => result;
    },
    evaluator: (args) =>
      toEvaluator((e) => {
        const index = node.children.indexOf(e);
        return isKnown(index) ? valueAt(index) : site.evaluator(args)(e);
      }, args),
  };
}

export function stepwise(
  given: Plan,
  node: Expr,
  child: ChildStep,
  evaluator: Site["evaluator"],
  args: Args,
): Pending<unknown> {
  const site: Site = {
    child:
      (index, role = "value") =>
      () =>
        settle(child(index, role)),
    evaluator,
  };
  let plan = given;
  for (; plan.guard; plan = plan.guard.fallback()) {
    const result = plan.guard.handle(site, args);
    if (result !== unhandled) return result;
  }
  const { first = "value", wants, convert, link } = plan;
  const results = collect<unknown>(node.children.length, (index, earlier) => {
    if (wants && !wants(index, earlier[0])) return NOT_EVALUATED;
    const result = child(index, index === 0 ? first : "value");
    return convert ? andThen(result, (value) => convert(value, index)) : result;
  });
  return andThen(results, (all) => link(knowing(node, all, first, site))(args));
}

/**
 * Computes one node by its plan, with `evaluateChild` for its children. A child that is more than a value to its parent,
 * such as the `o.f` of `o.f()` or the target of an assignment, is planned too, and its own children go to `evaluateChild`.
 */
export function stepThrough(
  planner: Planner,
  node: Expr,
  evaluateChild: (child: Expr) => Pending<unknown>,
  ev: Evaluator,
  role: Role = "value",
): Pending<unknown> {
  const child: ChildStep = (index, wanted) => {
    const operand = node.children[index] as Expr;
    if (wanted === "value" || (!isPlace(wanted) && !isChainPart(operand))) {
      const value = evaluateChild(operand);
      // A variable that is called gets the record as `this`.
      const isMethod = wanted === "callee" && variableName(operand.value) !== undefined;
      return isMethod ? andThen(value, (fn) => new Reference(ev.args[0], "", fn)) : value;
    }
    return isDeep(operand)
      ? pause(stepThrough, planner, operand, evaluateChild, ev, wanted)
      : stepThrough(planner, operand, evaluateChild, ev, wanted);
  };
  return stepwise(planner(node, role), node, child, () => ev, ev.args);
}

const isChainPart = (node: Expr): boolean => node.tag === "chainEnd" || isLink(operators.get(node.tag));
