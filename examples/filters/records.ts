// A field's value in memory. A driver or JSON may give it as text, which is read as the server would read it.

import { EspalierError } from "espalier";
import type { Column } from "./columns.js";
import { dateFromText, dayOf, isDate } from "./dates.js";
import { DECIMAL, exactly } from "./decimals.js";
import { isNull, type Scalar, scalarOf } from "./kinds.js";

/** Gives undefined for a value that is not of its kind. */
type Reader = (value: unknown, column: Column, keepDigits: boolean) => unknown;

const LAST_TIME = 8.64e15;

const READERS: Record<Scalar, Reader> = {
  number(value, _column, keepDigits) {
    if (typeof value === "number") return value;
    if (typeof value !== "string" && typeof value !== "bigint") return undefined;
    const text = String(value);
    if (DECIMAL.test(text)) return keepDigits ? exactly(text) : Number(text);
    return ["NaN", "Infinity", "-Infinity"].includes(text) ? Number(text) : undefined;
  },
  string: (value) => (["string", "number", "bigint", "boolean"].includes(typeof value) ? String(value) : undefined),
  boolean: (value) => [true, false].find((each) => value === each || value === String(each)),
  date(value, { type }) {
    if (isDate(value)) return type === "date" ? dayOf(value) : value;
    if (value === Infinity || value === "infinity") return new Date(LAST_TIME);
    if (value === -Infinity || value === "-infinity") return new Date(-LAST_TIME);
    return typeof value === "string" ? dateFromText(value) : undefined;
  },
};

/** node-postgres leaves an array of an enum as PostgreSQL writes it: `{a,"b c",NULL}`. */
function itemsOf(list: unknown): readonly unknown[] | undefined {
  if (Array.isArray(list)) return list;
  if (typeof list !== "string" || !/^\{.*\}$/s.test(list)) return undefined;
  return Array.from(list.matchAll(/"((?:[^"\\]|\\.)*)"|[^{},]+/gs), ([bare, inQuotes]) => {
    if (inQuotes !== undefined) return inQuotes.replace(/\\(.)/gs, "$1");
    return bare === "NULL" ? null : bare;
  });
}

/** With `keepDigits`, a number that no double stands for stays text. */
export function readerOf(column: Column, keepDigits: boolean): (value: unknown) => unknown {
  const scalar = scalarOf(column.kind);
  const read = READERS[scalar];
  const refuse = (value: unknown): never => {
    const found =
      typeof value === "string" ? JSON.stringify(value.slice(0, 40)) : `a value of the type ${typeof value}`;
    throw new EspalierError("INVALID_ARGUMENT", `The field ${column.tree} is a ${column.kind}, but holds ${found}.`);
  };
  const readOne = (value: unknown): unknown =>
    isNull(value) ? null : (read(value, column, keepDigits) ?? refuse(value));
  if (column.kind === scalar) return readOne;
  return (list) => (isNull(list) ? null : (itemsOf(list) ?? refuse(list)).map(readOne));
}
