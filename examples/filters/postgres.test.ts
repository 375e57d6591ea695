import { PGlite } from "@electric-sql/pglite";
import fc from "fast-check";
import { afterAll, beforeAll, expect, test } from "vitest";
import { operator } from "./operators.js";
import { tableOf } from "./table.js";

const ODD = 'we"ird; --';
const table = tableOf()(
  'my "rows"',
  {
    a: "number",
    x: "number",
    s: "string",
    [ODD]: "string",
    flag: "boolean",
    day: "date",
    ns: "number[]",
    ss: "string[]",
    days: "date[]",
    doc: { n: "number", day: "date", inner: { "it's": "string", ss: "string[]" } },
  },
  // Its SQL binds loosely, and would be true of a null.
  {
    near: operator({
      left: "number",
      right: "number",
      test: (a, b) => a === b || a === b + 1,
      sql: (a, b) =>
        `${a} IS NULL OR ${a} = ${b} AND ${a} <> 'NaN'::float8 OR ${a} = ${b} + 1 AND ${a} <> 'NaN'::float8`,
    }),
  },
);

const db = new PGlite();
beforeAll(async () => {
  // The collation of s is not that of code points.
  await db.exec(`CREATE TABLE "my ""rows""" (id int, a int, x float8, s text COLLATE "unicode", "we""ird; --" varchar,
    flag boolean, day timestamptz, ns int[], ss text[], days timestamptz[], doc jsonb)`);
});
afterAll(() => db.close());

async function store(rows) {
  await db.exec('TRUNCATE "my ""rows"""');
  const json = JSON.stringify(rows.map((row, id) => ({ id, ...row, x: row.x?.toString() })));
  await db.query(
    'INSERT INTO "my ""rows""" SELECT * FROM jsonb_populate_recordset(NULL::"my ""rows""", $1::text::jsonb)',
    [json],
  );
}

/** The indexes of the rows that pass, which must be the same on both sides. */
async function selected(filter, rows) {
  const passes = table.predicate(filter);
  const inMemory = rows.flatMap((row, id) => (passes(row) ? [id] : []));
  const { text, values } = table.select(filter);
  const result = await db.query(`${text} ORDER BY id`, values);
  expect(
    result.rows.map(({ id }) => id),
    `${filter}\n${text}`,
  ).toEqual(inMemory);
  return inMemory;
}

const DAY = "2024-01-31";
test.each([
  ["a < 18", [{ a: null }, { a: 10 }, { a: 30 }], [1]],
  ["!(a == 1)", [{ a: null }, {}, { a: 1 }, { a: 2 }], [0, 1, 3]],
  ["a === null", [{ a: null }, {}, { a: 0 }], [0, 1]],
  ["a < 1.5", [{ a: 1 }, { a: 2 }], [0]],
  ['s startsWith "5%"', [{ s: "5% off" }, { s: "50 off" }], [0]],
  ['s contains "x_y"', [{ s: "ax_y" }, { s: "axzy" }], [0]],
  ['s < "a"', [{ s: "B" }, { s: "b" }], [0]],
  ['s > "～"', [{ s: "😀" }, { s: "z" }], [0]],
  ["a in []", [{ a: 1 }, {}], []],
  [`day in [date("${DAY}")]`, [{ day: new Date(DAY) }, { day: new Date(0) }], [0]],
  [`s === "'; DROP TABLE x; --"`, [{ s: "'; DROP TABLE x; --" }, { s: "" }], [0]],
])("%s selects the right rows on both sides", async (text, rows, wanted) => {
  await store(rows);
  expect(await selected(table.parse(text), rows)).toEqual(wanted);
});

test("ten thousand conditions are an ordinary filter", async () => {
  const rows = [{ a: 9_999 }, { a: 10_000 }];
  await store(rows);
  const filter = table.where((row) =>
    Array.from({ length: 10_000 }, (_, n) => row.a.eq(n)).reduce((all, one) => all.or(one)),
  );
  expect(await selected(filter, rows)).toEqual([0]);
});

const nullable = (values) => fc.option(values, { freq: 5 });
const whole = fc.integer({ min: -2, max: 3 });
const number = fc.oneof(whole, fc.constantFrom(0.5, -0, 1e21, Number.NaN, Number.NEGATIVE_INFINITY));
const string = fc.string({ unit: fc.constantFrom(..."aaB%_\\'\" ,{é～😀", "NULL"), maxLength: 2 });
const date = fc.constantFrom(new Date(0), new Date(-1), new Date(DAY));
const list = (items) => fc.array(nullable(items), { maxLength: 2 });
const record = (fields) =>
  fc.record(Object.fromEntries(Object.entries(fields).map(([name, values]) => [name, nullable(values)])), {
    requiredKeys: [],
    noNullPrototype: true,
  });

const rows = record({
  a: whole,
  x: number,
  s: string,
  [ODD]: string,
  flag: fc.boolean(),
  day: date,
  ns: list(whole),
  ss: list(string),
  days: list(date),
  doc: record({ n: whole, day: date, inner: record({ "it's": string, ss: list(string) }) }),
});

function conditionsOn(row) {
  const of = (fields, methods, constants, others = fields) =>
    fc
      .tuple(
        fc.constantFrom(...fields),
        fc.constantFrom(...methods.split(" ")),
        fc.oneof(
          { weight: 3, arbitrary: nullable(constants) },
          ...others.slice(0, 2).map((field) => fc.constant(field)),
        ),
      )
      .map(([field, method, operand]) => field[method](operand));
  const [numbers, dates] = [
    [row.a, row.x, row.doc.n],
    [row.day, row.doc.day],
  ];
  const [strings, lists] = [
    [row.s, row[ODD], row.doc.inner["it's"]],
    [row.ss, row.doc.inner.ss],
  ];
  return fc.oneof(
    of(numbers, "eq ne lt le gt ge", number),
    of([row.a, row.doc.n], "near", whole),
    { weight: 3, arbitrary: of(strings, "eq ne lt le gt ge startsWith contains", string) },
    of(dates, "eq ne lt le gt ge", date),
    of([row.flag], "eq ne", fc.boolean()),
    of(numbers, "in", list(number), []),
    of(strings, "in", list(string), []),
    of(dates, "in", list(date), []),
    of([row.ns], "eq ne", list(number)),
    of(lists, "eq ne", list(string)),
    of([row.days], "eq ne", list(date)),
    of([row.ns], "contains", number, numbers),
    of(lists, "contains", string, strings),
    of([row.days], "contains", date, dates),
  );
}

test("random filters select the same rows in memory and in PostgreSQL, and not is the complement", async () => {
  const data = fc.sample(rows, { seed: 8, numRuns: 150 });
  await store(data);
  let conditions = fc.constant(undefined);
  table.where((row) => {
    conditions = conditionsOn(row);
    return row.flag;
  });
  const { filter: filters } = fc.letrec((tie) => ({
    filter: fc.oneof(
      { maxDepth: 3 },
      { weight: 2, arbitrary: conditions },
      fc.tuple(tie("filter"), fc.constantFrom("and", "or"), tie("filter")).map(([a, method, b]) => a[method](b)),
      tie("filter").map((filter) => filter.not()),
    ),
  }));
  const property = fc.asyncProperty(filters, async (filter) => {
    const both = [...(await selected(filter, data)), ...(await selected(filter.not(), data))];
    expect(both.sort((a, b) => a - b)).toEqual(data.map((_, id) => id));
  });
  await fc.assert(property, { seed: 8, numRuns: 500 });
});
