import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";
import * as ours from "espalier";
import { expect, test } from "vitest";
import { refusal } from "./refusal.js";

const { _, _left, constant, defineDomain, edit, expr, if_, lit, matches, negate, parse, terminal, when } = ours;
const [{ text: copy }] = buildSync({
  entryPoints: [fileURLToPath(new URL("../index.ts", import.meta.url))],
  bundle: true,
  globalName: "copy",
  write: false,
}).outputFiles;
const theirs = new Function(`${copy}; return copy`)();

const TWO_COPIES = /another copy of Espalier, and two copies do not mix/;

test.each([
  ["an operand", (tree) => lit(1).add(tree)],
  ["an operand in a domain with a hook", (tree) => lit(1, defineDomain({ name: "D", asExpr: (v) => v })).add(tree)],
  ["makeExpr's operand", (tree) => ours.makeExpr("pair", 1, tree)],
  ["a terminal's operand", (tree) => ours.makeExpr("terminal", tree)],
  ["asExpr's argument", (tree) => ours.asExpr(tree)],
  ["a lazy function's argument", (tree) => ours.lazyFunction(String)(tree)],
  ["an interpolation", (tree) => expr`1 + ${tree}`],
  ["a substitute", (tree) => ours.substitute(parse("a"), { a: tree })],
  ["a transform's result", (tree) => negate(when(_, constant(tree)))(parse("-a"))],
  ["a rule's result", (tree) => ours.rewrite(parse("a"), [ours.rule("a", () => tree)])],
  ["a rule's pattern", (tree) => ours.rule(tree, "a")],
  ["a leaf's pattern", (tree) => terminal(tree)],
  ["part of an edit", (tree) => edit(parse("f()"), (draft) => void draft.children.push(tree))],
  ["what is evaluated", (tree) => ours.evaluate(tree)],
  ["what is matched", (tree) => matches(tree, _)],
  ["what is transformed", (tree) => _left(tree)],
  ["what is printed", (tree) => ours.print(tree)],
  ["what is compared", (tree) => ours.equals(lit(1), tree)],
])("another copy's tree is refused as %s", (_name, use) => {
  class Column extends theirs.leafClass() {}
  for (const tree of [theirs.parse("x + 1"), theirs.variable("x"), new Column()]) {
    expect(refusal(() => use(tree))).toMatch(TWO_COPIES);
  }
});

test.each([
  ["grammar, to match", () => matches(lit(1), theirs._)],
  ["grammar, in an element", () => negate(theirs._)],
  ["grammar, as a transform", () => when(_, theirs._)],
  ["grammar, as a branch", () => if_(() => true, theirs.terminal(String))],
  ["grammar, for a domain", () => defineDomain({ name: "D", grammar: theirs._ })],
  ["domain", () => lit(1, theirs.defineDomain({ name: "D" }))],
  ["domain, as a parent", () => defineDomain({ name: "D", parent: theirs.defaultDomain })],
  ["domain, to parse in", () => parse("1", { domain: theirs.defaultDomain })],
])("so is its %s", (_name, use) => {
  expect(refusal(use)).toMatch(TWO_COPIES);
});

test("so is its context", () => {
  expect(() => ours.evaluate(parse("1 + 2"), theirs.defaultContext)).toThrow(TWO_COPIES);
  expect(() => ours.compile(parse("1 + 2"), theirs.sandboxContext())()).toThrow(TWO_COPIES);
});

test("a tree crosses as stored data, a pattern as it is, and lit holds anything", () => {
  const tree = theirs.parse("x + 1");
  expect(ours.evaluate(ours.fromJSON(JSON.stringify(tree)).mul(2), ours.defaultContext, { x: 2 })).toBe(6);
  expect([0, -0].map((zero) => matches(lit(zero), terminal(theirs.exact(0))))).toEqual([true, false]);
  expect(lit(tree).value).toBe(tree);
});

test("this copy's own things, and plain data that looks like a tree, are not taken for another's", () => {
  const misplaced = [() => matches(lit(1), lit(1)), () => ours.print(_), () => ours.print(ours.defaultDomain)];
  for (const work of misplaced) expect(refusal(work)).not.toMatch(TWO_COPIES);
  const data = { ...parse("a + b") };
  expect(lit(1).add(data).children[1].value).toBe(data);
});
