// Whether a domain allows a node, as a check in the sense of refusal.ts.

import type { Unchecked } from "./building.js";
import type { DomainFor, IsExpr, Unrelated } from "./deduction.js";
import type { Domain, ListedIn, MethodsOf, ShapeOfDomain } from "./domain.js";
import type { Infers, Passed, Refused } from "./refusal.js";
import type { AllowsTag, FullFuel, Verdict } from "./verdict.js";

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

type GateIn<D extends Domain, Tag extends string, Operands extends readonly unknown[]> =
  "_" extends ShapeOfDomain<D>
    ? Passed
    : D extends Unrelated<infer Message>
      ? Refused<Message>
      : [Verdict<Unchecked<Tag, Operands, D>, ShapeOfDomain<D>, FuelFor<Operands>>] extends [never]
        ? Refused<Cause<D, Tag>>
        : Passed;

type Cause<D extends Domain, Tag extends string> =
  AllowsTag<ShapeOfDomain<D>, Tag> extends true
    ? `the domain ${D["name"]} does not allow these operands for ${Tag}`
    : `the domain ${D["name"]} has no operator ${Tag}`;

export type Gate<Tag extends string, Operands extends readonly unknown[]> = GateIn<DomainFor<Operands>, Tag, Operands>;

/** For an intersection with a parameter's own type. */
export type Allowed<Tag extends string, Operands extends readonly unknown[]> = Gate<Tag, Operands>["also"];

/** The type of a parameter that takes a node's tag. */
export type AllowedTag<Tag extends string, Operands extends readonly unknown[]> =
  Infers<Tag> | Gate<Tag, Operands>["tag"];

type OwnNames<D> = D extends Domain ? ListedIn<MethodsOf<D>> : never;

/**
 * The gate of a builder, called on a node in `Home`. Every node's type has every builder, so that it is an `Expr`.
 * One that the domain replaces is refused here.
 */
export type MethodGate<Method, Home extends Domain, Tag extends string, Operands extends readonly unknown[]> =
  Method extends OwnNames<Home>
    ? Refused<`the domain ${Home["name"]} replaces ${Method & string} with a method of its own`>
    : GateIn<DomainFor<Operands>, Tag, Operands>;
