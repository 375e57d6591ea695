import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { defineFormulas } from "espalier/formulas";
import { expect, test } from "vitest";
import { compute, options, order, problemOf, shop, thrownBy } from "./shop.js";

const hundred = `[${Array(100).fill("a").join(", ")}]`;
const often = (body) => `let(l, ${hundred}, sum(l, x => sum(l, y => sum(l, z => sum(l, w => ${body})))))`;
const doubled = (first, twice, times, last = "v") => `let(v, ${first}, ${`v, ${twice}, `.repeat(times)}${last})`;

test.each([
  ["nested lambdas", often("1 + x")],
  ["decimal powers", often("price ^ vat")],
  ["exact fractions", often("if(paid, 1, 2) / 3 ^ 200 + 1 / 7 ^ 100")],
  ["days in a zone", often("day(sent)")],
  ["doubled text", doubled("country", "v & v", 40)],
  ["doubled lists", doubled("a", "[v, v]", 40)],
  ["a long text many times in a list", doubled("country", "v & v", 19, `map(${hundred}, x => v)`)],
  ["work on a long text", doubled("café", "v & v", 17, often("len(v)"))],
])("%s end at the budget", (_, formula) => {
  expect(thrownBy(() => shop.compile(formula)(order)).code).toBe("LIMIT_EXCEEDED");
});

test("checking has a budget too, since it computes constants", () => {
  const powers = Array(2000).fill("2^.3").join("+");
  expect(problemOf(powers)).toMatchObject({ code: "LIMIT_EXCEEDED", message: expect.stringMatching(/simpler/) });
  expect(shop.complete(powers, 0)).toEqual([]);
  expect(thrownBy(() => shop.rename(`a + ${powers} + a`, "a", "z")).code).toBe("LIMIT_EXCEEDED");
});

test("a set has one budget", () => {
  const formulas = defineFormulas({ ...options, budget: { steps: 100 } });
  const set = (count) => Object.fromEntries(Array.from({ length: count }, (_, at) => [`f${at}`, "a + b"]));
  expect(formulas.compileAll(set(5))(order).f4).toBe(9);
  expect(thrownBy(() => formulas.compileAll(set(100))(order)).code).toBe("LIMIT_EXCEEDED");
});

test.each([
  ["long", "1+".repeat(60_000)],
  ["deep", `${"(".repeat(5000)}1${")".repeat(5000)}`],
])("a text that is too %s is a problem", (_, formula) => {
  expect(problemOf(formula)).toMatchObject({ code: "LIMIT_EXCEEDED", message: expect.not.stringContaining("option") });
});

test("honest work is far within the defaults", () => {
  const items = Array.from({ length: 50_000 }, () => ({ qty: 2, price: "0.01" }));
  expect(compute("sum(items, i => round(i.price * i.qty, 2))", { items })).toBe("1000m");
  expect(compute(Array(5000).fill("a").join("+"))).toBe(35_000);
  expect(compute(`${"if(a = 1, 1, ".repeat(400)}a${")".repeat(400)}`)).toBe(7);
  expect(compute(doubled("a", "v + 1", 400))).toBe(407);
});

test("formulas work where generated code is forbidden", () => {
  const cwd = fileURLToPath(new URL("../../..", import.meta.url));
  const flags = ["--disallow-code-generation-from-strings", "--import", "tsx"];
  const { stdout } = spawnSync(process.execPath, [...flags, "examples/main.ts", "formulas"], { cwd, encoding: "utf8" });
  expect(stdout).toContain("Please pay 116.79 by 2025-02-28");
});
