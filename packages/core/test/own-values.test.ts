import { defineDomain, displayExpr, equals, lit, print } from "espalier";
import { expect, test } from "vitest";

class Unit {
  constructor(readonly symbol: string) {}
}
const Measures = defineDomain({
  name: "Measures",
  values: {
    show: (v) => (v instanceof Unit ? v.symbol : undefined),
    equals: (a, b) => (a instanceof Unit && b instanceof Unit ? a.symbol === b.symbol : undefined),
  },
});
const unit = (symbol, domain = Measures) => lit(new Unit(symbol), domain);

test("a domain says how its values show", () => {
  const e = lit(5, Measures).mul(lit(new Unit("kg")));
  expect([print(e), displayExpr(e)]).toEqual(["5 * kg", "multiplies(\n    terminal(5)\n  , terminal(kg)\n)\n"]);
  expect(print(lit(new Unit("kg")))).toBe("<Unit>");
});

test("a domain says how its values compare, from either side and within other values", () => {
  const plain = lit(new Unit("kg"));
  expect([equals(unit("kg"), plain), equals(plain, unit("kg")), equals(unit("kg"), unit("m"))]).toEqual([
    true,
    true,
    false,
  ]);
  expect(equals(lit([new Unit("kg"), 1], Measures), lit([new Unit("kg"), 1]))).toBe(true);
  expect(equals(lit([new Unit("kg"), 1], Measures), lit([new Unit("kg"), 2]))).toBe(false);
  expect(equals(plain, lit(new Unit("kg")))).toBe(false);
});

test("a sub-domain inherits both, with a syntax of its own too", () => {
  const Child = defineDomain({ name: "Child", parent: Measures, syntax: {}, values: { show: () => undefined } });
  expect([print(unit("kg", Child).neg()), equals(unit("kg", Child), unit("kg", Child))]).toEqual(["-kg", true]);
});
