import {
  _,
  binaryExpr,
  capture,
  defaultContext,
  equals,
  evaluate,
  function_,
  isLambda,
  lambda,
  lambdaExpr,
  left,
  lit,
  makeExpr,
  negate,
  Placeholder,
  parametersOf,
  parse,
  plus,
  print,
  rewrite,
  right,
  rule,
  substitute,
  terminal,
  variable,
  variablesOf,
} from "espalier";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { refusal } from "../../test/refusal.js";
import { NAMES, nameless, renamed, scopedTrees } from "../../test/scoped-trees.js";

const read = (text) => parse(text, { lambdas: true });
const nameOf = (leaf) => leaf.value.name;
const SEED = { seed: 12, numRuns: 300 };
const MODES = [{}, { strategy: "top-down" }, { once: true }, { once: true, strategy: "top-down" }];

/** Replaces variables by a function, so that nothing is known of its names beforehand. */
const inlining = (definitions) =>
  rule(
    terminal(Placeholder),
    (_captures, leaf) => read(definitions[nameOf(leaf)]),
    (_captures, leaf) => nameOf(leaf) in definitions,
  );
const beta = rule("($x => $body)($v)", ({ x, body, v }) => substitute(body, { [nameOf(x)]: v }));
const all = rule("$xs.all($x, $p)", "every($xs, $x => $p)");

