import { _1, defineDomain, type Expr, type ExprIn, lit, makeExpr, or_, parse, plus, rec, terminal } from "espalier";
import { expectTypeOf, test } from "vitest";

const Sum = rec((self) => or_(terminal(Number), plus(self, self)));
const Sums = defineDomain({
  name: "Sums",
  grammar: Sum,
  methods: {
    size(this: Expr): number {
      return this.children.length;
    },
  },
});

test("a call that leaves the language is an error", () => {
  const one = lit(1, Sums);
  one.add(2).add(one).add(lit(1).add(2));
  // @ts-expect-error an operator that it lacks
  one.add(2).mul(3);
  // @ts-expect-error an operand of the wrong type
  one.add("2");
  // @ts-expect-error a wrong leaf within an operand
  one.add(lit(1).add(_1));
  // @ts-expect-error from the other side
  lit(2).mul(one);
  // @ts-expect-error by makeExpr
  makeExpr("minus", one, 1);
});

test("methods are typed, survive operators and are inherited", () => {
  const Child = defineDomain({ name: "Child", parent: Sums, methods: { label: (): string => "" } });
  expectTypeOf(lit(2).add(lit(1, Sums)).add(3).size()).toBeNumber();
  expectTypeOf(lit(1, Child).add(1).size()).toBeNumber();
  expectTypeOf(parse("1", { domain: Child }).label()).toBeString();
  // @ts-expect-error the common domain is the parent
  lit(1, Child).add(lit(1, Sums)).label();
  // @ts-expect-error the default domain has no such method
  lit(1).size();
});

test("ExprIn serves for loops", () => {
  let e: ExprIn<typeof Sums> = lit(0, Sums);
  for (let n = 0; n < 3; n++) e = e.add(n);
  expectTypeOf(e.size()).toBeNumber();
  // @ts-expect-error the operator is still known to be missing
  e.mul(2);
});

test("unrelated domains do not mix", () => {
  // @ts-expect-error no common parent
  lit(1, defineDomain({ name: "A" })).add(lit(1, defineDomain({ name: "B" })));
});

test("a method that replaces a builder has its own type", () => {
  const Own = defineDomain({ name: "Own", methods: { mod: (n: number): string => `mine ${n}` } });
  expectTypeOf(lit(1, Own).mod(2)).toBeString();
  expectTypeOf(lit(1, Own).add(1).mod(2)).toBeString();
  expectTypeOf(parse("1", { domain: Own }).mod(2)).toBeString();
});

test("a list of operands that may be empty gives no domain", () => {
  const some: ExprIn<typeof Sums>[] = [];
  // @ts-expect-error with no operand, the node is in the default domain
  makeExpr("plus", ...some).size();
  makeExpr("plus", lit(1, Sums), ...some).size();
});
