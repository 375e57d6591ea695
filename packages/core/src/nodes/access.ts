import { fail } from "../errors.js";
import { describe } from "../show-value.js";
import type { ArityOf, ChildOf, DomainOf, Expr, TagOf, ValueOf } from "../types/expr.js";
import { checkExpr, childAt, isLeafNode, placeOf, type Span } from "./node.js";

/**
 * A node's tag.
 *
 * @param e Any node.
 * @group Expressions
 * @example
 * tagOf(lit(1).sub(2)); // => "minus"
 */
export function tagOf<E extends Expr>(e: E): TagOf<E> {
  checkExpr("tagOf", e);
  return e.tag;
}

/**
 * A node's number of children.
 *
 * @param e Any node.
 * @group Expressions
 * @example
 * arityOf(lit(1).sub(2)); // => 2
 */
export function arityOf<E extends Expr>(e: E): ArityOf<E> {
  checkExpr("arityOf", e);
  return e.children.length;
}

/**
 * A node's domain.
 *
 * @param e Any node.
 * @group Domains
 * @example
 * domainOf(lit(1)).name; // => "default"
 */
export function domainOf<E extends Expr>(e: E): DomainOf<E> {
  checkExpr("domainOf", e);
  return e.domain;
}

/**
 * The child at `index`, or the first.
 *
 * @param e An operator node.
 * @param index The child's position, from 0.
 * @throws `CHILD_OUT_OF_RANGE` where there is none.
 * @group Expressions
 * @example
 * value(child(lit(1).sub(2), 1)); // => 2
 */
export function child<E extends Expr, Index extends number = 0>(e: E, index?: Index): ChildOf<E, Index>;
export function child(e: Expr, index = 0): Expr {
  checkExpr("child", e);
  return (typeof index === "number" && childAt(e, index)) || missingChild(e, index);
}

function missingChild(e: Expr, index: unknown): never {
  const { length } = e.children;
  const remedy = isLeafNode(e)
    ? "It is a leaf: read it with value."
    : `Its arity is ${length}, and indexes start at 0.`;
  return fail("CHILD_OUT_OF_RANGE", `This ${e.tag} has no child ${describe(index)}. ${remedy}`);
}

/**
 * The first child.
 *
 * @param e A node with at least one child.
 * @throws `CHILD_OUT_OF_RANGE` where there is none.
 * @group Expressions
 * @example
 * value(left(lit(1).sub(2))); // => 1
 */
export const left = <E extends Expr>(e: E): ChildOf<E, 0> => child(e, 0);

/**
 * The second child.
 *
 * @param e A node with at least two children.
 * @throws `CHILD_OUT_OF_RANGE` where there is none.
 * @group Expressions
 * @example
 * value(right(lit(1).sub(2))); // => 2
 */
export const right = <E extends Expr>(e: E): ChildOf<E, 1> => child(e, 1);

/**
 * A leaf's value. For a cell or a placeholder that is the {@link Ref} or the {@link Placeholder} itself.
 *
 * @param e A leaf.
 * @throws `NOT_A_LEAF` for an operator node.
 * @group Expressions
 * @example
 * value(lit("a")); // => "a"
 */
export function value<E extends Expr>(e: E): ValueOf<E> {
  checkExpr("value", e);
  if (!isLeafNode(e)) fail("NOT_A_LEAF", `This ${e.tag} is no leaf, so it has no value. Use child, or evaluate it.`);
  return e.value;
}

/**
 * Whether a node is a leaf: a terminal, or a node of a custom tag that has a value in place of operands.
 *
 * @param e Any node.
 * @group Expressions
 * @example
 * isLeaf(lit(1)); // => true
 * isLeaf(parse("[]")); // => false
 */
export function isLeaf(e: Expr): boolean {
  checkExpr("isLeaf", e);
  return isLeafNode(e);
}

/**
 * Where a node stands in the text that {@link parse} read, or `undefined` for a node that was built.
 *
 * @param e Any node.
 * @group Text
 * @example
 * spanOf(right(parse("a + bc")))?.start; // => 4
 */
export function spanOf(e: Expr): Span | undefined {
  checkExpr("spanOf", e);
  return placeOf(e);
}
