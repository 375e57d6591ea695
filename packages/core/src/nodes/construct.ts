// Every node is made here.

import { checkName, refuse } from "../arguments.js";
import { deduce } from "../domains/deduction.js";
import { defaultDomain, rulesOf } from "../domains/domain.js";
import { fail } from "../errors.js";
import {
  arityWanted,
  CUSTOM_LEAF,
  CUSTOM_OPERATOR,
  isSpelledOut,
  type Operator,
  operators,
  TERMINAL,
} from "../operators/operator.js";
import { ParameterList } from "../parameter-list.js";
import { listOf } from "../show-value.js";
import type { Domain } from "../types/domain.js";
import type { Expr } from "../types/expr.js";
import { checkNotForeign, isExpr, isLeafNode, NO_CHILDREN, Node, placeOf, type Span } from "./node.js";

function create(
  tag: string,
  code: number,
  children: readonly Expr[],
  value: unknown,
  domain: Domain,
  span?: Span,
): Expr {
  const { NodeClass = Node } = rulesOf(domain);
  return Object.freeze(new NodeClass(tag, code, children, value, domain, span)) as unknown as Expr;
}

/** A lambda's list of parameters is notation, as a member's name is: no hook sees it. */
const isParameters = (operand: unknown): boolean =>
  (isExpr(operand) ? operand.value : operand) instanceof ParameterList;

const generated = (node: Expr): Expr => rulesOf(node.domain).generate?.(node) ?? node;

/** A leaf exactly as described, with no hook run. */
export function restoreLeaf(tag: string, value: unknown, domain: Domain, span?: Span): Expr {
  if (tag === "terminal") return create(tag, TERMINAL, NO_CHILDREN, value, domain, span);
  checkName("A node", tag, "a tag");
  if (operators.has(tag)) fail("WRONG_ARITY", `${tag} is an operator, so it cannot be a leaf. Use makeExpr.`);
  return create(tag, CUSTOM_LEAF, NO_CHILDREN, value, domain, span);
}

/** An operator node exactly as described: checked, but with no hook run. It takes `children` for its own. */
export function restoreNode(
  tag: string,
  children: Expr[],
  domain: Domain,
  span?: Span,
  operator: Operator | undefined = operators.get(tag),
): Expr {
  if (operator) checkChildren(operator, children);
  else if (tag === "terminal") fail("WRONG_ARITY", "A terminal has a value and no children. Use lit.");
  else checkName("A node", tag, "a tag");
  for (let index = 0; index < children.length; index++) {
    const child = children[index] as Expr;
    if (!(child.value instanceof ParameterList)) continue;
    if (tag !== "lambda" || index > 0 || children.length !== 2 || child.tag !== "terminal") {
      fail("INVALID_ARGUMENT", `A ParameterList can only be the first of a lambda's 2 children, but ${tag} got one.`);
    }
  }
  const node = create(tag, operator?.code ?? CUSTOM_OPERATOR, children, undefined, domain, span);
  // Last, because a frozen array is slower to read.
  Object.freeze(children);
  rulesOf(domain).check?.(node);
  return node;
}

function checkChildren(operator: Operator, children: readonly Expr[]): void {
  if (operator.fixity === "infix" && children.length === 2) return;
  const wanted = arityWanted(operator, children.length);
  if (wanted) refuse(operator.tag, wanted, children.length, "WRONG_ARITY");
  children.forEach((child, index) => {
    if (isSpelledOut(operator, index) && (child.tag !== "terminal" || typeof child.value !== "string")) {
      const wanted = `a string as child ${index}${operator.fixity === "member" ? " (use .at for other keys)" : ""}`;
      refuse(operator.tag, wanted, child.value ?? child);
    }
  });
}

export function buildLeaf(tag: string, value: unknown, domain: Domain, span?: Span): Expr {
  const leaf = restoreLeaf(tag, value, domain, span);
  return value instanceof ParameterList ? leaf : generated(leaf);
}

