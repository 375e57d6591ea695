import {
  _,
  defineDomain,
  left,
  lit,
  makeExpr,
  multiplies,
  nullary,
  parse,
  plus,
  rewrite,
  right,
  rule,
  spanOf,
  substitute,
  terminal,
  variable,
  walk,
  when,
  withSpan,
} from "espalier";
import { expect, test } from "vitest";

const textOf = (node) => spanOf(node)?.source.slice(spanOf(node).start, spanOf(node).end);
const textsIn = (e) => [...walk(e)].map(textOf);

test.each([
  ["text", "-$a * 2"],
  ["a tree", variable("$a").neg().mul(2)],
  ["a function", ({ a }) => a.neg().mul(2)],
])("new nodes from %s stand at the matched node, and a capture keeps its place", (_kind, replacement) => {
  const e = parse("1 + f(n)");
  const result = rewrite(e, [rule("f($a)", replacement)]);
  expect(textsIn(result)).toEqual(["1 + f(n)", "1", "f(n)", "f(n)", "n", "f(n)"]);
  expect(left(left(right(result)))).toBe(right(right(e)));
});

test("no place comes from a rule's own text", () => {
  const rules = [rule("f($a)", makeExpr("g", parse("k"), withSpan(nullary("own", 1), spanOf(parse("other")))))];
  expect(textsIn(rewrite(parse("f(1)"), rules))).toEqual(["f(1)", "f(1)", "f(1)"]);
  expect(textsIn(rewrite(variable("f").call(1), rules))).toEqual([undefined, undefined, undefined]);
});

test("a value, a macro's lambda and a renamed variable have places", () => {
  expect(textOf(rewrite(parse("1 + 2"), [rule("$a + $b", () => 3)]))).toBe("1 + 2");
  const macro = rewrite(parse("all(n, n)"), [rule("all($x, $p)", "$x => $p + n")]);
  expect(textsIn(macro)).toEqual(["all(n, n)", "all(n, n)", "all(n, n)", "n", "all(n, n)"]);
});

test("a function may place a node itself", () => {
  const e = rewrite(parse("f(n)"), [rule("f($a)", ({ a }) => withSpan(lit(0), spanOf(a)).neg())]);
  expect(textsIn(e)).toEqual(["f(n)", "n"]);
});

test("substitution keeps places, and a tree that is put in stays itself", () => {
  const given = parse("k - 1");
  const result = substitute(parse("a * (b + 2)"), { a: given, b: 5 });
  expect(textsIn(result)).toEqual(["a * (b + 2)", "k - 1", "k", "1", "b + 2", "b", "2"]);
  expect(left(result)).toBe(given);
  expect(textOf(substitute(parse("a"), { a: 1 }))).toBe("a");
});

test("a root that is moved back into its domain keeps its place", () => {
  const domain = defineDomain({ name: "A" });
  const result = rewrite(parse("-n").add(lit(0, domain)), [rule("$a + 0", "$a")]);
  expect([result.domain, textOf(result)]).toEqual([domain, "-n"]);
});

test("pass-through keeps places", () => {
  const Doubled = plus(
    _,
    multiplies(
      _,
      when(terminal(Number), (e) => e.value * 2),
    ),
  );
  expect(textsIn(Doubled(parse("a + b * 2")))).toEqual(["a + b * 2", "a", "b * 2", "b", "2"]);
});
