// Faults that users have reported against other formula libraries.

import { expect, test } from "vitest";
import { compute, marked, problemOf, shop, thrownBy } from "./shop.js";

test("a string in a number field is an error that names the field", () => {
  const error = thrownBy(() => compute("net * (1 + vat)", { net: "80", vat: "0.25" }));
  expect(error).toMatchObject({ code: "INVALID_INPUT", reason: 'net must be number, but is "80".' });
  expect(marked(error)).toBe("net");
});

test.each([
  ["1.1 + 2.2 = 3.3", true],
  ["round(1.005, 2)", 1.01],
  ["round(-2.5)", -3],
  ["discount ?? 0", 0],
  ["age < 18", false],
  ['country in ["DE", "FR"]', true],
  ["1 in [5, 6, 7]", false],
  ["6 in [5, 6, 7]", true],
  ["due = today()", true],
  ["addMonths(due, 1)", "2025-02-28"],
  ['addMonths("2024-01-31", 1)', "2024-02-29"],
  ['"^\\d+$"', "^\\d+$"],
  ["cafe\u0301", "crème"],
  ["{cafe\u0301}", "crème"],
])("%s is %j", (formula, value) => expect(compute(formula)).toEqual(value));

test.each([
  ["18 <= age <= 65", /between/, "age between 18 and 65"],
  ["price * 1,5", /point/, "1.5"],
  ["a % b", /mod/, "mod(a, b)"],
  ["Unit Price * 2", /\{Unit Price\}/, "{Unit Price}"],
])("%s is a problem that says what to write", (formula, message, suggestion) => {
  const problem = problemOf(formula);
  expect(problem.message).toMatch(message);
  expect(problem.suggestions[0]).toBe(suggestion);
});

test("all problems come at once", () => {
  const { problems } = shop.check("prise + qtty + round()");
  expect(problems.map((problem) => [problem.code, marked(problem), problem.suggestions[0]])).toEqual([
    ["UNKNOWN_VARIABLE", "prise", "price"],
    ["UNKNOWN_VARIABLE", "qtty", "qty"],
    ["WRONG_ARITY", "round()", undefined],
  ]);
});

test("a field may share its name with a function", () => {
  const formula = "count(items) > count";
  expect([compute(formula), compute(formula, { count: 2 })]).toEqual([true, false]);
  expect(shop.check(formula).fields).toEqual(["items", "count"]);
  expect(shop.check("count(items)").fields).toEqual(["items"]);
  expect(shop.rename(formula, "count", "least")).toBe("count(items) > least");
});

test("a literal that a double cannot hold does not meet a number", () => {
  expect(problemOf("id = 9007199254740993")).toMatchObject({ code: "INVALID_CONSTANT", at: "9007199254740993" });
  expect(compute("price = 9007199254740993", { price: 9007199254740992n })).toBe(false);
  expect(compute("price = 9007199254740993", { price: 9007199254740993n })).toBe(true);
});

test("a rename leaves a lambda's parameter and the spacing alone", () => {
  expect(shop.rename("(net * 1.50)  + sum(items, net => net.qty)", "net", "Net Total")).toBe(
    "({Net Total} * 1.50)  + sum(items, net => net.qty)",
  );
});

test("a circle is shown", () => {
  const error = thrownBy(() => shop.compileAll({ x: "y + 1", y: "x * 2" }));
  expect(error.code).toBe("CIRCULAR_FORMULAS");
  expect(error.message).toContain("x → y → x");
});
