import { transformSync } from "esbuild";
import { _1, _2, defineDomain, equals, evaluate, expr, lit, print, quote } from "espalier";
import { describe, expect, test } from "vitest";
import { refusal } from "../../test/refusal.js";

describe("expr", () => {
  test("an expression is a subtree, and any other value is a leaf", () => {
    expect(equals(expr`(${_2} - ${_1}) / ${_2} * 100`, _2.sub(_1).div(_2).mul(100))).toBe(true);
    expect(print(expr`${_1.add(1)} * ${"x + 1); boom("}`)).toBe('(_1 + 1) * "x + 1); boom("');
  });

  test("a call site is parsed once, and filled each time", () => {
    const fixed = () => expr`a + b`;
    expect(fixed()).toBe(fixed());
    expect([1, 2].map((n) => evaluate(expr`${n} * 10`))).toEqual([10, 20]);
  });

  test("the tree joins its operands' domain", () => {
    const domain = defineDomain({ name: "A" });
    expect(expr`-${lit(1, domain)} + 1`.domain).toBe(domain);
  });

  test("a value cannot stand where it would be source text", () => {
    expect(refusal(() => expr`"a ${1}"`)).toContain("cannot stand in a string");
    expect(refusal(() => expr`a.${"b"}`)).toMatch(/^SYNTAX_ERROR/);
    expect(refusal(() => expr`a${1}`)).toMatch(/^SYNTAX_ERROR/);
    expect(refusal(() => expr("a"))).toContain("parse reads strings");
  });
});

describe("quote", () => {
  test("parameters become placeholders", () => {
    expect(
      equals(
        quote((a, b) => (b - a) / b),
        _2.sub(_1).div(_2),
      ),
    ).toBe(true);
    expect(print(quote(({ age, name: n }) => age > 1 && n))).toBe("_1.age > 1 && _1.name");
  });

  test("captures come in through the last parameter", () => {
    expect(print(quote((x, { rate }) => x * rate, { rate: 2 }))).toBe("_1 * 2");
    expect(print(quote((x, c) => x * c.part, { part: _2.add(1) }))).toBe("_1 * (_2 + 1)");
  });

  test("it reads minified code", () => {
    const source = `export default (quote, limit) =>
      quote((price, { member }, { rate, limit, max }) => price === undefined ? false : max(price * rate, 1000) > limit && member === true, { rate: 2, limit, max: Math.max })`;
    const { code } = transformSync(source, { minify: true, format: "iife", globalName: "made" });
    expect(code).toContain("void 0");
    const tree = new Function(`${code}; return made.default`)()(quote, 1500);
    const cases = [
      [800, true],
      [700, true],
      [800, false],
      [undefined, true],
    ];
    expect(cases.map(([price, member]) => evaluate(tree, undefined, price, { member }))).toEqual([
      true,
      false,
      false,
      false,
    ]);
  });

  test.each([
    [/^FREE_NAME: Math is not a parameter. Pass it in captures/, (x) => Math.abs(x)],
    [
      /^UNSUPPORTED_SYNTAX.*Remove the braces/,
      (x) => {
        const y = x;
        return y * y;
      },
    ],
    [/^UNSUPPORTED_SYNTAX.*no defaults/, (x = 1) => x],
    [/^UNSUPPORTED_SYNTAX.*arrow function/, Math.max],
    [/^UNSUPPORTED_SYNTAX.*async/, async (x) => x],
  ])("%s", (message, fn) => {
    expect(refusal(() => quote(fn))).toMatch(message);
  });
});
