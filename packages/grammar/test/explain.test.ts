import {
  _,
  and_,
  assertMatches,
  capture,
  divides,
  explain,
  function_,
  if_,
  lit,
  MatchError,
  minus,
  multiplies,
  named,
  not_,
  or_,
  parse,
  plus,
  rec,
  terminal,
} from "espalier";
import { expect, test } from "vitest";

const Calc = named(
  "Calc",
  rec((self) => or_(terminal(_), plus(self, self), minus(self, self), multiplies(self, self), divides(self, self))),
);
const reason = (text, grammar) => explain(parse(text), grammar).reason;

test("it says what was found, where, and what would have been right", () => {
  expect(explain(parse("price * (1 + rate) % 2"), Calc).message).toBe(
    "price * (1 + rate) % 2\n^^^^^^^^^^^^^^^^^^^^^^ found modulus; Calc allows terminal, plus, minus, multiplies or divides here",
  );
});

test("it points at the real cause, in the source's own spacing", () => {
  const e = parse("1+2 *\n  (a -  !b)");
  expect(explain(e, Calc)).toMatchObject({
    path: [1, 1, 1],
    found: e.children[1].children[1].children[1],
    allowed: ["terminal", "plus", "minus", "multiplies", "divides"],
    message: expect.stringContaining("  (a -  !b)\n        ^^ found logicalNot"),
  });
});

test("it underlines the printed tree where there is no source", () => {
  expect(explain(lit(1).add(lit(2).shl(3)).mul(4), Calc).message).toContain(
    "(1 + (2 << 3)) * 4\n      ^^^^^^ found shiftLeft",
  );
});

test("of several alternatives, it follows the one that got furthest", () => {
  const grammar = or_(
    plus(terminal(String), terminal(String)),
    plus(terminal(Number), named("a count", terminal(Number))),
  );
  expect(reason("1 + true", grammar)).toBe("found terminal(true); the grammar allows a count here");
});

test("it names arities, conditions, exclusions and captures", () => {
  expect(reason("f(1, 2)", function_(_, _))).toContain("function with 2 children");
  const Positive = and_(
    terminal(Number),
    named(
      "a positive number",
      if_(({ value }) => value > 0),
    ),
  );
  expect(reason("0", named("Amount", or_(terminal(String), Positive)))).toBe(
    "found terminal(0); Amount allows a positive number here",
  );
  expect(reason("a / 0", divides(_, not_(terminal(0))))).toContain("anything but terminal(0)");
  expect(reason("a - b", minus(capture("x"), capture("x")))).toContain("the same subtree as the earlier x");
});

test("it stays short on a huge tree", () => {
  let e = lit("x".repeat(10_000)).not();
  for (let n = 0; n < 5_000; n++) e = e.add(n);
  expect(explain(e, Calc).message.length).toBeLessThan(400);
});

test("assertMatches and a grammar that is called give the same message", () => {
  const e = parse("1 + !a");
  for (const work of [() => assertMatches(e, Calc), () => Calc(e)]) {
    expect(work).toThrow(MatchError);
    expect(work).toThrow(explain(e, Calc).message);
  }
});
