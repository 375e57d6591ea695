import { checkFunction, type Inferred } from "@espalier/core/internal";
import { declareRule } from "../matching/rule.js";
import type { Grammar, GrammarOf } from "../types/grammar.js";
import type { Closed, MarkedSelf, Recursive } from "../types/recursion.js";
import type { Plain, SelfGate, Unstated, Wants } from "../types/stated.js";

type UnstatedSelf = Unstated<"state the result, as in rec((self: Self<number>) => …)">;

/**
 * A grammar that refers to itself. For a transform, annotate `self` with {@link Self} to type the recursion.
 *
 * @param define Gets `self`, which stands for the finished grammar, and gives that grammar. It is called once.
 * @param nothingMore Leave it out. It is where the compiler reports a result that differs from the stated one.
 * @throws `INVALID_GRAMMAR` where `self` can be reached without going into a child.
 * @remarks Matching is linear in the tree's distinct nodes, however the alternatives overlap, and uses no stack.
 * @group Grammars
 * @example
 * const Sums = rec((self) => or_(terminal(Number), plus(self, self)));
 * matches(parse("1 + 2 + 3"), Sums); // => true
 */
export function rec<S extends Closed, R = UnstatedSelf, Given = R>(
  // With a second parameter here, the checker reads an annotation on `self` before it reads the callback's body.
  define: <Mark>(
    self: Grammar<MarkedSelf<Mark>, R>,
    ...none: []
  ) => Grammar<S, Given> | Grammar<unknown, Inferred<R>> | Wants<Inferred<R>>,
  ...nothingMore: SelfGate<Given, R>["nothingMore"]
): GrammarOf<Recursive<Inferred<S>>, Inferred<unknown extends R ? Plain<Given> : R>>;
export function rec(define: (self: never) => unknown): Grammar {
  checkFunction("rec", define);
  const [self, setBody] = declareRule(undefined);
  setBody(define(self as never) as Grammar);
  return self;
}
