import { runInNewContext } from "node:vm";
import {
  callableContext,
  charge,
  defaultContext,
  deferred,
  eager,
  lit,
  sandboxContext,
  unhandled,
  withNames,
} from "espalier";
import { describe, expect, test } from "vitest";
import { evaluators } from "../../test/evaluators.js";
import { refusal } from "../../test/refusal.js";
import { compilers, doubled, failureOf, later, read } from "./ways.js";

const names = {
  isAdmin: async () => false,
  foreign: () => runInNewContext("Promise.resolve(false)"),
  get: (value) => Promise.resolve(value),
  some: (items, f) => items.some((item) => f(item)),
  map: (items, f) => items.map((item) => f(item)),
  async total(items, f) {
    let sum = 0;
    for (const item of items) sum += await f(item);
    return sum;
  },
};
const sandbox = sandboxContext(names);

describe.each(evaluators)("without the option, the sandbox, by %s", (_name, run) => {
  test.each([
    'isAdmin(user) ? "allow" : "deny"',
    "foreign() ? 1 : 2",
    "isAdmin() && 1",
    "isAdmin() || 1",
    "isAdmin() ?? 1",
    "!isAdmin()",
    "isAdmin() !== false",
    "isAdmin() != null",
    "typeof isAdmin()",
    "isAdmin() + 1",
    "`${isAdmin()}`",
    "isAdmin().allowed",
    "isAdmin()?.allowed",
    "'allowed' in isAdmin()",
    "some([1], x => isAdmin(x))",
    `(${"0, ".repeat(60)}isAdmin()) ? 1 : (${"0, ".repeat(60)}2)`,
  ])("refuses %#", (text) => {
    expect(refusal(() => run(read(text), sandbox, { user: {} }))).toMatch(/^SANDBOX_VIOLATION.*option async/);
  });

  test("hands a promise on", async () => {
    const texts = [
      "get(1)",
      "1 && get(1)",
      "get(get(1))",
      "[get(1)][0]",
      "(x => get(x))(1)",
      "map([1], x => get(x))[0]",
    ];
    expect(await Promise.all(texts.map((text) => run(read(text), sandbox)))).toEqual(texts.map(() => 1));
  });
});

