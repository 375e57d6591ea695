// Matching, for the checker. A verdict is a union: it is a match if it holds "yes", no match if it is `never`, and
// otherwise "maybe". So the verdict of alternatives is the union of theirs.

import type { Candidates, Clauses, LeafClause, LogicClause, NodeClause } from "./clauses.js";
import type { Expr } from "./expr.js";
import type { BuiltInTag } from "./operators.js";
import type { IsUnion, Scope, TopScope } from "./shape.js";
import type { ValueVerdict } from "./value-verdict.js";

type Ten = "..........";

/** One dot is spent on each level. The checker gives up at a depth of 100, and the caller needs some of that. */
export type FullFuel = `${Ten}${Ten}${Ten}${Ten}${Ten}${Ten}`;
type Burn<Fuel> = Fuel extends `.${infer Rest}` ? Rest : "";

type Both<A, B> = A extends "yes" ? B : B extends unknown ? "maybe" : never;
type Not<V> = "yes" extends V ? never : [V] extends [never] ? "yes" : "maybe";

export type Verdict<E extends Expr, S, Fuel = FullFuel, In extends Scope = TopScope> = Check<
  E,
  Candidates<Clauses<S, In>, E["tag"]>,
  Fuel
>;

export type AllowsTag<S, Tag> = [Candidates<Clauses<S, TopScope>, Tag>] extends [never] ? false : true;

/** Whether the type leaves the node's tag or its number of children open. */
type IsOpen<Tag, Arity> =
  NonNullable<unknown> extends Record<Tag & string, 0>
    ? true
    : number extends Arity
      ? true
      : true extends IsUnion<Tag> | IsUnion<Arity>
        ? true
        : false;

type KindOf<Tag, Arity> =
  IsOpen<Tag, Arity> extends true ? "open" : Arity extends 0 ? (Tag extends BuiltInTag ? "node" : "leaf") : "node";

type Check<E extends Expr, C, Fuel, Kind = KindOf<E["tag"], E["children"]["length"]>> = C extends NodeClause
  ? Kind extends "leaf"
    ? never
    : Kind extends "open"
      ? "maybe"
      : Fuel extends ""
        ? "maybe"
        : EachChild<E["children"], C, Burn<Fuel>, [], "yes", "yes">
  : C extends LeafClause
    ? Kind extends "leaf"
      ? ValueVerdict<E["value"], C["value"], C["sure"]>
      : Kind extends "open"
        ? "maybe"
        : never
    : C extends LogicClause<unknown, readonly unknown[]>
      ? EachPart<E, C, Fuel, [], E["tag"] extends C["tag"] ? "yes" : "maybe", "yes">
      : never;

// Each loop passes the newest verdict as an argument of its own. Nested in `Both`, it would cost a second level.
type EachChild<Nodes extends readonly Expr[], C extends NodeClause, Fuel, Done extends 0[], SoFar, Last> = [
  Last,
] extends [never]
  ? never
  : Done["length"] extends Nodes["length"]
    ? `${Done["length"]}` extends keyof C["fixed"]
      ? never
      : Both<SoFar, Last>
    : EachChild<
        Nodes,
        C,
        Fuel,
        [...Done, 0],
        Both<SoFar, Last>,
        Verdict<Nodes[Done["length"]], ShapeAt<C, `${Done["length"]}`>, Fuel, C["scope"]>
      >;

type ShapeAt<C extends NodeClause, Index> = Index extends keyof C["fixed"] ? C["fixed"][Index] : C["rest"];

type EachPart<
  E extends Expr,
  C extends LogicClause<unknown, readonly unknown[]>,
  Fuel,
  Done extends 0[],
  SoFar,
  Last,
> = Done["length"] extends C["parts"]["length"]
  ? C["kind"] extends "not"
    ? Both<SoFar, Not<Last>>
    : Both<Both<C["kind"] extends "maybe" ? "maybe" : "yes", SoFar>, Last>
  : Fuel extends ""
    ? "maybe"
    : EachPart<
        E,
        C,
        Fuel,
        [...Done, 0],
        Both<SoFar, Last>,
        Verdict<E, C["parts"][Done["length"]], Burn<Fuel>, C["scope"]>
      >;
