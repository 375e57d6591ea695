import {
  _1,
  _2,
  _3,
  callableContext,
  charge,
  compile,
  defaultContext,
  deferred,
  evaluate,
  fromJSON,
  lambda,
  lit,
  makeExpr,
  ref,
  sandboxContext,
  variable,
  withNames,
} from "espalier";
import { describe, expect, test } from "vitest";
import { evaluators } from "../../test/evaluators.js";
import { refusal } from "../../test/refusal.js";
import { asyncOrNot, compilers, doubled, failureOf, read } from "./ways.js";

const sandbox = sandboxContext();
const template = (e) => makeExpr("templateLiteral", "", e, "");
const stored = (e) => fromJSON(JSON.stringify(e));
const repeated = (body, start) =>
  `(twice => ${"twice(".repeat(40)}${body}${")".repeat(40)}(${start}))(f => x => f(f(x)))`;

describe.each(evaluators)("the sandbox's own budget, by %s", (_name, run) => {
  const euros = template(doubled(lit("€".repeat(2000)), 17));

  test.each([
    ["a string that doubles", stored(makeExpr("arrayLiteral", euros, euros, euros))],
    ["digits that double, read as a bigint", stored(lit(1n).lt(doubled(lit("9".repeat(100)), 18)))],
    ["a bigint that is written out again and again", stored(doubled(template(lit(3n).pow(2500n)), 17, (x) => x.eq(x)))],
    ["a long text that is read as a bigint", `1n < s${" + s".repeat(248)}`],
    ["sharing", doubled(lit(1), 40)],
    ["deep sharing", doubled(lit(1), 200)],
    [
      "shared lambdas",
      doubled(lit(1), 40, (e, _, at) =>
        lambda([`a${at}`], e)
          .call(1)
          .add(lambda([`b${at}`], e).call(1)),
      ),
    ],
    ["a loop", repeated("x => x + 1", "0")],
    ["a loop that doubles a string", repeated("x => x + x", "'a'")],
    ["a loop that compares long strings", repeated("x => (s + 1 < s + 2, x)", "0")],
    ["a loop that builds a list", repeated("x => [x, { x }]", "0")],
  ])("ends %s", (_title, e) => {
    expect(refusal(() => run(read(e), sandbox, { s: "9".repeat(100_000) }))).toMatch(/^LIMIT_EXCEEDED/);
  });

  test("it counts a shared list in full before a listed function gets it", () => {
    const e = read(`(pair => max(${"pair(".repeat(40)}1${")".repeat(40)}))(x => [x, x])`);
    expect(refusal(() => run(e, sandboxContext({ max: Math.max })))).toMatch(/^LIMIT_EXCEEDED/);
  });

  test("it holds in the contexts that are stacked on it, or that hand on to it", () => {
    const small = sandboxContext({}, { budget: { steps: 100 } });
    const stacks = [
      withNames({}, small),
      callableContext({ plus: (ev, a, b) => ev(a) + ev(b) }, small),
      { evaluate: (node, ev) => small.evaluate(node, ev) },
    ];
    for (const context of [small, ...stacks]) {
      expect(refusal(() => run(doubled(lit(1), 10), context))).toMatch(/^LIMIT_EXCEEDED/);
      expect(run(doubled(lit(1), 3), context)).toBe(8);
    }
  });

  test("it is far above real use", () => {
    expect(run(read(`s${" + s".repeat(9999)}`), sandbox, { s: "x".repeat(1000) })).toHaveLength(10_000_000);
  });

  test("it holds no function that is not listed, however that comes in", () => {
    const applying = sandboxContext({ apply: (f) => f() });
    const unlisted = () => expect.unreachable();
    for (const operand of [_2, ref(unlisted), lit(unlisted)]) {
      expect(refusal(() => run(variable("apply").call(operand), applying, {}, unlisted))).toMatch(/^SANDBOX_VIOLATION/);
    }
  });
});

test.each(compilers)("%s: arity offers the record alone", (_name, make) => {
  const rows = [{ secret: 1 }, { secret: 2 }];
  expect(refusal(() => rows.map(make(stored(_3), sandbox, { arity: 1 })))).toMatch(/^MISSING_ARGUMENT/);
  expect(rows.map(make("secret", sandbox, { arity: 1 }))).toEqual([1, 2]);
});

