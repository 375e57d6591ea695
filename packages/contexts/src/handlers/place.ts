import { type Callback, checkFunction, isObject, refuse } from "@espalier/core/internal";
import type { NodeEvaluator } from "../evaluator.js";
import { guarded } from "../guarded.js";
import { type Fn, isPlace, Reference, type Role, type Run, type Site } from "../plan.js";
import type { Handler } from "./deferred.js";
import { type HandlerPlanner, linkPlain, PLANNER } from "./handler.js";
import { unhandled } from "./unhandled.js";

function linkPlace(find: Fn, role: Role, site: Site): Run {
  const run = linkPlain(find, site);
  return (frame) => {
    const cell = run(frame);
    if (cell === unhandled) return unhandled;
    if (!isObject(cell) || !("current" in cell)) refuse("place", "a function that gives a Ref, or { current }", cell);
    if (!isPlace(role)) return cell.current;
    return new Reference(cell, "current", role === "update" ? cell.current : undefined);
  };
}

/**
 * A handler that gives a node a place, which can be read and assigned to. `find` gets what a plain handler gets. It
 * gives a {@link Ref}, or any object with the property `current`, or {@link unhandled}.
 *
 * @param find Gets `ev` and the node's children, or a leaf's value. Gives the place.
 * @group Contexts
 * @example
 * const cells = callableContext({
 *   terminal: place((ev, leaf) => (leaf instanceof Placeholder ? (ev.args[leaf.index] as Ref) : unhandled)),
 * });
 * const total = new Ref(1);
 * evaluate(_1.addAssign(4), cells, total);
 * total.current; // => 5
 */
export function place<R = unknown>(
  find: Callback<[ev: NodeEvaluator, ...operands: unknown[]], { current: R } | typeof unhandled>,
): Handler<R>;
export function place(find: unknown): unknown {
  checkFunction("place", find);
  const planner: HandlerPlanner = (_, role, fallback) => ({
    ...guarded((site) => linkPlace(find as Fn, role, site), fallback),
    handler: find,
  });
  return Object.freeze({ [PLANNER]: planner });
}
