import type { Expr } from "@espalier/core";
import { isLeafNode, isObject, refuse } from "@espalier/core/internal";
import { toEvaluator } from "../evaluator.js";
import { guarded } from "../guarded.js";
import { type Fn, isPlace, type Plan, type Role, type Run, type Site } from "../plan.js";
import { planEager } from "./eager.js";

/** How a handler plans a node. */
export type HandlerPlanner = (node: Expr, role: Role, fallback: () => Plan) => Plan;

/** On the handlers that bring their own planner, so that a bundle holds only the kinds that it uses. */
export const PLANNER: unique symbol = Symbol("planner");

/** Calls `fn` with `(ev, ...children)`, or `(ev, value)` for a leaf. */
export function linkPlain(fn: Fn, site: Site): Run {
  const { node } = site;
  const operands = isLeafNode(node) ? [node.value] : [...node.children];
  const [a, b] = operands;
  if (operands.length === 2) return (frame) => fn(toEvaluator(site, frame), a, b);
  return (frame) => fn(toEvaluator(site, frame), ...operands);
}

/** The target of an assignment is no value, so it passes these handlers by. */
export const forValues =
  (plan: (node: Expr, fallback: () => Plan) => Plan): HandlerPlanner =>
  (node, role, fallback) =>
    isPlace(role) ? fallback() : plan(node, fallback);

export function plannerOf(user: string, handler: unknown): HandlerPlanner {
  if (typeof handler === "function") {
    const fn = handler as Fn;
    return forValues((node, fallback) => ({
      ...guarded((site) => linkPlain(fn, site), fallback),
      handler,
      form: isLeafNode(node) ? undefined : { kind: "handle", fn },
    }));
  }
  if (isObject(handler) && PLANNER in handler) return handler[PLANNER] as HandlerPlanner;
  const fn = isObject(handler) ? (handler.onValues as Fn) : undefined;
  if (typeof fn !== "function") return refuse(user, "a function, or eager(fn) or deferred(fn)", handler);
  return forValues((node, fallback) =>
    isLeafNode(node)
      ? { ...guarded(() => () => fn(node.value), fallback), handler: fn }
      : planEager(node, fn, fallback),
  );
}
