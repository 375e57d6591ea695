// The builder methods, from the operator table. Each takes its node as `this`, so that this interface needs no
// parameters and the checker makes it once.

import type { Built, Literal } from "./building.js";
import type { Expr, ResultOf } from "./expr.js";
import type { MethodGate } from "./gate.js";
import type { BuiltInTag, Table, TagsWith } from "./operators.js";
import type { KeysOf } from "./results.js";

type Unary<Tag extends string, Name> = <E extends Expr>(
  this: E,
  ...nothingMore: MethodGate<Name, E["domain"], Tag, [E]>["nothingMore"]
) => Built<Tag, [E]>;

type Binary<Tag extends string, Name> = <E extends Expr, R extends Literal>(
  this: E,
  right: R,
  ...nothingMore: MethodGate<Name, E["domain"], Tag, [E, R]>["nothingMore"]
) => Built<Tag, [E, R]>;

type Ternary<Tag extends string, Name> = <E extends Expr, Yes extends Literal, No extends Literal>(
  this: E,
  ifTrue: Yes,
  ifFalse: No,
  ...nothingMore: MethodGate<Name, E["domain"], Tag, [E, Yes, No]>["nothingMore"]
) => Built<Tag, [E, Yes, No]>;

type Member<Tag extends string, Name> = <E extends Expr, Key extends string & KeysOf<ResultOf<E>>>(
  this: E,
  name: Key,
  ...nothingMore: MethodGate<Name, E["domain"], Tag, [E, Key]>["nothingMore"]
) => Built<Tag, [E, Key]>;

// As a type parameter's default, the gate is worked out after the arguments, and is no part of their context.
type Call<Tag extends string, Name> = <
  E extends Expr,
  Args extends Literal[],
  Allowed = MethodGate<Name, E["domain"], Tag, [E, ...Args]>["also"],
>(
  this: E,
  ...args: Args & NoInfer<Allowed>
) => Built<Tag, [E, ...Args]>;

interface Builder<Tag extends BuiltInTag, Name = Table[Tag]["method"]> {
  prefix: Unary<Tag, Name>;
  postfix: Unary<Tag, Name>;
  group: Unary<Tag, Name>;
  infix: Binary<Tag, Name>;
  subscript: Binary<Tag, Name>;
  ternary: Ternary<Tag, Name>;
  member: Member<Tag, Name>;
  call: Call<Tag, Name>;
}

export type Builders = {
  readonly [Tag in TagsWith<keyof Builder<BuiltInTag>> as Table[Tag]["method"]]: Builder<Tag>[Table[Tag]["fixity"]];
};
