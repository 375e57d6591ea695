import { defaultDomain } from "../domains/domain.js";
import { buildLeaf, buildNode } from "../nodes/construct.js";
import { asExpr } from "../nodes/leaves.js";
import { isLeafNode } from "../nodes/node.js";
import { Placeholder } from "../placeholder.js";
import { foldGraph } from "../trees/fold-up.js";
import type { Domain } from "../types/domain.js";
import type { Expr } from "../types/expr.js";

/**
 * Builds a template's tree afresh, as builder calls would, with `fill(slot)` for each node that `isSlot`.
 * Its literals go in as plain operands, so that the domain of what is filled in wraps them.
 */
export function instantiate(
  template: Expr,
  isSlot: (node: Expr) => boolean,
  fill: (slot: Expr) => unknown,
  home?: Domain,
): Expr {
  if (isSlot(template)) return asExpr(fill(template), home);
  const built = foldGraph<Expr, unknown>(
    template,
    (node) => (isSlot(node) ? [] : node.children),
    (node, operands) => {
      if (isSlot(node)) return fill(node);
      if (!isLeafNode(node)) return buildNode(node.tag, operands, home);
      if (node.tag !== "terminal") return node;
      return node.value instanceof Placeholder ? buildLeaf(node.tag, node.value, home ?? defaultDomain) : node.value;
    },
  );
  return asExpr(built, home);
}
