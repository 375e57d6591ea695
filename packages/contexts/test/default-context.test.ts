import { _1, _2, compile, defaultContext, evaluate, lit, makeExpr, parse, ref, variable } from "espalier";
import { describe, expect, test } from "vitest";
import { evaluators } from "../../test/evaluators.js";
import { refusal } from "../../test/refusal.js";

describe.each(evaluators)("%s", (_name, evaluator) => {
  const run = (e, ...args) => evaluator(typeof e === "string" ? parse(e) : e, defaultContext, ...args);

  test("placeholders are arguments", () => {
    expect([run(_2.sub(_1).div(_2).mul(100), 45, 50), run(_1, undefined)]).toEqual([10, undefined]);
  });

  test("short circuits skip their operand", () => {
    const boom = () => expect.unreachable();
    expect(run("[false && boom(), 0 ?? boom(), true ? 1 : boom()]", { boom })).toEqual([false, 0, 1]);
  });

  test("an optional chain stops as a whole, but not past parentheses", () => {
    expect(run("a?.b.c", { a: null })).toBeUndefined();
    expect(() => run("(a?.b).c", { a: null })).toThrow(TypeError);
  });

  test("a method gets its holder as this", () => {
    const o = {
      get() {
        return this;
      },
    };
    expect(run('o.get() === o && o["get"]() === o', { o })).toBe(true);
  });

  test("assignment writes cells, variables, members and subscripts", () => {
    const [cell, record] = [ref(1), { x: 1, o: {}, list: [1] }];
    expect([run(cell.mulAssign(5).add(cell.postInc())), cell.value.current]).toEqual([10, 6]);
    run("x += 1, o.p = x, list[0]--", record);
    expect(record).toEqual({ x: 2, o: { p: 2 }, list: [0] });
  });

  test("leaves are passed as they are", () => {
    const hostile = { toString: () => expect.unreachable() };
    expect([run(lit(1).div(-0)), run(lit(null).coalesce(hostile)) === hostile]).toEqual([-Infinity, true]);
  });

  test("names and strings never become code", () => {
    const odd = '"]);throw 1;//\u2028*/`\\';
    expect(run(variable(odd).get(odd).add(odd), { [odd]: { [odd]: "a" } })).toBe(`a${odd}`);
  });

  test.each(["globalThis", "process", "Math", "toString", "valueOf()", "x += 1", "typeof x"])(
    "%s reaches no global",
    (text) => {
      expect(refusal(() => run(text, {}))).toMatch(/^MISSING_VARIABLE: The variable \w+ has no value/);
    },
  );

  test.each([
    "o.constructor",
    "o[k]",
    "o[[k]]",
    "o?.[k]",
    "o.__proto__",
    "f.prototype",
    "o.__proto__ = 1",
    "o[k] = 1",
    "o.__defineGetter__('a', f)",
    "o.__lookupSetter__",
    "constructor",
    "__proto__ = o",
    "({ ['__proto__']: 1 })",
  ])("%s is refused", (text) => {
    expect(refusal(() => run(text, { o: {}, k: "constructor", f: Date }))).toMatch(/^FORBIDDEN_KEY/);
  });

  test("a key is converted once, so it cannot change after the check", () => {
    const keys = ["a", "constructor"];
    expect(run("o[k]", { o: { a: 1 }, k: { toString: () => keys.shift() } })).toBe(1);
  });

  test("bad input", () => {
    expect(refusal(() => run(_2, 1))).toMatch(/^MISSING_ARGUMENT: _2 needs 2/);
    expect(refusal(() => run("x"))).toMatch(/^MISSING_VARIABLE/);
    expect(refusal(() => run(makeExpr("between", 1)))).toMatch(/^UNKNOWN_TAG.*"between".*callableContext/);
    expect(refusal(() => run(lit(1).assign(2)))).toMatch(/^NOT_ASSIGNABLE/);
    expect(refusal(() => evaluator(_1, 45, 50))).toMatch(/^NOT_A_CONTEXT/);
    expect(refusal(() => evaluator("1 + 2"))).toMatch(/^NOT_AN_EXPRESSION.*parse/);
  });

  test("an error of the user's own passes through", () => {
    const error = new RangeError("mine");
    expect(() =>
      run("1 + f()", {
        f() {
          throw error;
        },
      }),
    ).toThrow(error);
  });
});

test("no function holds a cell's old content", () => {
  const cell = ref(1);
  const e = cell.add(1);
  const functions = [() => evaluate(e), compile(e), compile(e, defaultContext, { codegen: false })];
  expect(functions.map((f) => f())).toEqual([2, 2, 2]);
  cell.value.current = 5;
  expect(functions.map((f) => f())).toEqual([6, 6, 6]);
});
