import { isPlainObject, refuse } from "@espalier/core/internal";
import { checkedMatcher, createGrammar } from "../grammar.js";
import { type Choice, choosing } from "../matching/choice.js";
import { stepOf } from "../transform.js";
import type { GivenBy, Grammar, GrammarOf, ShapeOf } from "../types/grammar.js";
import type { Transform } from "../types/transform.js";

type Cases = Readonly<Record<string, Grammar>>;

/** Each case, where the node has the tag that it is listed under. */
type ByTag<C extends Cases> = string extends keyof C
  ? ["maybe", "_"]
  : ["switch", { -readonly [Tag in keyof C]: ShapeOf<C[Tag]> }];

/**
 * Looks up the node's tag, or the result of the transform `key`, among `cases`, and is the grammar found there.
 * Where there is none, it does not match.
 *
 * @group Grammars
 * @example
 * const Small = switch_({ terminal: terminal(Number), negate: negate(_) });
 * matches(parse("-x"), Small); // => true
 * matches(parse("a + b"), switch_({ 2: _ }, arityOf)); // => true
 */
export function switch_<C extends Cases>(cases: C): GrammarOf<ByTag<C>, GivenBy<C[keyof C]>>;
/** @hidden */
export function switch_<G extends Grammar>(
  cases: ReadonlyMap<unknown, G>,
  key?: Transform,
): GrammarOf<["maybe", ShapeOf<G>], GivenBy<G>>;
/** @hidden */
export function switch_<C extends Cases>(
  cases: C,
  key: Transform,
): GrammarOf<["maybe", ShapeOf<C[keyof C]>], GivenBy<C[keyof C]>>;
export function switch_(given: Cases | ReadonlyMap<unknown, Grammar>, key?: Transform): Grammar {
  if (!(given instanceof Map || isPlainObject(given))) refuse("switch_", "an object or a Map of grammars", given);
  const cases = new Map<unknown, Grammar>(given instanceof Map ? given : Object.entries(given));
  for (const grammar of cases.values()) checkedMatcher("switch_", grammar);
  if (key !== undefined) stepOf("switch_", key);
  const choice: Choice = { kind: "switch", cases, key };
  return createGrammar(choice, choosing(choice));
}
