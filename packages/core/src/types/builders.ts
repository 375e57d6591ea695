// The builder methods, from the operator table. Each takes its node as `this`, so that this interface needs no
// parameters and the checker makes it once.

import type { Allowed, Literal, Made } from "./building.js";
import type { Expr, ResultOf } from "./expr.js";
import type { BuiltInTag, Table, TagsWith } from "./operators.js";
import type { KeysOf } from "./results.js";

type Unary<Tag extends string> = <E extends Expr>(this: E & Allowed<Tag, [E]>) => Made<Tag, [E]>;

type Binary<Tag extends string> = <E extends Expr, R extends Literal>(
  this: E & Allowed<Tag, [E, R]>,
  right: R,
) => Made<Tag, [E, R]>;

type Ternary<Tag extends string> = <E extends Expr, Yes extends Literal, No extends Literal>(
  this: E & Allowed<Tag, [E, Yes, No]>,
  ifTrue: Yes,
  ifFalse: No,
) => Made<Tag, [E, Yes, No]>;

type Member<Tag extends string> = <E extends Expr, Key extends string & KeysOf<ResultOf<E>>>(
  this: E & Allowed<Tag, [E, Key]>,
  name: Key,
) => Made<Tag, [E, Key]>;

type Call<Tag extends string> = <E extends Expr, Args extends Literal[]>(
  this: E & Allowed<Tag, [E, ...Args]>,
  ...args: Args
) => Made<Tag, [E, ...Args]>;

interface Builder<Tag extends BuiltInTag> {
  prefix: Unary<Tag>;
  postfix: Unary<Tag>;
  group: Unary<Tag>;
  infix: Binary<Tag>;
  subscript: Binary<Tag>;
  ternary: Ternary<Tag>;
  member: Member<Tag>;
  call: Call<Tag>;
}

export type Builders = {
  readonly [Tag in TagsWith<keyof Builder<BuiltInTag>> as Table[Tag]["method"]]: Builder<Tag>[Table[Tag]["fixity"]];
};
