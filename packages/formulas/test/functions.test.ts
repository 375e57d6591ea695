import { readFileSync } from "node:fs";
import { defineFormulas, types } from "espalier/formulas";
import { expect, test } from "vitest";
import { marked, options, order, plain, problemOf, shop, thrownBy } from "./shop.js";

const { number, decimal, text } = types;

function withLookUp() {
  const asked = [];
  const run = async (n) => {
    asked.push(n);
    await new Promise((resolve) => setTimeout(resolve));
    return n < 0 ? Promise.reject(new Error("No rate is known.")) : n * 10;
  };
  return {
    asked,
    formulas: defineFormulas({ ...options, functions: { rate: { takes: [number], gives: number, async: true, run } } }),
  };
}

test.each([
  ["qty * RATE(a)", 210, [7]],
  ["rate(rate(1))", 100, [1, 10]],
  ["if(paid, rate(1), rate(2))", 10, [1]],
  ["paid or rate(1) > 0", true, []],
  ["rate(age) ?? rate(2)", 20, [2]],
  ["let(r, rate(1), r + rate(r))", 110, [1, 10]],
  ["sum(items, i => i.price * rate(i.qty))", "12m", [2, 5]],
  ["avg(scores, s => rate(s))", 40, [3, 1, 8]],
  ["min(items, i => rate(i.qty))", 20, [2, 5]],
  ["max(items, i => rate(i.qty))", 50, [2, 5]],
  ["count(items, i => rate(i.qty) > 20)", 1, [2, 5]],
  ["any(items, i => rate(i.qty) = 20)", true, [2]],
  ["any(items, i => rate(i.qty) = 0)", false, [2, 5]],
  ["all(items, i => rate(i.qty) = 50)", false, [2]],
  ["all(items, i => rate(i.qty) > 0)", true, [2, 5]],
  ["map(filter(items, i => rate(i.qty) > 20), i => rate(i.qty + 1))", [60], [2, 5, 6]],
  ["sum(items, i => sum([1, 2], n => if(n = 1, rate(i.qty), 0)))", 70, [2, 5]],
])("%s waits for its answers, and asks no more than it needs", async (formula, value, calls) => {
  const { formulas, asked } = withLookUp();
  expect(plain(await formulas.compileAsync(formula)(order))).toEqual(value);
  expect(asked).toEqual(calls);
});

test("an async call is refused where nothing can wait, and its failure has a place", async () => {
  const { formulas } = withLookUp();
  expect(formulas.check("rate(1)").problems).toEqual([]);
  expect(formulas.check("rate(1)", { async: false }).problems).toMatchObject([{ code: "NEEDS_ASYNC" }]);
  expect(thrownBy(() => formulas.compile("rate(1)")).message).toContain("compileAsync");
  expect(thrownBy(() => formulas.compileAll({ x: "rate(1)" })).code).toBe("NEEDS_ASYNC");
  const error = await formulas
    .compileAsync("1 + rate(-a)")(order)
    .catch((thrown) => thrown);
  expect([error.reason, marked(error)]).toEqual(["No rate is known.", "rate(-a)"]);
});

test("a set waits too, and runs of it do not mix", async () => {
  const { formulas, asked } = withLookUp();
  const run = formulas.compileAllAsync({ twice: "once + once", once: "rate(a)" });
  expect(await Promise.all([run({ a: 1 }), run({ a: 2 })])).toEqual([
    { twice: 20, once: 10 },
    { twice: 40, once: 20 },
  ]);
  expect(asked).toEqual([1, 2]);
  await expect(run({ a: -1 })).rejects.toMatchObject({ formula: "once", reason: "No rate is known." });
});

test("a product's function gets converted arguments, and its result is tested", () => {
  const functions = {
    cents: { takes: [decimal], gives: decimal, run: (amount) => amount.times(100).toFixed() },
    label: { takes: [types.optional(text)], gives: text, run: (given) => given ?? "none" },
    wrong: { takes: [], gives: number, run: () => "5" },
    late: { takes: [], gives: types.boolean, run: async () => false },
  };
  const formulas = defineFormulas({ ...options, functions });
  expect(plain(formulas.compile("[cents(1.005), cents(a), cents(rebate)]")(order))).toEqual(["100.5m", "700m", null]);
  expect(formulas.compile("label(note)")(order)).toBe("none");
  expect(thrownBy(() => formulas.compile("wrong()")(order)).reason).toMatch(/^The result of wrong must be number/);
  expect(thrownBy(() => formulas.compile("if(late(), 1, 2)")(order)).reason).toMatch(/^The result of late must be/);
});

test("a product replaces our functions, or takes them away, for itself alone", () => {
  const today = { takes: [], gives: types.date, help: "The day of business.", run: () => "1999-12-31" };
  const formulas = defineFormulas({ ...options, functions: { SQRT: null, let: null, today } });
  expect(formulas.compile("today()")(order)).toBe("1999-12-31");
  expect(formulas.describe("today()", 1).help).toBe("The day of business.");
  expect(["sqrt(4)", "let(a, 1, a)"].map((formula) => problemOf(formula, formulas).code)).toEqual([
    "UNKNOWN_FUNCTION",
    "UNKNOWN_FUNCTION",
  ]);
  expect(formulas.complete("sqr", 3)).toEqual([]);
  expect(shop.compile("sqrt(4)")(order)).toBe(2);
});

const page = readFileSync(new URL("../../../docs/writing-formulas.md", import.meta.url), "utf8");

test("every function has help, and is on the customers' page", () => {
  const functions = shop.complete("", 0).filter(({ kind }) => kind === "function");
  expect(functions).toHaveLength(37);
  expect(functions.filter(({ label, help }) => !help || !page.includes(`| \`${label}(`))).toEqual([]);
});

test("the examples on the customers' page give what it says", () => {
  const examples = [...page.matchAll(/`([^`]+)` gives `([^`]+)`/g)];
  expect(examples.length).toBeGreaterThan(40);
  const valueFor = (formula) => shop.compile(formula)(order);
  for (const [, formula, result] of examples) expect([formula, valueFor(formula)]).toEqual([formula, valueFor(result)]);
});
