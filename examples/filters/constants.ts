// Constants are held as text would write them: `-5`, `[1, 2]`, `date("2024-01-31")`. So every way in gives one tree.

import {
  and_,
  arrayLiteral,
  type Expr,
  evaluate,
  function_,
  type Grammar,
  if_,
  lit,
  named,
  negate,
  or_,
  terminal,
  unpackExpr,
  vararg,
  variable,
  withNames,
} from "espalier";
import { dateFromText, isDate } from "./dates.js";
import { type Kind, type Scalar, scalarOf } from "./kinds.js";

const ISO_DATE = /^(?!0000)(\d{4}-\d\d-\d\d)(T\d\d:\d\d(:\d\d(\.\d{1,3})?)?(Z|[+-]\d\d:\d\d))?$/;

/** A time needs its zone, so that a filter means the same on every client. */
const isDateText = ({ value }: Expr): boolean =>
  ISO_DATE.test(String(value)) && dateFromText(String(value)) !== undefined;

const DateText = named('a date such as "2024-01-31" or "2024-01-31T09:30Z"', if_(isDateText));

const SCALAR_FORMS: Record<Scalar, Grammar> = {
  number: or_(terminal(Number), negate(terminal(Number))),
  string: terminal(String),
  boolean: terminal(Boolean),
  date: function_(named("date", terminal(variable("date"))), and_(DateText, terminal(String))),
};

const Null = named("null", terminal(null));

/** The constants of a kind, and null. */
export function constantOf(kind: Kind): Grammar {
  const scalar = scalarOf(kind);
  const One = or_(named(`a ${scalar}`, SCALAR_FORMS[scalar]), Null);
  return kind === scalar ? One : or_(named("a list", arrayLiteral(vararg(One))), Null);
}

/** Spells out a value that a builder was given. */
export function spell(value: unknown): unknown {
  if (Array.isArray(value)) return unpackExpr("arrayLiteral", Array.from(value, spell));
  if (isDate(value)) return variable("date").call(String(value.toJSON()).replace("T00:00:00.000Z", ""));
  return typeof value === "number" && (value < 0 || Object.is(value, -0)) ? lit(-value).neg() : (value ?? null);
}

const context = withNames({ date: (text: string) => new Date(text) });

export const valueOfConstant = (constant: Expr): unknown => evaluate(constant, context);
