// Whether a leaf's value matches, from the types alone.

export type ValueVerdict<V, Value, Sure> = unknown extends Sure
  ? "yes"
  : unknown extends V
    ? "maybe"
    : [V] extends [Sure]
      ? "yes"
      : Overlap<V, Value>;

type Primitive = string | number | bigint | boolean | symbol | null | undefined;

/** "maybe" where one value could have both types. */
type Overlap<V, Value> = V extends unknown
  ? Value extends unknown
    ? V extends Value
      ? "maybe"
      : Value extends V
        ? "maybe"
        : [Extract<V | Value, Primitive>] extends [never]
          ? IsDistinctive<V> | IsDistinctive<Value> extends true
            ? never
            : "maybe"
          : V & Value extends never
            ? never
            : V | Value extends Primitive
              ? "maybe"
              : never
    : never
  : never;

/** Whether an object type tells its class: it has a private member or a method, which plain data lacks. */
export type IsDistinctive<T> = T extends (...args: never) => unknown
  ? true
  : T extends readonly unknown[]
    ? true
    : { [K in keyof T]: T[K] extends (...args: never) => unknown ? 0 : T[K] } extends T
      ? false
      : true;
