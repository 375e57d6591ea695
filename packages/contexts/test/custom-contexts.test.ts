import {
  _1,
  callableContext,
  defaultContext,
  eager,
  lit,
  makeExpr,
  nullary,
  nullContext,
  parse,
  Ref,
  ref,
  unhandled,
  withNames,
} from "espalier";
import { describe, expect, test } from "vitest";
import { evaluators } from "../../test/evaluators.js";
import { refusal } from "../../test/refusal.js";

describe.each(evaluators)("%s", (_name, run) => {
  test("Proto's case: a context over nullContext increments integer cells", () => {
    const [i, j] = [ref(0), ref(10)];
    const increment = callableContext(
      {
        terminal: (_ev, value) =>
          value instanceof Ref && Number.isInteger(value.current) ? void value.current++ : unhandled,
      },
      nullContext,
    );
    expect(run(i.sub(j.mul(3.14)), increment)).toBeUndefined();
    expect([i.value.current, j.value.current]).toEqual([1, 11]);
  });

  test("a handler chooses which children run, and sees the arguments", () => {
    const context = callableContext({
      pick: (ev, ...options) => ev(options[ev.args[1]]),
      slot: (ev, index) => ev.args[index],
    });
    expect(run(makeExpr("pick", parse("missing"), nullary("slot", 0).add(1)), context, 5, 1)).toBe(6);
  });

  test("contexts stack, and the fallback's children come back to the top", () => {
    const inner = callableContext({ plus: eager((a, b) => a * b) });
    const outer = callableContext({ terminal: eager((value) => (value === 2 ? 20 : unhandled)) }, inner);
    expect(run(parse("-(2 + 3)"), outer)).toBe(-60);
  });

  test("an eager handler that passes a node on does not run its children again", () => {
    const context = callableContext({
      plus: eager(() => unhandled),
      function: eager(() => unhandled),
      member: eager(() => unhandled),
    });
    const record = {
      n: 0,
      o: {
        p: 1,
        get() {
          return this.p;
        },
      },
      none: null,
    };
    expect([run(parse("[++n + ++n, o.get(), none?.a.b()]"), context, record), record.n]).toEqual([
      [3, 1, undefined],
      2,
    ]);
  });

  test("the same holds deep down", () => {
    const context = callableContext({
      plus: eager((a, b) => (b === 0 ? a + 100 : unhandled)),
      negate: (ev, operand) => ev(operand),
    });
    const record = { n: 0 };
    expect([run(parse(`-1${" + ++n + 0".repeat(100)}`), context, record), record.n]).toEqual([1 + 5050 + 10_000, 100]);
  });

  test("withNames comes ahead of the first argument", () => {
    const context = withNames({ sin: Math.sin, PI: Math.PI });
    expect(run(parse("sin(PI / x)"), context, { x: 2, PI: 0 })).toBe(1);
    expect(refusal(() => run(parse("PI = 3"), context, {}))).toMatch(/^NOT_ASSIGNABLE/);
  });

  test("a context can be written from scratch, and stacked either way", () => {
    const lisp = {
      evaluate: (node, ev) =>
        node.children.length > 0 ? `(${node.tag} ${node.children.map((child) => ev(child)).join(" ")})` : String(node),
    };
    expect(run(parse("a + -1"), callableContext({ negate: eager((text) => `-${text}`) }, lisp))).toBe("(plus a -1)");
    const seen = [];
    const tracing = { evaluate: (node, ev) => seen.push(node.tag) && defaultContext.evaluate(node, ev) };
    expect([run(_1.or(lit(1).neg()).add(1), tracing, 2), seen]).toEqual([
      3,
      ["plus", "logicalOr", "terminal", "terminal"],
    ]);
  });
});

test("a bad handler is refused when the context is made", () => {
  expect(refusal(() => callableContext({ plus: 1 }))).toContain("The handler for plus");
  expect(refusal(() => callableContext({ function_: () => 1 }))).toContain("the tag function as its key");
  expect(refusal(() => callableContext({}, {}))).toMatch(/^NOT_A_CONTEXT/);
});
