import {
  _1,
  type ArityOf,
  arg,
  type ChildOf,
  child,
  type DefaultDomain,
  type DomainOf,
  type Expr,
  lazyFunction,
  leafClass,
  left,
  lit,
  makeExpr,
  nullary,
  type TagOf,
  type ValueOf,
  value,
} from "espalier";
import { expectTypeOf, test } from "vitest";

test("a builder's result has its tag, children and leaf types", () => {
  const e = lit(1).sub("two");
  type E = typeof e;
  expectTypeOf(e.tag).toEqualTypeOf<"minus">();
  expectTypeOf<TagOf<E>>().toEqualTypeOf<"minus">();
  expectTypeOf<ArityOf<E>>().toEqualTypeOf<2>();
  expectTypeOf<ValueOf<ChildOf<E, 1>>>().toEqualTypeOf<"two">();
  expectTypeOf<DomainOf<E>>().toEqualTypeOf<DefaultDomain>();
  expectTypeOf(value(left(e))).toEqualTypeOf<1>();
  expectTypeOf(child(_1.ifElse(1, e), 2).tag).toEqualTypeOf<"minus">();
});

test("custom tags keep their shape", () => {
  const e = makeExpr("between", nullary("column", "age"), 1, 2);
  expectTypeOf(e.tag).toEqualTypeOf<"between">();
  expectTypeOf(e.children[0].value).toEqualTypeOf<"age">();
  expectTypeOf(e.children.length).toEqualTypeOf<3>();
});

test("plain Expr serves for trees built in loops", () => {
  let e: Expr = lit(0);
  for (let n = 0; n < 3; n++) e = e.get("any").call(n).add(n);
  expectTypeOf(e.tag).toBeString();
});

test("nodes are read-only, and methods have their arity", () => {
  const e = lit(1).add(2);
  // @ts-expect-error read-only
  e.tag = "plus";
  // @ts-expect-error read-only
  e.children[0] = lit(1);
  // @ts-expect-error one operand
  e.add(1, 2);
});

test("a misspelt key is an error", () => {
  arg<{ age: number }>(0).get("age");
  // @ts-expect-error no such key
  arg<{ age: number }>(0).get("agee");
});

test("a lazy function is plain on values, and builds on expressions", () => {
  const pow2 = lazyFunction((x: number) => x * x);
  expectTypeOf(pow2(3)).toBeNumber();
  expectTypeOf(pow2(_1).tag).toEqualTypeOf<"function">();
  // @ts-expect-error a string is no number
  pow2("3");
});

test("a user's leaf class has the builders", () => {
  class Column extends leafClass() {
    readonly title = "age";
  }
  expectTypeOf(new Column().gt(1).children[0].title).toBeString();
});
