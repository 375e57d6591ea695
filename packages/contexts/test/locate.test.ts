import {
  callableContext,
  defaultContext,
  deferred,
  EvaluationError,
  eager,
  lit,
  sandboxContext,
  variable,
} from "espalier";
import { describe, expect, test } from "vitest";
import { asyncOrNot, failureOf } from "./ways.js";

const mine = new RangeError("mine");
const boom = () => {
  throw mine;
};
const record = { a: { tax: { rate: 1 } }, b: {}, boom, xs: [1], id: (x) => x, big: 1n, symbol: Symbol() };

describe.each(asyncOrNot)("%s", (_name, make) => {
  const failure = (text, context = defaultContext, options = {}) =>
    failureOf(make(text, context, { locate: true, ...options })(record));
  const placeOf = ({ span }) => span.source.slice(span.start, span.end);

  test("a failure has its cause, node, span and an underlined message", async () => {
    const error = await failure("a.tax.rate + b.tax.rate");
    expect(error).toBeInstanceOf(EvaluationError);
    expect(error).toMatchObject({
      code: "EVALUATION_FAILED",
      cause: expect.any(TypeError),
      span: { start: 13, end: 23 },
    });
    expect(String(error.node)).toBe("b.tax.rate");
    expect(error.message).toBe(`${error.cause.message}\na.tax.rate + b.tax.rate\n             ^^^^^^^^^^`);
  });

  test.each([
    ["1 + id(missing)", "missing"],
    ["id(1) + boom(id(2))", "boom(id(2))"],
    ["id(1 + big)", "1 + big"],
    ["1 + b.c.d(id(1))", "b.c.d"],
    ["1 + b.c(id(1))", "b.c(id(1))"],
    ["[1, `${symbol}${id(1)}`]", "`${symbol}${id(1)}`"],
    ["0 || b[id('c')][0]", "b[id('c')][0]"],
    ["1 + (b.c.d = 1)", "b.c.d = 1"],
    ["xs.map(x => x + x.y.z)", "x.y.z"],
    [`b.c.d${" + 1".repeat(200)}`, "b.c.d"],
    [`${"1 + (".repeat(200)}b.c.d${")".repeat(200)}`, "b.c.d"],
    [`-(1${" + 1".repeat(200)} + big)`, `1${" + 1".repeat(200)} + big`],
  ])("%#: the innermost node is blamed", async (text, wanted) => {
    expect(placeOf(await failure(text))).toBe(wanted);
  });

  test("the library's errors keep their code, and a user's are the cause", async () => {
    expect(await failure("1 + xs.map", sandboxContext())).toMatchObject({
      code: "SANDBOX_VIOLATION",
      span: { start: 4 },
    });
    expect((await failure("boom()")).cause).toBe(mine);
    expect(await failure("1 + 1", defaultContext, { budget: { steps: 2 } })).toMatchObject({ code: "LIMIT_EXCEEDED" });
  });

  test("handlers see the error itself, and one that they throw again keeps its place", async () => {
    const seen = [];
    const both = (a, b) => {
      for (const child of [a, b]) {
        try {
          child();
        } catch (error) {
          seen.push(error);
        }
      }
      throw seen[0];
    };
    const context = callableContext({ logicalAnd: deferred(both), minus: eager(boom), modulus: boom });
    expect(placeOf(await failure("1 + (boom() && missing)", context))).toBe("boom()");
    expect(seen[0]).toBe(mine);
    expect([placeOf(await failure("1 + (2 - 3)", context)), placeOf(await failure("1 + 2 % 3", context))]).toEqual([
      "2 - 3",
      "2 % 3",
    ]);
  });

  test("a built tree is underlined as it prints", async () => {
    expect((await failure(lit(1).add(variable("b").get("c").get("d")))).message).toContain("\n1 + b.c.d\n    ^^^^^");
  });

  test("what is thrown need not be an error", async () => {
    const context = callableContext({
      negate: eager((n) => {
        throw n;
      }),
    });
    expect(await failure("1 + -5", context)).toMatchObject({ cause: 5, reason: "5 was thrown.", span: { start: 4 } });
  });
});