/** A plain value as an expression of the domain, by way of its `asExpr` hook. */
export function wrap(value: unknown, domain: Domain, span?: Span): Expr {
  const hook = value instanceof ParameterList ? undefined : rulesOf(domain).asExpr;
  const made = hook ? hook(value) : value;
  checkNotForeign("A node", made);
  if (!hook || !isExpr(made)) return buildLeaf("terminal", made, domain, span);
  return isLeafNode(made) && made.domain === defaultDomain ? buildLeaf(made.tag, made.value, domain, span) : made;
}

/** The domain that `operands` give to their node. Plain values have no say, and `home` has one if it is given. */
export function domainFor(tag: string, operands: readonly unknown[], home: Domain = defaultDomain): Domain {
  let common = home;
  for (let index = 0; index < operands.length; index++) {
    const operand = operands[index];
    if (!isExpr(operand) || operand.domain === common || operand.domain === defaultDomain) continue;
    if (common !== defaultDomain) return mixedDomain(tag, operands, home);
    common = operand.domain;
  }
  return common;
}

function mixedDomain(tag: string, operands: readonly unknown[], home: Domain): Domain {
  const domains = [...new Set([home, ...operands.filter(isExpr).map((operand) => operand.domain)])];
  const common = deduce(domains);
  if (common) return common;
  const names = listOf(
    domains.flatMap((domain) => (domain === defaultDomain ? [] : domain.name)),
    "and",
  );
  return fail("UNRELATED_DOMAINS", `${tag} cannot join the unrelated domains ${names}. Give them a common parent.`);
}

/**
 * An operator node as a builder makes it, with every hook, even with no operands. It takes `operands` for its own.
 * A plain operand gets the place of the node that it stands for, in `replaced`.
 */
export function buildNode(
  tag: string,
  operands: unknown[],
  home?: Domain,
  span?: Span,
  operator: Operator | undefined = operators.get(tag),
  replaced?: readonly Expr[],
): Expr {
  const domain = domainFor(tag, operands, home);
  const { asChild, asExpr, generate } = rulesOf(domain);
  for (let index = 0; index < operands.length; index++) {
    const operand = operands[index];
    const place = replaced?.[index] && placeOf(replaced[index] as Expr);
    if ((asChild || asExpr || generate) && (isSpelledOut(operator, index) || isParameters(operand))) {
      if (!isExpr(operand)) operands[index] = restoreLeaf("terminal", operand, domain, place);
    } else {
      const child = isExpr(operand) ? operand : wrap(operand, domain, place);
      operands[index] = asChild ? asChild(child) : child;
    }
  }
  return generated(restoreNode(tag, operands as Expr[], domain, span, operator));
}

/** Whether a tag and children alone describe a leaf: the tag is a user's, and there are no children. */
export const describesLeaf = (tag: string, children: readonly unknown[]): boolean =>
  children.length === 0 && tag !== "terminal" && !operators.has(tag);

export const hasChildren = (node: Expr, children: readonly unknown[]): boolean =>
  children.length === node.children.length && children.every((child, index) => child === node.children[index]);

/** A transform that is meant for every leaf must not unbind a lambda's variables. */
export function keepParameters(node: Expr, children: unknown[]): void {
  if (isParameters(node.children[0]) && !isParameters(children[0])) children[0] = node.children[0];
}

/** The node with other children, in its own domain and place; the same node if none differs. */
export function withChildren(node: Expr, children: unknown[]): Expr {
  keepParameters(node, children);
  if (hasChildren(node, children)) return node;
  return buildNode(node.tag, children, node.domain, placeOf(node), undefined, node.children);
}

/** The leaf with another value, in the same domain and place. */
export const withValue = (leaf: Expr, value: unknown): Expr => restoreLeaf(leaf.tag, value, leaf.domain, placeOf(leaf));