describe.each(MODES)("with %j", (options) => {
  test.each([
    // Free names in rules.
    ["f(x, x => x)", rule("x", "1"), "f(1, x => x)"],
    ["f(x => x)", inlining({ x: "1" }), "f(x => x)"],
    ["f => f(1)", rule("f($a)", "$a"), "f => f(1)"],
    ["x => -x", rule(negate(terminal(variable("x"))), "0"), "x => -x"],
    ["x => x * 1 + n", rule("$a * 1", "$a"), "x => x + n"],
    ["x => x + n", rule("n", "x"), "x1 => x1 + x"],
    ["x => x + n", inlining({ n: "x" }), "x1 => x1 + x"],
    ["x => y => n", inlining({ n: "x + y" }), "x1 => y1 => x + y"],
    ["x => x + f(1)", rule("f($a)", "$a"), "x => x + 1"],
    ["[x => x * 2, n]", rule("n", "x"), "[x => x * 2, x]"],
    ["(x, y) => x + y + n", rule("n", "y"), "(x, y1) => x + y1 + y"],
    ["x => g(x)", rule("g($a)", ({ a }) => a.add(variable("x"))), "x1 => x1 + x"],
    ["x => g(-x)", rule("g($a)", ({ a }) => left(a)), "x => x"],
    // A replacement's own parameters.
    ["twice(x)", rule("twice($f)", "x => $f($f(x))"), "x1 => x(x(x1))"],
    ["twice(g)", rule("twice($f)", "x => $f($f(x))"), "x => g(g(x))"],
    ["later(x, y)", rule("later(...$all)", "x => f(x, ...$all)"), "x1 => f(x1, x, y)"],
    ["twice(x)", rule("twice($f)", ({ f }) => lambda((a) => f.call(a))), "x1 => x(x1)"],
    // Captured parameters.
    ["xs.all(x, x > n)", all, "every(xs, x => x > n)"],
    ["x.all(x, x.all(x, x > n))", all, "every(x, x => every(x, x => x > n))"],
    ["xs.all(1, p)", all, "xs.all(1, p)"],
    ["xs.all(x, x)", rule("$xs.all($x, $p)", ({ xs, x, p }) => xs.call(lambda([nameOf(x)], p))), "xs(x => x)"],
    ["each(n, n > 1)", rule("each($x, $p)", "$x => $p && $x < n"), "n1 => n1 > 1 && n1 < n"],
    ["sum(a, a * 2)", rule("sum($x, $e)", "(a, $x) => a + $e"), "(a1, a) => a1 + a * 2"],
    ["pair(a, a)", rule("pair($x, $y)", "($x, $y) => 1"), "pair(a, a)"],
    // Patterns that look into lambdas.
    ["a => g(a)", rule("x => $f(x)", "$f"), "g"],
    ["a => a(a)", rule("x => $f(x)", "$f"), "a => a(a)"],
    ["a => g(x)", rule("x => $f(x)", "$f"), "a => g(x)"],
    ["(a, b) => g(a)", rule("x => $f(x)", "$f"), "(a, b) => g(a)"],
    ["a => a + 0", rule("x => $b + 0", "x => $b"), "a => a"],
    ["y => y", rule("$x => y", "0"), "y => y"],
    ["(x => 1)(x)", rule("($x => $b)($v)", "$b"), "1"],
    ["(x => x)(x)", rule("($x => $b)($v)", "$b"), "(x => x)(x)"],
    ["(x => x)(x)", rule("($x => $b)($v)", ({ b }) => b), "(x => x)(x)"],
    ["(x => x)(x)", rule("($x => $b)($v)", ({ x }) => x), "(x => x)(x)"],
    ["(x => x + 1)(x)", beta, "x + 1"],
    ["(x => x)(x)", rule("($x => $b)($v)", "$x => $b + $v"), "x1 => x1 + x"],
    ["x + (x => x)", rule("$a + ($x => $a)", "0"), "x + (x => x)"],
    ["(a => a) + (b => -b)", rule("($x => $p) + ($x => $q)", "$x => $p * $q"), "a => a * -a"],
    ["(a => a) + (a => -a)", rule("($x => $p) + ($y => $q)", "($x, $y) => $p * $q"), "(a, a1) => a * -a1"],
    ["[x => x, x => 1]", rule(lambdaExpr(capture("b")), "$b"), "[x => x, 1]"],
    ["x => x", rule(lambdaExpr(_), (_captures, node) => right(node)), "x => x"],
    ["(x => x)(x)", rule(function_(lambdaExpr(capture("a")), capture("a")), "0"), "(x => x)(x)"],
    ["x => 1", rule(binaryExpr(_, capture("a"), capture("b")), "[$a, $b]"), "x => 1"],
  ])("%#: %s", (text, one, expected) => expect(print(rewrite(read(text), [one], options))).toBe(expected));

  test("a shared subtree is rewritten for each scope", () => {
    const shared = read("x + n");
    const e = makeExpr("arrayLiteral", lambda(["y"], shared), lambda(["x"], shared), shared, lambda(["k"], shared));
    for (const rules of [[rule("x", "1"), rule("n", "k")], [inlining({ x: "1", n: "k" })]]) {
      expect(print(rewrite(e, rules, options))).toBe("[y => 1 + k, x => x + k, 1 + k, k1 => 1 + k]");
    }
  });

  test("what no rule changes is the same object, though its parameter was renamed on the way", () => {
    const rules = [rule("x * $a", "$a"), rule("n", "1")];
    const untouched = read("x => x * 2");
    expect(rewrite(untouched, rules, options)).toBe(untouched);
    const e = read("x => x * 2 + n");
    expect(left(right(rewrite(e, rules, options)))).toBe(left(right(e)));
  });

  test("replacing a name by a rule is substitution", () => {
    const property = fc.property(scopedTrees(), fc.boolean(), (e, byFunction) => {
      const text = "y - (y => x1 - y)";
      const one = byFunction ? inlining({ x: text }) : rule("x", text);
      expect(nameless(rewrite(e, [one], options))).toBe(nameless(e, { x: nameless(read(text)) }));
    });
    fc.assert(property, SEED);
  });

  test("the names of parameters make no difference", () => {
    const rules = [
      rule("$a - $a", "y"),
      rule("($x => $b)($b)", "$b"),
      rule("x - $a", "x => $a"),
      rule("1 - $a", ({ a }) => a.mul(variable("x"))),
      rule("$x => $y => $b", "($x, $y) => $b"),
    ];
    const property = fc.property(scopedTrees(), (e) => {
      expect(nameless(rewrite(e, rules, options))).toBe(nameless(rewrite(renamed(e), rules, options)));
    });
    fc.assert(property, SEED);
  });
});

test("a name that a function brings in is not taken for the bound one, and rules still reach it", () => {
  const cancel = rule("$a - $a", "0");
  expect(print(rewrite(read("x => x - n"), [inlining({ n: "x" }), cancel]))).toBe("x1 => x1 - x");
  expect(print(rewrite(read("x => x - n"), [inlining({ n: "x", x: "5" }), cancel]))).toBe("x1 => x1 - 5");
  expect(refusal(() => rewrite(read("x => n"), [inlining({ n: "x", x: "n" })]))).toMatch(/^REWRITE_CYCLE/);
});

