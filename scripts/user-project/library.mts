// What a library on Espalier exports: generic functions, whose types its own declarations must be able to spell.

import {
  _,
  _left,
  _state,
  builderFor,
  call,
  callableContext,
  constant,
  type Domain,
  defineDomain,
  type Expr,
  fold,
  type Grammar,
  inDomain,
  lazyFunction,
  lit,
  makeExpr,
  named,
  negate,
  or_,
  plus,
  type Rules,
  rec,
  rules,
  type Self,
  shortCircuit,
  type Transform,
  terminal,
  when,
} from "espalier";

export const Sums = defineDomain({ name: "Sums", grammar: rec((self) => or_(terminal(Number), plus(self, self))) });

export const sin = <E extends Expr>(e: E) => makeExpr("sin", e);
export const twice = <E extends Expr>(e: E) => e.add(e);
export const amount = <T extends number>(held: T) => lit(held, Sums);
export const leafIn = <T, D extends Domain>(held: T, domain: D) => lit(held, domain);
export const tagged = <Tag extends string>(tag: Tag) => makeExpr(tag, 1);
export const moved = <E extends Expr>(e: E) => inDomain(e, Sums);
export const root = <E extends Expr>(e: E) => lazyFunction(Math.sqrt)(e);
export const hypot = builderFor<"hypot", [number, number], number>("hypot");

export const keyword = <Word extends string>(word: Word) => terminal(word);
export const sumsOf = <G extends Grammar>(item: G) => rec((self) => or_(named("an item", item), plus(self, self)));
export const pairOf = <G extends Grammar>(item: G) => plus(named("an item", item), item);
export const anyOf = <Gs extends Grammar[]>(...grammars: Gs) => or_(...grammars);
export const under = <R,>(leaf: Transform<R>) =>
  rec((self: Self<R>) => or_(when(terminal(_), leaf), when(negate(self), call(self, _left))));
export const keeping = <State,>(first: State) => fold(_, constant(first), (_child, state) => state);
export const soFar = _state<number>;
export const counted = rules({ Count: (r: Rules<{ Count: number }>) => when(negate(r.Count), call(r.Count, _left)) });

export const onRows = <Row,>() => callableContext<number, [row: Row]>({});
export const choose = shortCircuit.ifElse;
