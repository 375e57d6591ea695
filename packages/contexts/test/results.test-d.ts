import {
  _1,
  _2,
  arg,
  callableContext,
  compile,
  defaultContext,
  eager,
  evaluate,
  lit,
  nullContext,
  parse,
  ref,
  variable,
} from "espalier";
import { expectTypeOf, test } from "vitest";

test("the default context's result is inferred", () => {
  expectTypeOf(evaluate(lit(1).add(2))).toEqualTypeOf<number>();
  expectTypeOf(evaluate(lit("a").add(1))).toEqualTypeOf<string>();
  expectTypeOf(evaluate(lit(1).lt(2))).toEqualTypeOf<boolean>();
  expectTypeOf(evaluate(lit(2n).mul(3n))).toEqualTypeOf<bigint>();
  expectTypeOf(evaluate(ref(1).postInc())).toEqualTypeOf<number>();
  expectTypeOf(evaluate(lit(Math.max).call(1, 2))).toEqualTypeOf<number>();
  expectTypeOf(evaluate(parse("1"))).toBeUnknown();
});

test("a compiled function requires its placeholders' types", () => {
  const age = compile(arg<{ age: number }>(0).get("age"));
  expectTypeOf(age({ age: 3 })).toEqualTypeOf<number>();
  // @ts-expect-error a wrong record
  age({ age: "3" });
  // @ts-expect-error no argument
  age();
  // @ts-expect-error too few arguments
  evaluate(_2.sub(_1), defaultContext, 1);
  const price = compile(variable<number, "price">("price").mul(2));
  price({ price: 1 });
  // @ts-expect-error a missing variable
  price({});
});

test("a custom context states its result", () => {
  const text = callableContext<string>({ terminal: (_ev, value) => String(value), plus: eager((a, b) => a.concat(b)) });
  expectTypeOf(evaluate(lit(1).add(2), text)).toEqualTypeOf<string>();
  expectTypeOf(compile(lit(1), nullContext)()).toBeUndefined();
  // @ts-expect-error a handler of another type
  callableContext<string>({ plus: () => 1 });
});
