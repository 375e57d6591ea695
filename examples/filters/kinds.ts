// The kinds of value that a filter compares, and their order. The order is PostgreSQL's, so that both sides agree.

import { isDate } from "./dates.js";

export { numberIsBefore } from "./decimals.js";

export interface Values {
  number: number;
  string: string;
  boolean: boolean;
  date: Date;
  "number[]": readonly (number | null)[];
  "string[]": readonly (string | null)[];
  "boolean[]": readonly (boolean | null)[];
  "date[]": readonly (Date | null)[];
}

export type Kind = keyof Values;
export type Scalar = "number" | "string" | "boolean" | "date";

export const SCALARS: readonly Scalar[] = ["number", "string", "boolean", "date"];
export const listOf = (scalar: Scalar): Kind => `${scalar}[]`;
export const scalarOf = (kind: Kind): Scalar => SCALARS.find((each) => kind.startsWith(each)) ?? "string";
export const KINDS: readonly Kind[] = [...SCALARS, ...SCALARS.map(listOf)];

/** A missing value counts as null. */
export const isNull = (value: unknown): value is null | undefined => value === null || value === undefined;

/** Scalars are equal when their keys are, as a Set compares them. */
export const keyOf = (value: unknown): unknown => (isDate(value) ? value.getTime() : (value ?? null));

/** Equality by value. Null equals only null, and NaN equals NaN. */
export function same(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (!Array.isArray(a) || !Array.isArray(b)) return Object.is(keyOf(a), keyOf(b));
  return a.length === b.length && a.every((item, index) => same(item, b[index]));
}

/** By code point, as `COLLATE "C"` orders UTF-8. JavaScript's `<` would put an emoji before U+FF5E. */
export function stringIsBefore(a: string, b: string): boolean {
  let at = 0;
  while (at < a.length && a.charCodeAt(at) === b.charCodeAt(at)) at++;
  return (a.codePointAt(at) ?? -1) < (b.codePointAt(at) ?? -1);
}
