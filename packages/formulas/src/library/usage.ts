import type { Marks } from "../syntax/marks.js";

/** What an editor shows of a function: the ways to call it, and what it gives. */
export interface Usage {
  readonly signatures: readonly string[];
  readonly help: string;
}

const TOTAL = ["list, x => value", "list", "a, b, …"];
const TEST = ["list, x => test", "list"];

/** For each function, what it gives and then its lists of arguments. */
const TABLE: { readonly [name: string]: readonly [help: string, ...lists: string[]] } = {
  if: ["The first value where the test is true, and otherwise the second.", "test, then, otherwise"],
  coalesce: ["The first value that is not null.", "a, b, …"],
  let: ["The result, in which each name stands for its value.", "name, value, …, result"],
  round: ["The number, rounded to so many decimal places. A half goes away from zero.", "number, places", "number"],
  floor: ["The nearest whole number that is not greater.", "number"],
  ceil: ["The nearest whole number that is not less.", "number"],
  abs: ["The number without its sign.", "number"],
  sqrt: ["The square root.", "number"],
  mod: ["What is left after dividing. It has the divisor's sign.", "number, divisor"],
  min: ["The least value. Null is skipped.", ...TOTAL.toReversed()],
  max: ["The greatest value. Null is skipped.", ...TOTAL.toReversed()],
  sum: ["The total. Null is skipped.", ...TOTAL],
  avg: ["The average. Null is skipped.", ...TOTAL],
  count: ["How many items pass the test, or how many are not null.", ...TEST],
  any: ["Whether at least one item passes the test.", ...TEST],
  all: ["Whether every item passes the test.", ...TEST],
  filter: ["The items that pass the test.", "list, x => test"],
  map: ["A list of one value for each item.", "list, x => value"],
  len: ["How many characters the text has.", "text"],
  lower: ["The text in small letters.", "text"],
  upper: ["The text in capitals.", "text"],
  trim: ["The text without the spaces at its ends.", "text"],
  left: ["So many characters from the start of the text.", "text, count"],
  right: ["So many characters from the end of the text.", "text, count"],
  contains: ["Whether the part is in the text.", "text, part"],
  startsWith: ["Whether the text starts with the part.", "text, part"],
  endsWith: ["Whether the text ends with the part.", "text, part"],
  text: ["A number, a date or a boolean as text.", "value"],
  number: ["The number that the text holds, or a decimal as a number.", "text", "decimal"],
  today: ["Today's date.", ""],
  now: ["The present date and time.", ""],
  date: ["A date from its parts, a datetime's day, or the date in a text.", "year, month, day", "datetime", "text"],
  year: ["The year.", "date"],
  month: ["The month, from 1 to 12.", "date"],
  day: ["The day of the month, from 1 to 31.", "date"],
  addDays: ["The date so many days later, or earlier for a negative number.", "date, days"],
  addMonths: ["The date so many months later. Where that month is too short, its last day.", "date, months"],
};

/** The usage of each built-in function that is not among `replaced`, by its name in small letters. */
export function usageWithout(replaced: readonly string[], { separator }: Marks): Map<string, Usage> {
  const table = new Map<string, Usage>();
  for (const [name, [help, ...lists]] of Object.entries(TABLE)) {
    table.set(name.toLowerCase(), {
      help,
      signatures: lists.map((list) => `${name}(${list.replaceAll(",", separator)})`),
    });
  }
  for (const name of replaced) table.delete(name.toLowerCase());
  return table;
}
