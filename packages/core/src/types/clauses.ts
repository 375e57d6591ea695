// A shape's alternatives as a flat union, with recursion followed. The checker remembers each such union, so that
// matching goes one instantiation deeper for each level of the tree, and no more.

import type { Recursion, Scope, Unfold } from "./shape.js";

export interface LeafClause<Tag = unknown, Value = unknown, Sure = unknown> {
  readonly kind: "leaf";
  readonly tag: Tag;
  readonly value: Value;
  readonly sure: Sure;
}

export interface NodeClause<Tag = unknown, Fixed = unknown, Rest = unknown, In extends Scope = Scope> {
  readonly kind: "node";
  readonly tag: Tag;
  readonly fixed: Fixed;
  /** The shape of further children, or `never`. */
  readonly rest: Rest;
  readonly scope: In;
}

export interface LogicClause<Kind = unknown, Parts = unknown, In extends Scope = Scope, Tag = unknown> {
  readonly kind: Kind;
  readonly tag: Tag;
  readonly parts: Parts;
  readonly scope: In;
}

export type Clause = LeafClause | NodeClause | LogicClause<"and" | "not" | "maybe">;

/** Where the shape is one of several, as for `cond ? A : B`, none of them is certain. */
export type Clauses<S, In extends Scope> = unknown extends S ? Unknown<In> : ClausesOfEach<S, In, S>;

type ClausesOfEach<S, In extends Scope, All> = S extends unknown
  ? [All] extends [S]
    ? ClausesOfOne<S, In>
    : LogicClause<"maybe", [S], In>
  : never;

type Unknown<In extends Scope> = LogicClause<"maybe", ["_"], In>;

type ClausesOfOne<S, In extends Scope> = S extends "_"
  ? LogicClause<"and", [], In>
  : S extends ["leaf", unknown, unknown, unknown]
    ? LeafClause<S[1], S[2], S[3]>
    : S extends ["node", unknown, readonly unknown[]]
      ? NodeClauseOf<S[1], S[2], In>
      : S extends ["or", readonly unknown[]]
        ? Alternatives<S[1], In>
        : S extends ["and", readonly unknown[]]
          ? number extends S[1]["length"]
            ? Unknown<In>
            : LogicClause<"and", S[1], In>
          : S extends ["not" | "maybe", unknown]
            ? LogicClause<S[0], [S[1]], In>
            : S extends ["capture", unknown, unknown]
              ? LogicClause<"maybe", [S[1]], In>
              : S extends ["switch", unknown]
                ? { [Tag in keyof S[1]]: WithTag<Clauses<S[1][Tag], In>, Tag> }[keyof S[1]]
                : S extends Recursion
                  ? Clauses<Unfold<S, In>[0], Unfold<S, In>[1]>
                  : Unknown<In>;

/** The clauses, for nodes with this tag alone. */
type WithTag<C, Tag> = C extends LeafClause
  ? Tag extends C["tag"]
    ? LeafClause<Tag, C["value"], C["sure"]>
    : never
  : C extends NodeClause
    ? Tag extends C["tag"]
      ? NodeClause<Tag, C["fixed"], C["rest"], C["scope"]>
      : never
    : C extends LogicClause
      ? LogicClause<C["kind"], C["parts"], C["scope"], C["tag"] & Tag>
      : never;

type Alternatives<Shapes extends readonly unknown[], In extends Scope> = number extends Shapes["length"]
  ? LogicClause<"maybe", [Shapes[number]], In>
  : { [K in keyof Shapes]: Clauses<Shapes[K], In> }[number];

type NodeClauseOf<Tag, Children extends readonly unknown[], In extends Scope> = number extends Children["length"]
  ? LogicClause<"maybe", [["node", Tag, [["vararg", "_"]]]], In>
  : Children extends readonly [...infer Fixed, ["vararg", infer Rest]]
    ? NodeClause<Tag, Fixed, Rest, In>
    : NodeClause<Tag, Children, never, In>;

/** The clauses that a node with this tag could match. */
export type Candidates<C, Tag> = C extends Clause ? ([C["tag"] & Tag] extends [never] ? never : C) : never;
