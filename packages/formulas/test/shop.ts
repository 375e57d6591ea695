import { defineFormulas, types } from "espalier/formulas";
import { expect } from "vitest";

const { number, decimal, text, boolean, date, datetime, optional, list, record } = types;

export const fields = {
  "Unit Price": decimal,
  price: decimal,
  qty: number,
  net: number,
  vat: number,
  a: number,
  b: number,
  id: number,
  count: number,
  age: optional(number),
  discount: optional(number),
  rebate: optional(decimal),
  country: text,
  café: text,
  note: optional(text),
  status: types.oneOf(text, ["open", "paid"]),
  paid: boolean,
  approved: optional(boolean),
  due: date,
  shipped: optional(date),
  sent: datetime,
  items: list(record({ qty: number, price: decimal, weight: optional(number) })),
  scores: list(optional(number)),
  extras: optional(list(number)),
  customer: optional(record({ name: text, "Credit Limit": decimal })),
};

export const order = {
  "Unit Price": "19.99",
  price: "100",
  qty: 3,
  net: 80,
  vat: 0.25,
  a: 7,
  b: 2,
  id: 1,
  count: 1,
  country: "DE",
  café: "crème",
  status: "open",
  paid: true,
  due: "2025-01-31",
  sent: "2025-01-31T23:30:00Z",
  items: [
    { qty: 2, price: "0.1", weight: 4 },
    { qty: 5, price: 0.2 },
  ],
  scores: [3, null, 1, 8],
};

export const options = { fields, timeZone: "Europe/Berlin", now: () => new Date("2025-01-30T23:30:00Z") };
export const shop = defineFormulas(options);
const withoutCodegen = defineFormulas({ ...options, codegen: false });

/** A result with each decimal as `12.5m`, so that a test tells it from a number and from text. */
export const plain = (value) =>
  Array.isArray(value) ? value.map(plain) : value?.toDecimalPlaces ? `${value}m` : value;

/** The formula's value on the order, on which both ways to run must agree. */
export function compute(formula, changes = {}) {
  const [generated, linked] = [shop, withoutCodegen].map((each) =>
    plain(each.compile(formula)({ ...order, ...changes })),
  );
  expect(linked).toEqual(generated);
  return generated;
}

export const marked = ({ span }) => span.source.slice(span.start, span.end);

export function problemOf(formula, formulas = shop) {
  const { problems } = formulas.check(formula);
  expect(problems.map(({ message }) => message)).toHaveLength(1);
  return { ...problems[0], at: marked(problems[0]) };
}

export function thrownBy(work) {
  try {
    work();
  } catch (error) {
    return error;
  }
  throw new Error("Nothing was thrown.");
}
