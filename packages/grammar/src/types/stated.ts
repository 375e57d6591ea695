// Results that a user states, with `Self` or `Rules`, and what is said where they are missing or not kept.

import type { Inferred, Passed, Refused, Unnamed } from "@espalier/core/internal";
import type { GivenBy, Grammar, GrammarOf, ShapesOf } from "./grammar.js";

// biome-ignore lint/complexity/noBannedTypes: only `{}` itself, with null and undefined, takes whatever `unknown` does.
type Unknown<_Cure> = {};

/** The same as `unknown`, but a message about it prints the cure. */
export type Unstated<Cure, Now = true> = Now extends true ? Unknown<Cure> | null | undefined : never;

/** `unknown` in place of {@link Unstated}. */
export type Plain<R> = Unnamed<unknown extends R ? unknown : R>;

/** As results of functions, so that `void` takes anything. */
export type Keeps<Given, Stated> = (() => Given) extends () => Stated ? true : false;

export type SelfGate<Given, Stated> = Keeps<Given, Stated> extends true ? Passed : Refused<WrongResult<Given>>;

/** `Refused` takes a message for a list only while it is generic. */
type WrongResult<Given> = [Given] extends [unknown] ? "the grammar does not give the result that Self states" : never;

declare const WANTED: unique symbol;

/** `rec` expects this of its callback, which tells an `or_` there what its branches must give. */
export interface Wants<R> {
  readonly [WANTED]: () => R;
}

/** The type of `or_`. Where a result is wanted, it has checked each branch, so that the one at fault is blamed. */
export type Choice<Gs extends readonly Grammar[], Wanted> = unknown extends Wanted
  ? GrammarOf<["or", ShapesOf<Gs>], GivenBy<Gs[number]>>
  : GrammarOf<["or", ShapesOf<Gs>], Inferred<Wanted>> & Wants<Wanted>;

/** The branches, with a message in place of each that gives something else. */
export type Branches<Gs extends readonly Grammar[], Wanted> = (unknown extends Wanted
  ? { checked: Gs }
  : Keeps<GivenBy<Gs[number]>, Wanted> extends true
    ? { checked: Gs }
    : { checked: { [K in keyof Gs]: Keeps<GivenBy<Gs[K]>, Wanted> extends true ? Gs[K] : WrongBranch } })["checked"];

type WrongBranch = "this branch does not give the result that Self states";