describe.each(compilers)("%s", (_name, make) => {
  const run = (text, context = sandbox, record = {}, options = {}) =>
    make(text, context, { async: true, ...options })(record);

  test("a call is awaited", async () => {
    expect(await run('isAdmin(user) ? "allow" : "deny"', sandbox, { user: {} })).toBe("deny");
    expect(await run("get({ a: [get(1)] }).a[0] + `${foreign()}`")).toBe("1false");
  });

  test("it always gives a promise, and never throws", async () => {
    expect(run("1")).toBeInstanceOf(Promise);
    await expect(run("missing")).rejects.toMatchObject({ code: "MISSING_VARIABLE" });
  });

  const logical = {
    "the built-in operators": {},
    "deferred handlers": { logicalOr: deferred((a, b) => a() || b()), logicalAnd: deferred((a, b) => a() && b()) },
    "async deferred handlers": {
      logicalOr: deferred(async (a, b) => (await a()) || b()),
      logicalAnd: deferred(async (a, b) => (await a()) && b()),
    },
    "plain handlers": { logicalOr: (ev, a, b) => ev(a) || ev(b), logicalAnd: (ev, a, b) => ev(a) && ev(b) },
    "async plain handlers": {
      logicalOr: async (ev, a, b) => (await ev(a)) || ev(b),
      logicalAnd: async (ev, a, b) => (await ev(a)) && ev(b),
    },
    "async handlers that decline": { logicalOr: async () => unhandled, function: eager(async () => unhandled) },
  };

  describe.each(Object.entries(logical))("with %s", (_title, handlers) => {
    const context = callableContext(handlers);

    test("order and short circuits are kept, and each call is made once", async () => {
      const log = [];
      const f = async (n) => {
        log.push(`start ${n}`);
        await later(0, 3 - n);
        return log.push(`end ${n}`) && n;
      };
      expect(await run("(f(0) || f(1) || f(9)) + (f(0) && f(9)) + f(2)", context, { f })).toBe(3);
      expect(log).toEqual([0, 1, 0, 2].flatMap((n) => [`start ${n}`, `end ${n}`]));
    });

    test("it works at any depth", async () => {
      for (const text of [`f()${" && f()".repeat(5000)}`, `${"f() && (".repeat(5000)}f()${")".repeat(5000)}`]) {
        let calls = 0;
        expect(await run(text, context, { f: async () => ++calls })).toBe(5001);
      }
    });
  });

  test("an eager handler is awaited, and may decline afterwards", async () => {
    const inner = callableContext({ plus: eager(async (a, b) => (b === 2 ? a * 100 : unhandled)) });
    const outer = callableContext({ plus: eager(async (a, b) => (b === 1 ? a * 10 : unhandled)) }, inner);
    expect(await run("[5 + 1, 5 + 2, 5 + 3]", outer)).toEqual([50, 500, 8]);
  });

  test("a context from scratch may hand on", async () => {
    let calls = 0;
    const context = { evaluate: (node, ev) => defaultContext.evaluate(node, ev) };
    const record = { get: names.get, make: async () => ({ plus: async (n) => n + ++calls }) };
    expect(await run("get(0) || make().plus((x => get(x))(1))", context, record)).toBe(2);
  });

  test("a rejection reaches a handler that catches it, and has a place", async () => {
    const lenient = deferred((a, b) => {
      try {
        return a();
      } catch (error) {
        return error.message + b();
      }
    });
    const context = callableContext(
      { coalesce: lenient },
      withNames({ ...names, no: () => Promise.reject(new Error("no")) }),
    );
    expect(await run("(get(1) + no()) ?? get('!')", context)).toBe("no!");
    expect(await failureOf(run("get(1) + no()", context, {}, { locate: true }))).toMatchObject({
      span: { start: 9, end: 13 },
    });
  });

  test("a lambda may wait, for a function that can", async () => {
    const record = { ...names, xs: [1, 2, 3] };
    expect(
      await run("[total(xs, x => get(x) * 2), map(xs, x => get(x) + 1), (x => get(x) + 1)(1)]", sandbox, record),
    ).toEqual([12, [2, 3, 4], 2]);
    expect(await run("[xs.some(x => isAdmin(x)), xs.filter(x => get(x) > 1)]", defaultContext, record)).toEqual([
      false,
      [2, 3],
    ]);
    expect(await run("xs.some(x => isAdmin(x))", defaultContext, { ...names, xs: runInNewContext("[1]") })).toBe(false);
    expect(await run("some(xs, x => x > 2)", sandbox, record)).toBe(true);
    await expect(run("some(xs, x => isAdmin(x))", sandbox, record)).rejects.toMatchObject({ code: "NOT_AWAITED" });
  });

  test("recursion may be deep, but not endless", async () => {
    expect(await run("(f => f(f, 5000))((f, n) => get(n) ? 1 + f(f, n - 1) : 0)")).toBe(5000);
    for (const text of ["(f => f(f))(f => f(f))", "(f => f(f))(f => get(1) + f(f))"]) {
      await expect(run(text)).rejects.toMatchObject({ code: "STACK_OVERFLOW" });
    }
  });

  test("calls that overlap keep their own arguments, budgets and places", async () => {
    const wait = (n) => charge({ steps: n }) ?? later(n, 12 - n);
    const context = withNames({ wait, total: names.total });
    for (const text of ["wait(n) + wait(n) + o.p", "total([n, n], x => wait(x)) + o.p"]) {
      const fn = make(text, context, { async: true, locate: true, budget: { steps: 26 } });
      const calls = [{ n: 1, o: { p: 0 } }, { n: 12 }, { n: 2, o: null }, { n: 3, o: { p: 0 } }].map((record) =>
        fn(record),
      );
      const outcomes = await Promise.all(calls.map((call) => call.catch((error) => `${error.code} ${error.node}`)));
      expect(outcomes).toEqual([2, expect.stringMatching(/^LIMIT_EXCEEDED/), "EVALUATION_FAILED o.p", 6]);
    }
  });

  test("the sandbox's budget holds, and no tree can leave its promise unsettled", async () => {
    await expect(run(doubled(lit(1), 40))).rejects.toMatchObject({ code: "LIMIT_EXCEEDED" });
    await expect(run("{ then: (resolve) => 1 }")).rejects.toMatchObject({ code: "SANDBOX_VIOLATION" });
  });
});
