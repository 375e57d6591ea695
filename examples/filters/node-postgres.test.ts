// Through node-postgres itself, on the rows that it gives.

import { PGlite } from "@electric-sql/pglite";
import { PGLiteSocketServer } from "@electric-sql/pglite-socket";
import fc from "fast-check";
import pg from "pg";
import { afterAll, afterEach, beforeAll, describe, expect, test, vi } from "vitest";
import { operator } from "./operators.js";
import { tableOf } from "./table.js";

const db = new PGlite();
const server = new PGLiteSocketServer({ db, host: "127.0.0.1", port: 0 });
let client: pg.Client;

const U1 = "a0eebc99-9c0b-4ef8-bb6d-6bb9bd380a11";
const U2 = "00000000-0000-4000-8000-000000000002";
const MOODS = ["sad", "ok", 'so, "so"'];

/** Each column's type, and the values that its rows take in turn, after which comes a null. */
const COLUMNS = {
  i: ["int", "5", "-1", "40000"],
  b: ["bigint", "5", "10", "9007199254740992", "9007199254740993", "-9007199254740993"],
  n: ["numeric", "5.00", "19.99", "19.990000000000000000001", "9007199254740993.0", "NaN", "1e300", "-Infinity"],
  r: ["real", "0.1", "5", "19.99"],
  u: ["uuid", U1, U2],
  e: ["mood", ...MOODS],
  v: ["varchar(40)", "ok", U1, U1.toUpperCase(), ""],
  ok: ["boolean", "true", "false"],
  d: ["date", "2024-01-31", "2024-01-30", "2024-02-01", "2024-07-01", "infinity"],
  ts: [
    "timestamp",
    "2024-01-31",
    "2024-01-30 19:00",
    "2024-01-31 05:30",
    "2024-07-01 12:00:00.123456",
    "-infinity",
    "2024-02-01",
  ],
  tz: ["timestamptz", "2024-01-31 00:00Z", "2024-01-31 05:00Z", "2024-07-01 12:00:00.123456Z", "2024-01-30 18:30Z"],
  bs: ["bigint[]", "{5,NULL}", "{}", "{40000,9007199254740993}"],
  us: ["uuid[]", `{${U1}}`, `{${U2},NULL}`],
  es: ["mood[]", "{ok}", '{"so, \\"so\\"",NULL,sad}', "{}"],
  ds: ["date[]", "{2024-01-31}", "{2024-02-01,NULL}"],
  tags: ["jsonb", '["ok"]', "null", "[]"],
  doc: [
    "jsonb",
    '{"at": "2024-01-31", "n": 5, "ats": ["2024-01-31", null], "s": "ok", "ok": true}',
    '{"at": "2024-01-31T01:00:00+01:00", "n": "19.99", "s": 5, "ok": "false"}',
    '{"at": "2024-01-30T19:00:00", "n": 9007199254740993, "ats": ["2024-07-01T12:00:00.123456Z"]}',
    '{"at": "2024-07-01 08:00:00.123456-04", "n": "9007199254740993", "ats": null}',
    '{"at": null}',
  ],
};

const plain = tableOf()(
  "things",
  {
    ...{ i: "number", b: "number", n: "number", r: "number", u: "string", e: "string", v: "string", ok: "boolean" },
    ...{ d: "date", ts: "date", tz: "date", bs: "number[]", us: "string[]", es: "string[]", ds: "date[]" },
    tags: "string[]",
    doc: { at: "date", n: "number", ats: "date[]", s: "string", ok: "boolean" },
  },
  { after: operator({ left: "date", right: "date", test: (a, b) => a > b, sql: (a, b) => `${a} > ${b}` }) },
);
/** Says only what the README asks for. */
const least = plain.withColumns({ d: "date", ds: "date", r: "real", tags: "jsonb" });
const most = least.withColumns({
  ...{ i: "integer", b: "bigint", n: "numeric", u: "uuid", e: MOODS, v: "varchar", ok: "boolean" },
  ...{ ts: "timestamp", tz: "timestamptz", bs: "bigint", us: "uuid", es: MOODS, doc: "jsonb" },
});

beforeAll(async () => {
  await db.waitReady;
  await server.start();
  const [host, port] = server.getServerConn().split(":");
  client = new pg.Client({ host, port: Number(port), user: "postgres", database: "postgres", ssl: false });
  await client.connect();
  const columns = Object.entries(COLUMNS);
  await client.query(`CREATE TYPE mood AS ENUM (${MOODS.map((label) => `'${label}'`)});
    CREATE TABLE things (id int, ${columns.map(([name, [type]]) => `${name} ${type}`)})`);
  for (let id = 0; id < 42; id++) {
    const values = columns.map(([, [, ...each]]) => each[id % (each.length + 1)] ?? null);
    await client.query(`INSERT INTO things VALUES (${id}, ${values.map((_, at) => `$${at + 1}`)})`, values);
  }
});
afterEach(() => vi.unstubAllEnvs());
afterAll(async () => {
  await client.end();
  await server.stop();
  await db.close();
});

