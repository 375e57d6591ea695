import { checkName } from "../arguments.js";
import type { Built } from "../types/building.js";
import type { Expr } from "../types/expr.js";
import type { OperatorGate } from "../types/operands.js";
import { unpackExpr } from "./unpack-expr.js";

/**
 * A function made by {@link builderFor}, which builds nodes with one tag. Its operands are values of the types in
 * `Takes`, or expressions that give them, and its nodes give an `R`.
 *
 * @group Expressions
 * @example
 * const sin: OperatorBuilder<"sin", [number], number> = builderFor("sin");
 */
export type OperatorBuilder<Tag extends string, Takes extends readonly unknown[], R> = <
  Operands extends { [K in keyof Takes]: Takes[K] | Expr },
  Allowed = OperatorGate<Tag, Operands, Takes>["also"],
>(
  ...operands: Operands & NoInfer<Allowed>
) => Built<Tag, Operands, R>;

/**
 * The builder for an operator of your own: {@link makeExpr}, with the types of its operands and its result stated.
 * They are for the checker alone. The operator gets its meaning from a context or a transform.
 *
 * @param tag The tag of the nodes that it builds.
 * @group Expressions
 * @example
 * const between = builderFor<"between", [number, number, number], boolean>("between");
 * const isAdult = between(variable<number>("age"), 18, 120);
 * const answer: ResultOf<typeof isAdult> = true;
 * print(isAdult); // => "between(age, 18, 120)"
 */
export function builderFor<Tag extends string, Takes extends readonly unknown[] = unknown[], R = unknown>(
  tag: Tag,
): OperatorBuilder<Tag, Takes, R>;
export function builderFor(tag: string): unknown {
  checkName("builderFor", tag, "a tag");
  return (...operands: unknown[]): Expr => unpackExpr(tag, operands);
}
