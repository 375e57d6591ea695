import { type CheckerOptions, type Expr, type Span, spanOf, type Type } from "espalier";
import type { Marks } from "../syntax/marks.js";

type Review = NonNullable<CheckerOptions["review"]>;

/** A node, with its operands' types, and the problem that the checker found in it, if any. */
export type Place = Parameters<Review>[0];
export type Operand = Place["operands"][number];

/** Gives what to say of the place, or `undefined` where it has nothing to say. */
export type Advice = (place: Place, marks: Marks) => ReturnType<Review>;

const NOWHERE: Span = { source: "", start: 0, end: 0 };

export const placeOf = (node: Expr): Span => spanOf(node) ?? NOWHERE;

export function textOf(node: Expr, from = placeOf(node).start, to = placeOf(node).end): string {
  return placeOf(node).source.slice(from, to);
}

export const withoutNull = (type: Type): Type => (type.kind === "optional" ? type.item : type);

export function isOf(operand: Operand | undefined, ...wanted: Type[]): operand is Operand {
  const type = operand && withoutNull(operand.type);
  return type?.kind === "named" && wanted.includes(type.base);
}