/** Sets both zones, and gives all rows as this client reads them. */
async function rowsIn(sessionZone, clientZone) {
  vi.stubEnv("TZ", clientZone);
  expect(new Date(2024, 0).getTimezoneOffset() === 0).toBe(clientZone === "UTC");
  await client.query(`SET TIME ZONE '${sessionZone}'`);
  return (await client.query("SELECT * FROM things ORDER BY id")).rows;
}

/** The ids of the rows that pass, which must be the same on both sides. */
async function selected(table, text, rows, driver = client) {
  const filter = table.parse(text);
  const query = table.select(filter);
  const found = await driver.query(`${query.text} ORDER BY id`, query.values);
  const ids = found.rows.map(({ id }) => id);
  expect(
    rows.filter(table.predicate(filter)).map(({ id }) => id),
    `${text}\n${query.text}`,
  ).toEqual(ids);
  return ids;
}

const idsWhere = async (sql) =>
  (await client.query(`SELECT id FROM things WHERE ${sql} ORDER BY id`)).rows.map(({ id }) => id);

test.each([
  [`u === "${U1}"`, `u = '${U1}'`],
  [`u === "${U1.toUpperCase()}" || u === "nonsense"`, "false"],
  [`u in ["${U2}", "nonsense"]`, `u = '${U2}'`],
  ['u startsWith "a0"', `u = '${U1}'`],
  ['e === "ok"', "e = 'ok'"],
  ['e in ["sad", "angry"]', "e = 'sad'"],
  ['e < "sad"', "e = 'ok'"],
  ['es contains "sad"', "'sad' = ANY(es)"],
  ["b === 5", "b = 5"],
  ["b === 9007199254740992", "b = 9007199254740992"],
  ["b > 9007199254740992", "b = 9007199254740993"],
  ["n in [5, 19.99]", "n IN (5, 19.99)"],
  ["b < n", "b < n"],
  ["b === n", "b IS NOT DISTINCT FROM n"],
  ['d === date("2024-01-31")', "d = '2024-01-31'"],
  ['tz === date("2024-07-01T12:00:00.123Z")', "tz = '2024-07-01 12:00:00.123456Z'"],
  ['doc.at === date("2024-01-31")', "id % 6 < 2"],
  ['doc.at < date("2024-01-31")', "id % 6 = 2"],
  ['tz > date("0001-01-01") && tz <= date("9999-12-31T23:59:59.999Z")', "tz IS NOT NULL"],
])("%s selects what SQL by hand does, with no column's type given", async (text, sql) => {
  const rows = await rowsIn("America/New_York", "UTC");
  expect(await selected(plain, text, rows)).toEqual(await idsWhere(sql));
});

const ZONES = [
  ["UTC", "UTC"],
  ["America/New_York", "UTC"],
  ["UTC", "America/New_York"],
  ["America/New_York", "Asia/Kolkata"],
  ["Pacific/Kiritimati", "Europe/Berlin"],
];

describe.each(ZONES)("in a session in %s, from a client in %s", (sessionZone, clientZone) => {
  test("a day is found in a date column", async () => {
    const rows = await rowsIn(sessionZone, clientZone);
    const [text, wanted] = ['d === date("2024-01-31")', await idsWhere("d = '2024-01-31'")];
    expect(await selected(least, text, rows)).toEqual(wanted);
    // The server knows the type, so it needs no telling. Nor does a driver that gives days in UTC, as PGlite's does.
    expect((await client.query(plain.select(plain.parse(text)))).rows.map(({ id }) => id)).toEqual(wanted);
    expect(await selected(plain, text, (await db.query("SELECT * FROM things ORDER BY id")).rows, db)).toEqual(wanted);
  });

  test("an operator of one's own gets the same instants", async () => {
    const rows = await rowsIn(sessionZone, clientZone);
    for (const text of ["d after tz", "tz after d", "ts after tz", "doc.at after d"]) {
      expect(await selected(most, text, rows)).not.toEqual([]);
    }
  });

  test("random conditions select the same rows on both sides, and so do their complements", async () => {
    const rows = await rowsIn(sessionZone, clientZone);
    const property = fc.asyncProperty(fc.boolean(), conditions, async (tellsAll, text) => {
      // An enum whose labels are not given refuses a constant that has a uuid's form.
      const table = tellsAll || /^es? .*"[\da-f]{8}-|^"[\da-f]{8}-.* e$/.test(text) ? most : least;
      const both = [...(await selected(table, text, rows)), ...(await selected(table, `!(${text})`, rows))];
      expect(both.sort((a, b) => a - b)).toEqual(rows.map(({ id }) => id));
    });
    await fc.assert(property, { seed: sessionZone.length + clientZone.length, numRuns: 250 });
  });
});

const words = (text) => fc.constantFrom(...text.split(" "));
const join = (...parts) => fc.tuple(...parts).map((each) => each.join(" "));

