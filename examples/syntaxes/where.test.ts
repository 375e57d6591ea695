import { PGlite } from "@electric-sql/pglite";
import { callableContext, eager, equals, evaluate, lit, makeExpr, parse, print, variable } from "espalier";
import fc from "fast-check";
import { expect, test } from "vitest";
import { Where } from "./where.js";

const read = (text) => parse(text, { domain: Where });
const shape = (e) => (e.children.length > 0 ? `${e.tag}(${e.children.map(shape).join(" ")})` : String(e.value));

test.each([
  ["a BETWEEN 1 AND 5", "between(a 1 5)"],
  ["a BETWEEN 1 AND n + 1 AND x IS NOT NULL", "logicalAnd(between(a 1 plus(n 1)) isNotNull(x))"],
  ["a BETWEEN (b AND c) AND NULL", "between(a logicalAnd(b c) null)"],
  ["a BETWEEN (b OR c) AND d", "between(a logicalOr(b c) d)"],
  ["NOT a NOT LIKE 'x%'", "logicalNot(notLike(a x%))"],
  ["a IN (1, 2)", "among(a 1 2)"],
  ["CASE WHEN a AND b THEN 1 WHEN c THEN 2 ELSE 3 END + 1", "plus(case(logicalAnd(a b) 1 c 2 3) 1)"],
  ['\'it\'\'s\' || "Unit ""Price"""', 'concat(it\'s Unit "Price")'],
  ['- -a * "end"', "multiplies(negate(negate(a)) end)"],
])("%s is read, and printed back", (text, tree) => {
  expect([shape(read(text)), print(read(text))]).toEqual([tree, text]);
});

test("keywords take any case, and comments are skipped", () => {
  expect(print(read("a is Not null -- note\n or b in(1)"))).toBe("a IS NOT NULL OR b IN (1)");
});

test.each([
  ["1 < x < 5", "For a range, use BETWEEN."],
  ["a BETWEEN b OR c AND d", "OR needs parentheses within BETWEEN … AND."],
  ["a && b", "&& is not an operator. Write AND."],
  ["a == b", "== is not an operator. Write =."],
  ["a ≠ b", "Write <>."],
  ["a IS 1", "Expected NULL or NOT, but found 1."],
  ["a IN (1 2)", "Expected an operator, a comma or ), but found 2."],
  ["a = 'b", "This ' has no closing '."],
  ["a = “b”", "Use straight quotes"],
])("%s is refused in SQL's own terms", (text, reason) => {
  expect(() => read(text)).toThrow(reason);
});

// SQL's meaning, in which null is unknown.
const known = (fn) => eager((...values) => (values.includes(null) ? null : fn(...values)));
const not = (a) => (a === null ? null : !a);
const or = (...all) => (all.includes(true) ? true : all.includes(null) ? null : false);
const and = (...all) => not(or(...all.map(not)));
const atMost = (a, b) => (a === null || b === null ? null : a <= b);
const among = (a, ...list) => or(...list.map((b) => (a === null || b === null ? null : a === b)));
const like = (a, b) => new RegExp(`^${b.replaceAll("%", ".*")}$`).test(a);
const sql = callableContext({
  logicalOr: eager(or),
  logicalAnd: eager(and),
  logicalNot: eager(not),
  isNull: eager((a) => a === null),
  isNotNull: eager((a) => a !== null),
  equalTo: known((a, b) => a === b),
  notEqualTo: known((a, b) => a !== b),
  less: known((a, b) => a < b),
  greaterEqual: known((a, b) => a >= b),
  between: eager((a, low, high) => and(atMost(low, a), atMost(a, high))),
  among: eager(among),
  notAmong: eager((...all) => not(among(...all))),
  like: known(like),
  notLike: known((a, b) => !like(a, b)),
  concat: known((a, b) => a + b),
  plus: known((a, b) => a + b),
  minus: known((a, b) => a - b),
  multiplies: known((a, b) => a * b),
  negate: known((a) => -a),
  case: eager((when, then, otherwise = null) => (when ? then : otherwise)),
});

const conditions = fc.letrec((tie) => {
  const node = (tags, ...kinds) =>
    fc.tuple(fc.constantFrom(...tags.split(" ")), ...kinds.map(tie)).map(([tag, ...parts]) => makeExpr(tag, ...parts));
  const kind = (name, leaves, ...nodes) =>
    fc.oneof(
      { maxDepth: 4, depthIdentifier: "sql" },
      fc.constantFrom(...leaves),
      node("case", "truth", name),
      node("case", "truth", name, name),
      ...nodes,
    );
  return {
    number: kind(
      "number",
      [lit(1), lit(2), variable("n"), variable("Unit Price")],
      node("plus minus multiplies", "number", "number"),
      node("negate", "number"),
    ),
    text: kind("text", [lit("it's"), lit("i%"), variable("end")], node("concat", "text", "text")),
    truth: kind(
      "truth",
      [lit(true), lit(false), variable("p")],
      node("logicalOr logicalAnd equalTo notEqualTo among", "truth", "truth"),
      node("logicalOr logicalAnd", "truth", "truth"),
      node("logicalNot isNull isNotNull", "truth"),
      node("isNull isNotNull", "number"),
      node("equalTo less greaterEqual", "number", "number"),
      node("between among notAmong", "number", "number", "number"),
      node("like notLike equalTo", "text", "text"),
    ),
  };
}).truth;

test("a printed condition has the same value in PostgreSQL as its tree", async () => {
  const rows = [
    { n: 1, "Unit Price": 2, end: "it's", p: true },
    { n: -2, "Unit Price": null, end: "i", p: false },
    { n: null, "Unit Price": 1, end: null, p: null },
  ];
  const db = new PGlite();
  await db.exec('CREATE TABLE t (id serial, n int, "Unit Price" int, "end" text, p boolean)');
  for (const row of rows) await db.query("INSERT INTO t VALUES (DEFAULT, $1, $2, $3, $4)", Object.values(row));
  for (const condition of fc.sample(conditions, { seed: 13, numRuns: 1000 })) {
    const text = print(condition, { syntax: Where });
    expect(equals(read(text), condition), text).toBe(true);
    const result = await db
      .query(`SELECT ${text} AS value FROM t ORDER BY id`)
      .catch((error) => expect.fail(`${text}: ${error}`));
    expect(result.rows, text).toEqual(rows.map((row) => ({ value: evaluate(condition, sql, row) })));
  }
  await db.close();
});
