import type { Unnamed } from "@espalier/core/internal";
import type { Primitive, Transform } from "@espalier/grammar";
import type { MaySelect, Selected, STEP } from "@espalier/grammar/internal";
import type { Pack } from "../pack.js";

/** What may stand for an argument of a call: a transform, or a pack. */
export type Source<E> = Transform<unknown, E> | Pack;

/** One of the library's transforms, seen without its call signature, which would hide a callback's. */
export type Marked<R, P> = { readonly [STEP]: () => R } & MaySelect<P>;

type ResultOf<T, E> =
  T extends Required<MaySelect<infer P>> ? Selected<P, E> : T extends (...args: never) => infer R ? R : unknown;

/** The arguments that these sources give, on an `E`. */
export type ResultsOf<Sources, E> = unknown extends Sources
  ? unknown[]
  : Sources extends readonly []
    ? []
    : Sources extends readonly [infer First, ...infer Others]
      ? First extends Pack<infer R>
        ? [...R[], ...(Others extends [] ? [] : ResultsOf<Others, E>[number][])]
        : [ResultOf<First, E>, ...ResultsOf<Others, E>]
      : Sources extends readonly (infer Each)[]
        ? ResultOf<Each, E>[]
        : never;

/** The expression that a transform gets when it is called with these sources. */
export type Subject<Sources, E> = Sources extends readonly [infer First, ...unknown[]] ? ResultOf<First, E> : E;

/** A {@link Primitive}, hidden from the checker as a grammar is, so that the callback of `call` gets its types. */
export type PrimitiveOf<R, E> = Unnamed<[R, E] extends [unknown, unknown] ? Primitive<R, E> : never>;
