// The rules of `commonDomain`, for two domains at a time.

import type { DefaultDomain, Domain, DomainTraits, ParentOf } from "./domain.js";
import type { RESULT } from "./expr.js";

/** The names of a domain and its ancestors. */
type Lineage<D> = unknown extends D ? never : D extends Domain ? D["name"] | Lineage<ParentOf<D>> : never;
type IsWeak<D> = "default" extends Lineage<D> ? true : false;

/** Stands where there is no common domain, and carries the message. */
export type Unrelated<Message = string> = Domain<
  string,
  DomainTraits<{ unrelated: Message }, unknown, undefined, false>
>;

type NearestIn<Names, D, None> = unknown extends D
  ? Domain
  : D extends Domain
    ? D["name"] extends "default"
      ? None
      : D["name"] extends Names
        ? D
        : NearestIn<Names, ParentOf<D>, None>
    : None;

/** A domain that is not known yields to one that is, so that a plain `Expr` operand loses no methods. */
export type Common<A extends Domain, B extends Domain> = B["name"] extends "default"
  ? A
  : A["name"] extends "default"
    ? B
    : B["name"] extends A["name"]
      ? B
      : A["name"] extends B["name"]
        ? A
        : IsWeak<A> extends IsWeak<B>
          ? NearestIn<Lineage<A>, B, Unrelated<`the domains ${A["name"]} and ${B["name"]} are unrelated`>>
          : IsWeak<A> extends true
            ? B
            : A;

// A deep tree is never the subject of `extends`: the checker would instantiate all of it. Its keys are asked instead.
export type IsExpr<V> = V extends unknown ? (typeof RESULT extends keyof V ? true : false) : never;

type DomainIn<V> = IsExpr<V> extends true ? Extract<V["domain" & keyof V], Domain> : DefaultDomain;

type Joined<A, B extends Domain> = A extends Domain ? Common<A, B> : never;

type Deduced<Operands extends readonly unknown[], SoFar, Done extends 0[]> = Done["length"] extends Operands["length"]
  ? SoFar
  : Deduced<Operands, Joined<SoFar, DomainIn<Operands[Done["length"]]>>, [...Done, 0]>;

/** A list that may be empty gives its items' domain only if it is not. */
type OfList<Operands, D> = [] extends Operands ? (D extends DefaultDomain ? D : Domain) : D;

/**
 * The domain of a node with these operands. Two are the usual case, and cost less without the loop.
 * Its stated constraint keeps the checker from working one out.
 */
export type DomainFor<Operands extends readonly unknown[]> = (
  number extends Operands["length"]
    ? OfList<Operands, Common<DomainIn<Operands[0]>, DomainIn<Operands[number]>>>
    : Operands["length"] extends 2
      ? Joined<DomainIn<Operands[0]>, DomainIn<Operands[1]>>
      : Deduced<Operands, DefaultDomain, []>
) extends infer D extends Domain
  ? D
  : never;
