// A pattern that looks into a lambda sees bound variables beside free ones, and compares them by name. So the lambdas
// that it enters are first given names that can mean nothing else there. `(x => x + 1)(x)` is matched as
// `(x1 => x1 + 1)(x)`, and if `x1` is free in the replacement, it has escaped.

import { type Expr, variable } from "@espalier/core";
import {
  foldGraph,
  foldUp,
  freeNamesIn,
  hasChildren,
  isLeafNode,
  namesBoundBy,
  placed,
  placeOf,
  renameFree,
  takeFreshName,
  temporaryName,
  withParameters,
} from "@espalier/core/internal";
import type { Grammar } from "@espalier/grammar";
import { sameNodeParts } from "@espalier/grammar/internal";
import type { Pattern } from "./pattern.js";

const holding = new WeakMap<Expr, boolean>();

export const holdsLambda = (tree: Expr): boolean =>
  foldGraph(
    tree,
    (node) => node.children,
    (node, below) => below.includes(true) || namesBoundBy(node) !== undefined,
    holding,
  );

/** A node that is ready to be matched, and the variable for each capture that stands for a parameter. */
export interface Opened {
  readonly node: Expr;
  readonly variables: ReadonlyMap<string, Expr>;
}

/** It gives `undefined` where a lambda cannot have the parameters that the pattern asks for. */
export function openLambdas(pattern: Pattern, root: Expr, mentions: readonly string[]): Opened | undefined {
  const variables = new Map<string, Expr>();
  const followed = new Set<Grammar>();
  let fits = true;

  const rename = (lambda: Expr, captures: readonly string[] | undefined, around: readonly string[]): Expr => {
    const before = namesBoundBy(lambda) as readonly string[];
    const chosen = [...variables.values()].flatMap(freeNamesIn);
    const clashing = new Set([...freeNamesIn(root), ...mentions, ...around, ...chosen]);
    const free = freeNamesIn(lambda);
    const taken = new Set([...clashing, ...before, ...free]);
    const after = before.map((name, index) => {
      const capture = captures?.[index];
      const [agreed] = freeNamesIn(variables.get(capture as string));
      if (agreed !== undefined) return agreed;
      const newName = clashing.has(name) ? takeFreshName(name, taken) : name;
      if (capture !== undefined) variables.set(capture, placed(variable(newName), placeOf(lambda.children[0] as Expr)));
      return newName;
    });
    fits &&= before.length === (captures ?? before).length && !after.some((name) => free.includes(name));
    return fits ? withParameters(lambda, after) : lambda;
  };

  const open = (grammar: Grammar, node: Expr, around: readonly string[]): Expr => {
    const { definition: d } = grammar;
    // Recursion is followed once. The lambdas below that keep their names.
    if (d.kind === "rule" && followed.size === followed.add(grammar).size) return node;
    if (d.kind !== "node") return sameNodeParts(d).reduce((opened, part) => open(part, opened, around), node);
    if (isLeafNode(node) || (d.tag ?? node.tag) !== node.tag) return node;
    const renamed = namesBoundBy(node) ? rename(node, pattern.parameters.get(grammar), around) : node;
    const inner = [...around, ...(namesBoundBy(renamed) ?? [])];
    const children = renamed.children.map((child, index) => {
      const part = d.children[index] ?? d.rest;
      return part ? open(part, child, inner) : child;
    });
    return hasChildren(renamed, children) ? renamed : placed(renamed, placeOf(renamed), children);
  };

  const node = open(pattern.grammar, root, []);
  return fits ? { node, variables } : undefined;
}

/** The values of these trees' leaves. A variable that a rule has moved, and not made, still has its placeholder. */
export function valuesIn(trees: readonly Expr[]): Set<unknown> {
  const values = new Set<unknown>();
  for (const tree of trees) foldUp(tree, (node) => values.add(node.value));
  return values;
}

/** Whether a variable that was bound within the opened node is free in its replacement. */
export function escapes({ node, variables }: Opened, replacement: Expr, mentions: readonly string[]): boolean {
  const known = new Set([...freeNamesIn(node), ...mentions]);
  const suspects = freeNamesIn(replacement).filter((name) => !known.has(name));
  if (suspects.length === 0) return false;
  const within = valuesIn([node, ...variables.values()]);
  return freeLeavesNamed(replacement, suspects).some((leaf) => within.has(leaf.value));
}

/** Every free leaf of these names: those that a renaming would touch. */
function freeLeavesNamed(tree: Expr, names: readonly string[]): Expr[] {
  const leaves: Expr[] = [];
  renameFree(tree, new Map(names.map((name) => [name, temporaryName(name)])), (node) => {
    leaves.push(node);
    return node;
  });
  return leaves;
}
