import { type Captures, defineDomain, type Expr, rule } from "espalier";
import { expectTypeOf, test } from "vitest";

test("the checker reads each kind of capture from a rule's text", () => {
  expectTypeOf<Captures<"$a.$k($x => $b; ...$rest)">>().toEqualTypeOf<{
    readonly a: Expr;
    readonly k: Expr;
    readonly x: Expr;
    readonly b: Expr;
    readonly rest: readonly Expr[];
  }>();
  const syntax = defineDomain({ name: "Plain" });
  rule("f(...$all)", ({ all }) => all.length, { syntax, guard: ({ all }) => all.length > 0 });
  // @ts-expect-error: the pattern has no such capture.
  rule("f($a)", "$a", { guard: ({ b }) => b });
});
