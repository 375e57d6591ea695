import { print } from "espalier";
import { describe, expect, test } from "vitest";
import { compileCel, parseCel, showValue } from "../cel.js";

const TEN = "[0, 1, 2, 3, 4, 5, 6, 7, 8, 9]";
const looped = (body, depth) => `${`${TEN}.all(i, `.repeat(depth)}${body}${")".repeat(depth)}`;
const doubled = (seed, step, times) => `[${seed}]${`.map(x, ${step})`.repeat(times)}`;

describe.each([true, false])("with codegen %s", (codegen) => {
  test("a chain of 10,000 && works", () => {
    const text = Array.from({ length: 10_000 }, (_, at) => `n != ${at}`).join(" && ");
    for (const variables of [undefined, { n: "int" }]) {
      const run = compileCel(text, { codegen, variables });
      expect([run({ n: -1n }), run({ n: 9999n })]).toEqual([true, false]);
    }
    expect(compileCel(`${text} && false`, { codegen })({})).toBe(false);
    expect(print(parseCel(text))).toBe(text);
  }, 60_000);

  test.each([
    ["loops", looped("true", 9)],
    ["errors that are absorbed", looped("1 / (i - i) > 0 || true", 4)],
    ["strings that double", doubled("'ab'", "x + x", 40)],
    ["bytes that double", doubled("b'ab'", "x + x", 40)],
    ["lists that double", doubled("[1]", "x + x", 40)],
    ["comparing what is shared", `${doubled("1", "[x, x]", 60)}.all(x, x == x)`],
    ["searching a long text", `${doubled("'ab'", "x + x", 17)}.all(x, ${looped("!x.contains('c')", 2)})`],
    ["matching a long text", `${doubled("'ab'", "x + x", 14)}.all(x, x.matches('[ab]{900}c'))`],
    ["a pattern that is large once written out", `'a'.matches('(${"abcdefghij".repeat(20)}){1000}')`],
  ])("the budget ends %s, and || cannot absorb that", (_, text) => {
    const run = compileCel(`size([${text}]) == 0 || true`, { codegen, budget: { steps: 100_000, size: 1_000_000 } });
    expect(run).toThrow(expect.objectContaining({ code: "LIMIT_EXCEEDED" }));
  });
});

test("there is a budget by default, far above real use", () => {
  expect(compileCel(looped("true", 9))).toThrow(/budget/);
  const xs = Array.from({ length: 50_000 }, (_, at) => BigInt(at));
  expect(compileCel("size(xs.filter(x, x % 2 == 0))")({ xs })).toBe(25_000n);
});

test("a pattern that makes backtracking explode is quick", () => {
  expect(compileCel("s.matches('^(a+)+$')")({ s: `${"a".repeat(10_000)}!` })).toBe(false);
});

test("a huge value that shares its parts is given, and shown in part", () => {
  expect(showValue(compileCel(doubled("1", "[x, x]", 60))(), 70)).toBe(`${"[".repeat(61)}1, 1], [1…`);
});
