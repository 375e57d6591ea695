// The main job. Everything is exported, because a library that is built on Espalier must be able to name these types.

import {
  _,
  _1,
  _2,
  _expr,
  _left,
  _right,
  _value,
  asEnv,
  assertMatches,
  call,
  callableContext,
  capture,
  compile,
  constant,
  defaultContext,
  defineDomain,
  divides,
  eager,
  evaluate,
  fold,
  type Grammar,
  if_,
  lazyFunction,
  leafClass,
  lit,
  matches,
  minus,
  multiplies,
  or_,
  Placeholder,
  pack,
  parse,
  plus,
  rec,
  rule,
  rules,
  type Self,
  terminal,
  vararg,
  when,
} from "espalier";

export const Calc = rec((self) =>
  or_(
    terminal(Number),
    terminal(Placeholder),
    plus(self, self),
    minus(self, self),
    multiplies(self, self),
    divides(self, self),
  ),
);
export const Calculator = defineDomain({
  name: "Calculator",
  grammar: Calc,
  methods: { title: (): string => "formula" },
});
export const change = _2.sub(_1).div(_2).mul(lit(100, Calculator));
export const isCalc: true = matches(change, Calc);

export const Leaves = rec((self: Self<number>) =>
  or_(
    when(terminal(_), constant(1)),
    when(
      _,
      call((a, b) => a + b, call(self, _left), call(self, _right)),
    ),
  ),
);
export const safe = callableContext<number>({ divides: eager((a, b) => (b === 0 ? 0 : a / b)) });
export const compiled = compile(change, safe);

export const mutual = rules({ A: (r) => or_(terminal(1), plus(r.B, capture("b"))), B: (r) => minus(r.A, r.A) });
export const others = {
  env: asEnv({ a: 1 }),
  rule: rule("$a", "$a"),
  root: lazyFunction(Math.sqrt),
  rest: vararg(Calc),
  each: pack(_value),
  folded: fold(_expr, constant(0), Leaves),
};
export const asked = rec((self) =>
  or_(
    plus(self, self),
    if_(() => true),
    ...[Calc, Leaves],
  ),
);
export const opaque = (grammar: Grammar) => plus(grammar, _);
export class Column extends leafClass(Calculator) {}
export function read(text: string) {
  const tree = parse(text);
  assertMatches(tree, Calc);
  return tree;
}

export function refused(): void {
  // @ts-expect-error Calculator has no modulus
  change.mod(2);
}

const found = [
  isCalc,
  Leaves(change),
  evaluate(change, defaultContext, 45, 50),
  compiled(45, 0),
  change.title(),
  read("1 + 2").tag,
].join();
if (found !== "true,4,10,0,formula,plus") throw new Error(`The main job gave ${found}.`);
