// What a tree gives in the default context.

import type { Placeholder } from "../placeholder.js";
import type { Ref } from "../ref.js";
import type { BuiltInTag, Table } from "./operators.js";
import type { Unnamed } from "./shape.js";

export type LeafResult<V> = Unnamed<V extends Placeholder<infer T> ? T : V extends Ref<infer T> ? T : V>;

/** Arithmetic is on numbers unless an operand is known to be a bigint. */
type Numeric<A, B> = 0 extends 1 & (A | B)
  ? number
  : [A] extends [bigint]
    ? bigint
    : [B] extends [bigint]
      ? bigint
      : [Extract<A | B, bigint>] extends [never]
        ? number
        : number | bigint;

type Sum<A, B> = A extends string
  ? string
  : B extends string
    ? string
    : A | B extends number | bigint | boolean | null | undefined
      ? Numeric<A, B>
      : string | Numeric<A, B>;

type Nullish = null | undefined;

/** A link after a value that may be missing gives `undefined`, as it does in an optional chain. */
type Read<Holder, Key> = Holder extends Nullish ? undefined : Key extends keyof Holder ? Holder[Key] : unknown;
type Returned<F> = F extends Nullish ? undefined : F extends (...args: never) => infer R ? R : unknown;

type Special<Tag extends BuiltInTag, Results extends readonly unknown[]> = Table[Tag]["fixity"] extends "call"
  ? Returned<Results[0]>
  : Table[Tag]["fixity"] extends "member" | "subscript"
    ? Read<Results[0], Results[1]>
    : Tag extends "ifElse"
      ? Results[1] | Results[2]
      : Tag extends "arrayLiteral"
        ? Results[number][]
        : Record<string, unknown>;

interface Yielded<Tag extends BuiltInTag, Results extends readonly unknown[]> {
  numeric: Numeric<Results[0], Results[1]>;
  sum: Sum<Results[0], Results[1]>;
  number: number;
  boolean: boolean;
  string: string;
  and: Exclude<Results[0], true | object> | Results[1];
  or: Exclude<Results[0], false | Nullish> | Results[1];
  coalesce: Exclude<Results[0], Nullish> | Results[1];
  last: Results["length"] extends 1 ? Results[0] : Results[1];
  special: Special<Tag, Results>;
}

/** The result of an operator, from its operands' results. */
export type OperatorResult<Tag, Results extends readonly unknown[]> = Tag extends BuiltInTag
  ? Yielded<Tag, Results>[Table[Tag]["yields"]]
  : unknown;

/** The names that `get` takes: any, where the result is not known. The wrapper keeps generic code open. */
export type KeysOf<R> = (unknown extends R
  ? { keys: string }
  : { keys: [keyof NonNullable<R>] extends [never] ? string : keyof NonNullable<R> & string })["keys"];