describe.each(asyncOrNot)("%s", (_name, make) => {
  const lazy = callableContext({ coalesce: deferred((a, b) => a() + a() + b()), modulus: (ev, a) => ev(a) });

  test.each([
    ["1 + 2 * 3", { steps: 5 }],
    ["0 && 1 + 2 * 3", { steps: 2 }],
    ["1 ? -1 : 1 + 2 * 3", { steps: 4 }],
    ["o.p + o['p']", { steps: 6 }],
    ["(x => x + 1)(1)", { steps: 10 }],
    ["xs.map(x => y => x)", { steps: 26 }],
    ["-1 ?? 2", { steps: 6 }],
    ["(-1) % (1 + 1)", { steps: 3 }],
    [`1${" + 1".repeat(100)}`, { steps: 201 }],
    [`${"1 + (".repeat(100)}1${")".repeat(100)}`, { steps: 201 }],
    ["'ab' + 'cd' + 1", { size: 5 }],
    ["[`a${12}`, { a: 1 }]", { size: 6 }],
    ["'ab'.repeat(4)", { size: 8 }],
    ["work(7)", { steps: 10 }],
    ["work(7)", { size: 14 }],
  ])("%#: the count is exact", async (text, exact) => {
    const record = { o: { p: 1 }, xs: [1, 2, 3], work: (n) => charge({ steps: n, size: 2 * n }) };
    const fn = make(text, lazy, { budget: exact });
    for (const _call of [1, 2]) await fn(record);
    const less = Object.fromEntries(Object.entries(exact).map(([name, limit]) => [name, limit - 1]));
    expect(await failureOf(make(text, lazy, { budget: less })(record))).toMatchObject({ code: "LIMIT_EXCEEDED" });
  });

  test("no handler or function can catch its way past it", async () => {
    const catching = (then) => (work) => {
      try {
        return work();
      } catch {
        return then();
      }
    };
    const fail = () => expect.unreachable();
    for (const handle of [catching(() => 0), catching(fail)]) {
      const context = callableContext({ negate: deferred(handle) }, withNames({ handle }));
      for (const text of ["-(1 + 1 + 1 + 1 + 1 + 1)", "handle(() => 1 + 1 + 1 + 1)", "handle(() => 'abc' + 'd')"]) {
        const error = await failureOf(make(text, context, { budget: { steps: 10, size: 3 } })());
        expect(error.code).toBe("LIMIT_EXCEEDED");
      }
    }
  });

  test("it bounds the default context's bigints and assignments", async () => {
    for (const text of ["9n ** 999999999n", "1n << 999999999n", "s += s, s += s, s += s"]) {
      const error = await failureOf(make(text, defaultContext, { budget: { size: 50 } })({ s: "0123456789" }));
      expect(error.code).toBe("LIMIT_EXCEEDED");
    }
  });

  test("the option changes the sandbox's limits", async () => {
    const small = sandboxContext({}, { budget: { steps: 2, size: 2 } });
    expect(await make("'a' + 'b'", small, { budget: { steps: Infinity } })()).toBe("ab");
    expect((await failureOf(make("'a' + 'bc'", small, { budget: { steps: Infinity } })())).message).toContain(
      "characters",
    );
  });
});

test.each(compilers)("%s: a lambda that outlives its call has a budget for each call of its own", (_name, make) => {
  const count = make("n => (f => f(f, n))((f, n) => n && f(f, n - 1))", sandbox, { budget: { steps: 200 } })();
  expect([count(10), count(10), count(10)]).toEqual([0, 0, 0]);
  expect(refusal(() => count(100))).toMatch(/^LIMIT_EXCEEDED/);
});

test("a call within a call has its own budget, and leaves the outer one as it was", () => {
  const inner = compile(read("1 + 1 + 1"), defaultContext, { budget: { steps: 4 } });
  const outer = compile(read("[refused(), refused()]"), withNames({ refused: () => refusal(inner).length }), {
    budget: { steps: 5 },
  });
  expect(outer()).toHaveLength(2);
});

test("charge does nothing outside a budget, and refuses what is no amount", () => {
  expect(
    evaluate(variable("f").call().coalesce(_1.get("n")), defaultContext, {
      f: () => charge({ steps: Infinity }),
      n: 1,
    }),
  ).toBe(1);
  for (const work of [5, { steps: Number.NaN }, { size: -1 }, { step: 1 }, undefined]) {
    expect(refusal(() => charge(work))).toMatch(/^INVALID_ARGUMENT/);
  }
  for (const budget of [5, { steps: "1" }, { step: 1 }]) {
    expect(refusal(() => compile(_1, defaultContext, { budget }))).toMatch(/^INVALID_ARGUMENT/);
  }
});
