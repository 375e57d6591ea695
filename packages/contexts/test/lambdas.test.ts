import {
  _,
  _1,
  _2,
  _default,
  callableContext,
  compile,
  defaultContext,
  deferred,
  eager,
  evaluate,
  lambda,
  lit,
  makeExpr,
  nullContext,
  or_,
  otherwise,
  Placeholder,
  rec,
  sandboxContext,
  terminal,
  unhandled,
  variable,
  when,
  withNames,
} from "espalier";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { evaluators } from "../../test/evaluators.js";
import { refusal } from "../../test/refusal.js";
import { read } from "./ways.js";

const FACTORIAL = "(f => f(f, 10))((f, n) => n ? n * f(f, n - 1) : 1)";
const handingOn = (inner) => ({ evaluate: (node, ev) => inner.evaluate(node, ev) });

describe.each(evaluators)("%s", (_name, evaluator) => {
  const run = (text, context = defaultContext, ...args) => evaluator(read(text), context, ...args);

  test("a lambda is a function that sees the call's arguments", () => {
    const someAbove = variable("xs")
      .get("some")
      .call(lambda((x) => x.gt(variable("limit"))));
    expect([3, 5].map((limit) => run(someAbove, defaultContext, { xs: [1, 4], limit }))).toEqual([true, false]);
    expect(run(lambda(["x"], variable("x").add(_2)), defaultContext, {}, 10)(1)).toBe(11);
  });

  const contexts = [
    ["the default context", defaultContext],
    ["a context from scratch", handingOn(defaultContext)],
    ["a handler that hands on", callableContext({ plusAssign: (ev) => defaultContext.evaluate(ev.node, ev) })],
    ["handlers that decline", callableContext({ plus: eager(() => unhandled), ifElse: deferred(() => unhandled) })],
  ];

  describe.each(contexts)("in %s", (_title, context) => {
    test.each([
      ["(x => (x => x + 1)(x * 10) + x)(2) + x", 123],
      ["(a => b => c => a + b + c + x)(1)(2)(3)", 106],
      ["(f => (x => f())(1))(() => x)", 100],
      ["(next => [next(), next(), x])((x => () => x += 1)(0))", [1, 2, 100]],
      ["(x => ((y => x += y)(5), x))(1)", 6],
      ["[((a, b, c) => c)(1), ((a, b, c) => 0).length, (() => 0).length, (x => x).name]", [undefined, 3, 0, ""]],
      ["(self => self())(self)", undefined],
      [FACTORIAL, 3_628_800],
    ])("%s", (text, wanted) => {
      const self = function () {
        return this;
      };
      expect(run(text, context, { x: 100, self })).toEqual(wanted);
    });
  });

  test("a bound name hides a context's names, and never reaches a handler", () => {
    expect(run("(PI => (y => PI + E)(0))(1) + PI", withNames({ PI: 3, E: 20 }))).toBe(24);
    const seen = [];
    const listing = callableContext({ terminal: (_ev, value) => void seen.push(String(value)) }, nullContext);
    run("f(x => y => x + y + z)", listing);
    expect(seen).toEqual(["f", "z"]);
  });

  test("the body runs in the outermost context", () => {
    const products = callableContext({ plus: eager((a, b) => a * b) }, withNames({ three: 3 }));
    expect(run("[1, 2].map(x => x + three)", products)).toEqual([3, 6]);
  });

  test("a tree that a handler brings in is not captured, and one that it builds from its children is bound", () => {
    const context = callableContext({
      terminal: (ev, value) => (value?.name === "double" ? ev(read("x * 2")) : unhandled),
      minus: (ev, a, b) => ev(a.add(b.neg())),
    });
    expect(run("(x => [double, x - 1, (y => x - y)(2)])(5)", context, { x: 100 })).toEqual([200, 4, 3]);
  });

  test("a program's own tags lambda and let keep their handlers", () => {
    const own = callableContext({ lambda: (ev, a, b) => `${ev(a)}→${ev(b)}`, let: eager((a) => a) });
    const e = lambda((x) => makeExpr("let", makeExpr("lambda", "p", x))).call(1);
    expect(run(e, own)).toBe("p→1");
  });

  test("the sandbox calls its own lambdas, and no others", () => {
    const sandbox = sandboxContext({ map: (items, f) => items.map((item) => f(item)) });
    expect(run(`[map(xs, x => x * 2), [x => x][0](1), ${FACTORIAL}]`, sandbox, { xs: [1] })).toEqual([
      [2],
      1,
      3_628_800,
    ]);
    expect(refusal(() => run("map(xs, x => x.at)", sandbox, { xs: ["a"] }))).toMatch(/^SANDBOX_VIOLATION/);
    expect(refusal(() => run("(x => x = 1)(0)", sandbox))).toMatch(/^SANDBOX_VIOLATION/);
    expect(refusal(() => run("f(1)", sandbox, { f: evaluate(read("x => x")) }))).toMatch(/^SANDBOX_VIOLATION/);
  });

  test("lambdas nest to any depth, and a body may be deep", () => {
    const nested = Array.from({ length: 3000 }).reduce(
      (body, _none, at) => lambda([`x${at}`], body),
      variable("x2999"),
    );
    let result = run(nested);
    for (let at = 0; at < 3000; at++) result = result(at + 7);
    expect(result).toBe(7);
    expect(run(`(x => (y => y${" + x".repeat(20_000)})(1))(2)`)).toBe(40_001);
  });

  test("recursion without end is a clear error", () => {
    expect(refusal(() => run("(f => f(f))(f => f(f))"))).toMatch(/^STACK_OVERFLOW.*lambda/);
  });
});

