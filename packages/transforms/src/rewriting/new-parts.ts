// A function's replacement holds parts of the matched node, which are `kept`, and new nodes around them.

import type { Expr, Span } from "@espalier/core";
import { foldGraph, placed, placeOf, variableName } from "@espalier/core/internal";

/** The replacement, in which each new node that has no place stands at `span`. */
export function placeNewParts(replacement: Expr, kept: ReadonlySet<Expr>, span: Span): Expr {
  const stays = (node: Expr): boolean => kept.has(node) || placeOf(node) !== undefined;
  return foldGraph<Expr, Expr>(
    replacement,
    (node) => (stays(node) ? [] : node.children),
    (node, children) => (stays(node) ? node : placed(node, span, children)),
  );
}

/** The variables among the new nodes. */
export function variablesInNewParts(replacement: Expr, kept: ReadonlySet<Expr>): Expr[] {
  const found: Expr[] = [];
  foldGraph<Expr, unknown>(
    replacement,
    (node) => (kept.has(node) ? [] : node.children),
    (node) => !kept.has(node) && variableName(node.value) !== undefined && found.push(node),
  );
  return found;
}
