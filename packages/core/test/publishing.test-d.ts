import {
  _1,
  arg,
  builderFor,
  defineDomain,
  type Expr,
  type ExprIn,
  lit,
  makeExpr,
  or_,
  parse,
  plus,
  type ResultOf,
  rec,
  terminal,
  unpackExpr,
} from "espalier";
import { expectTypeOf, test } from "vitest";

const Sums = defineDomain({ name: "Sums", grammar: rec((self) => or_(terminal(Number), plus(self, self))) });

test("a generic function builds nodes, and each caller gets the exact tree", () => {
  const sin = <E extends Expr>(e: E) => makeExpr("sin", e);
  const pair = <E extends Expr>(e: E) => unpackExpr("pair", [e, e]);
  const twice = <E extends Expr>(e: E) => e.add(e);
  expectTypeOf(sin(lit(1))).toEqualTypeOf(makeExpr("sin", lit(1)));
  expectTypeOf(pair(lit(1)).children[1].value).toEqualTypeOf<1>();
  expectTypeOf(twice(lit(1, Sums)).domain).toEqualTypeOf(Sums);
});

test("a builder of one's own has the operands and the result that were stated", () => {
  const between = builderFor<"between", [number, number, number], boolean>("between");
  const node = between(arg<number>(0), 1, 9);
  expectTypeOf<ResultOf<typeof node>>().toBeBoolean();
  expectTypeOf(node.children[2].value).toEqualTypeOf<9>();
  between(_1, _1.add(1), parse("x"));
  // @ts-expect-error a value of another type
  between("1", 1, 9);
  // @ts-expect-error an expression that gives another type
  between(1, node, 9);
  // @ts-expect-error too few operands
  between(1, 9);
  // @ts-expect-error the domain has no such operator
  between(lit(1, Sums), 1, 9);
});

test("a stated result reaches the builders after it, and a builder may take any number", () => {
  const newest = builderFor<"newest", Date[], Date>("newest");
  newest(new Date(), arg<Date>(0), _1).get("getTime");
  // @ts-expect-error a Date has no such key
  newest(_1).get("age");
  // @ts-expect-error a number is no Date
  newest(_1, _1, arg<number>(0));
});

test("a builder that a method replaces cannot be called", () => {
  const Lists = defineDomain({ name: "Lists", methods: { at: (n: number): number => n } });
  const Child = defineDomain({ name: "Child", parent: Lists });
  // @ts-expect-error the method takes a number
  lit([1], Lists).at(_1);
  // @ts-expect-error in a sub-domain too
  lit([1], Child).add(1).at(_1);
  expectTypeOf(lit([1], Child).at(0)).toBeNumber();
  // It is the receiver's method that runs.
  expectTypeOf(_1.at(lit(0, Lists)).tag).toEqualTypeOf<"subscript">();
  expectTypeOf(lit([1], Lists)).toExtend<Expr>();
  expectTypeOf(lit([1], Lists).add(1)).toExtend<ExprIn<typeof Lists>>();
});

test("nor can a parent's method that a sub-domain replaces", () => {
  const Parent = defineDomain({ name: "Parent", methods: { show: (n: number) => n, kept: () => true } });
  const Child = defineDomain({ name: "Child", parent: Parent, methods: { show: (text: string) => text } });
  expectTypeOf(lit(1, Child).show("a")).toBeString();
  expectTypeOf(lit(1, Child).kept()).toBeBoolean();
  // @ts-expect-error the parent's signature is gone
  lit(1, Child).show(1);
});

test("methods whose names are not known replace no builder", () => {
  const methods: Record<string, () => string> = {};
  expectTypeOf(lit(1, defineDomain({ name: "Open", methods })).add(1).tag).toEqualTypeOf<"plus">();
});
