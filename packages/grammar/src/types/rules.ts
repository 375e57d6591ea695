import type { Passed, Refused } from "@espalier/core/internal";
import type { GivenBy, Grammar, ShapeOf } from "./grammar.js";
import type { Keeps, Plain, Unstated } from "./stated.js";

/**
 * The grammars that {@link rules} is defining, with what each gives as a transform. Annotate one rule's parameter with
 * it, and it holds for all the rules.
 *
 * @group Grammars
 * @example
 * const { Text } = rules({
 *   Text: (r: Rules<{ Text: string; Size: number }>) => when(r.Size, call((size) => size.toFixed(1), r.Size)),
 *   Size: (r) => or_(when(terminal(Number), _value), when(negate(r.Size), call((n) => -n, call(r.Size, _left)))),
 * });
 * Text(lit(2).neg()); // => "-2.0"
 */
export type Rules<Results> = { readonly [Name in keyof Results]: Grammar<["rule", Name], Results[Name]> };

type UnstatedRule = Unstated<"state each rule's result, as in (r: Rules<{ Sum: number }>)">;

/** What each rule's function gets. */
export type References<Names extends string, Results> = Rules<Results> & {
  readonly [Name in Exclude<Names, keyof Results>]: Grammar<["rule", Name], UnstatedRule>;
};

/** Takes anything, but is a place to infer `Results` from a function whose parameter is annotated. */
export type MayState<Results> = [Results] extends [unknown] ? unknown : (rules: Rules<Results>) => unknown;

type Broken<Bodies extends Record<string, Grammar>, Results, Name> = Name extends keyof Results & string
  ? Name extends keyof Bodies
    ? Keeps<GivenBy<Bodies[Name]>, Results[Name]> extends true
      ? never
      : `the rule ${Name} does not give the result that Rules states`
    : `Rules states a result for ${Name}, which is no rule`
  : never;

/** The checker asks once before it has read the functions, when `Bodies` lists no names. */
export type RulesGate<Bodies extends Record<string, Grammar>, Results> = string extends keyof Bodies
  ? Passed
  : [Broken<Bodies, Results, keyof Results>] extends [never]
    ? Passed
    : Refused<Broken<Bodies, Results, keyof Results>>;

type Defined<Bodies extends Record<string, Grammar>, Results> = {
  readonly [Name in keyof Bodies]: Grammar<
    ["rules", { [K in keyof Bodies]: ShapeOf<Bodies[K]> }, Name],
    Name extends keyof Results ? Results[Name] : Plain<GivenBy<Bodies[Name]>>
  >;
};

export type DefinedRules<Bodies extends Record<string, Grammar>, Results, Now = true> = Now extends true
  ? Defined<Bodies, Results>
  : never;
