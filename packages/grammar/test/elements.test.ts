import { inspect } from "node:util";
import {
  _,
  _1,
  and_,
  arityOf,
  assertMatches,
  assertMatchesNot,
  binaryExpr,
  capture,
  constant,
  convertibleTo,
  exact,
  function_,
  if_,
  isGrammar,
  lit,
  makeExpr,
  matches,
  multiplies,
  named,
  naryExpr,
  negate,
  not_,
  nullary,
  nullaryExpr,
  or_,
  otherwise,
  Placeholder,
  parse,
  plus,
  print,
  rec,
  rules,
  switch_,
  terminal,
  unaryExpr,
  vararg,
  when,
} from "espalier";
import { P } from "ts-pattern";
import { describe, expect, test } from "vitest";
import { refusal } from "../../test/refusal.js";

const verdicts = (grammar, ...texts) => texts.map((text) => matches(parse(text), grammar));
class Shape {}
class Circle extends Shape {}

test.each([
  [terminal(Number), [1, Number.NaN], ["1", 1n]],
  [terminal(String), [""], [1]],
  [terminal(Boolean), [false], [0]],
  [terminal(BigInt), [1n], [1]],
  [terminal(Shape), [new Circle()], [{}, Shape]],
  [terminal(exact(Shape)), [new Shape()], [new Circle()]],
  [terminal(exact(Math.max)), [Math.max], [Math.min]],
  [terminal(Number.NaN), [Number.NaN], [0]],
  [terminal(null), [null], [undefined]],
  [terminal(new Date(5)), [new Date(5)], [new Date(6), {}]],
  [terminal(Placeholder), [_1.value], [1]],
  [terminal(convertibleTo(Number)), [1, "1.5", true, 1n], ["x", "", null, {}]],
  [terminal(P.number.between(1, 3)), [2], [4, "2"]],
  [
    terminal({ age: P.when((age) => age > 17), tags: P.array(P.string) }),
    [{ age: 18, tags: ["a"] }],
    [{ age: 1, tags: [] }, null],
  ],
])("%s", (grammar, accepted, refused) => {
  expect(accepted.filter((value) => !matches(lit(value), grammar))).toEqual([]);
  expect(refused.filter((value) => matches(lit(value), grammar))).toEqual([]);
});

test("leaves and operator nodes are apart", () => {
  const column = nullary("column", "age");
  const grammars = [terminal(_), nullaryExpr("column", String), nullaryExpr(_, _), naryExpr(_, vararg(_))];
  expect(grammars.map((grammar) => matches(column, grammar))).toEqual([false, true, true, false]);
  expect(matches(makeExpr("arrayLiteral"), naryExpr(_, vararg(_)))).toBe(true);
});

test("generic arities and vararg", () => {
  expect(verdicts(unaryExpr(_, _), "-a", "f()", "a + b", "a")).toEqual([true, true, false, false]);
  expect(verdicts(binaryExpr("plus", _, _), "a + b", "a - b")).toEqual([true, false]);
  expect(verdicts(function_(_, vararg(terminal(Number))), "f()", "f(1, 2)", "f(1, a)")).toEqual([true, true, false]);
});

