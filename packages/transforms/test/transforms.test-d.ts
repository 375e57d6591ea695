import {
  _,
  _envVar,
  _expr,
  _left,
  _right,
  _state,
  _value,
  asEnv,
  call,
  capture,
  constant,
  envVar,
  fold,
  lit,
  make,
  naryExpr,
  or_,
  pack,
  plus,
  primitive,
  rec,
  rule,
  type Self,
  terminal,
  vararg,
  when,
} from "espalier";
import { expectTypeOf, test } from "vitest";

const e = lit(1).add(2);

test("a grammar with transforms is a typed function", () => {
  const Sum = rec((self: Self<number>) =>
    or_(
      when(terminal(Number), _value),
      when(
        plus(self, self),
        call(
          (a, b) => (expectTypeOf([a, b]).toEqualTypeOf<number[]>() ? a + b : 0),
          call(self, _left),
          call(self, _right),
        ),
      ),
      when(naryExpr(_, vararg(self)), call(Math.max, pack(self))),
      when(_, constant(0)),
    ),
  );
  expectTypeOf(Sum(e)).toEqualTypeOf<number>();
  // @ts-expect-error a string where the grammar gives numbers
  rec((self: Self<number>) => or_(when(terminal(String), _value), when(plus(self, self), call(self, _left))));
});

test("a transform sees the tree that its grammar matched", () => {
  expectTypeOf(when(plus(terminal(String), _), call(_value, _left))(e)).toEqualTypeOf<string>();
  expectTypeOf(
    when(
      terminal(Date),
      call((date) => date, _value),
    )(e),
  ).toEqualTypeOf<Date>();
  expectTypeOf(when(terminal(Number), (leaf) => leaf.value)(e)).toEqualTypeOf<number>();
  expectTypeOf(
    when(
      terminal(Number),
      primitive((leaf, _s, _d: string) => leaf.value),
    )(e),
  ).toEqualTypeOf<number>();
});

test("make and the folds give their types", () => {
  expectTypeOf(make(Date, _value)(e)).toEqualTypeOf<Date>();
  expectTypeOf(fold(_expr, constant(0), (child, count) => count + child.children.length)(e)).toEqualTypeOf<number>();
  expectTypeOf(_state(e)).toBeUnknown();
});

test("environments keep each key's type", () => {
  const env = asEnv({ depth: 1 }, { name: "a" });
  expectTypeOf(envVar(env, "depth")).toEqualTypeOf<number>();
  expectTypeOf(envVar(env, "name")).toEqualTypeOf<string>();
  expectTypeOf(_envVar<number>("depth")(e)).toEqualTypeOf<number>();
  // @ts-expect-error no such key
  envVar(env, "nme");
});

test("a rule's function knows its captures", () => {
  rule("$a + $b", ({ a, b }) => b.add(a));
  rule(plus(capture("n", terminal(Number)), capture("rest")), ({ n, rest }) => {
    expectTypeOf(n.value).toEqualTypeOf<number>();
    expectTypeOf(rest.value).toBeUnknown();
    return rest;
  });
  // @ts-expect-error no such capture
  rule("$a + $b", ({ c }) => c);
});
