// Operands in SQL. Whatever its column's type, a field is made into the one type of its kind.

import type { Column } from "./columns.js";
import { clientZone, instantSql } from "./dates.js";
import { isNull, type Kind, type Scalar, scalarOf } from "./kinds.js";
import { type Parameters, refuse } from "./parameters.js";

const TYPES: Record<Scalar, string> = { number: "float8", string: "text", boolean: "boolean", date: "timestamptz" };

export const typeOf = (kind: Kind): string => kind.replace(scalarOf(kind), TYPES[scalarOf(kind)]);

/** As PostgreSQL types a number in SQL by hand. A float8 would keep integer and numeric columns from their indexes. */
export const typeOfNumbers = (numbers: readonly unknown[]): string =>
  numbers.every((number) => isNull(number) || Number.isSafeInteger(number)) ? "bigint" : "numeric";

export const quoted = (name: string): string => `"${name.replaceAll('"', '""')}"`;

export function nameOf({ path: [name = ""], isMethod, tree }: Column): string {
  return isMethod ? refuse(`The method ${tree}`) : quoted(name);
}

function fromJson(json: string, { kind, path }: Column, parameters: Parameters): string {
  const scalar = scalarOf(kind);
  const within = parameters.bind(path.slice(1), "text[]");
  const fromText = (text: string): string =>
    scalar === "date" ? instantSql(text, parameters.bind(clientZone(), "text")) : `${text}::${typeOf(scalar)}`;
  if (kind === scalar) return fromText(`(${json} #>> ${within})`);
  const items = `SELECT ${fromText("item")} FROM jsonb_array_elements_text(${json} #> ${within}) AS item`;
  return `(CASE WHEN jsonb_typeof(${json} #> ${within}) = 'array' THEN ARRAY(${items}) END)`;
}

export function columnSql(column: Column, parameters: Parameters): string {
  const { kind, type } = column;
  const name = nameOf(column);
  if (type === "jsonb") return fromJson(name, column, parameters);
  // As JSON, a date shows whether it has a time and a zone, and a real has the digits that the client gets.
  if (scalarOf(kind) === "date" || type === "real") return fromJson(`to_jsonb(${name})`, column, parameters);
  // Numbers of any two types compare as they are. A uuid, an enum and an array need the very same type.
  return kind === "number" || kind === "boolean" ? name : `${name}::${typeOf(kind)}`;
}
