// `and` waits for all of its promises, and `or` for the first. Results come out as one flat list.

import {
  _value,
  call,
  defineDomain,
  type Expr,
  type ExprIn,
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

const Futures = defineDomain({
  name: "Futures",
  grammar: FutureGroup,
  methods: {
    results(this: Expr): Results {
      return FutureGroup(this);
    },
  },
});

export const future = (promise: Promise<unknown>): ExprIn<typeof Futures> => lit(promise, Futures);
