// A lambda is a node with the tag `lambda` and two children: a terminal that holds a ParameterList, and the body.
// Within the body, a variable with one of those names is bound. Any other variable is free.

import { ParameterList } from "../parameter-list.js";
import { variableName } from "../placeholder.js";
import type { Expr } from "../types/expr.js";
import { foldGraph } from "./fold-up.js";

/** The names that a node binds, or `undefined` where it is no lambda. */
export function namesBoundBy({ tag, children }: Expr): readonly string[] | undefined {
  const list = tag === "lambda" && children.length === 2 ? children[0]?.value : undefined;
  return list instanceof ParameterList ? list.names : undefined;
}

const known = new WeakMap<Expr, readonly Expr[]>();

/** The topmost nodes of a tree that are variables, lambdas or already known, from left to right. */
function surfaceOf(root: Expr): Expr[] {
  const found: Expr[] = [];
  const isEnd = (node: Expr): boolean =>
    known.has(node) || variableName(node.value) !== undefined || namesBoundBy(node) !== undefined;
  foldGraph<Expr, unknown>(
    root,
    (node) => (isEnd(node) ? [] : node.children),
    (node) => isEnd(node) && found.push(node),
  );
  return found;
}

/** The first leaf of each name that is free in a tree, from left to right. The answer is kept for each lambda. */
export function freeVariablesIn(root: Expr): readonly Expr[] {
  const partsOf = (node: Expr): Expr[] =>
    node.children.length === 0 ? [] : surfaceOf(namesBoundBy(node) ? (node.children[1] as Expr) : node);
  const combine = (node: Expr, parts: (readonly Expr[])[]): Expr[] => {
    if (variableName(node.value) !== undefined) return [node];
    const taken = new Set<unknown>(namesBoundBy(node));
    return parts.flat().filter(({ value }) => !taken.has(variableName(value)) && taken.add(variableName(value)));
  };
  return foldGraph(root, partsOf, combine, known);
}