test("a rule of the user's own making captures nothing either", () => {
  const own = { name: "own", pattern: terminal(Number), apply: () => variable("x") };
  expect(print(rewrite(read("x => x + 1"), [own]))).toBe("x1 => x1 + x");
});

test("a single pass does not come back to a node that it has put in a lambda", () => {
  expect(print(rewrite(read("-a"), [rule("-$a", (_captures, node) => lambda([], node))], MODES[3]))).toBe("() => -a");
});

test("a parameter's capture cannot stand outside its lambda, or be missing", () => {
  expect(refusal(() => rule("f($x, $x => $b)", "$b"))).toMatch(/^INVALID_RULE.*outside the lambda/);
  expect(refusal(() => rule("f($b)", "$x => $b"))).toMatch(/^INVALID_RULE.*uses \$x/);
});

describe("running", () => {
  const { term } = fc.letrec((tie) => ({
    term: fc.oneof(
      { maxDepth: 4 },
      fc.constantFrom(lit(1), ...NAMES.map((name) => variable(name))),
      fc.tuple(tie("term"), tie("term")).map(([a, b]) => a.mul(2).sub(b)),
      fc
        .tuple(fc.constantFrom(...NAMES), tie("term"), tie("term"))
        .map(([name, body, v]) => lambda([name], body).call(v)),
    ),
  }));
  const record = { x: 3, y: 50, x1: 700 };
  const run = (e, changes) => evaluate(e, defaultContext, { ...record, ...changes });

  test("substituting and then running is running with the value bound", () => {
    const property = fc.property(term, fc.constantFrom(...NAMES), term, (e, name, v) => {
      const substituted = run(substitute(e, { [name]: v }));
      expect([run(e, { [name]: run(v) }), run(lambda([name], e).call(v))]).toEqual([substituted, substituted]);
    });
    fc.assert(property, SEED);
  });

  test.each(MODES)("calling lambdas by a rule keeps the value, with %j", (options) => {
    fc.assert(
      fc.property(term, (e) => run(rewrite(e, [beta], options)) === run(e)),
      SEED,
    );
  });
});

describe("nested lambdas", () => {
  const nested = (depth, wrap) => {
    let e = variable("n");
    for (let level = 0; level < depth; level++) e = wrap(e, level);
    return e;
  };

  test("rules reach any depth", () => {
    const e = nested(5_000, (body) => lambda(["x"], variable("x").add(body)));
    for (const one of [rule("n", "x"), inlining({ n: "x" })]) expect(variablesOf(rewrite(e, [one]))).toEqual(["x"]);
    const macros = nested(5_000, (body) => parse("x.all").call(variable("x"), body));
    expect(variablesOf(rewrite(macros, [all]))).toEqual(["every", "x", "n"]);
  });

  test("each node is tried a bounded number of times", () => {
    const names = Array.from({ length: 100 }, (_, level) => `v${level}`);
    const sum = makeExpr("arrayLiteral", ...names.map((name) => variable(name)));
    const e = names.reduce((body, name) => lambda([name], variable(name).neg().add(body)), sum);
    let tries = 0;
    const counting = rule(plus(_, _), "0", () => ++tries < 0);
    const result = rewrite(e, [counting, rule("$x => -$x + $b", "$x => $x + $b")]);
    expect([isLambda(result), parametersOf(result), variablesOf(result)]).toEqual([true, ["v99"], []]);
    expect(tries).toBeLessThanOrEqual(2 * names.length);
  });

  test("what they share is not expanded", () => {
    const doubled = (leaf) => {
      const names = Array.from({ length: 40 }, (_, level) => `v${level}`);
      const sum = makeExpr("f", leaf, ...names.map((name) => variable(name)));
      return names.reduce((e, name) => lambda([name], e.neg()).add(lambda([name], e.not())), sum);
    };
    const mentioningAll = Array.from({ length: 40 }, (_, level) => rule(`v${level} * 0`, "0"));
    for (const one of [rule("n", "v3"), inlining({ n: "v3" })]) {
      expect(
        equals(
          rewrite(doubled(variable("n")), [one, ...mentioningAll]),
          substitute(doubled(variable("n")), { n: variable("v3") }),
        ),
      ).toBe(true);
    }
  });
});
