// The templates of `expr` and `quote` are trees with holes. A hole is a leaf whose value says what is to fill it.

import { defaultDomain } from "../domains/domain.js";
import { restoreLeaf, restoreNode } from "../nodes/construct.js";
import { variable } from "../nodes/leaves.js";
import { freeNamesIn, replaceFree } from "../trees/replace-free.js";
import { namesBoundBy } from "../trees/scope.js";
import { walk } from "../trees/walk.js";
import type { Expr } from "../types/expr.js";
import { instantiate } from "./instantiate.js";

const HOLE_TAG = "hole";

export const holeFor = (value: unknown): Expr => restoreLeaf(HOLE_TAG, value, defaultDomain);

export const isHole = (node: Expr): boolean => node.tag === HOLE_TAG;

export const hasLambdas = (template: Expr): boolean => [...walk(template)].some(namesBoundBy);

/** As `instantiate`, for a template with lambdas. A parameter is renamed where it would capture a name in a filling. */
export function fillWithinLambdas(template: Expr, fill: (hole: Expr) => unknown): Expr {
  // A filling may be of a domain that refuses the unfinished tree, so its free variables stand in for it.
  const withNames = (hole: Expr): Expr =>
    restoreNode(HOLE_TAG, [hole, ...freeNamesIn(fill(hole)).map((name) => variable(name))], defaultDomain);
  const renamed = replaceFree(template, (leaf) => (isHole(leaf) ? withNames(leaf) : undefined));
  return instantiate(renamed, isHole, (standIn) => fill(standIn.children[0] as Expr));
}
