import { isMap, isPlainObject, refuse } from "@espalier/core/internal";
import { stepOf } from "../transform.js";
import type { BranchOf, GivenBy, Grammar, GrammarOf, ShapeOf } from "../types/grammar.js";
import type { Transform } from "../types/transform.js";
import { branching, toBranch } from "./branches.js";

type Cases = Readonly<Record<string, Grammar>>;

/** Each case, where the node has the tag that it is listed under. */
type ByTag<C extends Cases> = string extends keyof C
  ? ["maybe", "_"]
  : ["switch", { -readonly [Tag in keyof C]: ShapeOf<C[Tag]> }];

/**
 * Looks up the node's tag, or the result of the transform `key`, among `cases`, and is the grammar found there.
 * Where there is none, it does not match. As a transform, it gives `key` the state and data, which matching does not
 * have. A case may be any transform, which matches anything.
 *
 * @param cases A grammar for each tag, or for each result of `key`.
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
/** @hidden */
export function switch_<C extends Readonly<Record<string, Transform>>>(
  cases: C,
  key?: Transform,
): GrammarOf<["maybe", ShapeOf<BranchOf<C[keyof C]>>], GivenBy<BranchOf<C[keyof C]>>>;
/** @hidden */
export function switch_<T extends Transform>(
  cases: ReadonlyMap<unknown, T>,
  key?: Transform,
): GrammarOf<["maybe", ShapeOf<BranchOf<T>>], GivenBy<BranchOf<T>>>;
export function switch_(
  given: Readonly<Record<string, Transform>> | ReadonlyMap<unknown, Transform>,
  key?: Transform,
): Grammar {
  if (!(isMap(given) || isPlainObject(given))) refuse("switch_", "an object or a Map of grammars", given);
  const cases = new Map<unknown, Grammar>();
  for (const [label, branch] of isMap(given) ? (given as ReadonlyMap<unknown, Transform>) : Object.entries(given)) {
    cases.set(label, toBranch("switch_", branch));
  }
  if (key !== undefined) stepOf("switch_", key);
  return branching({ kind: "switch", cases, key });
}
