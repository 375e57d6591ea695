import { defineDomain, equals, evaluate, ParseError, parse, print, spanOf } from "espalier";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { refusal } from "../../test/refusal.js";

test.each([
  ["0xFF", 255],
  ["0b11", 3],
  ["0o17", 15],
  ["1_000", 1000],
  [".5", 0.5],
  ["5.", 5],
  ["1e3", 1000],
  ["5n", 5n],
  ["2 ** 3 ** 2", 512],
  ["2 ** -1", 0.5],
  ["1 /* a */ + // b\n 2", 3],
  ["true?.5:1", 0.5],
  [String.raw`'\n\x41\u0042\u{1F600}\0\q\'"'`, "\nAB😀\0q'\""],
  ["'a\\\r\nb'", "ab"],
  ["`a${1 + 1}${`b`}\r\n`", "a2b\n"],
  ["[1, [2],]", [1, [2]]],
  ["{ a: 1, 'b c': 2, 3: 3, ['d' + 1]: 4, }", { a: 1, "b c": 2, 3: 3, d1: 4 }],
])("%j has the value %s", (text, wanted) => {
  expect(evaluate(parse(text))).toEqual(wanted);
});

test("a decimal has the value that JavaScript gives it", () => {
  const decimals = fc.stringMatching(/^(0|[1-9]\d{0,11})\.\d{0,11}$/);
  fc.assert(
    fc.property(decimals, (text) => parse(text).value === Number(text)),
    { seed: 5, numRuns: 3000 },
  );
});

test("Unicode names are variables", () => {
  expect(evaluate(parse("θ + 𝑥 + a$b + \\u0061"), undefined, { θ: 1, 𝑥: 2, a$b: 3, a: 4 })).toBe(10);
});

test("a byte-order mark, CRLF, tabs and non-breaking spaces make no difference", () => {
  expect(equals(parse("\ufeffa\t+\u00a0\r\nb\u202f"), parse("a+b"))).toBe(true);
});

test("a node knows its place", () => {
  const source = "1 + (a.b * 2)";
  expect(spanOf(parse(source).children[1])).toEqual({ source, start: 5, end: 12 });
});

test.each([
  ["f(1", 3, 1, 4],
  ["f(1,,2)", 4, 1, 5],
  ["a +\r\n  * b", 7, 2, 3],
  ["-3 ** 2", 3, 1, 4],
  ["1__0", 0, 1, 1],
  ["1e", 0, 1, 1],
])("%j is a syntax error at offset %i, line %i, column %i", (text, offset, line, column) => {
  expect(() => parse(text)).toThrow(ParseError);
  expect(() => parse(text)).toThrow(expect.objectContaining({ code: "SYNTAX_ERROR", offset, line, column }));
});

test.each([
  ["x => x", "arrow function"],
  ["() => 1", "arrow function"],
  ["(a, b) => 1", "arrow function"],
  ["function () {}", "A function"],
  ["new A", "new"],
  ["delete a.b", "delete"],
  ["void 0", "void"],
  ["/a/.test(b)", "regular expression"],
  ["f(...a)", "Spread"],
  ["{ ...a }", "Spread"],
  ["f`a`", "tagged template"],
  ["[a] = b", "Destructuring"],
  ["{ a() {} }", "method"],
  ["{ __proto__: a }", "__proto__"],
  ["this", "this"],
])("%s is refused by name", (text, name) => {
  expect(refusal(() => parse(text))).toMatch(new RegExp(`^UNSUPPORTED_SYNTAX: .*${name}`));
});

test.each([
  ["“a”", "curly quote"],
  ['"a”', "curly quote"],
  ["2 × 3", "Write *"],
  ["6 ÷ 3", "Write /"],
  ["−1", "Unicode minus"],
  ["=a + b", "leading ="],
  ["a + b;", "semicolon"],
  ["a AND b", "Write &&"],
  ["NOT a", "Write !"],
  ["a <> b", "Write !=="],
  ["", "empty"],
  [" \n", "empty"],
  ["a\u200b + b", "invisible"],
  ["caf\ufffd + 1", "wrong encoding"],
  ["2x", "operator such as *"],
  ["007", "leading zero"],
  ["1 = 2", "write ==="],
  ["a ?? b || c", "parentheses"],
])("%j gets a message that names the cause", (text, cause) => {
  expect(refusal(() => parse(text))).toContain(cause);
});

describe("limits", () => {
  const deep = [
    `${"(".repeat(10_000)}1${")".repeat(10_000)}`,
    `${"!".repeat(10_000)}1`,
    `${"1 ** ".repeat(10_000)}1`,
    `${"0 ? 0 : ".repeat(10_000)}1`,
  ];

  test.each(deep.map((text) => [text.slice(0, 10), text]))(
    "nesting %s… is refused, unless the limit is raised",
    (_start, text) => {
      expect(refusal(() => parse(text))).toMatch(/^LIMIT_EXCEEDED.*1000 levels.*maxDepth/);
      expect(Number(evaluate(parse(text, { maxDepth: 20_000 })))).toBe(1);
    },
  );

  test("a long flat sum is no nesting", () => {
    expect(evaluate(parse(Array(50_000).fill("1").join(" + ")))).toBe(50_000);
  });

  test("long text is refused, in a short message", () => {
    const text = `1${" ".repeat(1_000_000)}`;
    expect(refusal(() => parse(text))).toMatch(
      /^LIMIT_EXCEEDED.*1000000 characters.*maxLength.{0,40}\n.{0,200}\n.{0,200}$/,
    );
    expect(parse(text, { maxLength: Infinity }).value).toBe(1);
  });
});

describe("a domain's own operators", () => {
  const domain = defineDomain({
    name: "Units",
    operators: [
      { tag: "root", token: "√", fixity: "prefix" },
      { tag: "percent", token: "pct", fixity: "postfix" },
      { tag: "pipe", token: "|>", fixity: "infix", precedence: "logicalOr" },
      { tag: "logicalAnd", token: "and", fixity: "infix" },
      { tag: "cons", token: "::", fixity: "infix", precedence: 10, associativity: "right" },
    ],
  });
  const shape = (e) => (e.children.length > 0 ? `${e.tag}(${e.children.map(shape)})` : String(e));

  test.each([
    ["√a + 5 pct |> f", "pipe(plus(root(a),percent(5)),f)"],
    ["a :: b :: c", "cons(a,cons(b,c))"],
    ["(a :: b) :: android", "cons(cons(a,b),android)"],
    ["√(a |> b)", "root(pipe(a,b))"],
  ])("%s is read and printed", (text, wanted) => {
    expect([shape(parse(text, { domain })), print(parse(text, { domain }))]).toEqual([wanted, text]);
  });

  test("a word may stand for a built-in tag, and a sub-domain inherits it", () => {
    expect(parse("a and b", { domain: defineDomain({ name: "Child", parent: domain }) }).tag).toBe("logicalAnd");
  });

  test("another spelling of ** is as strict about a sign", () => {
    const carets = defineDomain({ name: "Carets", operators: [{ tag: "power", token: "^", fixity: "infix" }] });
    expect(refusal(() => parse("-2^2", { domain: carets }))).toContain("(-a) ^ b or -(a ^ b)");
    expect(evaluate(parse("(-2)^2 + 2^3^2", { domain: carets }))).toBe(516);
  });

  test("another domain refuses them", () => {
    expect(refusal(() => parse("a |> f", { domain: defineDomain({ name: "B" }) }))).toMatch(/^SYNTAX_ERROR/);
    expect(refusal(() => parse("5 pct"))).toMatch(/^SYNTAX_ERROR/);
  });
});
