// The type of a lambda: a node whose result is a function.

import type { ParameterList } from "../parameter-list.js";
import type { AsExpr, AsNodes, LeafIn } from "./building.js";
import type { DomainFor } from "./deduction.js";
import type { Domain, ExprIn, IsHooked, MethodsOf } from "./domain.js";
import type { Operation, RESULT, Variable } from "./expr.js";

/** The names of a callback's parameters. They are chosen at run time, so each is `string` unless it is annotated. */
export type NamesOf<Parameters extends readonly Variable[]> = {
  readonly [K in keyof Parameters]: Parameters[K]["value"]["name"];
};

/** What the function takes: a variable's type, and anything for a mere name. */
export type ArgumentsFor<Parameters extends readonly unknown[]> = {
  -readonly [K in keyof Parameters]: Parameters[K] extends Variable<infer T> ? T : unknown;
};

// The first branch is never taken. It hides the second from the checker while the body is generic.
type Parts<D extends Domain, Names extends readonly string[], Body> = Names["length"] extends string
  ? unknown
  : [LeafIn<D, "terminal", ParameterList<Names>>, Body];

type LambdaIn<D extends Domain, Names extends readonly string[], Args extends unknown[], Body> =
  IsHooked<D> extends true
    ? ExprIn<D>
    : MethodsOf<D> &
        Operation<"lambda", AsNodes<Parts<D, Names, Body>>, (...args: Args) => Body[typeof RESULT & keyof Body], D>;

export type MadeLambda<Names extends readonly string[], Args extends unknown[], Body> = LambdaIn<
  DomainFor<[Body]>,
  Names,
  Args,
  AsExpr<Body, DomainFor<[Body]>>
>;
