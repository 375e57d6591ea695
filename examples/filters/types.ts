// What the checker knows of a table: which schemas fit a record type, and what each field of `row` offers.

import type { Expr } from "espalier";
import type { Kind, Values } from "./kinds.js";
import type { Operator } from "./operators.js";

/** What a record may hold. A driver gives bigint and numeric as text, and JSON gives dates so. */
interface Held extends Omit<Values, "number" | "date" | "number[]" | "date[]"> {
  number: number | bigint | string;
  date: Date | string;
  "number[]": readonly (Held["number"] | null)[];
  "date[]": readonly (Held["date"] | null)[];
}

type KindOf<V> = { [K in Kind]: [NonNullable<V>] extends [Held[K]] ? K : never }[Kind];

/** The fields that filters may use, each with its kind. A field that is left out stays private. */
export type Schema<T> = {
  readonly [Name in keyof T]?: NonNullable<T[Name]> extends () => infer V
    ? `() => ${KindOf<V>}`
    : [KindOf<T[Name]>] extends [never]
      ? Schema<NonNullable<T[Name]>>
      : KindOf<T[Name]>;
};

/** Refuses a misspelt name, which a type with only optional keys would let by. */
export type Exact<S, Wanted> = {
  [Name in keyof S]: Name extends keyof Wanted
    ? S[Name] extends string
      ? S[Name]
      : Exact<S[Name], NonNullable<Wanted[Name]>>
    : never;
};

export type Operators = Readonly<Record<string, Operator>>;

/** A filter while it is being built. Finished filters can join it. */
export interface Test {
  and(other: Test | Expr): Test;
  or(other: Test | Expr): Test;
  not(): Test;
}

declare const KIND: unique symbol;

type Comparison<K extends Kind> = (operand: Values[K] | null | { readonly [KIND]: K }) => Test;

type Offers<Names extends string, K> = K extends Kind ? Record<Names, Comparison<K>> : unknown;

type FieldOf<K extends Kind, Own extends Operators> = { readonly [KIND]: K } & Offers<"eq" | "ne", K> &
  (K extends "number" | "string" | "date" ? Offers<"lt" | "le" | "gt" | "ge", K> : unknown) &
  (K extends "string" ? Offers<"startsWith" | "contains", K> : unknown) &
  (K extends `${infer Item}[]` ? Offers<"contains", Item> : { in(list: readonly (Values[K] | null)[]): Test }) & {
    [Name in keyof Own as Own[Name]["left"] extends K ? Name : never]: Comparison<Own[Name]["right"]>;
  };

export type Row<S, Own extends Operators> = {
  readonly [Name in keyof S]: S[Name] extends Kind
    ? FieldOf<S[Name], Own>
    : S[Name] extends `() => ${infer K extends Kind}`
      ? () => FieldOf<K, Own>
      : Row<S[Name], Own>;
};
