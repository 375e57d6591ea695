import {
  _,
  arg,
  compile,
  defineDomain,
  type Expr,
  evaluate,
  type Infer,
  lambda,
  lambdaExpr,
  lit,
  type Matches,
  makeExpr,
  minus,
  or_,
  Placeholder,
  parse,
  plus,
  type ResultOf,
  rec,
  terminal,
  type Variable,
  variable,
} from "espalier";
import { expectTypeOf, test } from "vitest";

const isLong = lambda((text: Variable<string>, limit: Variable<number>) => text.get("length").gt(limit));

test("a lambda's result is a function, and a call's is the body's", () => {
  expectTypeOf<ResultOf<typeof isLong>>().toEqualTypeOf<(text: string, limit: number) => boolean>();
  expectTypeOf(evaluate(isLong.call("a", 1))).toEqualTypeOf<boolean>();
  expectTypeOf(evaluate(lambda((x) => x.neg()))).toEqualTypeOf<(x: unknown) => number>();
  expectTypeOf(evaluate(lambda(() => "a").call())).toEqualTypeOf<"a">();
  expectTypeOf(evaluate(lambda(["a"], parse("a")))).toEqualTypeOf<(a: unknown) => unknown>();
  expectTypeOf(lambda((x) => lambda((y) => x.add(y)))).toExtend<Expr>();
});

test("the arguments leave out bound names", () => {
  const [x, n] = [variable<number, "x">("x"), variable<number, "n">("n")];
  const open = compile(lambda(["x"], x.add(n).add(arg<string>(1))));
  open({ n: 1 }, "a");
  // @ts-expect-error: n is free.
  open({ x: 1 }, "a");
  // @ts-expect-error: so is the second argument.
  open({ n: 1 }, 2);
  // @ts-expect-error: x is free outside the lambda.
  compile(lambda(["x"], x).call(x))({});
  // @ts-expect-error: a callback binds no other name.
  compile(lambda((y) => lambda((z) => y.add(z).add(n))))({});
  compile(lambda(["x"], lambda(["n"], x.add(n))))();
  compile(lambda([] as string[], x))();
});

test("a recursive type with lambdas takes any arguments", () => {
  const Terms = rec((self) => or_(terminal(Placeholder), plus(self, self), lambdaExpr(self)));
  expectTypeOf((e: Infer<typeof Terms>) => compile(e)(1, 2)).returns.toEqualTypeOf<unknown>();
});

test("static matching decides lambdaExpr", () => {
  const e = lambda((x) => x.add(1));
  const own = makeExpr("lambda", "x", lit(1).add(1));
  const [Sum, Difference] = [lambdaExpr(plus(_, _)), lambdaExpr(minus(_, _))] as const;
  expectTypeOf<Matches<typeof e, typeof Sum>>().toEqualTypeOf<true>();
  expectTypeOf<Matches<typeof e, typeof Difference>>().toEqualTypeOf<false>();
  expectTypeOf<Matches<typeof own, typeof Sum>>().toEqualTypeOf<false>();
});

test("a lambda is in its body's domain, whose grammar must allow it", () => {
  const With = defineDomain({
    name: "With",
    grammar: rec((self) => or_(terminal(_), plus(self, self), lambdaExpr(self))),
    methods: { own: () => 1 },
  });
  const Without = defineDomain({ name: "Without", grammar: rec((self) => or_(terminal(_), plus(self, self))) });
  expectTypeOf(lambda((x) => lit(1, With).add(x)).own()).toEqualTypeOf<1>();
  // @ts-expect-error: the domain has no lambdas.
  lambda((x) => lit(1, Without).add(x));
  // @ts-expect-error: nor in this form.
  lambda(["x"], lit(1, Without));
});
