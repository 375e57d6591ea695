import type { Undecided, Unnamed } from "@espalier/core/internal";

/**
 * `rec` hands its callback a `self` marked with a fresh type parameter. When the callback's result is inferred, its
 * own mark is erased to `unknown`, but that of a `rec` around it is not. So a shape is `Closed` only if every `self`
 * in it is its own.
 */
export type MarkedSelf<Mark> = Unnamed<["self", { readonly annotated?: true; readonly of: (mark: Mark) => void }]>;

export type Closed =
  | "_"
  | ["self", { readonly annotated?: true; readonly of?: (mark: unknown) => void }]
  | ["leaf", unknown, unknown, unknown]
  | ["node", unknown, Closed[]]
  | ["or" | "and", Closed[]]
  | ["not" | "maybe" | "vararg", Closed]
  | ["switch", { readonly [tag: string]: Closed }]
  | ["capture", Closed, unknown]
  | ["rec" | "rule", unknown]
  | ["rules", unknown, unknown];

/** A shape that was not closed is inferred as the constraint itself. */
export type Recursive<S> = Unnamed<Closed extends S ? Undecided : ["rec", S]>;
