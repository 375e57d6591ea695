import { fromSchema as fieldsOf } from "espalier";
import { types } from "./types.js";

const FORMATS = { number: types.number, decimal: types.decimal, date: types.date, "date-time": types.datetime };

/**
 * The fields that a JSON Schema or a Zod schema describes. The formats `date`, `date-time` and `decimal` give those
 * types, and a description becomes the field's help.
 *
 * @param schema The schema of an object.
 * @param options Which types to use, and what to do with a field that has none.
 * @throws `INVALID_ARGUMENT`, listing each field that has no type here, unless the option `skip` is given.
 * @group Formulas
 * @example
 * const fields = fromSchema({ type: "object", properties: { due: { type: "string", format: "date" } }, required: ["due"] });
 * defineFormulas({ fields }).check("addDays(due, 30)").type; // => "date"
 */
export const fromSchema: typeof fieldsOf = (schema, options) =>
  fieldsOf(schema, { ...options, types: { ...FORMATS, ...options?.types } });
