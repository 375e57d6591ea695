import {
  _1,
  callableContext,
  compile,
  defaultContext,
  deferred,
  eager,
  makeExpr,
  nullary,
  Placeholder,
  perNode,
  place,
  Ref,
  sandboxContext,
  unhandled,
  withNames,
} from "espalier";
import { describe, expect, test } from "vitest";
import { evaluators } from "../../test/evaluators.js";
import { refusal } from "../../test/refusal.js";
import { read } from "./ways.js";

const attempt = (first, second) => {
  try {
    return first();
  } catch {
    return second();
  }
};
const lazy = callableContext({
  logicalAnd: deferred((a, b) => a() && b()),
  logicalOr: deferred((a, b) => a() || b()),
  coalesce: deferred(attempt),
  times: deferred((count, body) => Array.from({ length: count() }, body)),
});

describe.each(evaluators)("%s", (_name, evaluator) => {
  const run = (text, context, ...args) => evaluator(read(text), context, ...args);

  test("a deferred handler chooses which children run, and how often", () => {
    expect(run("[0 && missing, 1 || missing, missing ?? 2]", lazy, {})).toEqual([0, 1, 2]);
    expect(run(makeExpr("times", 3, read("++n")), lazy, { n: 0 })).toEqual([1, 2, 3]);
  });

  test("it may decline, and may handle a leaf", () => {
    const context = callableContext({ plus: deferred(() => unhandled), unit: deferred((value) => `${value()}!`) });
    expect(run(nullary("unit", "kg").add(1), context)).toBe("kg!1");
  });

  test.each([2000, 30_000])("%i of them in a row give the value, and each child runs once", (length) => {
    for (const text of [`++n${" && ++n".repeat(length)}`, `${"++n && (".repeat(length)}++n${")".repeat(length)}`]) {
      const record = { n: 0 };
      expect([run(text, lazy, record), record.n]).toEqual([length + 1, length + 1]);
    }
  });

  test("an error from far down reaches the handler that catches it", () => {
    expect(run(`(missing${" && 1".repeat(5000)}) ?? 7`, lazy, {})).toBe(7);
    expect(run(`missing${" ?? missing".repeat(5000)} ?? 7`, lazy, {})).toBe(7);
    expect(refusal(() => run(`missing${" && 1".repeat(5000)}`, lazy, {}))).toMatch(/^MISSING_VARIABLE/);
  });

  test("a handler is not restarted in a tree of ordinary depth", () => {
    let calls = 0;
    const counting = callableContext({ logicalAnd: deferred((a, b) => ++calls && a() && b()) });
    expect([run(`1${" && 1".repeat(99)}`, counting), calls]).toEqual([1, 99]);
  });

  test("ev.with evaluates on other arguments, and keeps bound names", () => {
    const context = callableContext({ in: (ev, body, rows) => ev(rows).map((row) => ev.with(row)(body)) });
    const record = { rows: [{ qty: 1 }, { qty: 2 }], qty: 50 };
    expect(run("(rate => [qty * rate in rows, qty])(10)", context, record)).toEqual([[10, 20], 50]);
  });

  test("ev.with runs a child again that an eager handler has evaluated", () => {
    const inner = callableContext({ negate: (ev, a) => [ev(a), ev.with(9)(a)] });
    expect(run(_1.neg(), callableContext({ negate: eager(() => unhandled) }, inner), 1)).toEqual([1, 9]);
  });

  test("a handler can learn its node", () => {
    const context = callableContext({
      negate: (ev) => String(ev.node),
      plus: perNode((node) => (node.children[1].value === 0 ? unhandled : eager((a, b) => `${node} is ${a + b}`))),
    });
    expect(run("[-x, 1 + 2, 5 + 0]", context)).toEqual(["-x", "1 + 2 is 3", 5]);
  });

  test("a context can give a leaf a place", () => {
    const registers = { r1: new Ref(1) };
    const context = callableContext({
      terminal: place((ev, value) => (value instanceof Placeholder ? ev.args[value.index] : unhandled)),
      register: place((_ev, name) => registers[name]),
    });
    const cell = new Ref(3);
    const r1 = nullary("register", "r1");
    expect([run(_1.addAssign(4), context, cell), run(r1.assign(_1.postInc().add(r1)), context, cell)]).toEqual([7, 8]);
    expect([cell.current, registers.r1.current]).toEqual([8, 8]);
    expect(refusal(() => run(_1.assign(1), context, 5))).toContain("gives a Ref");
  });

  test("the key of an assignment is converted after the value is known", () => {
    const log = [];
    const record = { o: {}, k: { toString: () => log.push("key") && "p" }, f: () => log.push("value") };
    run("o[k] = f()", defaultContext, record);
    expect([log, record.o]).toEqual([["value", "key"], { p: 1 }]);
  });

  test("a method keeps its holder where an eager handler on the member declines", () => {
    const o = {
      self() {
        return this;
      },
    };
    expect(run("o.self()", callableContext({ member: eager(() => unhandled) }), { o })).toBe(o);
  });

  test("a context from scratch gives a function the same this as the context that it hands on to", () => {
    function self() {
      return this;
    }
    const record = { self };
    const results = [sandboxContext({ self }), withNames({ self }), defaultContext].map((inner) =>
      run("self()", { evaluate: (node, ev) => inner.evaluate(node, ev) }, record),
    );
    expect(results).toEqual([undefined, undefined, record]);
  });
});

test("code is generated beneath a plain handler", () => {
  const stacks = [];
  const context = callableContext({ logicalAnd: (ev, a, b) => ev(a) && ev(b) });
  for (const codegen of [true, false]) {
    compile(read("1 && f(1, 2)"), context, { codegen })({ f: () => stacks.push(new Error().stack.split("\n")[2]) });
  }
  expect(stacks.map((line) => line.includes("eval at"))).toEqual([true, false]);
});

test("ownTags catches a misspelt handler, and without it any tag is legal", () => {
  const div = eager(() => 0);
  expect(refusal(() => callableContext({ div }, defaultContext, { ownTags: [] }))).toContain("the tag divides");
  expect(refusal(() => callableContext({ dise: div }, defaultContext, { ownTags: ["dice"] }))).toContain("or dice");
  for (const options of [undefined, { ownTags: ["div"] }]) {
    expect(compile(makeExpr("div", 1), callableContext({ div, plus: div }, defaultContext, options))()).toBe(0);
  }
});
