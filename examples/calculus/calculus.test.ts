import { print } from "espalier";
import fc from "fast-check";
import { expect, test } from "vitest";
import { differentiate } from "./differentiate.js";
import { readFormula, valueAt } from "./language.js";
import { simplify } from "./simplify.js";

const derivative = (text, x = "x") => print(simplify(differentiate(readFormula(text), x)));
const simplified = (text) => print(simplify(readFormula(text)));

test.each([
  ["x ** 3 + 2 * x", "3 * x ** 2 + 2"],
  ["4 - (-3) * x", "3"],
  ["sin(x) * cos(x)", "cos(x) * cos(x) + sin(x) * -sin(x)"],
  ["2 * log(x)", "2 * (1 / x)"],
  ["exp(2 * x)", "2 * exp(2 * x)"],
  ["d * x + y", "d"],
  ["1 / x", "-1 / x ** 2"],
])("the derivative of %s is %s", (text, wanted) => {
  expect(derivative(text)).toBe(wanted);
});

test("any name can be the variable", () => {
  expect([derivative("d * d", "d"), derivative("$u * y", "$u"), derivative("θ ** 2", " θ")]).toEqual([
    "2 * d",
    "y",
    "2 * θ",
  ]);
});

test("simplifying keeps signs, and gives no value to what has none", () => {
  expect(simplified("-(a - b)")).toBe("b - a");
  expect(simplified("(y - y) / (y - y)")).toBe("0 / 0");
  expect(simplified("0 * (1 / 0) + (log(y) - log(y))")).toBe("0 * (1 / 0) + (log(y) - log(y))");
});

test.each([
  ["1 + tan(x)", "1 + tan(x)\n    ^^^ found terminal(tan); calculus allows sin, cos, exp or log here"],
  ["x + (x < 1)", "x + (x < 1)\n     ^^^^^ found less"],
  ["sin + 1", "sin + 1\n^^^ found terminal(sin)"],
  ["sin(x, 1)", "function with 2 children"],
  ["x^2", "Write **"],
])("%s is refused, with its place", (text, message) => {
  expect(() => readFormula(text)).toThrow(message);
});

test("the variable must be a name", () => {
  expect(() => derivative("x", "2")).toThrow("allows a variable");
});

const formulas = fc
  .letrec((tie) => ({
    any: fc.oneof(
      { maxDepth: 4, depthSize: "medium" },
      fc.constantFrom("x", "x", "y", "0", "1", "2", "3", "0.5"),
      {
        weight: 4,
        arbitrary: fc
          .tuple(tie("any"), fc.constantFrom("+", "-", "*", "/", "**"), tie("any"))
          .map(([a, op, b]) => `(${a}) ${op} (${b})`),
      },
      fc.tuple(fc.constantFrom("-", "+", "sin", "cos", "exp", "log"), tie("any")).map(([f, a]) => `${f}(${a})`),
    ),
  }))
  .any.map(readFormula);
const points = fc.record({
  x: fc.integer({ min: -200, max: 200 }).map((n) => n / 100 + 0.0037),
  y: fc.constantFrom(-1.3, 0.7, 2.1),
});
const isClose = (a, b, tolerance) => Math.abs(a - b) <= tolerance * Math.max(1, Math.abs(a));

// IEEE arithmetic finds values for some formulas that have none, such as 1 / (1 / 0).
const isDefined = (node, point) =>
  node.tag === "terminal" ||
  (Math.abs(valueAt(node, point)) < 1e4 && node.children.every((child) => isDefined(child, point)));

test("the derivative agrees with finite differences", () => {
  const property = fc.property(formulas, points, (formula, point) => {
    const slope = (h) =>
      (valueAt(formula, { ...point, x: point.x + h }) - valueAt(formula, { ...point, x: point.x - h })) / (2 * h);
    const exact = differentiate(formula, "x");
    fc.pre(isDefined(formula, point) && isDefined(exact, point) && isClose(slope(1e-5), slope(1e-6), 1e-5));
    return isClose(valueAt(simplify(exact), point), slope(1e-6), 1e-4);
  });
  fc.assert(property, { seed: 6, numRuns: 1500 });
});

test("simplifying keeps the value", () => {
  const property = fc.property(formulas, points, (formula, point) => {
    fc.pre(isDefined(formula, point));
    return isClose(valueAt(formula, point), valueAt(simplify(formula), point), 1e-9);
  });
  fc.assert(property, { seed: 6, numRuns: 3000 });
});
