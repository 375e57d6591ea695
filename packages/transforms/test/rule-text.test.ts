import { defineDomain, equals, makeExpr, operation, parse, print, rewrite, rule, variable } from "espalier";
import { describe, expect, test } from "vitest";
import { refusal } from "../../test/refusal.js";

const rewritten = (text, ...rules) => print(rewrite(parse(text), rules));

describe("a member's name", () => {
  test.each([
    ["has(a.b)", rule("has($a.$k)", "$k in $a"), '"b" in a'],
    ["has(a.b)", rule("has($a.$k)", "$a?.$k !== undefined"), "a?.b !== undefined"],
    ["has(a.b)", rule("has($a.$k)", ({ a, k }) => k.in(a)), '"b" in a'],
    ["[has(a.b), has(a.c)]", rule("has($a.$k)", "true", ({ k }) => k.value === "b"), "[true, has(a.c)]"],
    ["[a.b - c.b, a.b - c.d]", rule("$a.$k - $b.$k", "($a - $b).$k"), "[(a - c).b, a.b - c.d]"],
  ])("is captured: %s", (text, one, expected) => expect(rewritten(text, one)).toBe(expected));

  test.each([
    [rule("$a.$ref", "resolve($a)"), "resolve(s)"],
    [rule("$a.$ref", ({ a }) => variable("resolve").call(a)), "resolve(s)"],
    [rule("$a.$ref", "resolve($a)", ({ a }) => a.value.name.length === 1), "resolve(s)"],
    [rule("$ref.$ref", "$ref"), "s"],
  ])("may really be $ref: %#", (one, expected) => {
    expect(rewritten("[s.$ref, s.other, f().other]", one)).toBe(`[${expected}, s.other, f().other]`);
  });

  test("a replacement may name a member $ref", () => {
    expect(rewritten("link(s)", rule("link($ref)", "$ref.$ref"))).toBe("s.$ref");
  });

  test("with a syntax it is always a capture", () => {
    const syntax = defineDomain({ name: "Plain" });
    expect(rewritten("has(a.b)", rule("has($a.$k)", "true", { syntax }))).toBe("true");
    expect(rewritten('[get(a, "b"), get(a, b)]', rule("get($a, $k)", "$a.$k", { syntax }))).toBe("[a.b, get(a, b)]");
    expect(refusal(() => rule("f($a)", "$a.$k", { syntax }))).toMatch(/^INVALID_RULE.*uses \$k/);
  });
});

describe("the remaining operands", () => {
  test.each([
    ["f(1, 2, 3)", rule("f($a, ...$rest)", "g(...$rest, $a)"), "g(2, 3, 1)"],
    ["[f(1), f()]", rule("f($a, ...$rest)", "[...$rest]"), "[[], f()]"],
    ["sum(1, 2, 3)", rule("sum(...$all)", ({ all }) => all.reduce((a, b) => a.add(b))), "1 + 2 + 3"],
    ["[f(1, 2) - g(1, 2), f(1) - g(2)]", rule("f(...$r) - g(...$r)", "0"), "[0, f(1) - g(2)]"],
  ])("%s", (text, one, expected) => expect(rewritten(text, one)).toBe(expected));

  test("none under a tag of one's own is still an operator node", () => {
    const gather = rule("f(...$r)", makeExpr("sum", variable("...$r")));
    expect(equals(rewrite(parse("f()"), [gather]), operation("sum", []))).toBe(true);
  });

  test("a function sees only the captures that were written", () => {
    const seen = rule("f(x => $b, ...$rest)", (captures) => Object.keys(captures).sort().join());
    expect(rewrite(parse("f(a => 1, 2)", { lambdas: true }), [seen]).value).toBe("b,rest");
  });

  test.each([
    [/last operand/, "f(...$r, $a)", "1"],
    [/both \$r and \.\.\.\$r/, "f($r, ...$r)", "1"],
    [/uses \$r, but its pattern captures \.\.\.\$r/, "f(...$r)", "$r"],
    [/uses \.\.\.\$a/, "f($a)", "g(...$a)"],
    [/no operands/, variable("...$r"), "1"],
    [/no operands/, "f(...$r)", variable("...$r")],
  ])("refused: %s", (message, pattern, replacement) => {
    expect(refusal(() => rule(pattern, replacement))).toMatch(new RegExp(`^INVALID_RULE.*${message.source}`));
  });
});

test("any name of JavaScript's that starts with $ is a capture", () => {
  expect(rewritten("f(1, 2, 3, 4)", rule("f($1, $a$b, $é, $$)", "[$$, $é, $a$b, $1]"))).toBe("[4, 3, 2, 1]");
  expect(rewritten("[$(a), b(a)]", rule("$($a)", "$a"))).toBe("[a, b(a)]");
});

test("a rule is read in a domain's own syntax", () => {
  const syntax = defineDomain({
    name: "Where",
    syntax: {
      base: "none",
      literals: [{ pattern: /\d+/, read: Number, write: (v) => (typeof v === "number" ? String(v) : undefined) }],
    },
    operators: [
      { tag: "logicalOr", token: "OR", fixity: "infix" },
      { tag: "equalTo", token: "=", fixity: "infix" },
      { tag: "among", form: "_ IN ( {_},+ )", precedence: "less" },
    ],
  });
  const split = rule("$x IN ($a, ...$rest)", "$x = $a OR $x IN (...$rest)", {
    syntax,
    guard: ({ rest }) => rest.length > 0,
  });
  const last = rule("$x IN ($a)", "$x = $a", { syntax });
  expect(print(rewrite(parse("n IN (1, 2, 3)", { domain: syntax }), [split, last]))).toBe("n = 1 OR (n = 2 OR n = 3)");
});

test("a domain's own => stays its own", () => {
  const operators = [{ tag: "implies", token: "=>", fixity: "infix", precedence: "logicalOr" }];
  const syntax = defineDomain({ name: "Logic", operators });
  expect(print(rewrite(parse("p => q", { domain: syntax }), [rule("$a => $b", "!$a || $b", { syntax })]))).toBe(
    "!p || q",
  );
});

test("bad options are refused", () => {
  expect(refusal(() => rule("a", "b", { sintax: 1 }))).toMatch(/^INVALID_ARGUMENT.*syntax or guard/);
  expect(refusal(() => rule("a", "b", { syntax: "SQL" }))).toMatch(/^NOT_A_DOMAIN/);
  for (const guard of [1, null, { guard: 1 }])
    expect(refusal(() => rule("a", "b", guard))).toMatch(/^INVALID_ARGUMENT.*guard/);
});