test("_default takes lambdas, and its grammar never sees a bound name", () => {
  const Lengths = rec((self) =>
    or_(
      when(terminal(String), (e) => e.value.length),
      when(terminal(Placeholder), () => 1000),
      otherwise(_default(self)),
    ),
  );
  expect(Lengths(read("(x => (y => (x += y, x + 'abc' + z))(20))(100)"))).toBe(1123);
});

test("a context must hand on a lambda with the ev that it got", () => {
  const copying = {
    evaluate: (node, ev) =>
      defaultContext.evaluate(
        node,
        Object.assign((e) => ev(e), { args: ev.args }),
      ),
  };
  expect(evaluate(lit(1).add(_1), copying, 2)).toBe(3);
  expect(refusal(() => evaluate(read("x => x"), copying))).toContain("the very ev");
});

const oneOf = (...items) => fc.constantFrom(...items);
const text = (strings, ...parts) => fc.tuple(...parts).map((values) => String.raw({ raw: strings }, ...values));

/** Programs that always end: a function is called where it is written, or by a name that only functions have. */
const { value: programs } = fc.letrec((tie) => {
  const [value, fn, name] = [tie("value"), tie("fn"), oneOf("x", "y", "z")];
  return {
    fn: fc.oneof(text`(${name} => ${value})`, text`((x, y) => ${value})`, text`(() => ${value})`),
    value: fc.oneof(
      { maxDepth: 4, withCrossShrink: true },
      fc.oneof(name, oneOf("0", "1", "2")),
      text`(${value} ${oneOf("+", "*", "&&", "??", ",")} ${value})`,
      text`(${value} ? ${value} : ${value})`,
      text`(${name} ${oneOf("=", "+=", "||=")} ${value})`,
      text`log(${value})`,
      { weight: 2, arbitrary: text`${fn}(${value}, ${value})` },
      text`(${name} => ${fn})(${value})(${value})`,
      text`(f => f(${value}) + f(${value}))(${fn})`,
      text`[${value}, ${value}].map(${fn}).join()`,
      text`(${fc.constant("0, ".repeat(50))}${value})`,
    ),
  };
});

test("with lambdas, every way to run agrees with the engine on values, effects and their order", async () => {
  const outcome = async (run) => {
    const logged = [];
    const record = { x: 3, y: 5, z: 7, log: (value) => logged.push(value) && value };
    return [await run(record), logged, record.x, record.y, record.z];
  };
  const agrees = async (source) => {
    const e = read(source);
    const wanted = await outcome(new Function("scope", `with (scope) return ${source}`));
    const ways = [
      (record) => evaluate(e, defaultContext, record),
      (record) => evaluate(e, handingOn(defaultContext), record),
      (record) => rec((self) => when(_, _default(self)))(e, undefined, record),
      ...[{}, { locate: true, budget: {} }, { async: true }, { async: true, locate: true, budget: {} }].flatMap(
        (options) => [compile(e, defaultContext, options), compile(e, defaultContext, { ...options, codegen: false })],
      ),
    ];
    for (const [index, way] of ways.entries()) expect(await outcome(way), `way ${index}`).toEqual(wanted);
  };
  await fc.assert(fc.asyncProperty(programs, agrees), { seed: 12, numRuns: 500 });
});
