import {
  _1,
  _2,
  arg,
  type Context,
  callableContext,
  compile,
  defaultContext,
  type Expr,
  eager,
  evaluate,
  lit,
  nullContext,
  parse,
  ref,
  variable,
  withNames,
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

test("a context states its arguments once, for its handlers and its callers", () => {
  type Row = { qty: number };
  const scaled = callableContext<number, [row: Row, scale: number]>({
    terminal: (ev) => ev.args[0].qty * ev.args[1],
    negate: (ev, a) => ev.with({ qty: 1 }, 2)(a),
    // @ts-expect-error the row is missing
    unaryPlus: (ev, a) => ev.with(2)(a),
    plus: eager((a, b) => a + b),
  });
  expectTypeOf(compile(lit(1), scaled)).toEqualTypeOf<(row: Row, scale: number) => number>();
  expectTypeOf(compile(parse("x"), withNames({}, scaled))).parameters.toEqualTypeOf<[Row, number]>();
  evaluate(lit(1), scaled, { qty: 1 }, 2);
  // @ts-expect-error a wrong row
  evaluate(lit(1), scaled, { qty: "1" }, 2);
  // @ts-expect-error too few arguments
  evaluate(lit(1), scaled, { qty: 1 });
  callableContext({}, scaled);

  const own: Context<number, [Row]> = { evaluate: (_node, ev) => ev.args[0].qty };
  expectTypeOf(compile(lit(1), own)).parameters.toEqualTypeOf<[Row]>();
});

test("a context that states none takes any arguments, in generic code too", () => {
  expectTypeOf(compile(lit(1), callableContext<number>({}))).parameters.toEqualTypeOf<unknown[]>();
  expectTypeOf(compile(lit(1), { evaluate: () => 1 })).parameters.toEqualTypeOf<unknown[]>();
  const ofAny = <C extends Context>(context: C, e: Expr) => [evaluate(e, context, 1, 2), compile(e, context)(1)];
  const giving = <R>(context: Context<R>, e: Expr) => [evaluate(e, context, 1, 2), compile(e, context)(1)];
  const ofTree = <E extends Expr, C extends Context>(e: E, context: C) => evaluate(e, context, 1);
  expectTypeOf([ofAny, giving, ofTree]).toBeArray();
});
