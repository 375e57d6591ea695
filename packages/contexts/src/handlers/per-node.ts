import type { Expr } from "@espalier/core";
import { checkFunction } from "@espalier/core/internal";
import type { OnNode } from "../types/handlers.js";
import type { Handler } from "./deferred.js";
import { type HandlerPlanner, PLANNER, plannerOf } from "./handler.js";
import { unhandled } from "./unhandled.js";

/**
 * Chooses the handler for each node before the tree runs, or passes the node on with {@link unhandled}. It is how an
 * {@link eager} or {@link deferred} handler learns its node, and the place for work that depends on the node alone.
 * `choose` may be asked about a node more than once.
 *
 * @param choose Gets a node. Gives its handler, or {@link unhandled}.
 * @group Contexts
 * @example
 * const named = perNode((node) => eager((a: number, b: number) => (b === 0 ? `${right(node)} is zero` : a / b)));
 * evaluate(parse("1 / (x - 2)"), callableContext({ divides: named }), { x: 2 }); // => "x - 2 is zero"
 */
export function perNode<R = unknown>(choose: (node: Expr) => OnNode<R> | typeof unhandled): Handler<R>;
export function perNode(choose: (node: Expr) => unknown): unknown {
  checkFunction("perNode", choose);
  const planner: HandlerPlanner = (node, role, fallback) => {
    const handler = choose(node);
    return handler === unhandled ? fallback() : plannerOf("The function of perNode", handler)(node, role, fallback);
  };
  return Object.freeze({ [PLANNER]: planner });
}
