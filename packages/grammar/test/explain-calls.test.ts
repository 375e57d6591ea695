import { _, explain, function_, named, naryExpr, or_, parse, plus, rec, terminal, vararg, variable } from "espalier";
import { expect, test } from "vitest";

const calling = (name, ...args) => function_(terminal(variable(name)), ...args);
const Calc = rec((self) =>
  or_(
    terminal(Number),
    plus(self, self),
    calling("abs", self),
    named("a power", calling("pow", self, self)),
    calling("round", self),
    calling("round", self, terminal(Number)),
    calling("max", self, vararg(self)),
    calling("pi"),
  ),
);

test.each([
  ["pow(2)", "pow needs two arguments, but got 1"],
  ["abs(1, 2)", "abs needs one argument, but got 2"],
  ["round()", "round needs one or two arguments, but got 0"],
  ["max()", "max needs at least one argument, but got 0"],
  ["pi(1)", "pi needs no arguments, but got 1"],
  ["round(1, 2 + 3)", "found plus; the grammar allows terminal here"],
  ['round("a")', 'found terminal("a"); the grammar allows terminal(Number)'],
])("the function says which form was meant: %s", (text, reason) => {
  expect(explain(parse(text), Calc).reason).toContain(reason);
});

test("it points at the call, wherever that stands", () => {
  expect(explain(parse("1 + abs(pow(2))"), Calc)).toMatchObject({
    path: [1, 1],
    message: expect.stringContaining("1 + abs(pow(2))\n        ^^^^^^ pow needs two arguments, but got 1"),
  });
});

test("an unknown function is the fault, whatever its number of arguments", () => {
  const Calls = or_(calling("abs", _), calling("pow", _, _));
  for (const text of ["f(1)", "f(1, 2, 3)"]) {
    expect(explain(parse(text), Calls)).toMatchObject({ path: [0], allowed: ["terminal(abs)", "terminal(pow)"] });
  }
});

test("a form that takes any function counts both children and arguments", () => {
  expect(explain(parse("f(1, 2)"), function_(_, _)).reason).toBe(
    "f needs one argument, but got 2 (found function; the grammar allows function with 2 children here)",
  );
});

test("another operator with the wrong number of operands is told by its tag", () => {
  const Pairs = or_(terminal(_), plus(_, _), naryExpr("arrayLiteral", _, _));
  expect(explain(parse("[1]"), Pairs).allowed).toEqual(["arrayLiteral with 2 children"]);
});
