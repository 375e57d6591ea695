// What a table may say of its columns. A kind, such as "date", covers several of PostgreSQL's types.

import { EspalierError } from "espalier";
import type { Field } from "./fields.js";
import { type Scalar, scalarOf } from "./kinds.js";

interface Traits {
  /** The kind that a column of this type holds. A jsonb column holds any. */
  readonly scalar?: Scalar;
  /** Whether the server reads this constant as a value of the type, unchanged and with no error. */
  accepts?(constant: unknown): boolean;
}

const UUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/;

const wholeNumbers = (bits: number): Traits => ({
  scalar: "number",
  accepts: (constant) => Number.isInteger(constant) && Math.abs(Number(constant)) < 2 ** bits,
});

const TRAITS = {
  smallint: wholeNumbers(15),
  integer: wholeNumbers(31),
  bigint: wholeNumbers(53),
  numeric: { scalar: "number", accepts: () => true },
  float8: { scalar: "number", accepts: () => true },
  real: { scalar: "number" },
  text: { scalar: "string", accepts: () => true },
  varchar: { scalar: "string", accepts: () => true },
  uuid: { scalar: "string", accepts: (constant) => UUID.test(String(constant)) },
  boolean: { scalar: "boolean" },
  date: { scalar: "date" },
  timestamp: { scalar: "date" },
  timestamptz: { scalar: "date" },
  jsonb: {},
} satisfies Record<string, Traits>;

/** A column's type, or that of an array's items. An enum is given by its labels. */
export type ColumnType = keyof typeof TRAITS | readonly string[];

export type Columns = ReadonlyMap<string, ColumnType | undefined>;

/** A field, with its column's type if the table gave one. */
export interface Column extends Field {
  readonly type: ColumnType | undefined;
}

export function columnOf(field: Field, columns: Columns): Column {
  const [name = "", ...within] = field.path;
  return { ...field, type: within.length > 0 ? "jsonb" : columns.get(name) };
}

function traitsOf(type: ColumnType): Traits {
  if (typeof type === "string") return TRAITS[type];
  return { scalar: "string", accepts: (constant) => type.some((label) => label === constant) };
}

/** Where the type is not given, only a constant that the strictest type of the kind accepts is safe. */
export function accepts({ type, kind }: Column, constant: unknown): boolean {
  const strictest = scalarOf(kind) === "number" ? "smallint" : "uuid";
  return traitsOf(type ?? strictest).accepts?.(constant) ?? false;
}

export function checkColumns(columns: Columns, fields: readonly Field[]): void {
  for (const [name, type] of columns) {
    const refuse = (reason: string): never => {
      throw new EspalierError("INVALID_ARGUMENT", `The column ${name} cannot have the type ${type}. ${reason}`);
    };
    if (type === undefined) continue;
    if (!Array.isArray(type) && !Object.hasOwn(TRAITS, String(type))) {
      refuse(`Use one of ${Object.keys(TRAITS).join(", ")}, or an enum's labels.`);
    }
    const field = fields.find(({ path }) => path[0] === name) ?? refuse("The table has no such field.");
    if (type === "jsonb") continue;
    if (field.path.length > 1) refuse("Nested fields need jsonb.");
    if (traitsOf(type).scalar !== scalarOf(field.kind)) refuse(`Its field is a ${field.kind}.`);
  }
}
