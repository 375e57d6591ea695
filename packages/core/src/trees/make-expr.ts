import { deduce } from "../domains/deduction.js";
import { isDomain } from "../domains/domain.js";
import { isExpr } from "../nodes/node.js";
import { unpackExpr } from "../nodes/unpack-expr.js";
import { isSpelledOut, operators } from "../operators/operator.js";
import type { Built, Literal } from "../types/building.js";
import type { Domain, ExprIn } from "../types/domain.js";
import type { Expr } from "../types/expr.js";
import type { Gate } from "../types/gate.js";
import type { Infers, Passed, Refused } from "../types/refusal.js";
import { inDomain } from "./copy.js";

/** The operands for a node of this very domain. One that would take the node elsewhere is moved into the domain. */
export const operandsIn = (domain: Domain, tag: string, operands: readonly unknown[]): unknown[] =>
  operands.map((operand, index) => {
    if (!isExpr(operand) || deduce([domain, operand.domain]) === domain) return operand;
    const isName = isSpelledOut(operators.get(tag), index) && operand.tag === "terminal";
    return isName ? operand.value : inDomain(operand, domain);
  });

/** The gate for a tag, or for a domain and then a tag. A first argument of type `any` is a tag. */
type GateFor<First, Rest extends readonly unknown[]> = [First] extends [string]
  ? Gate<First, Rest>
  : [First] extends [Domain]
    ? Rest extends [string, ...unknown[]]
      ? { tag: Domain }
      : Refused<"makeExpr needs a tag after the domain">
    : Passed;

type BuiltFor<First, Rest extends readonly unknown[]> = First extends string
  ? Built<First, Rest>
  : First extends Domain
    ? 0 extends 1 & First
      ? never
      : ExprIn<First>
    : never;

// It has one signature, since the compiler buries the cause of a refusal under a list of overloads.
/**
 * A node with any tag, built-in or your own. Operands that are not expressions become terminals.
 * With a domain before the tag, the node is of that domain, and an operand that would take it elsewhere is moved
 * there, as by {@link inDomain}.
 *
 * @param tag The node's tag, such as `"plus"` or `"between"`.
 * @param operands The children, in order.
 * @throws `WRONG_ARITY` where a built-in tag gets too few or too many operands.
 * @throws `OUTSIDE_DOMAIN` or `UNRELATED_DOMAINS`, as a builder method does.
 * @group Expressions
 * @example
 * print(makeExpr("between", variable("x"), 1, 9)); // => "between(x, 1, 9)"
 * makeExpr(defineDomain({ name: "Money" }), "plus", 1, 2).domain.name; // => "Money"
 */
export function makeExpr<Tag extends string | Domain, Operands extends Literal[]>(
  tag: Infers<Tag> | GateFor<Tag, Operands>["tag"],
  ...operands: Operands
): BuiltFor<Tag, Operands>;
export function makeExpr(first: string | Domain, ...rest: unknown[]): Expr {
  if (!isDomain(first)) return unpackExpr(first, rest);
  const tag = rest.shift() as string;
  return unpackExpr(tag, operandsIn(first, tag, rest), first);
}
