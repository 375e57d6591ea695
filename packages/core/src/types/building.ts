// The type of the node that a builder gives, and whether its domain allows it.

import type { DomainFor, IsExpr, Unrelated } from "./deduction.js";
import type { Domain, ExprIn, IsHooked, MethodsOf, ShapeOfDomain } from "./domain.js";
import type { Expr, Leaf, Operation, RESULT, Terminal } from "./expr.js";
import type { BuiltInTag } from "./operators.js";
import type { OperatorResult } from "./results.js";
import type { AllowsTag, FullFuel, Verdict } from "./verdict.js";

/** Any value. As a constraint, it keeps the literal types of primitives. */
export type Literal = string | number | bigint | boolean | NonNullable<unknown> | null | undefined;

export type LeafIn<D extends Domain, Tag extends string, V> =
  IsHooked<D> extends true ? ExprIn<D> : MethodsOf<D> & (Tag extends "terminal" ? Terminal<V, D> : Leaf<Tag, V, D>);

/** An operand as a node. A value whose type leaves open whether it is an expression gives a plain one. */
export type AsExpr<V, D extends Domain> =
  IsExpr<V> extends true ? V : true extends IsExpr<V> ? Expr : Expr extends V ? Expr : LeafIn<D, "terminal", V>;

type Wrapped<Operands, D extends Domain> = { -readonly [K in keyof Operands]: AsExpr<Operands[K], D> };
// The first branch is never taken. It hides the second from the checker while the operands are generic.
type Children<Operands extends readonly unknown[], D extends Domain> = Operands["length"] extends string
  ? unknown
  : Wrapped<Operands, D>;
type Results<Nodes> = { [K in keyof Nodes]: Nodes[K][typeof RESULT & keyof Nodes[K]] };

/**
 * A tuple as it is, which the checker takes on trust to hold expressions: while it is generic, only the second
 * branch is seen. Proving it with `extends` would instantiate each whole subtree.
 */
export type AsNodes<Tuple> = Tuple extends unknown ? ("length" extends keyof Tuple ? Tuple : Expr[]) : never;

type NodeOf<Tag extends string, Operands extends readonly unknown[], D extends Domain> = Operation<
  Tag,
  AsNodes<Children<Operands, D>>,
  OperatorResult<Tag, AsResults<Children<Operands, D>>>,
  D
>;
type AsResults<Nodes> = Results<Nodes> extends infer R extends readonly unknown[] ? R : never;

type MadeIn<D extends Domain, Tag extends string, Operands extends readonly unknown[]> =
  IsHooked<D> extends true
    ? ExprIn<D>
    : Tag extends "terminal"
      ? LeafIn<D, Tag, Operands[0]>
      : MethodsOf<D> & NodeOf<Tag, Operands, D>;

export type Made<Tag extends string, Operands extends readonly unknown[]> = MadeIn<DomainFor<Operands>, Tag, Operands>;

export type Moved<E extends Expr, D extends Domain> = E["children"]["length"] extends 0
  ? E["tag"] extends BuiltInTag
    ? ExprIn<D>
    : LeafIn<D, E["tag"], E["value"]>
  : ExprIn<D, E[typeof RESULT]>;

/**
 * Operands in a domain were checked when they were built, so a look at their top few levels is enough.
 * That keeps the cost of each call constant.
 */
type FuelFor<Operands extends readonly unknown[]> = true extends IsForeign<Operands[number]> ? FullFuel : "....";
type IsForeign<V> = V extends unknown
  ? IsExpr<V> extends true
    ? V["children" & keyof V]["length" & keyof V["children" & keyof V]] extends 0
      ? false
      : V["domain" & keyof V] extends { name: "default" }
        ? true
        : false
    : false
  : never;

type Gate<D extends Domain, Tag extends string, Operands extends readonly unknown[]> =
  "_" extends ShapeOfDomain<D>
    ? { needs: unknown }
    : D extends Unrelated<infer Message>
      ? { needs: Message }
      : [Verdict<NodeOf<Tag, Operands, D>, ShapeOfDomain<D>, FuelFor<Operands>>] extends [never]
        ? { needs: Refusal<D, Tag> }
        : { needs: unknown };

type Refusal<D extends Domain, Tag extends string> =
  AllowsTag<ShapeOfDomain<D>, Tag> extends true
    ? `the domain ${D["name"]} does not allow these operands for ${Tag}`
    : `the domain ${D["name"]} has no operator ${Tag}`;

/**
 * `unknown` where the node may be built, and otherwise the message, which nothing is assignable to.
 * Read through a property, it lets generic code pass, where the condition stays open.
 */
export type Allowed<Tag extends string, Operands extends readonly unknown[]> = Gate<
  DomainFor<Operands>,
  Tag,
  Operands
>["needs"];

/** {@link Allowed}, for a parameter that is a string. There a bare message would reduce the whole type to `never`. */
export type AllowedTag<Tag extends string, Operands extends readonly unknown[]> = Tag & Boxed<Allowed<Tag, Operands>>;

type Boxed<Message> = Message extends string ? { refused: Message } : unknown;
