import { parseExpressionAt } from "acorn";
import {
  _1,
  defaultDomain,
  defineDomain,
  equals,
  evaluate,
  expr,
  isLambda,
  lambda,
  lit,
  parse,
  print,
  quote,
  variable,
  variablesOf,
} from "espalier";
import { describe, expect, test } from "vitest";
import { refusal } from "../../test/refusal.js";

const read = (text) => parse(text, { lambdas: true });

describe("arrows", () => {
  test.each([
    "x => x",
    "() => 1",
    "(a, b) => c => a + b + c",
    "(x => x)(1)",
    "a || (x => x)",
    "(x => x) ? y => y : z => z",
    "f(x => (a, b), (a, b))",
    "x => ({ a: x })",
    "x => ({}.a + 1)",
    "x => ({} || a).b",
    "f = x => y = x",
  ])("%s is read and printed, as JavaScript has it", (text) => {
    expect([print(read(text)), print(read(text), { syntax: defaultDomain })]).toEqual([text, text]);
    expect(parseExpressionAt(text, 0, { ecmaVersion: 2022 }).end).toBe(text.length);
  });

  test("they give what the builder gives", () => {
    expect(
      equals(
        read("(x,) => x > n"),
        lambda((item) => item.gt(variable("n"))),
      ),
    ).toBe(true);
    expect(evaluate(read("(a => b => a - b)(5)(3)"))).toBe(2);
  });

  test.each([
    ["(a, a) => 1", "two parameters called a"],
    ["x => { return x }", "Remove the braces"],
    ["({ a }) => a", "plain names"],
    ["(a = 1) => a", "plain names"],
    ["a + x => x", "needs parentheses"],
    ["x\n=> x", "line break"],
    ["true => 1", "plain names"],
  ])("%j is refused", (text, reason) => {
    expect(refusal(() => read(text))).toContain(reason);
  });

  test("a domain whose own token is => keeps it", () => {
    const domain = defineDomain({
      name: "Logic",
      operators: [{ tag: "implies", token: "=>", fixity: "infix", precedence: 2 }],
    });
    const e = parse("a => b", { domain, lambdas: true });
    expect([e.tag, print(e)]).toEqual(["implies", "a => b"]);
  });

  test.each([
    ["LAMBDA ( {<name> ,}* _ )", "LAMBDA(x, y, x)(1)"],
    ["| {<name>},* | _", "(|x, y| x)(1)"],
    ["\\ {<name>}+ -> _", "(\\x y -> x)(1)"],
  ])("a domain may write them as %s", (form, text) => {
    const syntax = defineDomain({ name: "Own", syntax: { lambda: form } });
    const e = read("((x, y) => x)(1)");
    expect([print(e, { syntax }), equals(parse(text, { syntax }), e)]).toEqual([text, true]);
  });
});

describe("expr", () => {
  test("a parameter captures nothing that is interpolated", () => {
    const e = expr`x + (x => x * ${variable("x").add(variable("x1"))})(2)`;
    expect([print(e), evaluate(e, undefined, { x: 3, x1: 1 })]).toEqual(["x + (x2 => x2 * (x + x1))(2)", 11]);
  });

  test("the lambda joins its operands' domain", () => {
    const domain = defineDomain({ name: "A" });
    const e = expr`x => x + ${lit(1, domain)}`;
    expect([isLambda(e), e.domain]).toEqual([true, domain]);
  });
});

describe("quote", () => {
  test("an inner parameter hides an outer one, and the captures", () => {
    const e = quote((x, c) => [x, ((x) => x + c.n)(10), ((c) => c.n)({ n: 5 })], { n: 2 });
    expect(evaluate(e, undefined, 1)).toEqual([1, 12, 5]);
  });

  test("an inner parameter captures nothing that is captured", () => {
    const e = quote((xs, { limit }) => xs.some((x) => x > limit), { limit: variable("x") });
    expect([print(e), variablesOf(e)]).toEqual(["_1.some(x1 => x1 > x)", ["x"]]);
  });

  test("a method of the captures keeps its this, and a plain function is still a leaf", () => {
    const captures = {
      rate: 2,
      f(x) {
        return x * this.rate;
      },
    };
    expect(
      evaluate(
        quote((x, c) => c.f(x), captures),
        undefined,
        3,
      ),
    ).toBe(6);
    expect(
      evaluate(
        quote((x, c) => c.get(x), new Map([[3, 4]])),
        undefined,
        3,
      ),
    ).toBe(4);
    expect(
      equals(
        quote((x, c) => c.abs(x), { abs: Math.abs }),
        lit(Math.abs).call(_1),
      ),
    ).toBe(true);
  });

  test.each(["({ a }) => (a += 1)", "({ a }) => a++", "({ b: a }) => () => (a = 1)"])("%s is refused", (source) => {
    expect(refusal(() => quote(new Function(`return ${source}`)()))).toMatch(/^UNSUPPORTED_SYNTAX.*destructured/);
  });

  test.each(["(x) => { cov_1a2b().f[0]++; cov_1a2b().s[1]++; return x; }", "(x) => (cov_1a2b.b[0][0]++, x)"])(
    "it names coverage as the cause in %s",
    (source) => {
      expect(refusal(() => quote(new Function(`return ${source}`)()))).toContain("a coverage tool");
    },
  );

  test("a string that looks like a counter is a string", () => {
    expect(quote(() => "cov_1().f[0]").value).toBe("cov_1().f[0]");
  });
});

test("an escape may spell a member's name, but no keyword and no half of a letter", () => {
  expect(print(parse(String.raw`obj.bre\u0061k + { n\u0075ll: 1 }`))).toBe("obj.break + { null: 1 }");
  for (const text of ["bre\\u0061k", "tru\\u0065", "a i\\u006e b"])
    expect(refusal(() => parse(text))).toContain("without escapes");
  expect(refusal(() => parse(String.raw`\uD800\uDC00`))).toMatch(/^SYNTAX_ERROR/);
  expect(print(parse(String.raw`\u{10000}`))).toBe("\u{10000}");
});
