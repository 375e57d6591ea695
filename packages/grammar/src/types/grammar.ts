import type { IsUnion, SHAPE, Shaped, Undecided, Unnamed } from "@espalier/core/internal";
import type { STEP } from "../transform.js";
import type { Primitive, Transform } from "./transform.js";

/**
 * A description of a set of trees, and a transform on them. `S` is its shape, which the checker infers and matches
 * with; `R` is its result as a transform. `String(grammar)` prints it.
 *
 * Calling it on a tree that it does not match throws a {@link MatchError}.
 *
 * @group Grammars
 * @example
 * const Sum: Grammar = plus(terminal(Number), _);
 * String(Sum); // => "plus(terminal(Number), _)"
 */
export interface Grammar<S = unknown, R = unknown> extends Primitive<R>, Shaped<S> {
  /** What it was made from. */
  readonly definition: GrammarDefinition;
}

/**
 * What a grammar was made from, for programs that inspect grammars. Recursion leads back to the same `rule` grammar.
 * A `tag` of `undefined` is any tag. Later releases may add kinds.
 *
 * @group Grammars
 * @example
 * const { definition } = or_(terminal(Number), terminal(String));
 * definition.kind === "or" && definition.alternatives.length; // => 2
 */
export type GrammarDefinition = Readonly<
  | { kind: "any" }
  | { kind: "leaf"; tag: string | undefined; pattern: unknown }
  | { kind: "node"; tag: string | undefined; children: readonly Grammar[]; rest: Grammar | undefined }
  | { kind: "or"; alternatives: readonly Grammar[] }
  | { kind: "and"; parts: readonly Grammar[] }
  | { kind: "not"; grammar: Grammar }
  | { kind: "if"; test: Transform; ifTrue: Grammar; ifFalse: Grammar }
  | { kind: "switch"; cases: ReadonlyMap<unknown, Grammar>; key: Transform | undefined }
  | { kind: "when"; grammar: Grammar; transform: Transform }
  | { kind: "named"; name: string; grammar: Grammar }
  | { kind: "capture"; name: string; grammar: Grammar }
  | { kind: "rule"; name: string | undefined; grammar: Grammar }
>;

/**
 * The grammar that {@link rec} is defining. Annotate with it to say what the recursion gives as a transform.
 *
 * @group Grammars
 * @example
 * const Depth = rec((self: Self<number>) =>
 *   or_(when(negate(self), call((inner) => inner + 1, call(self, _left))), otherwise(constant(0))),
 * );
 * Depth(parse("- -x")); // => 2
 */
export type Self<R = unknown> = Grammar<["self", object], R>;

/**
 * The last child of an element, where it stands for any number of children. {@link vararg} makes it.
 *
 * @group Grammars
 * @example
 * const numbers: Vararg = vararg(terminal(Number));
 */
export interface Vararg<S = unknown> extends Shaped<["vararg", S]> {
  /** What each of those children must match. */
  readonly repeated: Grammar;
}

/**
 * The shape of a grammar's type. A generic function that makes a grammar from another has it in its result.
 *
 * @group Static types
 * @example
 * const Sum = plus(_, _);
 * const Same: Grammar<ShapeOf<typeof Sum>> = named("a sum", Sum);
 */
export type ShapeOf<G extends Shaped> = unknown extends G[typeof SHAPE] ? Undecided : G[typeof SHAPE];

export type ShapesOf<Gs extends readonly Shaped[], Now = true> = Now extends true
  ? { -readonly [K in keyof Gs]: ShapeOf<Gs[K]> }
  : never;

/**
 * What a grammar's type gives as a transform.
 *
 * @group Static types
 * @example
 * const Count = when(_, constant(1));
 * const count: GivenBy<typeof Count> = 1;
 */
export type GivenBy<G extends Grammar> = G[typeof STEP] extends () => infer R ? R : never;

/** A branch of `if_` or `switch_`, as a grammar. */
export type BranchOf<T extends Transform> = Unnamed<T extends Grammar ? T : Grammar<"_", ReturnType<T>>>;

/** A tag, or `_` for any. */
export type TagPattern = string | Grammar<"_">;

export type IsOneLiteral<T> = Unnamed<
  true extends IsUnion<T>
    ? false
    : T extends string | number
      ? NonNullable<unknown> extends Record<T, 0>
        ? false
        : true
      : T extends bigint
        ? bigint extends T
          ? false
          : true
        : T extends boolean | null | undefined
          ? true
          : false
>;

/** A leaf's or a node's shape with a tag. A tag that is not known could be any. */
export type Tagged<Kind, Tag, Rest extends unknown[]> = Unnamed<
  [Tag] extends [string]
    ? IsOneLiteral<Tag> extends true
      ? [Kind, Tag, ...Rest]
      : ["maybe", [Kind, unknown, ...Rest]]
    : [Kind, unknown, ...Rest]
>;

/**
 * A {@link Grammar}. The checker puts off a generic call that plainly returns a function until after the arguments
 * beside it, which would leave the transform of `when` untyped. The condition hides that it is a function, for as
 * long as `S` or `Open` is generic.
 */
export type GrammarOf<S, R, Open = R> = Unnamed<[S, Open] extends [unknown, unknown] ? Grammar<S, R> : never>;
