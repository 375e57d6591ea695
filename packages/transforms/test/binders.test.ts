// A language's own binder: a form with a <variable>, and a macro that makes a lambda of it.

import {
  defineDomain,
  evaluate,
  isMissing,
  makeExpr,
  parse,
  parsePartial,
  print,
  rewrite,
  rule,
  variablesOf,
  walk,
  withNames,
} from "espalier";
import { expect, test } from "vitest";
import { refusal } from "../../test/refusal.js";

const syntax = defineDomain({
  name: "Lets",
  operators: [
    { tag: "let", form: "let <variable> = _ in _", precedence: 2 },
    { tag: "labelled", form: "label <name> : _", precedence: 2 },
    { tag: "noted", form: "note _ : _", precedence: 2 },
  ],
});
const read = (text) => parse(text, { domain: syntax });
const macros = [rule("let $x = $value in $body", "bind($value, $x => $body)", { syntax })];
const context = withNames({ bind: (value, body) => body(value) });

test.each([
  ["let a = 2 in a * a", 4],
  ["let a = 2 in let a = a + 1 in a", 3],
  ["let a = (let b = 2 in b + n) in let n = 1 in a + n", 13],
  ["let bind = 2 in let bind = bind + 1 in let c = 5 in bind * c", 15],
])("%s gives %d", (text, value) => {
  expect(evaluate(rewrite(read(text), macros, { strategy: "top-down" }), context, { n: 10 })).toBe(value);
  expect(print(read(text.replace(/[()]/g, "")))).toBe(text.replace(/[()]/g, ""));
});

test("the name is bound in the body alone", () => {
  expect(variablesOf(rewrite(read("let a = b in a + c"), macros))).toEqual(["bind", "b", "c"]);
  expect(variablesOf(rewrite(read("let a = a in a"), macros))).toEqual(["bind", "a"]);
});

test.each(["let 1 = 2 in 3", "let null = 2 in 3", "let = 2 in 3", "let 'a' = 2 in a"])("%s has no variable", (text) => {
  expect(refusal(() => read(text))).toContain("Expected a name after let");
  const binder = [...walk(parsePartial(text, { syntax }).tree)].find(({ tag }) => tag === "let");
  expect(isMissing(binder.children[0])).toBe(true);
});

test("only a variable is printed there", () => {
  expect(refusal(() => print(makeExpr("let", "a", 1, 2), { syntax }))).toContain("NOT_PRINTABLE");
});

test("forms that differ only in the kind of name cannot be told apart", () => {
  const operators = [
    { tag: "a", form: "with <name> end" },
    { tag: "b", form: "with <variable> done" },
  ];
  expect(refusal(() => defineDomain({ name: "Both", operators }))).toContain("cannot be told apart");
});

test("a rule captures the <name> of any form, but no string literal", () => {
  const rules = [rule("label $k : $a", "$a.$k", { syntax }), rule("note '$k' : $a", "label x : $a", { syntax })];
  expect(print(rewrite(read("[label size : a, note 'other' : b, note '$k' : c]"), rules))).toBe(
    '[a.size, note "other": b, c.x]',
  );
  expect(print(rewrite(read("a.size"), [rule("$a.$k", "label $k : $a", { syntax })]))).toBe("label size: a");
});

test("a rule that makes a parameter of a <name> is refused, with the cure", () => {
  expect(refusal(() => rule("label $k : $a", "$k => $a", { syntax }))).toMatch(/^INVALID_RULE: .*write <variable>/);
});
