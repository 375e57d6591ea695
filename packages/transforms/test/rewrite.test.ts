import {
  _,
  _1,
  _2,
  binaryExpr,
  capture,
  defineDomain,
  lit,
  multiplies,
  or_,
  parse,
  plus,
  print,
  rewrite,
  rule,
  substitute,
  terminal,
} from "espalier";
import { describe, expect, test } from "vitest";
import { refusal } from "../../test/refusal.js";

const identities = [rule("$a * 1", "$a"), rule("$a + 0", "$a")];
const rewritten = (text, rules, options) => print(rewrite(parse(text), rules, options));

test("it runs until no rule applies", () => {
  expect(rewritten("f((x * 1 + 0) * (1 + 0))", identities)).toBe("f(x)");
  expect(
    rewritten("(a + b) * (c + d)", [
      rule("($a + $b) * $c", "$a * $c + $b * $c"),
      rule("$a * ($b + $c)", "$a * $b + $a * $c"),
    ]),
  ).toBe("a * c + a * d + (b * c + b * d)");
});

test("a capture that is used twice needs equal subtrees, and any other name is itself", () => {
  const factor = [rule("$a * $v + $b * $v", "($a + $b) * $v")];
  expect([rewritten("2*x + 5*y", factor), rewritten("2*x + 5*x", factor)]).toEqual(["2 * x + 5 * y", "(2 + 5) * x"]);
  expect(rewritten("p + q + o.p", [rule("p", "r")])).toBe("r + q + o.p");
});

test("a pattern may be a grammar, a replacement a function, and a guard may refuse", () => {
  const number = (name) => capture(name, terminal(Number));
  const sum = rule(
    plus(number("a"), number("b")),
    ({ a, b }) => a.value + b.value,
    ({ b }) => b.value < 10,
  );
  expect(rewritten("1 + 2 + 3 + 10", [sum])).toBe("6 + 10");
  const either = or_(multiplies(capture("a"), terminal(1)), multiplies(terminal(1), capture("a")));
  expect(rewritten("1 * x", [rule(either, "$a")])).toBe("x");
});

test("one pass, and the two strategies", () => {
  expect(rewritten("a + (b + c)", [rule("$a + $b", "$b + $a")], { once: true })).toBe("c + b + a");
  expect(rewritten("x", [rule("$x", "$x * 1")], { once: true, strategy: "top-down" })).toBe("x * 1");
  const rules = [rule("f(g($a))", "outer"), rule("g($a)", "inner")];
  expect([rewritten("f(g(1))", rules), rewritten("f(g(1))", rules, { strategy: "top-down" })]).toEqual([
    "f(inner)",
    "outer",
  ]);
});

test("untouched subtrees are the same objects, and a shared one is rewritten once", () => {
  const [shared, untouched] = [parse("x * 1"), parse("a - b")];
  const steps = [];
  const result = rewrite(shared.div(shared).sub(untouched), identities, { trace: (step) => steps.push(step) });
  expect([result.children[1] === untouched, steps.length, rewrite(untouched, identities) === untouched]).toEqual([
    true,
    1,
    true,
  ]);
});

test("domains are kept", () => {
  const domain = defineDomain({ name: "A" });
  for (const replacement of ["$a", "0", "-$a", () => lit(5)]) {
    expect(rewrite(_1.add(lit(0, domain)), [rule("$a + 0", replacement)]).domain).toBe(domain);
  }
});

test("a pattern may use a domain's syntax, though its grammar has no variables", () => {
  const operators = [{ tag: "dice", token: "d", fixity: "infix", precedence: "power" }];
  const domain = defineDomain({
    name: "Dice",
    operators,
    grammar: binaryExpr("dice", terminal(Number), terminal(Number)),
  });
  const swap = rule(parse("$count d 1", { syntax: domain }), parse("1 d $count", { syntax: domain }));
  expect(print(rewrite(parse("3 d 1", { domain }), [swap]))).toBe("1 d 3");
});

test("a trace lists each step's rule, place and result", () => {
  const steps = [];
  rewritten("-(x * 1 + 0)", identities, {
    trace: ({ rule, path, before, after }) => steps.push([rule.name, path, `${before}`, `${after}`]),
  });
  expect(steps).toEqual([
    ["$a * 1 → $a", [0, 0], "x * 1", "x"],
    ["$a + 0 → $a", [0], "x + 0", "x"],
  ]);
});

describe.each(["bottom-up", "top-down"])("%s always ends, with an error that names the rules", (strategy) => {
  test.each([
    [
      "p",
      [
        ["p", "q"],
        ["q", "p"],
      ],
    ],
    ["x", [["$x", "$x * 1"]]],
    ["a + b", [["$a + $b", "$b + $a"]]],
    ["f(1)", [["f($a)", "f($a + $a)"]]],
    ["f(1)", [["f($a)", "g(f(-$a))"]]],
  ])("%s by %j", (text, pairs) => {
    const rules = pairs.map((pair) => rule(...pair));
    const message = refusal(() => rewritten(text, rules, { strategy }));
    expect(message).toMatch(/^REWRITE_(CYCLE|BUDGET)/);
    for (const { name } of rules) expect(message).toContain(name);
  });
});

test("the budget can be set", () => {
  expect(refusal(() => rewritten("x * 1 * 1", identities, { maxSteps: 1 }))).toMatch(/^REWRITE_BUDGET.*maxSteps/);
  expect(rewritten("x * 1 * 1", identities, { maxSteps: 2 })).toBe("x");
});

test("bad rules are refused when they are made", () => {
  expect(refusal(() => rule("$a + 0", "$b"))).toMatch(/^INVALID_RULE.*uses \$b, but its pattern captures \$a/);
  expect(refusal(() => rule(plus(_, _), "$a"))).toMatch(/^INVALID_RULE/);
  expect(refusal(() => rule("$a +", "$a"))).toMatch(/^SYNTAX_ERROR/);
  expect(refusal(() => rewrite(_1, [["$a", "$a"]]))).toMatch(/^INVALID_RULE/);
});

test("substitute replaces all at once", () => {
  expect(print(substitute(parse("x"), { x: parse("x + 1") }))).toBe("x + 1");
  expect(print(substitute(parse("x - y.x - toString"), { x: parse("y"), y: parse("x") }))).toBe("y - x.x - toString");
  expect([print(substitute(_1.sub(_2), [_2, "a + b"])), print(substitute(_1.sub(_2), new Map([[_2, 0]])))]).toEqual([
    '_2 - "a + b"',
    "_1 - 0",
  ]);
});
