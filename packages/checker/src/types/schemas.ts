import type { Fields, Type } from "../typing/type.js";

/** A library's schema says what its data is in TypeScript. A JSON Schema does not. */
export type SchemaFields<S> = S extends { readonly "~standard": { readonly types?: infer Types } }
  ? NonNullable<Types> extends { readonly output: infer Data }
    ? { readonly [K in keyof Required<Data>]: Type<unknown, Data[K]> }
    : Fields
  : Fields;
