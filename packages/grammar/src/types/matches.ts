import type { Expr } from "@espalier/core";
import type { Verdict } from "@espalier/core/internal";
import type { Grammar, ShapeOf } from "./grammar.js";

type Decided<V> = "yes" extends V ? true : [V] extends [never] ? false : boolean;

/**
 * Whether trees of type `E` match `G`: `true`, `false`, or `boolean` where only the run time can tell.
 *
 * @group Static types
 * @example
 * const Sum = plus(terminal(Number), terminal(Number));
 * const sum = lit(1).add(2);
 * const known: Matches<typeof sum, typeof Sum> = true;
 */
export type Matches<E extends Expr, G extends Grammar> = E extends unknown ? Decided<Verdict<E, ShapeOf<G>>> : never;
