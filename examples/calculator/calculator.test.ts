import { parse, print } from "espalier";
import { expect, test } from "vitest";
import { AsFraction } from "./as-fraction.js";
import { calculate, readFormula } from "./language.js";
import { readValues } from "./values.js";

const run = (text, ...values) => calculate(readFormula(text), readValues(values));

test("a formula has its value", () => {
  expect(run("(b - a) / b * 100", "a=45", "b=50")).toBe(10);
  expect(run("\ufeff-x\u00a0+\t2 ** 3\r\n", "x = -1.5")).toBe(9.5);
});

test.each([
  ["1,5", "cannot hold a comma"],
  ["1,000", "cannot hold a comma"],
  ["1, 5", "found comma"],
  ["2^3", "Write **"],
  ["10% + 5", "divide by 100"],
  ["6 // 2", "Divide with one /"],
  ["1 + 'a'", 'found terminal("a")'],
  ["1 / (2 - 2)", "Division by zero"],
  ["x + y", "no value for x, y"],
  ["toString", "no value for toString"],
])("%s is refused, with the cause", (text, cause) => {
  expect(() => run(text)).toThrow(cause);
});

test.each([["a"], ["a="], ["a=1,5"], ["a=x"], ["a=1", "a=2"]])("the values %s are refused", (...values) => {
  expect(() => readValues(values)).toThrow(expect.objectContaining({ code: "INVALID_ARGUMENT" }));
});

test("AsFraction drops each * 100, and keeps other subtrees as they are", () => {
  const formula = parse("(a - b) + c * 100 * 100");
  expect(print(AsFraction(formula))).toBe("a - b + c");
  expect(AsFraction(formula).children[0]).toBe(formula.children[0]);
});
