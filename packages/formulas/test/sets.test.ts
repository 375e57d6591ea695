import { defineFormulas, FormulaSetError, types } from "espalier/formulas";
import fc from "fast-check";
import { expect, test } from "vitest";
import { marked, order, plain, shop, thrownBy } from "./shop.js";

test("formulas run in the order of need, and each result has its type", () => {
  const set = { "Is Large": "gross > 70", gross: "goods * 1.19", goods: "{Unit Price} * qty" };
  const results = shop.compileAll(set)(Object.freeze({ ...order }));
  expect(Object.entries(results).map(plain)).toEqual([
    ["Is Large", true],
    ["gross", "71.3643m"],
    ["goods", "59.97m"],
  ]);
  expect(shop.checkAll(set)).toEqual({
    "Is Large": { type: "boolean", fields: ["gross"], problems: [] },
    gross: { type: "decimal", fields: ["goods"], problems: [] },
    goods: { type: "decimal", fields: ["Unit Price", "qty"], problems: [] },
  });
});

test("each is computed once in a run, and the record cannot stand in for a result", () => {
  let calls = 0;
  const formulas = defineFormulas({ functions: { next: { takes: [], gives: types.number, run: () => ++calls } } });
  const run = formulas.compileAll({ top: "x + y", x: "base + base", y: "base", base: "next()" });
  expect([run({ base: 100 }).top, run({}).top]).toEqual([3, 6]);
});

test("a result may be null, a list of records, or have any name", () => {
  const set = {
    ["__proto__"]: "age",
    constructor: "__proto__ ?? 1",
    large: "filter(items, i => i.qty > 2)",
    size: "sum(large, l => l.qty)",
  };
  const results = shop.compileAll(set)(order);
  expect([Object.keys(results), results.constructor, results.size]).toEqual([Object.keys(set), 1, 5]);
  expect(shop.compileAll({})(order)).toEqual({});
});

test("a function, a parameter or a record's field of the same name is no need", () => {
  const set = { sum: "sum(items, weight => weight.qty)", weight: "sum + max(items, i => i.weight)", x: "let(x, 1, x)" };
  expect(shop.compileAll(set)(order)).toEqual({ sum: 7, weight: 11, x: 1 });
});

const problemsIn = (set) =>
  thrownBy(() => shop.compileAll(set)).problems.map((problem) => [problem.formula, problem.code, marked(problem)]);

test("each problem names its formula, and none follows from another", () => {
  expect(problemsIn({ x: "qtty", y: "x + 1", z: "upper(a)", net: "net * 2", w: 5 })).toEqual([
    ["x", "UNKNOWN_VARIABLE", "qtty"],
    ["z", "WRONG_TYPE", "a"],
    ["net", "NAME_CONFLICT", "net * 2"],
    ["w", "INVALID_ARGUMENT", ""],
  ]);
});

test("a circle is marked in each formula that is in it, and in no other", () => {
  const set = { outside: "x", x: "1 + y", y: "z", z: "x + 1", self: "self" };
  expect(problemsIn(set).sort()).toEqual([
    ["self", "CIRCULAR_FORMULAS", "self"],
    ["x", "CIRCULAR_FORMULAS", "y"],
    ["y", "CIRCULAR_FORMULAS", "z"],
    ["z", "CIRCULAR_FORMULAS", "x"],
  ]);
  expect(shop.checkAll(set).y.problems[0].message).toBe("This formula needs its own result: y → z → x → y.");
});

test("a failure names the formula, and has its place in that one's text", () => {
  const error = thrownBy(() => shop.compileAll({ fine: "a", last: "share", share: "1 + fine / (b - 2)" })(order));
  expect(error).toBeInstanceOf(FormulaSetError);
  expect([error.formula, marked(error)]).toEqual(["share", "fine / (b - 2)"]);
  expect(error.message).toMatch(/^share: This divides by zero/);
});

test("thousands of formulas may stand in one chain, or one circle", async () => {
  const chain = Object.fromEntries(Array.from({ length: 5000 }, (_, at) => [`f${at}`, `f${at + 1} + 1`]));
  expect(shop.compileAll({ ...chain, f5000: "a" })(order).f0).toBe(5007);
  expect((await shop.compileAllAsync({ ...chain, f5000: "a" })(order)).f0).toBe(5007);
  const error = thrownBy(() => shop.compileAll({ ...chain, f5000: "f0" }));
  expect([error.code, error.message.length < 3000]).toEqual(["CIRCULAR_FORMULAS", true]);
});

test("a random set is refused just where a formula needs itself, and otherwise has the plain values", () => {
  const graphs = fc.array(fc.array(fc.nat(7), { maxLength: 2 }), { minLength: 8, maxLength: 8, size: "max" });
  const property = fc.property(graphs, fc.boolean(), (all, onlyLater) => {
    const needs = all.map((needed, at) => needed.filter((other) => !onlyLater || other > at));
    const plainValue = (at, depth) =>
      depth > 8 ? Number.NaN : needs[at].reduce((sum, other) => sum + plainValue(other, depth + 1), 1);
    const expected = needs.map((_, at) => plainValue(at, 0));
    const set = Object.fromEntries(
      needs.map((needed, at) => [`f${at}`, [1, ...needed.map((other) => `f${other}`)].join(" + ")]),
    );
    if (expected.includes(Number.NaN)) expect(thrownBy(() => shop.compileAll(set)).code).toBe("CIRCULAR_FORMULAS");
    else expect(Object.values(shop.compileAll(set)({}))).toEqual(expected);
  });
  fc.assert(property, { seed: 15, numRuns: 150 });
});