describe("combinators", () => {
  const e = parse("1 + 2");

  test("or_ is its first match, and and_ runs all and gives the last", () => {
    const log = [];
    const noting = (label) => when(_, () => log.push(label) && label);
    expect([
      or_(when(negate(_), constant("no")), noting("first"), noting("second"))(e),
      and_(noting("a"), noting("b"))(e),
    ]).toEqual(["first", "b"]);
    expect(log).toEqual(["first", "a", "b"]);
    expect([matches(e, or_()), matches(e, and_()), not_(negate(_))(e)]).toEqual([false, true, e]);
  });

  test("if_ chooses by a transform", () => {
    const isBinary = (node) => node.children.length === 2;
    expect(verdicts(if_(isBinary), "a + b", "-a")).toEqual([true, false]);
    expect(verdicts(if_(isBinary, plus(_, _), terminal(_)), "a + b", "a - b", "a", "-a")).toEqual([
      true,
      false,
      true,
      false,
    ]);
    expect(if_(isBinary, otherwise(constant("yes")), otherwise(constant("no")))(lit(1))).toBe("no");
  });

  test("switch_ looks up one case", () => {
    const never = if_(() => expect.unreachable());
    expect(verdicts(switch_({ minus: never, plus: _ }), "a + b", "a * b")).toEqual([true, false]);
    expect(matches(makeExpr("constructor", 1), switch_({ plus: _ }))).toBe(false);
    expect(switch_({ 1: never, 2: otherwise(constant("two")) }, arityOf)(e)).toBe("two");
  });

  test("rules refer to each other", () => {
    const { Sum } = rules({
      Sum: (r) => or_(plus(r.Sum, r.Product), r.Product),
      Product: (r) => or_(multiplies(r.Product, terminal(_)), terminal(_)),
    });
    expect(verdicts(Sum, "a * b + c * d", "a * (b + c)")).toEqual([true, false]);
  });

  test("a name that is captured twice needs equal subtrees, and a failed alternative binds nothing", () => {
    expect(verdicts(plus(capture("x"), capture("x")), "f(a) + f(a)", "a + b")).toEqual([true, false]);
    const grammar = or_(plus(capture("x"), terminal(0)), plus(_, capture("x")));
    expect(verdicts(grammar, "a + b")).toEqual([true]);
    const AllSame = rec((self) => or_(plus(self, self), capture("leaf", terminal(_))));
    expect(verdicts(AllSame, "a + (a + a)", "a + (a + b)")).toEqual([true, false]);
  });

  test("an element passes through", () => {
    const Doubled = rec((self) =>
      or_(
        when(terminal(Number), ({ value }) => lit(value * 2)),
        terminal(_),
        naryExpr(_, vararg(self)),
      ),
    );
    const tree = parse("f(1, a + b)");
    expect(print(Doubled(tree))).toBe("f(2, a + b)");
    expect(Doubled(tree).children[2]).toBe(tree.children[2]);
  });
});

test("a grammar can be inspected and printed, a recursive one too", () => {
  const Sum = named(
    "Sum",
    rec((self) => or_(terminal(Number), plus(self, self))),
  );
  expect(String(Sum)).toBe('named("Sum", rec((self) => or_(terminal(Number), plus(self, self))))');
  expect([inspect(Sum), isGrammar(Sum), isGrammar(() => 1)]).toEqual([String(Sum), true, false]);
  expect(plus(_, Sum).definition).toMatchObject({ kind: "node", tag: "plus", children: [_, Sum] });
  expect(String(rules({ A: (r) => negate(r.B), B: (r) => or_(r.A, terminal(1)) }).A)).toBe(
    "A = negate(B)\nB = or_(A, terminal(1))",
  );
});

test.each([
  [/^INVALID_GRAMMAR: vararg can only be the last/, () => function_(vararg(_), _)],
  [/^INVALID_GRAMMAR: vararg can only be the last/, () => or_(vararg(_))],
  [/^INVALID_GRAMMAR.*without consuming a node/, () => rec((self) => or_(terminal(_), not_(self)))],
  [/^INVALID_GRAMMAR.*without consuming a node/, () => rules({ A: (r) => r.B, B: (r) => and_(_, r.A) })],
  [/^INVALID_GRAMMAR: The rule B is never defined/, () => rules({ A: (r) => negate(r.B) })],
  [/^INVALID_GRAMMAR.*P\.when/, () => terminal((value) => value > 0)],
  [/^WRONG_ARITY: plus needs 2/, () => plus(_)],
  [/^NOT_A_GRAMMAR: plus needs a grammar \(for a value, use terminal\)/, () => plus(1, _)],
  [/^NOT_A_GRAMMAR/, () => matches(lit(1), Number)],
  [/^NOT_A_TRANSFORM.*constant/, () => when(_, 1)],
  [/^NOT_AN_EXPRESSION/, () => matches(1, _)],
  [/^NOT_AN_EXPRESSION/, () => terminal(_)(1)],
  [/^NO_MATCH/, () => terminal(String)(lit(1))],
  [/^NO_MATCH/, () => assertMatches(lit(1), terminal(String))],
  [/^UNEXPECTED_MATCH/, () => assertMatchesNot(lit(1), terminal(Number))],
])("bad input: %s", (message, work) => {
  expect(refusal(work)).toMatch(message);
});

test("an error of the user's own passes through, and leaves matching in order", () => {
  const error = new RangeError("mine");
  const Throwing = rec((self) =>
    or_(
      plus(capture("x"), self),
      if_(() => {
        throw error;
      }),
    ),
  );
  expect(() => matches(parse("a + b"), Throwing)).toThrow(error);
  expect(matches(parse("b"), capture("x"))).toBe(true);
});
