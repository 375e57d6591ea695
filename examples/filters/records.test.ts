import { runInNewContext } from "node:vm";
import { expect, test } from "vitest";
import { tableOf } from "./table.js";

const table = tableOf()("t", { n: "number", s: "string", ok: "boolean", ns: "number[]", doc: { at: "date" } });
const passes = (text, record) => table.predicate(table.parse(text))(record);

test.each([
  ["n > 1", { n: "" }, 'The field n is a number, but holds ""'],
  ["n === 16", { n: "0x10" }, "The field n is a number"],
  ['s contains "a"', { s: ["a"] }, "The field s is a string"],
  ["!ok", { ok: 1 }, "The field ok is a boolean"],
  ["ns contains 1", { ns: 1 }, "The field ns is a number[]"],
  ["ns contains 1", { ns: [[1]] }, "The field ns is a number[]"],
  ['doc.at > date("2024-01-31")', { doc: { at: "2024-02-30" } }, "The field doc.at is a date"],
  ['doc.at > date("2024-01-31")', { doc: { at: "March 1" } }, "The field doc.at is a date"],
])("%s on %j is an error that names the field", (text, record, message) => {
  expect(() => passes(text, record)).toThrow(message);
});

test("a bigint is compared by all its digits", () => {
  const around = [9007199254740991n, 9007199254740992n, 9007199254740993n];
  expect(around.map((n) => passes("n === 9007199254740992", { n }))).toEqual([false, true, false]);
  expect(around.map((n) => passes("n > 9007199254740992", { n }))).toEqual([false, false, true]);
  expect(passes("n > 1e308 && n < 1e999", { n: 10n ** 400n })).toBe(true);
});

test("a Date may come from another realm", () => {
  const at = runInNewContext('new Date("2024-01-31")');
  expect(passes('doc.at === date("2024-01-31")', { doc: { at } })).toBe(true);
  expect(String(table.where((row) => row.doc.at.eq(at)))).toBe('doc.at === date("2024-01-31")');
});

test.each([
  [{ m: "integer" }, "no such field"],
  [{ n: "uuid" }, "Its field is a number"],
  [{ n: "int; --" }, "Use one of smallint"],
  [{ doc: "date" }, "Nested fields need jsonb"],
])("the column types %j are refused", (types, message) => {
  expect(() => table.withColumns(types)).toThrow(message);
});

test("65,535 parameters are the most", () => {
  const doubled = (filter, times) => (times === 0 ? filter : doubled(filter.or(filter), times - 1));
  const one = table.parse("n === 1");
  const most = Array.from({ length: 16 }, (_, times) => doubled(one, times)).reduce((all, each) => all.or(each));
  expect(table.select(most).values).toHaveLength(65_535);
  expect(() => table.select(most.or(one))).toThrow("more than 65,535 parameters");
});

test("negations may nest deep", () => {
  let filter = table.parse("n === 1");
  for (let depth = 0; depth < 10_001; depth++) filter = filter.not();
  expect(table.condition(filter)).toEqual({ text: '"n" IS DISTINCT FROM $1::bigint', values: [1] });
});