function conditionsOn(fields, lists, constants, operators = "=== !== == != < <= > >=") {
  const constant = fc.constantFrom(...constants, "null");
  const list = fc.array(constant, { maxLength: 3 }).map((items) => `[${items}]`);
  return fc.oneof(
    { weight: 4, arbitrary: join(words(fields), words(operators), constant) },
    join(fc.oneof(constant, words(fields)), words(operators), words(fields)),
    join(words(fields), words("in"), list),
    join(words(lists), words("contains"), fc.oneof(constant, words(fields))),
    join(words(lists), words("=== !=="), list),
  );
}

const DATES = ["2024-01-31", "2024-02-01", "2024-01-31T05:00Z", "2024-01-30T18:30Z", "2024-07-01T12:00:00.123Z"];
const conditions = fc.oneof(
  conditionsOn("i b n r doc.n", "bs", ["5", "-1", "0.1", "19.99", "40000", "9007199254740992", "1e300"]),
  conditionsOn(
    "u e v doc.s",
    "us es tags",
    [U1, U2, U1.toUpperCase(), ...MOODS, "5", "", "angry"].map((text) => JSON.stringify(text)),
    "=== !== < >= startsWith contains",
  ),
  {
    weight: 2,
    arbitrary: conditionsOn(
      "d ts tz doc.at",
      "ds doc.ats",
      DATES.map((text) => `date("${text}")`),
    ),
  },
  join(words("ok doc.ok"), words("=== !=="), words("true false null ok")),
);

describe("on a large table", () => {
  const big = tableOf()("big", {
    ...{ id: "number", b: "number", i: "number", n: "number", x: "number", ok: "boolean", s: "string", u: "string" },
    ...{
      e: "string",
      d: "date",
      ts: "date",
      tz: "date",
      tags: "string[]",
      ns: "number[]",
      vs: "string[]",
      us: "string[]",
    },
  });
  const told = big.withColumns({
    e: MOODS,
    d: "date",
    ts: "timestamp",
    tz: "timestamptz",
    ns: "integer",
    vs: "varchar",
  });

  beforeAll(async () => {
    await client.query(`CREATE TABLE big AS SELECT id, id::bigint AS b, nullif(id, 7) AS i, id / 100.0 AS n,
        id / 4::float8 AS x, id <> 7 AS ok, ('s' || id)::varchar COLLATE "C" AS s, md5(id::text)::uuid AS u,
        (CASE id WHEN 7 THEN 'sad' ELSE 'ok' END)::mood AS e, date '2024-01-01' + id AS d,
        timestamp '2024-01-01' + id * interval '1 day' AS ts, timestamptz '2024-01-01Z' + id * interval '1 day' AS tz,
        ARRAY['t' || id] AS tags, ARRAY[id] AS ns, ARRAY['t' || id]::varchar[] AS vs,
        ARRAY[md5(id::text)::uuid] AS us
      FROM generate_series(1, 20000) AS id`);
    for (const name of "id b i n x ok s u e d ts tz".split(" ")) await client.query(`CREATE INDEX ON big (${name})`);
    for (const name of ["tags", "ns", "vs", "us"]) await client.query(`CREATE INDEX ON big USING gin (${name})`);
    await client.query("ANALYZE big");
  });

  async function expectIndex(table, text) {
    await rowsIn("America/New_York", "Europe/Berlin");
    const query = table.select(table.parse(text));
    const { rows } = await client.query(`EXPLAIN ${query.text}`, query.values);
    const plan = rows.map((row) => row["QUERY PLAN"]).join("\n");
    expect(plan).toContain(`big_${/[a-z]+/.exec(text)[0]}_idx`);
    expect(plan).toContain("Index Cond");
    expect(plan).not.toContain("Seq Scan");
  }

  test.each([
    ...["id in [5, 6]", "b in [5, 6]", "i in [5, null]", "i === null", "!(i !== null)", "5 > id", "!(id >= 5)"],
    ...[
      "n === 19.99",
      "n in [19.99, 5]",
      "n < 0.5",
      "x === 0.25",
      "x in [1, 2]",
      "!ok",
      "ok != true",
      "!(ok || id > 9000)",
    ],
    ...['s === "s5"', 's in ["s5", "s6"]', 's startsWith "s1999"', `u === "${U1}"`, `u in ["${U1}", "${U2}"]`],
    ...[
      'tags contains "t"',
      "ns contains 5",
      `us contains "${U1}"`,
      'd === date("2024-01-31")',
      'd in [date("2024-01-31")]',
    ],
    ...['ts <= date("2024-01-31")', 'tz < date("2024-01-31T09:30Z")', '!(tz > date("2024-01-31"))'],
  ])("%s uses the index", async (text) => {
    await expectIndex(big, text);
    await expectIndex(told, text);
  });

  test.each(['e === "sad"', 'e in ["sad"]', "ns contains 40000", 'vs contains "t"'])(
    "%s uses the index once the column's type is given",
    (text) => expectIndex(told, text),
  );
});
