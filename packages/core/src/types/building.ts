// The type of the node that a builder gives.

import type { DomainFor, IsExpr } from "./deduction.js";
import type { Domain, ExprIn, IsHooked, MethodsOf } from "./domain.js";
import type { Expr, Leaf, Operation, RESULT, ResultOf, Terminal } from "./expr.js";
import type { BuiltInTag } from "./operators.js";
import type { Infers } from "./refusal.js";
import type { OperatorResult } from "./results.js";
import type { Unnamed } from "./shape.js";

/** Any value. As a constraint, it keeps the literal types of primitives. */
export type Literal = string | number | bigint | boolean | NonNullable<unknown> | null | undefined;

/**
 * The type of a leaf in the domain `D`, as {@link lit} and {@link nullary} give it.
 *
 * @group Static types
 * @example
 * const constant = <V, D extends Domain>(held: V, domain: D): LeafIn<D, "terminal", V> => lit(held, domain);
 */
export type LeafIn<D extends Domain, Tag extends string, V> =
  IsHooked<D> extends true ? ExprIn<D> : MethodsOf<D> & (Tag extends "terminal" ? Terminal<V, D> : Leaf<Tag, V, D>);

/**
 * The type of an operand as a node of the domain `D`, as {@link asExpr} gives it. A value whose type leaves open
 * whether it is an expression gives a plain {@link Expr}.
 *
 * @group Static types
 * @example
 * const five: AsExpr<5, DefaultDomain> = lit(5);
 */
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

/**
 * The node that is to be checked. A user's declarations would try to import `NodeOf` if that were exported, and in
 * TypeScript 5.4 if a plain alias of it were. For `Now`, see `Unnamed`.
 */
export type Unchecked<
  Tag extends string,
  Operands extends readonly unknown[],
  D extends Domain,
  Now = true,
> = Now extends true ? NodeOf<Tag, Operands, D> : never;

type BuiltIn<D extends Domain, Tag extends string, Operands extends readonly unknown[], R> = Tag extends "terminal"
  ? LeafIn<D, Tag, Operands[0]>
  : MethodsOf<D> &
      (unknown extends R ? NodeOf<Tag, Operands, D> : Operation<Tag, AsNodes<Children<Operands, D>>, R, D>);

/**
 * The type of the node that a builder or {@link makeExpr} gives for these operands. A generic function that builds a
 * node returns it, and each caller gets the exact tree. `R` is the result, where {@link builderFor} states one.
 *
 * @group Static types
 * @example
 * const sin = <E extends Expr>(e: E): Built<"sin", [E]> => makeExpr("sin", e);
 * const one: 1 = sin(lit(1)).children[0].value;
 */
export type Built<Tag extends string, Operands extends readonly unknown[], R = unknown> =
  // `Infers` adds nothing. It keeps the condition open, and so under this name, while the tag is generic.
  IsHooked<DomainFor<Operands>> | Infers<Tag> extends true
    ? ExprIn<DomainFor<Operands>, R>
    : BuiltIn<DomainFor<Operands>, Tag, Operands, R>;

export type Moved<E extends Expr, D extends Domain> = Unnamed<
  E["children"]["length"] extends 0
    ? E["tag"] extends BuiltInTag
      ? ExprIn<D>
      : LeafIn<D, E["tag"], E["value"]>
    : ExprIn<D, ResultOf<E>>
>;
