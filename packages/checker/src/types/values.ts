// From a language's types to TypeScript's.

import type { Fields, Type } from "../typing/type.js";

/**
 * What a value of the type is in TypeScript, as an implementation takes it and as a result gives it.
 *
 * @group Checking
 * @example
 * const maybe = types.optional(types.number);
 * const found: TypeValue<typeof maybe> = null;
 */
export type TypeValue<T> = [T] extends [Type<infer Value, unknown>] ? Value : never;

/**
 * What data from outside may give for the type.
 *
 * @group Checking
 * @example
 * const maybe = types.optional(types.number);
 * const given: TypeInput<typeof maybe> = undefined;
 */
export type TypeInput<T> = [T] extends [Type<unknown, infer Input>] ? Input : never;

type OptionalKeys<F> = { [K in keyof F]: undefined extends TypeInput<F[K]> ? K : never }[keyof F];

type Flat<T> = { [K in keyof T]: T[K] } & {};

/**
 * What data from outside may give for some variables, or for a record's fields. An optional one may be left out.
 *
 * @group Checking
 * @example
 * const variables = { price: types.number, discount: types.optional(types.number) };
 * const row: RecordInput<typeof variables> = { price: 80 };
 */
export type RecordInput<F extends Fields> =
  | Flat<
      { readonly [K in Exclude<keyof F, OptionalKeys<F>>]: TypeInput<F[K]> } & {
        readonly [K in OptionalKeys<F>]?: TypeInput<F[K]>;
      }
    >
  | ReadonlyMap<string, unknown>;

export type RecordValue<F> = Flat<{ readonly [K in keyof F]: TypeValue<F[K]> }>;

export type MapOf<Key, Item> = ReadonlyMap<Key, Item> | { readonly [key: string]: Item };

export type ValuesOf<Types extends readonly unknown[]> = { -readonly [K in keyof Types]: TypeValue<Types[K]> };

type Operands<Types extends readonly unknown[], Lazy> = {
  -readonly [K in keyof Types]: Lazy extends true ? () => TypeValue<Types[K]> : TypeValue<Types[K]>;
};

/** An implementation's parameters. The repeated ones come last, in one array. */
export type ParametersFor<
  Takes extends readonly unknown[],
  Optional extends readonly unknown[],
  Rest extends readonly unknown[],
  Lazy,
> = Rest extends readonly []
  ? [...Operands<Takes, Lazy>, ...Partial<Operands<Optional, Lazy>>]
  : [...Operands<Takes, Lazy>, ...OrUndefined<Operands<Optional, Lazy>>, rest: Operands<Rest, Lazy>[number][]];

type OrUndefined<Values extends readonly unknown[]> = { [K in keyof Values]: Values[K] | undefined };

/** The same parameters, where a lambda may give a promise. */
export type Waiting<Values extends readonly unknown[]> = {
  [K in keyof Values]: MayWait<Values[K]>;
};

type MayWait<Value> = Value extends (...values: infer Values) => infer Result
  ? (...values: Values) => Result | Promise<Result>
  : Value;
