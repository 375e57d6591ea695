import { _, _left, _makeExpr, defineDomain, lit, makeExpr, passThrough } from "espalier";
import { expectTypeOf, test } from "vitest";

test("what is built in a given domain has its type", () => {
  const Money = defineDomain({ name: "Money" });
  expectTypeOf(makeExpr(Money, "plus", 1, 2).domain.name).toEqualTypeOf<"Money">();
  expectTypeOf(_makeExpr(Money, "negate", _left)(lit(1).neg()).domain.name).toEqualTypeOf<"Money">();
  expectTypeOf(passThrough(_, Money)(lit(1)).domain.name).toEqualTypeOf<"Money">();
});

test("a tag that is not typed is not taken for a domain", () => {
  expectTypeOf(makeExpr(JSON.parse('"pair"'), "a", "b").domain.name).toEqualTypeOf<"default">();
});
