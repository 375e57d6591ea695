// Formulas, as a product would set them up: a computed column for a table of orders.

import { EspalierError, EvaluationError } from "espalier";
import { defineFormulas, type Formulas, types } from "espalier/formulas";
import { show } from "../formulas/show.js";
import { clipped, type Language, messageOf, type Result, type Table } from "./language.js";

const MOST_ROWS = 100;
const LONGEST_CELL = 200;

const fields = {
  item: types.described(types.text, "What was ordered."),
  "Unit Price": types.described(types.decimal, "The price of one, before tax."),
  qty: types.described(types.number, "How many were ordered."),
  discount: types.described(types.optional(types.decimal), "The share taken off, from 0 to 1."),
  ordered: types.described(types.date, "The day of the order."),
};

// The rows are typed in, so TypeScript cannot know their fields.
const formulas: Formulas = defineFormulas({ fields, codegen: false });

const columns = Object.keys(fields).map((name) => ({ name, type: formulas.check(`{${name}}`).type }));

function rowsIn(variables: string): Record<string, unknown>[] {
  const rows: unknown = JSON.parse(variables.trim() || "[]");
  if (Array.isArray(rows) && rows.length <= MOST_ROWS && rows.every((row) => row?.constructor === Object)) return rows;
  throw new EspalierError("INVALID_ARGUMENT", `Give a list of up to ${MOST_ROWS} objects, as in [{ "qty": 3 }].`);
}

function cellOf(value: unknown): string {
  if (value === null || value === undefined) return "";
  return clipped(typeof value === "string" ? value : JSON.stringify(value), LONGEST_CELL);
}

function resultFor(row: object, compute: (row: object) => unknown): Result {
  try {
    return { text: clipped(show(compute(row)), LONGEST_CELL), failed: false };
  } catch (error) {
    return { text: error instanceof EvaluationError ? clipped(error.reason) : messageOf(error), failed: true };
  }
}

function table(text: string, variables: string): Table {
  const { type, problems } = formulas.check(text);
  const compute = problems.length === 0 ? formulas.compile(text) : undefined;
  const rows = rowsIn(variables).map((row) => ({
    cells: columns.map(({ name }) => cellOf(row[name])),
    computed: compute && resultFor(row, compute),
  }));
  return { columns, type: compute && type, rows };
}

export const orders: Language = { judge: "The type checker", editing: () => formulas, table };
