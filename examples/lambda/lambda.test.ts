import { _1, _2, _3, lit, makeExpr } from "espalier";
import { expect, test } from "vitest";
import { Arity, lambda } from "./lambda.js";

test("placeholders serve map, filter and sort", () => {
  expect([1, 2, 3].map(lambda(_1.add(2).mul(4)))).toEqual([12, 16, 20]);
  expect([1, 2, 3, 4].filter(lambda(_1.mod(2).eq(0)))).toEqual([2, 4]);
  expect([1, 3, 2].sort(lambda(_2.sub(_1)))).toEqual([3, 2, 1]);
});

test("the arity is that of the highest placeholder", () => {
  expect([lit(1), _1.neg(), _3.add(_1), makeExpr("arrayLiteral")].map((e) => Arity(e))).toEqual([0, 1, 3, 0]);
  expect(lambda(_2.sub(_1))).toHaveLength(2);
});

test("too few arguments are refused, even behind a short circuit", () => {
  expect(() => lambda(_1.or(_2))(true)).toThrow("_1 || _2 takes 2 arguments, but got 1.");
});
