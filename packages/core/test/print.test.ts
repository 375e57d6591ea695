import { _1, evaluate, lit, parse, print, ref, variable } from "espalier";
import { expect, test } from "vitest";

test.each([
  "9 - (4 - 1)",
  "a / (b * c)",
  "(a ** b) ** c",
  "a && b && !c",
  "f(x, y) + 1",
  "(a ?? b) || c",
  "(a?.b).c",
  "- -a",
  "(1).x",
  "f((a, b))",
])("%s prints as it is written", (text) => {
  expect(print(parse(text))).toBe(text);
});

test("parentheses that do nothing are dropped", () => {
  expect(print(parse("((a*b)+(c**(d**e)))"))).toBe("a * b + c ** d ** e");
});

test.each([
  ["(-3) ** 2", (b) => b.pow(2)],
  ["1 - -3", (b) => lit(1).sub(b)],
  ["- -3", (b) => b.neg()],
  ["(-3).toFixed(1)", (b) => b.get("toFixed").call(1)],
])("a negative terminal prints as %s, with the same value", (text, build) => {
  expect(print(build(lit(-3)))).toBe(text);
  expect(evaluate(parse(text))).toBe(evaluate(build(lit(-3))));
});

test("strings, odd names and odd keys parse back to the same value", () => {
  const odd = 'a "quote"\nand \\ \u2028';
  expect(parse(print(lit(odd))).value).toBe(odd);
  expect(evaluate(parse(print(variable("o").get(odd))), undefined, { o: { [odd]: 1 } })).toBe(1);
  expect(print(variable("a + b"))).toBe('_1["a + b"]');
});

test("a value with no literal is shown in angle brackets, and none of its code runs", () => {
  const hostile = { toString: () => expect.unreachable() };
  expect(print(lit(Math.max).call(hostile, ref(1), _1, -0))).toBe("<function max>(<Object>, <ref 1>, _1, -0)");
});
