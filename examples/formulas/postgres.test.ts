// PostgreSQL is the oracle for decimals, rounding and dates.

import { PGlite } from "@electric-sql/pglite";
import { defineFormulas, types } from "espalier/formulas";
import fc from "fast-check";
import { afterAll, expect, test } from "vitest";

const database = new PGlite();
afterAll(() => database.close());

const sample = (parts) => fc.sample(fc.record(parts), { seed: 15, numRuns: 400 });

/** The value of `sql` for each row, as text. */
async function inPostgres(sql, columns, rows) {
  const from = `rows from (json_to_recordset($1) as (${columns})) with ordinality`;
  const answer = await database.query(`select (${sql})::text as value from ${from} order by ordinality`, [rows]);
  return answer.rows.map(({ value }) => value);
}

/** Fives and zeros make many ties. */
const digits = (maxLength) => fc.string({ unit: fc.constantFrom(..."0123456789550"), minLength: 1, maxLength });
const amount = (before, after) =>
  fc
    .tuple(fc.constantFrom("", "-"), digits(before), digits(after))
    .map(([sign, units, places]) => `${sign}${BigInt(units)}.${places}`);

const amounts = sample({
  a: amount(10, 8),
  b: amount(6, 6).filter((b) => Number(b) !== 0),
  n: fc.integer({ min: -4, max: 8 }),
});
const AMOUNTS = "a numeric, b numeric, n int";
const decimals = defineFormulas({ fields: { a: types.decimal, b: types.decimal, n: types.number } });

test.each([
  ["a + b", "a + b"],
  ["a - b * b", "a - b * b"],
  ["a * b", "a * b"],
  ["b ^ 3", "b * b * b"],
  ["a * 19%", "a * 0.19"],
  ["round(a / b, 18)", "round(a::numeric(99, 60) / b, 18)"],
  ["round(sqrt(abs(a)), 25)", "round(sqrt(abs(a)::numeric(99, 60)), 25)"],
  ["round(a, n)", "round(a, n)"],
  ["round(a * b, 2)", "round(a * b, 2)"],
  ["floor(a) + ceil(b)", "floor(a) + ceil(b)"],
  ["mod(a, b)", "mod(mod(a, b) + b, b)"],
  ["max(a, b) - min(a, b, n)", "greatest(a, b) - least(a, b, n)"],
])("%s agrees on decimal fields and on literals", async (formula, sql) => {
  const expected = await inPostgres(`trim_scale(${sql})`, AMOUNTS, amounts);
  expect(amounts.map(decimals.compile(formula)).map(String)).toEqual(expected);
  const written = (row) => formula.replace(/\b[abn]\b/g, (name) => `(${row[name]})`);
  const ofLiterals = amounts
    .slice(0, 100)
    .map((row) => String(decimals.compile(written(row), { gives: types.decimal })(row)));
  expect(ofLiterals).toEqual(expected.slice(0, 100));
});

test("a number is rounded on its decimal digits", async () => {
  const rows = [
    ...sample({ a: amount(4, 4).map(Number), n: fc.integer({ min: -2, max: 4 }) }),
    ...sample({ a: fc.integer().map((units) => Number(`${units}5e-3`)), n: fc.constant(2) }),
    ...sample({ a: fc.integer().map((units) => (units + 0.5) * 0.01), n: fc.constant(2) }),
    ...sample({ a: fc.double({ min: -1e18, max: 1e18, noNaN: true }), n: fc.integer({ min: -20, max: 25 }) }),
  ];
  const round = defineFormulas({ fields: { a: types.number, n: types.number } }).compile("round(a, n)");
  expect(rows.map(round)).toEqual((await inPostgres("round(a, n)", "a numeric, n int", rows)).map(Number));
});

const instant = (from, to) =>
  fc.date({ min: new Date(from), max: new Date(to), noInvalidDate: true }).map((each) => each.toISOString());
const day = fc.oneof(
  instant("0200-01-01", "9800-01-01").map((each) => each.slice(0, 10)),
  fc.constantFrom("2024-01-31", "2024-02-29", "1900-01-30", "2000-03-31", "1582-10-10"),
);
const days = sample({
  d: day,
  e: day,
  n: fc.integer({ min: -1300, max: 1300 }),
  t: instant("1980-01-01", "2023-01-01"),
});
const dates = { d: types.date, e: types.date, n: types.number, t: types.datetime };

test.each([
  ["d - e", "d - e"],
  ["d < e", "d < e"],
  ["addDays(d, n * 31)", "d + n * 31"],
  ["addMonths(d, n)", "(d + make_interval(months => n))::date"],
  [
    "year(d) * 1000 + month(d) * 50 + day(d)",
    "extract(year from d) * 1000 + extract(month from d) * 50 + extract(day from d)",
  ],
  ...["Europe/Berlin", "America/St_Johns", "Pacific/Apia"].map((zone) => [
    "date(t)",
    `(t at time zone '${zone}')::date`,
    zone,
  ]),
])("%s agrees with %s", async (...[formula, sql, timeZone]) => {
  const ours = days.map(defineFormulas({ fields: dates, timeZone }).compile(formula));
  expect(ours.map(String)).toEqual(await inPostgres(sql, "d date, e date, n int, t timestamptz", days));
});
