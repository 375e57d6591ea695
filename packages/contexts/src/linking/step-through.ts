import type { Expr } from "@espalier/core";
import { andThen, isDeep, isLink, operators, type Pending, pause, settle } from "@espalier/core/internal";
import type { Frame } from "../frame.js";
import { isPlace, type Plan, Reference, type Role, type Site, type Step } from "../plan.js";
import type { PlannedNode } from "./planned-node.js";
import { stepwise } from "./stepwise.js";

/** A walk that is not the linker's: a context from scratch, or a transform. */
export interface Outside {
  readonly host?: PlannedNode | undefined;
  plan(node: Expr, role: Role, frame: Frame): Plan;
  /** A subtree's value, for a plan. */
  step(e: Expr, frame: Frame): Pending<unknown>;
  /** The same, for a handler. */
  evaluate?(e: Expr, frame: Frame): unknown;
}

const isChainPart = (node: Expr): boolean => node.tag === "chainEnd" || isLink(operators.get(node.tag));

const endsInMethod = ({ guard, isMethod }: Plan): boolean =>
  guard ? endsInMethod(guard.fallback()) : isMethod === true;

function stepOf(outside: Outside, operand: Expr, role: Role): Step {
  return (frame) => {
    if (isPlace(role) || (role !== "value" && isChainPart(operand))) {
      return isDeep(operand)
        ? pause(stepThrough, outside, operand, frame, role)
        : stepThrough(outside, operand, frame, role);
    }
    const isMethod = role === "callee" && endsInMethod(outside.plan(operand, role, frame));
    const value = outside.step(operand, frame);
    return isMethod ? andThen(value, (fn) => new Reference(frame.record, "", fn)) : value;
  };
}

/**
 * Computes one node by its plan, with its children's values from outside. A child that is more than a value to its
 * parent, such as the `o.f` of `o.f()` or the target of an assignment, is planned too, and its own children go outside.
 */
export function stepThrough(outside: Outside, node: Expr, frame: Frame, role: Role = "value"): Pending<unknown> {
  const { host } = outside;
  const step: Site["step"] = (index, wanted = "value") => stepOf(outside, node.children[index] as Expr, wanted);
  const site: Site = {
    node,
    host,
    canPause: host?.linker.mode.isAsync === true,
    step,
    child: (index, wanted) => (given) => settle(step(index, wanted)(given)),
    evaluate: outside.evaluate ?? ((e, given) => settle(outside.step(e, given))),
  };
  const plan = outside.plan(node, role, frame);
  return site.canPause || isDeep(node) ? stepwise(plan, site, frame) : plan.link(site)(frame);
}
