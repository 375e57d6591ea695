import { defineChecker, defineDomain, EspalierError, Placeholder, variable } from "espalier";
import { describe, expect, test } from "vitest";
import { refusal } from "../../test/refusal.js";
import { checker, number, options, problemsIn, record } from "./language.js";

/** `|` marks the position. */
const at = (marked) => [marked.replace("|", ""), marked.indexOf("|")];
const labels = (marked, by = checker) => by.complete(...at(marked)).map(({ label }) => label);

describe("complete", () => {
  test.each([
    ["pr|", ["price"]],
    ["1 + RO|", ["round"]],
    ["ra|", ["rates", "rate"]],
    ["sum(items, i => i.|", ["qty", "id", "note"]],
    ["sum(items, i => i.n|) + 1", ["note"]],
    ["sum(items, line => 2 * lin|", ["line"]],
    ["sum(items, line => 1) + lin|", []],
    ["owner.boss.|", ["name", "boss"]],
    ["name.|", ["upper"]],
    ["scores.m|()", ["map"]],
    ["nope.|", []],
    ["'pr|'", []],
    ["12|", []],
    ["price |", []],
  ])("%s", (marked, expected) => {
    expect(labels(marked)).toEqual(expected);
  });

  test.each(["|", "1 + |", "round(|", "round(|)", "max(1, |  )", "[|]"])("offers every name at %s", (marked) => {
    expect(labels(marked)).toEqual(expect.arrayContaining(["price", "round"]));
  });

  test("replaces the whole name, and gives its type and help", () => {
    expect(checker.complete(...at("1 + pri|se * 2"))).toEqual([
      { label: "price", insert: "price", start: 4, end: 9, kind: "variable", type: "number", help: "Of one unit." },
    ]);
    expect(checker.complete(...at("rou|"))[0].type).toBe("round(number, number?): number");
  });
});

test("describe gives the smallest part at a position", () => {
  const described = (marked) => {
    const { span, ...rest } = checker.describe(...at(marked)) ?? {};
    return span && { text: span.source.slice(span.start, span.end), ...rest };
  };
  expect(described("id * pr|ice +")).toEqual({ text: "price", type: "number", help: "Of one unit." });
  expect(described("id |* price")).toEqual({ text: "id * price", type: "big" });
  expect(described("sum(items, i => i.i|d")).toEqual({ text: "id", type: "big" });
  expect(described("sum(items, i => |i.id")).toEqual({ text: "i", type: "record" });
  expect(described("ro|und(1)")).toEqual({
    text: "round",
    type: "number",
    help: "Rounds.",
    signatures: ["round(number, number?): number"],
  });
  expect(described("no|pe")).toBeUndefined();
});

describe("rename", () => {
  test("changes the variable alone", () => {
    const text = "(qty * 1.50)  + sum(items, qty => qty.qty) /* qty */ + qty(qty) + 'qty'";
    expect(checker.rename(text, "qty", "units")).toBe(
      "(units * 1.50)  + sum(items, qty => qty.qty) /* qty */ + qty(units) + 'qty'",
    );
  });

  test("works once the declaration has the new name", () => {
    expect(checker.rename("cost * 2", "cost", "price")).toBe("price * 2");
  });

  test("never changes the key of a shorthand property", () => {
    expect(() => checker.rename("{ qty }", "qty", "units")).toThrow(EspalierError);
  });

  test.each([
    ["sum(items, i => i.qty * qty)", "i"],
    ["qty * 2", "price"],
    ["qty * other", "other"],
    ["qty * 2", "true"],
    ["qty * 2", "a + b"],
  ])("refuses to give %s the name %s", (text, to) => {
    expect(refusal(() => checker.rename(text, "qty", to))).toMatch(/^NAME_CONFLICT/);
  });

  test("refuses text that cannot be read", () => {
    expect(refusal(() => checker.rename("qty qty", "qty", "n"))).toMatch(/^SYNTAX_ERROR/);
  });
});

test("broken text has its syntax errors and its unknown names, and nothing that follows from the break", () => {
  const codes = (text) => checker.check(text).problems.map(({ code }) => code);
  expect(codes("prise + round(")).toEqual(["UNKNOWN_VARIABLE", "SYNTAX_ERROR"]);
  expect(codes("Unit Price * 2")).toEqual(["SYNTAX_ERROR"]);
  expect(codes("owner.")).toEqual(["SYNTAX_ERROR"]);
  expect(codes("")).toEqual(["SYNTAX_ERROR"]);
});

test("a language's own syntax is read, and written in messages, suggestions and renames", () => {
  const braced = {
    pattern: /\{[^}]+\}/,
    read: (text) => variable(text.slice(1, -1)),
    write: (value) => (value instanceof Placeholder ? `{${value.name}}` : undefined),
  };
  const syntax = defineDomain({
    name: "Sheet",
    syntax: { base: "none", literals: [braced] },
    operators: [{ tag: "logicalAnd", token: "AND", fixity: "infix" }],
  });
  const sheet = defineChecker({
    syntax,
    operators: options.operators,
    variables: { "Unit Price": number, row: record({}) },
  });
  expect(problemsIn("row AND true_", {}, sheet)[0]).toBe("WRONG_TYPE row: AND needs boolean here, but this is record.");
  expect(sheet.check("UnitPrice").problems[0].suggestions).toEqual(["{Unit Price}"]);
  for (const marked of ["uni|", "{Unit P|}", "{Unit P|"]) {
    const [text, position] = at(marked);
    expect(sheet.complete(text, position)).toMatchObject([{ insert: "{Unit Price}", start: 0, end: text.length }]);
  }
  expect(sheet.rename("row  AND {row}", "row", "A Row")).toBe("{A Row}  AND {A Row}");
});

test("tokens follow the checker's syntax and its options for reading", () => {
  const syntax = defineDomain({
    name: "Like",
    operators: [{ tag: "like", token: "like", fixity: "infix", precedence: "less" }],
  });
  const kinds = (text, given) =>
    defineChecker(given)
      .tokens(text)
      .map(({ kind }) => kind);
  expect(kinds("a like 'b' + (", { syntax })).toEqual(["name", "keyword", "string", "operator", "punctuation"]);
  expect(kinds("a + b", { parse: { maxLength: 3 } })).toEqual(["invalid"]);
});
