// `and` waits for all of its promises, and `or` for the first. Results come out as one flat list.

import {
  _value,
  type ChildOf,
  call,
  defineDomain,
  type Expr,
  type LeafIn,
  lit,
  logicalAnd,
  logicalOr,
  or_,
  pack,
  rec,
  type Self,
  terminal,
  when,
} from "espalier";

type Results = Promise<unknown[]>;

const allOf = async (...groups: Results[]): Results => (await Promise.all(groups)).flat();
const firstOf = (...groups: Results[]): Results => Promise.race(groups);

/** The grammar says both what may be built and what it means. */
export const FutureGroup = rec((self: Self<Results>) =>
  or_(
    when(
      terminal(Promise),
      call(async (promise) => [await promise], _value),
    ),
    when(logicalAnd(self, self), call(allOf, pack(self))),
    when(logicalOr(self, self), call(firstOf, pack(self))),
  ),
);

/** The same meaning for the checker, read from the tree's type. A tree that was built in a loop gives `unknown[]`. */
type ResultsOf<E extends Expr> = string extends E["tag"]
  ? unknown[]
  : E extends { tag: "logicalAnd" }
    ? [...ResultsOf<ChildOf<E, 0>>, ...ResultsOf<ChildOf<E, 1>>]
    : E extends { tag: "logicalOr" }
      ? ResultsOf<ChildOf<E, 0>> | ResultsOf<ChildOf<E, 1>>
      : [Awaited<E["value"]>];

function results<E extends Expr>(this: E): Promise<ResultsOf<E>>;
function results(this: Expr): Results {
  return FutureGroup(this);
}

export const Futures = defineDomain({ name: "Futures", grammar: FutureGroup, methods: { results } });

export const future = <T>(promise: Promise<T>): LeafIn<typeof Futures, "terminal", Promise<T>> => lit(promise, Futures);
