import { checkFunction, type Inferred } from "@espalier/core/internal";
import { declareRule } from "../matching/rule.js";
import type { Grammar, GrammarOf } from "../types/grammar.js";
import type { Closed, MarkedSelf, Recursive } from "../types/recursion.js";

/**
 * A grammar that refers to itself. For a transform, annotate `self` with {@link Self} to type the recursion.
 *
 * @throws `INVALID_GRAMMAR` where `self` can be reached without going into a child.
 * @remarks Matching is linear in the tree's distinct nodes, however the alternatives overlap, and uses no stack.
 * @group Grammars
 * @example
 * const Sums = rec((self) => or_(terminal(Number), plus(self, self)));
 * matches(parse("1 + 2 + 3"), Sums); // => true
 */
export function rec<S extends Closed, R = unknown, Given extends R = R>(
  define: <Mark>(self: Grammar<MarkedSelf<Mark>, R>) => Grammar<S, Given> | Grammar<unknown, Inferred<R>>,
): GrammarOf<Recursive<Inferred<S>>, Inferred<unknown extends R ? Given : R>>;
export function rec(define: (self: never) => Grammar): Grammar {
  checkFunction("rec", define);
  const [self, setBody] = declareRule(undefined);
  setBody(define(self as never));
  return self;
}
