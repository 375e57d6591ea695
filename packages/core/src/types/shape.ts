// A grammar as the checker sees it. Shapes are plain tuples, which are cheap and keep hovers short:
//
//   "_"                            anything
//   ["leaf", Tag, Value, Sure]     a leaf whose value is a Value; it is certain to match only if that is a Sure
//   ["node", Tag, Children]        an operator node; the last child may be ["vararg", S]
//   ["or", S[]]  ["and", S[]]  ["not", S]
//   ["switch", Cases]              a shape for each tag
//   ["maybe", S]                   needs S, and something that only the run time knows
//   ["capture", S, Name]           as "maybe"
//   ["rec", S]  ["self", Mark]     recursion
//   ["rules", Table, Name]  ["rule", Name]
//
// A tag of `unknown` is any tag. A shape of `unknown` is a grammar that is not known.

/** The key under which a grammar's type carries its shape. No grammar has it at run time. */
export declare const SHAPE: unique symbol;

export interface Shaped<S = unknown> {
  /** @hidden */
  readonly [SHAPE]: S;
}

export type Undecided = Unnamed<["maybe", "_"]>;

export type IsUnion<T, All = T> = Unnamed<T extends unknown ? ([All] extends [T] ? false : true) : never>;

/** The recursion that a shape stands in: what `self`, or a rule's name, leads back to. */
export interface Scope<Self = unknown, Rules = unknown, IsNested = boolean> {
  readonly self: Self;
  readonly rules: Rules;
  readonly isNested: IsNested;
}

export type TopScope = Scope<Undecided, unknown, never>;

type Nested<Outer extends Scope> = [Outer["isNested"]] extends [never] ? false : true;

/** Follows one step of recursion: the shape that `S` stands for and its scope, or `never` for any other shape. */
export type Unfold<S, In extends Scope> = S extends ["rec", unknown]
  ? [S[1], Scope<S[1], unknown, Nested<In>>]
  : S extends ["self", unknown]
    ? // An annotated `self` has lost its mark, so in a nested recursion it could be the outer one's.
      [In["isNested"] extends true ? ("of" extends keyof S[1] ? In["self"] : Undecided) : In["self"], In]
    : S extends ["rules", unknown, unknown]
      ? [["rule", S[2]], Scope<Undecided, S[1], true>]
      : S extends ["rule", unknown]
        ? [S[1] extends keyof In["rules"] ? In["rules"][S[1]] : Undecided, In]
        : never;

export type Recursion = ["rec" | "self" | "rule", unknown] | ["rules", unknown, unknown];

/**
 * `T`, without the name of the alias that it is given. A user's declarations could not import that name, and so spell
 * the type out. That goes for a conditional type too, which stays open in a user's generic function.
 *
 * A mapped type, a union or an indexed type takes its name again wherever it is imported. For those an alias has a last
 * parameter `Now = true`, and is `Now extends true ? T : never`. That is decided at each use, and takes the name with it.
 */
export type Unnamed<T> = [T][0];
