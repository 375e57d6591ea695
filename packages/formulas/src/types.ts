import type { Decimal } from "decimal.js";
import { types as basic, type Type } from "espalier";
import { date } from "./dates/calendar.js";
import { datetime } from "./dates/instants.js";
import { refuse } from "./fail.js";
import { decimal } from "./numbers/decimals.js";
import { number } from "./numbers/doubles.js";

export type Fields = { readonly [name: string]: Type };

interface FormulaTypes extends Pick<typeof basic, "boolean" | "optional" | "list" | "record" | "oneOf" | "described"> {
  /** A finite JavaScript number. */
  readonly number: Type<number>;
  /** An exact decimal, for money. A record gives it as a string, a number, a bigint or a `Decimal`. */
  readonly decimal: Type<Decimal, Decimal | string | number | bigint>;
  /** A string. */
  readonly text: Type<string>;
  /** A day of the calendar, as ISO text: `"2025-01-31"`. */
  readonly date: Type<string>;
  /** An instant. A record gives it as a `Date`, or as ISO text with an offset. */
  readonly datetime: Type<Date, Date | string>;
}

const { string: text, boolean, optional, list, record, oneOf, described } = basic;

/**
 * The types of fields, and of the parameters and results of functions.
 *
 * @group Formulas
 * @example
 * const line = types.record({ price: types.decimal, note: types.optional(types.text) });
 * defineFormulas({ fields: { lines: types.list(line) } }).check("sum(lines, l => l.price)").type; // => "decimal"
 */
export const types: FormulaTypes = Object.freeze({
  number,
  decimal,
  text,
  boolean,
  date,
  datetime,
  optional,
  list,
  record,
  oneOf,
  described,
});

const SCALARS: readonly Type[] = [number, decimal, text, boolean, date, datetime];

/** The root of the package has a `types.number` too, which no operator here would take. */
export function refuseForeignTypes(user: string, declared: readonly Type[]): void {
  const all = new Set(declared);
  for (const type of all) {
    if (type?.kind === "named" && !SCALARS.includes(type.base)) {
      refuse(`${user} has a type ${type.name} that formulas do not know. Import types from "espalier/formulas".`);
    }
    if (type?.kind === "record") for (const field of type.fields().values()) all.add(field.type);
    else if (type?.kind === "list" || type?.kind === "optional" || type?.kind === "map") all.add(type.item);
  }
}
