import { type Domain, type Expr, type ExprIn, inDomain, isDomain } from "@espalier/core";
import {
  buildNode,
  checkDomain,
  checkExpr,
  hasChildren,
  isLeafNode,
  keepParameters,
  operandsIn,
  placeOf,
} from "@espalier/core/internal";
import type { Grammar, Primitive } from "@espalier/grammar";
import { checkedMatcher, fromStep, passChildren, stepOf } from "@espalier/grammar/internal";

function grammarForChild(grammar: Grammar, index: number, whole: Grammar = grammar): Grammar {
  const { definition } = grammar;
  if (definition.kind === "when" || definition.kind === "named")
    return grammarForChild(definition.grammar, index, whole);
  return (definition.kind === "node" && (definition.children[index] ?? definition.rest)) || whole;
}

const rebuildingIn =
  (domain: Domain) =>
  (node: Expr, children: unknown[]): Expr => {
    keepParameters(node, children);
    if (node.domain === domain && hasChildren(node, children)) return node;
    return isLeafNode(node)
      ? inDomain(node, domain)
      : buildNode(node.tag, operandsIn(domain, node.tag, children), domain, placeOf(node));
  };

/**
 * Makes the transform that gives the node with its children transformed, or the same node where none changed.
 * Where `grammar` is an operator element, each child goes to the grammar at its position, as in Proto. For any other
 * grammar, such as `self`, each child goes to that grammar. With a `domain`, the node is built in that one, and not
 * in its own.
 *
 * @param grammar What transforms the children.
 * @param domain The domain to build the node in.
 * @group Transforms
 * @example
 * const Doubled = when(terminal(Number), (e) => e.value * 2);
 * print(passThrough(plus(Doubled, _))(parse("1 + 1"))); // => "2 + 1"
 */
export function passThrough<D extends Domain>(grammar: Grammar, domain: D): Primitive<ExprIn<D>>;
/** @hidden */
export function passThrough(grammar: Grammar): Primitive<Expr>;
export function passThrough(grammar: Grammar, given?: unknown): Primitive<Expr> {
  checkedMatcher("passThrough", grammar);
  // `grammars.map(passThrough)` passes an index.
  if (given !== undefined && typeof given !== "number") checkDomain("passThrough", given);
  const step = passChildren(
    (index) => stepOf("passThrough", grammarForChild(grammar, index)),
    isDomain(given) ? rebuildingIn(given) : undefined,
  );
  return fromStep((e, state, data) => {
    checkExpr("passThrough", e);
    return step(e, state, data);
  });
}
