import { checkExpr, isLeafNode } from "../nodes/node.js";
import type { Expr } from "../types/expr.js";

/** Parents before children, left to right, going below only the nodes that `opens`. */
function* preorder(root: Expr, opens: (node: Expr) => boolean): Generator<Expr, void> {
  const waiting = [root];
  for (let node = waiting.pop(); node; node = waiting.pop()) {
    yield node;
    if (!opens(node)) continue;
    for (let index = node.children.length - 1; index >= 0; index--) waiting.push(node.children[index] as Expr);
  }
}

/** The nodes below `root` that end a run of operators with this tag, left to right. */
export function* operandsUnder(root: Expr, tag: string): Generator<Expr, void> {
  const isInRun = (node: Expr): boolean => node.tag === tag && !isLeafNode(node);
  for (const node of preorder(root, isInRun)) if (!isInRun(node)) yield node;
}

/**
 * Every node, parents first and left to right. It is lazy, and can be iterated again.
 * A shared node comes once for each place where it stands.
 *
 * @param e The root.
 * @group Trees
 * @example
 * [...walk(parse("-a + 1"))].map(tagOf); // => ["plus", "negate", "terminal", "terminal"]
 */
export function walk(e: Expr): Iterable<Expr> {
  checkExpr("walk", e);
  return { [Symbol.iterator]: () => preorder(e, () => true) };
}

/**
 * The operands under a run of the root's tag, left to right. A leaf gives itself. It is lazy, and can be iterated again.
 *
 * @param e The root, whose tag is the one that is flattened.
 * @group Trees
 * @example
 * [...flatten(parse("a + b * c + d"))].map(String); // => ["a", "b * c", "d"]
 */
export function flatten(e: Expr): Iterable<Expr> {
  checkExpr("flatten", e);
  return { [Symbol.iterator]: () => operandsUnder(e, e.tag) };
}
