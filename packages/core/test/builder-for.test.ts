import { builderFor, defineDomain, equals, lit, makeExpr, or_, terminal } from "espalier";
import { expect, test } from "vitest";

test("it builds what makeExpr does", () => {
  expect(equals(builderFor("between")(lit(5), 1, 9), makeExpr("between", 5, 1, 9))).toBe(true);
});

test("the tag, the arity and the domain are checked", () => {
  const Leaves = defineDomain({ name: "Leaves", grammar: or_(terminal(Number)) });
  expect(() => builderFor(5)).toThrow("builderFor needs a tag");
  expect(() => builderFor("plus")(1)).toThrow(expect.objectContaining({ code: "WRONG_ARITY" }));
  expect(() => builderFor("sin")(lit(1, Leaves))).toThrow(expect.objectContaining({ code: "OUTSIDE_DOMAIN" }));
});
