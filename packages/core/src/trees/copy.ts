import { checkDomain } from "../domains/domain.js";
import { buildLeaf, buildNode, restoreLeaf, restoreNode, withValue } from "../nodes/construct.js";
import { checkExpr, isLeafNode, placeOf } from "../nodes/node.js";
import { isSpelledOut, operators } from "../operators/operator.js";
import { Ref } from "../ref.js";
import type { Moved } from "../types/building.js";
import type { Domain } from "../types/domain.js";
import type { Expr } from "../types/expr.js";
import { foldUp } from "./fold-up.js";

/**
 * A copy with cells of its own. Other values are the same objects, and what was shared is shared in the copy.
 *
 * @param e The tree to copy.
 * @group Trees
 * @example
 * const cell = ref(1);
 * const copy = deepCopy(cell.add(1));
 * value(cell).current = 10;
 * evaluate(copy); // => 2
 */
export function deepCopy<E extends Expr>(e: E): E;
export function deepCopy(e: Expr): Expr {
  checkExpr("deepCopy", e);
  const cells = new Map<Ref, Ref>();
  return foldUp<Expr>(e, (node, children) => {
    const { value } = node;
    if (!isLeafNode(node)) return restoreNode(node.tag, children, node.domain, placeOf(node));
    // An instance of a user's leaf class is its own value.
    if (!(value instanceof Ref)) return value === node ? node : withValue(node, value);
    if (!cells.has(value)) cells.set(value, new Ref(value.current));
    return withValue(node, cells.get(value));
  });
}

/**
 * The same tree, built again in `domain`. It is how a placeholder, a variable or a cell enters a domain.
 *
 * @param e The tree, which is left as it is.
 * @param domain The domain of the result.
 * @throws `OUTSIDE_DOMAIN` where the domain's grammar refuses the tree.
 * @group Domains
 * @example
 * const Money = defineDomain({ name: "Money" });
 * inDomain(variable<number>("price"), Money).mul(2).domain.name; // => "Money"
 */
export function inDomain<E extends Expr, D extends Domain>(e: E, domain: D): Moved<E, D>;
export function inDomain(e: Expr, domain: Domain): Expr {
  checkExpr("inDomain", e);
  checkDomain("inDomain", domain);
  const enter = (node: Expr, operands: unknown[]): Expr =>
    isLeafNode(node)
      ? buildLeaf(node.tag, node.value, domain, placeOf(node))
      : buildNode(node.tag, operands, domain, placeOf(node));
  return foldUp<Expr>(e, (node, children) => {
    const operator = operators.get(node.tag);
    const operands = node.children.map((child, index) =>
      isSpelledOut(operator, index) ? restoreLeaf(child.tag, child.value, domain, placeOf(child)) : children[index],
    );
    return enter(node, operands);
  });
}
