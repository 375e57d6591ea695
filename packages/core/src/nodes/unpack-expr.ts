import { checkFunction, refuse } from "../arguments.js";
import { checkDomain, defaultDomain } from "../domains/domain.js";
import type { Built, Literal } from "../types/building.js";
import type { Domain, ExprIn } from "../types/domain.js";
import type { Expr } from "../types/expr.js";
import type { Allowed, AllowedTag } from "../types/gate.js";
import type { Inferred } from "../types/inferred.js";
import { buildLeaf, buildNode, describesLeaf } from "./construct.js";
import { checkNotForeign, isExpr } from "./node.js";

/**
 * {@link makeExpr}, with the operands in an iterable. `domain` joins their domains in deciding the node's.
 *
 * @param tag A built-in tag, or your own.
 * @param operands The children. Those that are not expressions become terminals.
 * @group Expressions
 * @example
 * print(unpackExpr("arrayLiteral", new Set([1, 2]))); // => "[1, 2]"
 */
export function unpackExpr<Tag extends string, Operands extends [] | readonly Literal[]>(
  tag: AllowedTag<Tag, Operands>,
  operands: Operands,
): Built<Tag, Operands>;
/** @hidden */
export function unpackExpr<Operands extends Iterable<unknown>>(
  tag: string,
  operands: Operands extends readonly unknown[] ? never : Operands,
): Expr;
/** @hidden */
export function unpackExpr<D extends Domain>(tag: string, operands: Iterable<unknown>, domain: D): ExprIn<D>;
export function unpackExpr(tag: string, operands: Iterable<unknown>, domain: Domain = defaultDomain): Expr {
  const all = listed("unpackExpr", operands, domain);
  // As in Proto, the one operand of a terminal is its value.
  if (tag === "terminal" && all.length === 1 && !isExpr(all[0])) {
    checkNotForeign("A terminal", all[0]);
    return buildLeaf(tag, all[0], domain);
  }
  return describesLeaf(tag, all) ? buildLeaf(tag, undefined, domain) : buildNode(tag, all, domain);
}

/**
 * As {@link unpackExpr}, but always an operator node. It is the way to a node with a tag of your own and no operands,
 * which `unpackExpr` and {@link makeExpr} make a leaf.
 *
 * @param tag A built-in tag, or your own.
 * @param operands The children, none or many. Those that are not expressions become terminals.
 * @param domain Joins the operands' domains in deciding the node's.
 * @throws `WRONG_ARITY` for the tag `terminal`, and as {@link makeExpr} does.
 * @group Expressions
 * @example
 * matches(operation("sum", []), naryExpr("sum", vararg(_))); // => true
 */
export function operation<D extends Domain = Domain>(
  tag: string,
  operands: Iterable<unknown>,
  domain?: D,
): ExprIn<Inferred<D>>;
export function operation(tag: string, operands: Iterable<unknown>, domain: Domain = defaultDomain): Expr {
  return buildNode(tag, listed("operation", operands, domain), domain);
}

function listed(user: string, operands: Iterable<unknown>, domain: Domain): unknown[] {
  if (typeof operands !== "object" || !operands?.[Symbol.iterator]) refuse(user, "an iterable", operands);
  checkDomain(user, domain);
  return [...operands];
}

/**
 * A function made by {@link lazyFunction}: a plain call on plain values, and a node where any is an expression.
 *
 * @group Expressions
 * @example
 * const root: LazyFunction<[x: number], number> = lazyFunction(Math.sqrt);
 */
export interface LazyFunction<Args extends unknown[], R> {
  /** Calls the function now. */
  (...args: Args): R;
  /** Builds the node that calls it. */
  <Operands extends { [K in keyof Args]: Args[K] | Expr }>(
    ...operands: Operands & Allowed<"function", [(...args: Args) => R, ...Operands]>
  ): Built<"function", [(...args: Args) => R, ...Operands]>;
}

/**
 * Lets a function take part in expressions. With an expression among its arguments, the result builds a `function`
 * node whose first child holds `fn`. With none, it calls `fn`.
 *
 * @param fn A function of plain values.
 * @group Expressions
 * @example
 * const pow2 = lazyFunction((x: number) => x * x);
 * pow2(3); // => 9
 * evaluate(pow2(_1).add(1), defaultContext, 3); // => 10
 */
export function lazyFunction<Args extends unknown[], R>(fn: (...args: Args) => R): LazyFunction<Args, R>;
export function lazyFunction(fn: (...args: unknown[]) => unknown): unknown {
  checkFunction("lazyFunction", fn);
  return (...args: unknown[]): unknown => {
    if (args.some(isExpr)) return buildNode("function", [fn, ...args]);
    for (const each of args) checkNotForeign("A lazy function", each);
    return fn(...args);
  };
}
