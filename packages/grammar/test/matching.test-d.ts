import {
  _,
  _1,
  and_,
  assertMatches,
  type Expr,
  function_,
  type Infer,
  if_,
  lit,
  type Matches,
  matches,
  minus,
  negate,
  not_,
  or_,
  parse,
  plus,
  rec,
  rules,
  switch_,
  terminal,
  vararg,
} from "espalier";
import { match, P } from "ts-pattern";
import { expectTypeOf, test } from "vitest";

const Calc = rec((self) => or_(terminal(Number), plus(self, self), minus(self, self), negate(self)));
const good = lit(1).add(2).neg();
const bad = lit(1).add(lit(2).mul(3));

test("Matches decides what it can", () => {
  expectTypeOf<Matches<typeof good, typeof Calc>>().toEqualTypeOf<true>();
  expectTypeOf<Matches<typeof bad, typeof Calc>>().toEqualTypeOf<false>();
  expectTypeOf(matches(bad, not_(Calc))).toEqualTypeOf<true>();
  expectTypeOf(matches(_1.call(1, "a"), function_(_, vararg(terminal(Number))))).toEqualTypeOf<false>();
  expectTypeOf(matches(good, switch_({ negate: negate(Calc) }))).toEqualTypeOf<true>();
});

test("Matches is boolean where it cannot know", () => {
  const Asked = if_(() => true);
  const Positive = terminal(P.number.positive());
  const some = lit(Math.random());
  const Zero = terminal(0);
  expectTypeOf<Matches<Expr, typeof Calc>>().toEqualTypeOf<boolean>();
  expectTypeOf<Matches<typeof good, typeof Asked>>().toEqualTypeOf<boolean>();
  expectTypeOf<Matches<typeof some, typeof Positive>>().toEqualTypeOf<boolean>();
  expectTypeOf<Matches<typeof some, typeof Zero>>().toEqualTypeOf<boolean>();
});

test("mutual recursion is followed", () => {
  const { Even } = rules({ Even: (r) => or_(terminal(_), negate(r.Odd)), Odd: (r) => negate(r.Even) });
  expectTypeOf(matches(lit(1).neg().neg(), Even)).toEqualTypeOf<true>();
  expectTypeOf(matches(lit(1).neg(), Even)).toEqualTypeOf<false>();
});

test("matches and assertMatches narrow, down to the leaves", () => {
  const e = parse("1 + 'a'");
  if (matches(e, plus(terminal(Number), terminal(String)))) expectTypeOf(e.children[1].value).toBeString();
  else expectTypeOf(e.tag).toBeString();
  assertMatches(e, Calc);
  expectTypeOf(e.tag).toEqualTypeOf<"terminal" | "plus" | "minus" | "negate">();
});

test("narrowing follows a recursion through and_", () => {
  const Guarded = rec((self) =>
    or_(
      and_(
        if_(() => true),
        terminal(Number),
      ),
      and_(plus(self, self), plus(_, _)),
    ),
  );
  const e = parse("1");
  assertMatches(e, Guarded);
  expectTypeOf(e.value).toEqualTypeOf<number | undefined>();
  if (e.tag === "plus") expectTypeOf(e.children[0].tag).toEqualTypeOf<"terminal" | "plus">();
});

test("a switch and ts-pattern's match cover a grammar's trees", () => {
  function bySwitch(e: Infer<typeof Calc>): number {
    switch (e.tag) {
      case "terminal":
        return e.value;
      case "negate":
        return -bySwitch(e.children[0]);
      case "plus":
      case "minus":
        return bySwitch(e.children[0]) + bySwitch(e.children[1]);
    }
  }
  const byMatch = (e: Infer<typeof Calc>): number =>
    match(e)
      .with({ tag: "terminal" }, (leaf) => leaf.value)
      .with({ tag: "negate" }, ({ children: [only] }) => -byMatch(only))
      .with({ tag: P.union("plus", "minus") }, ({ children: [a, b] }) => byMatch(a) + byMatch(b))
      .exhaustive();
  expectTypeOf(bySwitch(good) + byMatch(good)).toBeNumber();
  // @ts-expect-error the tree is outside the grammar
  bySwitch(bad);
});

test("an element takes grammars, as many as its operator has operands", () => {
  // @ts-expect-error too few
  plus(_);
  // @ts-expect-error a value is no grammar
  plus(1, _);
});
